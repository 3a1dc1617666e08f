// Ranks that drop modulo the working prime p, although p divides no constant.
#include <boost/test/unit_test.hpp>
#include <numeric>

#include "cohomology/rank_chain.h"
#include "fields/extended_functions.h"
#include "fields/function_field.h"
#include "support/algebras.h"
#include "support/formula.h"
#include "support/questions.h"

namespace lsac::test {
namespace {

using Numbers = std::vector<std::int64_t>;

// 4096^2 - 3 is p, so these small entries make a matrix that is singular modulo p only.
const Dense<Rationals> kUnluckyPlane{{4096, 3}, {1, 4096}};

Numbers betti_in(const Structure<Rationals>& structure, Index lowest, Index highest,
                 const Settings& settings = {}) {
  std::vector<Index> degrees(highest - lowest + 1);
  std::iota(degrees.begin(), degrees.end(), lowest);
  Numbers result;
  for (const Superdimension& pair : dimensions_of(structure, degrees, settings)) {
    result.push_back((pair[0] + pair[1]).small_value());
  }
  return result;
}

Numbers betti_by_dense_ranks(const Structure<Rationals>& structure) {
  Numbers result;
  for (std::int64_t degree = 0, below = 0; degree <= structure.pattern.dimension(); ++degree) {
    const auto d = differential_by_formula(structure, static_cast<Index>(degree));
    const std::int64_t rank = std::ssize(reduced(kRationals, d));
    result.push_back(std::ssize(d) - rank - std::exchange(below, rank));
  }
  return result;
}

// An abelian algebra whose first vector acts by the matrix. With a kernel of dimension n, the
// cohomology is that of the trivial module of dimension n.
Structure<Rationals> acting_by(Index dimension, const Dense<Rationals>& matrix) {
  Constants<Rational> constants;
  for (Index from = 0; from < matrix.size(); ++from) {
    for (Index to = 0; to < matrix.size(); ++to) {
      constants.push_back({{0, dimension + from, dimension + to}, matrix[from][to]});
    }
  }
  return make_structure(kRationals, {std::vector<std::uint8_t>(dimension), to_index(matrix.size())},
                        {}, constants);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(proofs)

BOOST_AUTO_TEST_CASE(an_inner_rank_is_proved_by_cocycles) {
  BOOST_REQUIRE_EQUAL(4096 * 4096 - 3, working_prime(0));
  BOOST_CHECK(betti_in(acting_by(1, kUnluckyPlane), 0, 1) == (Numbers{0, 0}));
}

BOOST_AUTO_TEST_CASE(the_last_rank_is_proved_by_cocycles) {
  const auto structure = acting_by(1, {{4096, 3, 1}, {1, 4096, 0}, {0, 0, 0}});
  BOOST_CHECK(betti_in(structure, 0, 0) == Numbers{1});
}

// Modulo p the entry p + 1 looks small, and then the residues alone would prove a kernel vector.
BOOST_AUTO_TEST_CASE(large_constants_are_not_taken_for_their_residues) {
  const Rational large = working_prime(0) + 1;
  BOOST_CHECK(betti_in(acting_by(1, {{1, 1}, {1, large}}), 0, 1) == (Numbers{0, 0}));
}

// Relative to the second vector, which moves v_3 alone: the first is invertible on v_1 and v_2
// modulo v_4. The terms in v_4 hold all in one block.
BOOST_AUTO_TEST_CASE(differentials_of_invariants_are_not_taken_for_their_residues) {
  const Constants<Rational> constants{
      {{0, 2, 2}, 1}, {{0, 2, 3}, 1}, {{0, 3, 2}, 1}, {{0, 3, 3}, working_prime(0) + 1},
      {{0, 2, 5}, 1}, {{0, 3, 5}, 1}, {{1, 4, 4}, 1}, {{1, 4, 5}, 1}};
  const Input<Rationals> input{make_structure(kRationals, {{0, 0}, 4}, {}, constants),
                               {},
                               SourceKind::kRelative,
                               {{{1, 1}}}};
  BOOST_CHECK(cohomology_dimensions(input, {0}).front()[0] == 1);
}

// Twelve vectors go onto a plane. So there are many cocycles, and few classes above them.
BOOST_AUTO_TEST_CASE(a_rank_is_proved_through_the_transpose) {
  Dense<Rationals> matrix(14, std::vector<Rational>(14));
  for (Index row = 0; row < 12; ++row) {
    matrix[row][12] = kUnluckyPlane[row % 2][0];
    matrix[row][13] = kUnluckyPlane[row % 2][1];
  }
  BOOST_CHECK(betti_in(acting_by(1, matrix), 0, 1, without_shortcuts()) == (Numbers{12, 12}));
}

// The plane lies in a larger dense matrix, so the factors have a tail and the next degree is tried.
BOOST_AUTO_TEST_CASE(the_last_rank_is_proved_from_the_degree_above) {
  const Dense<Rationals> matrix{{4096, 3, 4096}, {1, 4096, 1}, {4097, 4099, 4098}};
  BOOST_REQUIRE(kernel(kRationals, matrix).empty());
  BOOST_CHECK(betti_in(acting_by(2, matrix), 0, 0, without_shortcuts()) == Numbers{0});
}

// The form has the Pfaffian p, so this is the Heisenberg algebra, with C(4,k) - C(4,k-2) classes.
BOOST_AUTO_TEST_CASE(ranks_of_a_self_dual_block_are_proved) {
  const Constants<Rational> constants{{{0, 1, 4}, 4096}, {{2, 3, 4}, 4096}, {{0, 2, 4}, 2},
                                      {{1, 3, 4}, 2},    {{0, 3, 4}, 1},    {{1, 2, 4}, 1}};
  const auto structure = make_structure(kRationals, {{0, 0, 0, 0, 0}, 1}, {}, constants);
  BOOST_CHECK(betti_in(structure, 0, 5) == (Numbers{1, 4, 5, 5, 4, 1}));
}

// Modulo 3, gl(3) has more classes than the exterior algebra on the degrees 1, 3 and 5, and the
// invariants of its adjoint module have as many as that.
BOOST_AUTO_TEST_CASE(ranks_of_folded_sectors_are_proved) {
  const SmallestPrimes smallest;
  Settings eager;
  eager.eager = true;
  eager.structure_theory = false;
  for (const Module module : {Module::kTrivial, Module::kAdjoint}) {
    const auto structure = matrix_algebra(
        {0, 0, 0}, [](Index, Index) { return true; }, module);
    BOOST_CHECK(betti_in(structure, 0, 9, eager) == (Numbers{1, 1, 0, 1, 1, 1, 1, 0, 1, 1}));
  }
}

BOOST_AUTO_TEST_CASE(all_ranks_are_proved_modulo_the_smallest_primes) {
  Random random(1);
  int unlucky = 0;
  for (int round = 0; round < 40; ++round) {
    const auto structure = round % 2 == 0 ? random_semidirect(random, 6)
                                          : random_two_step(random, 5 + round / 2 % 2, 2);
    const Numbers expected = betti_by_dense_ranks(structure);
    const Index top = structure.pattern.dimension();
    const SmallestPrimes smallest;
    Settings unproved = without_shortcuts();
    unproved.proof = false;
    unlucky += betti_in(structure, 0, top, unproved) != expected ? 1 : 0;
    BOOST_TEST_CONTEXT("round " << round) {
      for (const Settings& settings : {Settings(), without_shortcuts()}) {
        BOOST_CHECK(betti_in(structure, 0, top, settings) == expected);
        for (Index degree = 0; degree <= top; ++degree) {
          BOOST_CHECK_EQUAL(betti_in(structure, degree, degree, settings).front(),
                            expected[degree]);
        }
      }
    }
  }
  BOOST_CHECK_GE(unlucky, 10);
}

// The matrix has the determinant a^2 + a, which vanishes at each point of GF(2).
BOOST_AUTO_TEST_CASE(a_rank_at_an_unlucky_point_is_corrected) {
  const SmallestPrimes unlucky;
  const GeneralField field = function_field(1, extension_field(2, Polynomial({0, 1})));
  const Scalar a = field.as<Fractions>()->element({{{{1}, 1}}, {{{0}, 1}}});
  const auto structure = make_structure(
      field, {{0}, 2}, {},
      {{{0, 1, 1}, a}, {{0, 1, 2}, a}, {{0, 2, 1}, GeneralField::one()}, {{0, 2, 2}, a}});
  BOOST_CHECK(dimensions_of(structure, {0, 1}, {}) == std::vector<Superdimension>(2));
}

BOOST_AUTO_TEST_CASE(a_chain_goes_on_from_the_state_after_any_step) {
  const SmallestPrimes smallest;
  Random random(7);
  for (int round = 0; round < 12; ++round) {
    const auto structure =
        round % 2 == 0 ? random_two_step(random, 5, 2) : random_semidirect(random, 6);
    const Numbers expected = betti_by_dense_ranks(structure);
    const CochainSource<Rationals> source(structure, without_shortcuts());
    const DegreeRange range = round % 3 == 0 ? DegreeRange{2, 4} : DegreeRange{0, 7};
    const SplitComplex complex = source.split(range);
    const auto matrices = source.open(complex, nullptr);
    for (Index step = 0; step < 16; ++step) {
      Numbers found(expected.size());
      for (Index block = 0; block < complex.blocks.count(); ++block) {
        RankChain before(*matrices);
        before.begin(block, true, {});
        before.advance_through(step);
        RankChain after(*matrices);
        after.begin(block, true, {});
        after.restore(before.state());
        BOOST_CHECK(after.state() == before.state());
        after.advance_through(RankChain::kAllSteps);
        for (Index degree = range.lowest; degree <= range.highest; ++degree) {
          found[degree] += static_cast<std::int64_t>(after.dimensions(degree).cohomology);
        }
      }
      BOOST_CHECK(
          std::equal(&found[range.lowest], &found[range.highest] + 1, &expected[range.lowest]));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lsac::test
