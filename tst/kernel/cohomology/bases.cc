// Everything that refers to the given basis, against the paper's algorithm on dense matrices.
#include "cohomology/bases.h"

#include <boost/test/unit_test.hpp>

#include "cohomology/cochains.h"
#include "cohomology/table.h"
#include "support/algebras.h"
#include "support/formula.h"

namespace lsac::test {
namespace {

template <class Field>
std::vector<Cochain<typename Field::Element>> cochains(const Field& field,
                                                       const Dense<Field>& rows) {
  std::vector<Cochain<typename Field::Element>> result(rows.size());
  for (std::size_t index = 0; index < rows.size(); ++index) {
    for (const auto& entry : sparse_row(field, rows[index])) {
      result[index].push_back({entry.position, entry.value});
    }
  }
  return result;
}

template <class Field>
Dense<Field> equations_of(const Field& field, const Dense<Field>& basis, std::size_t size) {
  Dense<Field> columns(size);
  for (std::size_t at = 0; at < basis.size() * size; ++at) {
    columns[at % size].push_back(basis[at / size][at % size]);
  }
  return kernel(field, columns);
}

template <class Field>
void check_degree(const Structure<Field>& structure, Index degree) {
  const Field& field = structure.field;
  const Dense<Field> d = differential_by_formula(structure, degree);
  const Dense<Field> cocycles = kernel(field, d);
  const Dense<Field> coboundaries =
      degree == 0 ? Dense<Field>() : reduced(field, differential_by_formula(structure, degree - 1));
  Dense<Field> normal_forms = cocycles;
  for (auto& row : normal_forms) {
    for (const auto& by : coboundaries) {
      eliminate(field, row, by);
    }
  }
  const Dense<Field> cohomology = reduced(field, normal_forms);

  Settings settings;
  settings.eager = true;
  const auto agrees = [&](Space space, const Dense<Field>& expected) {
    return canonical_basis(structure, space, degree, settings) == cochains(field, expected);
  };
  BOOST_CHECK(agrees(Space::kCocycles, cocycles));
  BOOST_CHECK(agrees(Space::kCoboundaries, coboundaries));
  BOOST_CHECK(agrees(Space::kCohomology, cohomology));
  BOOST_CHECK(canonical_basis(structure, Space::kCohomology, degree, {}) ==
              cochains(field, cohomology));
  BOOST_CHECK(agrees(Space::kCocycleEquations, equations_of(field, cocycles, d.size())));
  BOOST_CHECK(agrees(Space::kCoboundaryEquations, equations_of(field, coboundaries, d.size())));
  BOOST_CHECK(differentials(structure, degree,
                            canonical_basis(structure, Space::kCochains, degree, settings)) ==
              cochains(field, d));

  const auto table = homogeneity_table(rank_problem(structure, settings), degree, settings);
  BOOST_REQUIRE_EQUAL(table.size(), d.empty() ? 0 : 1);
  for (const TableRow& row : table) {
    BOOST_CHECK(row.cochains == to_index(d.size()) && row.cocycles == to_index(cocycles.size()) &&
                row.coboundaries == to_index(coboundaries.size()));
  }

  const auto given = cochains(field, cocycles);
  const auto expected = cochains(field, normal_forms);
  const auto reductions = cochain_reductions(structure, degree, given);
  for (std::size_t at = 0; at < given.size() && degree > 0; at += 5) {
    BOOST_CHECK(reductions[at].normal_form == expected[at]);
    auto sum = differentials(structure, degree - 1, {reductions[at].primitive}).front();
    sum.insert(sum.end(), expected[at].begin(), expected[at].end());
    normalise(field, sum);
    BOOST_CHECK(sum == given[at]);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(bases)

BOOST_AUTO_TEST_CASE(agree_with_the_dense_algorithm) {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    const bool is_dense = round % 4 == 0;
    Structure<Rationals> structure = random_algebra(random, is_dense ? 4 : 6);
    structure = is_dense ? scrambled(structure, random) : structure;
    const Index degree = random.below(structure.pattern.has_odd_part() ? 3 : 6);
    BOOST_TEST_CONTEXT("round " << round) {
      check_degree(structure, degree);
      check_degree(modulo(structure, structure.pattern.has_odd_part() ? 3 : 2), degree);
    }
  }
}

// [x,y] = y, [x,z] = a z. Modulo p, a = p - 1 looks like the unimodular case.
BOOST_AUTO_TEST_CASE(do_not_depend_on_the_working_primes) {
  const Integer prime = working_prime(0);
  for (const Rational& a : {Rational(prime - 1), Rational(prime), Rational(1, prime),
                            Rational(prime * working_prime(1) * working_prime(2) - 1)}) {
    const auto structure =
        make_structure(kRationals, {{0, 0, 0}, 1}, {}, {{{0, 1, 1}, 1}, {{0, 2, 2}, a}});
    Random random(2);
    for (Index degree = 0; degree <= 4; ++degree) {
      check_degree(structure, degree);
      check_degree(scrambled(structure, random), degree);
    }
  }
}

// Two swapped copies of: x turns three vectors of V in a cycle, which a torus grades by Z/3. The
// torus is large enough for the weight of x to vanish on the random elements of the first copy.
BOOST_AUTO_TEST_CASE(do_not_depend_on_the_random_inner_elements) {
  constexpr Index kTorus = 14;
  constexpr Index kDimension = 2 * kTorus + 2;
  const PrimeField field(3);
  Random random;
  Dense<PrimeField> factors(kTorus);
  for (Index draw = 0; draw < (kTorus - 1) * 2 * kTorus; ++draw) {
    if (const std::uint32_t factor = random.below(3); draw % (2 * kTorus) < kTorus) {
      factors[draw % kTorus].push_back(factor);
    }
  }
  const std::vector<std::uint32_t> weight = kernel(field, factors).front();
  Constants<std::uint32_t> constants;
  for (Index at = 0; at < 6; ++at) {
    const Index x = 2 * kTorus + at / 3;
    const Index v = kDimension + at;
    constants.push_back({{x, v, at % 3 == 2 ? v - 2 : v + 1}, 1});
    for (Index place = 0; place < kTorus; ++place) {
      const Index h = at / 3 * kTorus + place;
      constants.push_back({{h, v, v}, field.multiply(weight[place], at % 3)});
      constants.push_back({{h, x, x}, at % 3 == 0 ? weight[place] : 0});
    }
  }
  check_degree(make_structure(field, {std::vector<std::uint8_t>(kDimension), 6}, {}, constants), 1);
}

BOOST_AUTO_TEST_CASE(cells_may_take_several_words) {
  for (const Index dimension : {70, 140}) {
    const auto structure = witt(dimension);
    // Goncharova's theorem: H^k(L_1) has the weights (3k^2 +- k)/2, and a cut at n keeps those
    // up to n.
    for (const std::int64_t weight : {11, 12, 13, 14, 15, 16}) {
      Settings settings;
      for (std::int64_t degree = 1; degree <= dimension + 1; ++degree) {
        settings.grading.degrees.push_back({degree % (dimension + 1)});
      }
      settings.grading.homogeneity = {-weight};
      BOOST_CHECK_EQUAL(canonical_basis(structure, Space::kCohomology, 3, settings).size(),
                        weight == 12 || weight == 15 ? 1 : 0);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lsac::test
