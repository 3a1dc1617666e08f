// The reductive routes on small inputs and with unlucky primes. tst/cohomology/reductive.tst has
// the large ones.

#include "cohomology/reductive.h"

#include <boost/test/unit_test.hpp>

#include "reductive/cartan_type.h"
#include "reductive/paired_invariants.h"
#include "support/algebras.h"
#include "support/questions.h"

namespace lsac::test {
namespace {

// The matrices that are zero below the diagonal blocks.
Structure<Rationals> random_parabolic(Random& random) {
  const Index size = 2 + random.below(2);
  std::vector<std::uint8_t> parities(size);
  parities.back() = size == 3 && random.below(2) == 0 ? 1 : 0;
  const Index first_block = 2 + random.below(2);
  return matrix_algebra(
      parities, [first_block](Index i, Index j) { return i < first_block || j >= first_block; },
      static_cast<Module>(random.below(4)));
}

// Returns how many were answered.
int compare_with_plain_ranks(std::uint64_t seed) {
  Random random(seed);
  Settings forced;
  forced.eager = true;
  Settings none;
  none.shortcuts = false;
  int answered = 0;
  for (int round = 0; round < 40; ++round) {
    const Structure<Rationals> structure = random_parabolic(random);
    const bool is_scrambled = structure.pattern.vector_count() < 12 && random.below(2) == 0;
    const auto found = reductive_series(is_scrambled ? scrambled(structure, random) : structure,
                                        forced, {0, 4}, {});
    const auto expected = dimensions_of(structure, {0, 1, 2, 3, 4}, none);
    for (Index degree = 0; found && degree <= 4; ++degree) {
      BOOST_CHECK((found->empty() ? Series() : found->begin()->second)[degree] == expected[degree]);
    }
    answered += found ? 1 : 0;
  }
  return answered;
}

SparseRow<Rational> values_at(const Invariants& invariants, const Coordinate& coordinate) {
  Accumulator<Rationals> sum(kRationals, invariants.count());
  invariants.subtract(coordinate, -1, 0, sum);
  SparseRow<Rational> values;
  sum.take_all(values);
  return values;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(reductive)

BOOST_AUTO_TEST_CASE(agrees_with_plain_ranks) {
  const Run run(2);
  BOOST_CHECK_GE(compare_with_plain_ranks(1), 35);
}

BOOST_AUTO_TEST_CASE(an_unlucky_prime_gives_no_answer_rather_than_a_wrong_one) {
  const SmallestPrimes smallest;
  compare_with_plain_ranks(2);
  for (Index size = 2; size <= 5; ++size) {
    const auto type = type_of(
        matrix_algebra(
            std::vector<std::uint8_t>(size), [](Index, Index) { return true; }, Module::kTrivial),
        {});
    std::vector<Index> degrees(size);
    std::iota(degrees.begin(), degrees.end(), 1);
    BOOST_CHECK(!type || type->of_algebra == degrees);
  }
}

BOOST_AUTO_TEST_CASE(only_reductive_algebras_have_a_type) {
  Random random(3);
  const auto all = [](Index, Index) { return true; };
  const auto type =
      type_of(scrambled(matrix_algebra({0, 0, 0}, all, Module::kNatural), random), {});
  BOOST_CHECK(type && type->of_algebra == (std::vector<Index>{1, 2, 3}));
  // The Killing form of gl(2) + Witt(3) has as large a kernel as that of gl(2) + Q^3.
  const auto sum = [](Index i, Index j) { return j < 2 ? i < 2 : 2 <= i && i < j; };
  BOOST_CHECK(!type_of(matrix_algebra({0, 0, 0, 0, 0}, sum, Module::kTrivial), {}));
  BOOST_CHECK(!type_of(matrix_algebra({0, 0, 0}, std::less_equal<>(), Module::kTrivial), {}));
}

// gl(2) plus a Heisenberg algebra whose bracket vanishes modulo the working prime.
BOOST_AUTO_TEST_CASE(a_prime_of_bad_reduction_gives_no_type) {
  Random random(4);
  auto structure = matrix_algebra(
      {0, 0, 0, 0, 0}, [](Index i, Index j) { return j < 2 ? i < 2 : 2 <= i && i < j; },
      Module::kTrivial);
  structure.constants.back() = working_prime(0);
  for (int round = 0; round < 40; ++round) {
    BOOST_CHECK(!type_of(scrambled(scrambled(structure, random), random), {}));
  }
}

// The square of the exchange of two letters negates half of each, which no monomial shows.
BOOST_AUTO_TEST_CASE(signs_that_vary_within_a_letter_give_no_sector) {
  const Shape shape{{0, 0, 0, 0}};
  const SignedPermutation exchange{{2, 3, 0, 1, 4}, {0, 1, 0, 0, 0}};
  const Sparsity letters{{0, 2, 4}, {0, 1, 2, 3}};
  BOOST_CHECK(BlockGroup(shape, {{0, 2}}).add_marked(exchange));
  BOOST_CHECK(!BlockGroup(shape, {{0, 2}}, letters).add_marked(exchange));
}

// An invariant is the sum of the basis, with its values at the names as coefficients.
BOOST_AUTO_TEST_CASE(paired_invariants_are_those_of_the_kernel) {
  const Run run(2);
  const MarkedStructure marked{matrix_algebra(
                                   {0, 0, 0}, [](Index, Index) { return true; }, Module::kAdjoint),
                               Marks(9, 1)};
  const Action action(marked, true);
  const Representation adjoint = action.on(action.components().row(0));
  const std::vector<Power> powers{{&adjoint, 2, true}, {&adjoint, 2, false}};
  const TensorInvariants kernel(action.operator_count(), powers, adjoint);
  const auto paired = paired_invariants(action.simple_roots(), powers, adjoint, true);
  BOOST_REQUIRE(paired && paired->count() == kernel.count());
  paired->prepare();
  SparseMatrix<Rational> at_names;
  at_names.column_count = kernel.count();
  for (Index at = 0; at < kernel.count(); ++at) {
    at_names.append_row(values_at(kernel, paired->name(at)));
  }
  for (Index row = 0; row < kernel.values().row_count(); row += 7) {
    BOOST_CHECK(
        product(kRationals, {values_at(*paired, kernel.coordinate(row))}, at_names).sparse_row(0) ==
        kernel.values().sparse_row(row));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lsac::test
