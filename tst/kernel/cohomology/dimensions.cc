// Each shortcut against the computation without it, and both against theorems.

#include <boost/test/unit_test.hpp>

#include "algebra/adapted_basis.h"
#include "algebra/gradings.h"
#include "algebra/rebase.h"
#include "cohomology/rank_chain.h"
#include "linear/spectrum.h"
#include "support/algebras.h"
#include "support/formula.h"
#include "support/questions.h"
#include "symmetry/linear_symmetry.h"

namespace lsac::test {
namespace {

std::vector<Index> from_to(Index lowest, Index highest) {
  std::vector<Index> degrees(highest - lowest + 1);
  std::iota(degrees.begin(), degrees.end(), lowest);
  return degrees;
}

Settings eager(Settings settings = {}) {
  settings.eager = true;
  settings.structure_theory = false;
  return settings;
}

template <class Field>
std::vector<std::int64_t> betti(const Structure<Field>& structure, Index highest,
                                const Settings& settings = {}) {
  std::vector<std::int64_t> result;
  for (const Superdimension& pair : dimensions_of(structure, from_to(0, highest), settings)) {
    result.push_back((pair[0] + pair[1]).small_value());
  }
  return result;
}

template <class Field>
bool shortcuts_agree(const Structure<Field>& structure, const std::vector<Index>& degrees,
                     const Settings& settings = {}) {
  return dimensions_of(structure, degrees, eager(settings)) ==
         dimensions_of(structure, degrees, without_shortcuts(settings));
}

std::vector<Index> random_degrees(const Pattern& pattern, Random& random) {
  const Index top = pattern.has_odd_part() ? 4 : pattern.dimension() + 1;
  const Index lowest = random.below(2) * random.below(top + 1);
  return from_to(lowest, lowest + random.below(top + 1 - lowest));
}

// The coefficients of the product of the polynomials 1 + t^step + ... + t^(step (terms - 1)).
std::vector<std::int64_t> expand(const std::vector<std::pair<Index, Index>>& steps_and_terms) {
  std::vector<std::int64_t> product{1};
  for (const auto& [step, terms] : steps_and_terms) {
    std::vector<std::int64_t> next(product.size() + step * (terms - 1));
    for (std::size_t at = 0; at < product.size() * terms; ++at) {
      next[at / terms + at % terms * step] += product[at / terms];
    }
    product = std::move(next);
  }
  return product;
}

Structure<Rationals> general_linear(const std::vector<std::uint8_t>& parities, Module module) {
  return matrix_algebra(
      parities, [](Index, Index) { return true; }, module);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(dimensions)

BOOST_AUTO_TEST_CASE(agree_with_dense_ranks) {
  Random random(1);
  for (int round = 0; round < 30; ++round) {
    const Structure<Rationals> structure = random_algebra(random, 5);
    std::vector<std::int64_t> expected;
    for (std::int64_t degree = 0, below = 0; degree <= 3; ++degree) {
      const auto d = differential_by_formula(structure, static_cast<Index>(degree));
      const std::int64_t rank = std::ssize(reduced(kRationals, d));
      expected.push_back(std::ssize(d) - rank - std::exchange(below, rank));
    }
    BOOST_CHECK(betti(structure, 3, without_shortcuts()) == expected);
  }
}

BOOST_AUTO_TEST_CASE(shortcuts_change_nothing_on_random_algebras) {
  Random random(2);
  for (int round = 0; round < 120; ++round) {
    const Structure<Rationals> structure = random_algebra(random, 9);
    const std::vector<Index> degrees = random_degrees(structure.pattern, random);
    BOOST_TEST_CONTEXT("round " << round) {
      BOOST_CHECK(shortcuts_agree(structure, degrees));
      BOOST_CHECK(shortcuts_agree(
          modulo(structure, round % 2 == 0 && !structure.pattern.has_odd_part() ? 2 : 3), degrees));
    }
  }
}

BOOST_AUTO_TEST_CASE(shortcuts_change_nothing_on_homogeneous_parts) {
  Random random(3);
  for (int round = 0; round < 60; ++round) {
    const Structure<Rationals> structure = random_algebra(random, 9);
    Settings settings;
    settings.grading = {{structure.pattern.vector_count(), Homogeneity{0}},
                        Homogeneity{random.below(5) - 2L}};
    for (const auto& grading : rational_gradings(structure.pattern)) {
      const std::int64_t factor = random.below(3) - 1L;
      for (const auto& entry : grading) {
        BOOST_REQUIRE(entry.value.is_small_integer());
        settings.grading.degrees[entry.position][0] += factor * entry.value.small_value();
      }
    }
    BOOST_CHECK(shortcuts_agree(structure, random_degrees(structure.pattern, random), settings));
  }
}

BOOST_AUTO_TEST_CASE(folding_changes_nothing) {
  for (const Module module : {Module::kTrivial, Module::kNatural, Module::kAdjoint}) {
    BOOST_CHECK(shortcuts_agree(general_linear({0, 0, 0}, module), from_to(0, 9)));
    BOOST_CHECK(shortcuts_agree(general_linear({0, 0, 0}, module), from_to(3, 5)));
    BOOST_CHECK(shortcuts_agree(general_linear({0, 1, 0}, module), from_to(0, 6)));
    BOOST_CHECK(shortcuts_agree(general_linear({0, 0, 1, 1}, module), from_to(0, 3)));
    BOOST_CHECK(shortcuts_agree(modulo(general_linear({0, 0, 0}, module), 3), from_to(0, 9)));
  }
}

// The last column of gl(4) acts on gl(4), where the diagonal has a basis that nothing permutes.
BOOST_AUTO_TEST_CASE(symmetries_that_mix_a_weight_space_change_nothing) {
  const Structure<Rationals> whole = general_linear({0, 0, 0, 0}, Module::kAdjoint);
  std::vector<Index> vectors{3, 7, 11};
  BasisChange basis{{{0, 1}}, {{1, 1}}, {{2, 1}}};
  for (Index unit = 0; unit < 16; ++unit) {
    vectors.push_back(16 + unit);
    basis.push_back({{3 + unit, 1}});
    if (unit % 5 == 0 && unit < 15) {
      basis.back().push_back({3 + unit + 5, -1});
    }
  }
  // In sl(4), products determine the images of the diagonal.
  Structure<Rationals> structure = rebased(restricted(whole, vectors), basis);
  vectors = from_to(0, 17);
  structure = restricted(structure, vectors);
  const Splitting splitting(structure.pattern, {}, 3, nullptr);
  BOOST_CHECK_GE(linear_symmetries(structure, {}, splitting.weights, {}, 1e9).size(), 2);
  BOOST_CHECK(shortcuts_agree(structure, from_to(0, 3)));
}

BOOST_AUTO_TEST_CASE(a_homogeneous_part_costs_no_more_than_its_neighbours) {
  Settings settings;
  for (std::int64_t degree = 100; degree >= 0; --degree) {
    settings.grading.degrees.push_back({degree});
  }
  // Only the last 40 vectors have degrees that sum to 820.
  settings.grading.homogeneity = {-820};
  const auto abelian = make_structure(kRationals, {std::vector<std::uint8_t>(100), 1}, {}, {});
  BOOST_CHECK(dimensions_of(abelian, {40}, settings).front()[0] == 1);
}

BOOST_AUTO_TEST_CASE(do_not_depend_on_the_basis) {
  Random random(4);
  for (int round = 0; round < 25; ++round) {
    const Structure<Rationals> structure = random_algebra(random, 5);
    BOOST_CHECK(dimensions_of(scrambled(structure, random), from_to(0, 3), eager()) ==
                dimensions_of(structure, from_to(0, 3), without_shortcuts()));
  }
}

// Stored tasks depend on it.
BOOST_AUTO_TEST_CASE(eigenspaces_come_in_an_order_that_flint_does_not_choose) {
  const std::vector<std::int64_t> eigenvalues{5, -3, 8, 1, 2, -7, 4, 0, 6, 3};
  auto matrix = unit_rows(kRationals, eigenvalues.size());
  for (std::size_t at = 0; at < matrix.size(); ++at) {
    matrix[at][0].value = eigenvalues[at];
    normalise(kRationals, matrix[at]);
  }
  std::vector<std::int64_t> found;
  for (const auto& space : split_by_eigenvalues(matrix, true)) {
    found.push_back(eigenvalues[space[0][0].position]);
  }
  BOOST_CHECK(found.size() == matrix.size() && std::is_sorted(found.begin(), found.end()));
}

BOOST_AUTO_TEST_CASE(an_adapted_basis_shows_the_gradings_again) {
  Random random(5);
  for (const auto& structure :
       {witt(9), matrix_algebra({0, 0, 0, 0}, std::less<>(), Module::kNatural),
        matrix_algebra({0, 1, 0}, std::less_equal<>(), Module::kTrivial)}) {
    const auto adapted = adapted_structure(scrambled(structure, random), {}, 1e12);
    BOOST_REQUIRE(adapted.has_value());
    BOOST_CHECK_GE(rational_gradings(adapted->pattern).size(),
                   rational_gradings(structure.pattern).size());
  }
}

BOOST_AUTO_TEST_CASE(agree_with_kostant_and_hopf_for_any_number_of_threads) {
  for (const std::size_t threads : {1, 3}) {
    const Run run(threads);
    BOOST_CHECK(betti(matrix_algebra({0, 0, 0, 0, 0, 0}, std::less<>(), Module::kTrivial), 15) ==
                expand({{1, 2}, {1, 3}, {1, 4}, {1, 5}, {1, 6}}));
    BOOST_CHECK(betti(general_linear({0, 0, 0, 0}, Module::kTrivial), 16) ==
                expand({{1, 2}, {3, 2}, {5, 2}, {7, 2}}));
  }
}

// The blocks are large enough to be written in slices. By Fuks and Leites, gl(m|n) has the
// cohomology of gl(m) for m >= n.
BOOST_AUTO_TEST_CASE(threads_share_one_large_block) {
  const Structure<Rationals> structure = general_linear({0, 0, 0, 1, 1}, Module::kTrivial);
  const CochainSource<Rationals> source(structure, {});
  const SplitComplex complex = source.split({0, 7});
  BOOST_REQUIRE_EQUAL(complex.blocks.count(), 1);
  const Run run(3);
  const auto matrices = source.open(complex, nullptr);
  RankChain chain(*matrices);
  chain.solve(0, true);
  const std::vector<std::int64_t> expected = expand({{1, 2}, {3, 2}, {5, 2}});
  for (Index degree = 0; degree <= 7; ++degree) {
    BOOST_CHECK_EQUAL(chain.dimensions(degree).cohomology, expected[degree]);
  }
}

// The kernel vectors have large entries, so the last rank is proved from the degree above it.
// The figures are those of Sage 9.5.
BOOST_AUTO_TEST_CASE(single_degrees_agree_with_sage) {
  const std::vector<std::int64_t> expected{1, 2, 3, 5, 8, 12, 15};
  for (Index degree = 0; degree <= 13; ++degree) {
    for (const Settings& settings : {Settings(), without_shortcuts()}) {
      BOOST_CHECK(dimensions_of(witt(13), {degree}, settings).front()[0] ==
                  expected[std::min(degree, 13 - degree)]);
    }
  }
}

// The free two-step algebra on six generators has many classes next to few in one block, so
// some ranks are proved through the transpose. Its Betti numbers are those of OEIS A360625.
BOOST_AUTO_TEST_CASE(adjacent_degrees_with_classes_are_proved) {
  Constants<Rational> constants;
  for (Index i = 0, bracket = 6; i < 6; ++i) {
    for (Index j = i + 1; j < 6; ++j) {
      constants.push_back({{i, j, bracket++}, 1});
    }
  }
  const auto free = make_structure(kRationals, {std::vector<std::uint8_t>(21), 1}, {}, constants);
  const std::vector<std::int64_t> expected{1, 6, 70, 441, 1616, 4600, 11984, 26824};
  BOOST_CHECK(betti(free, 7) == expected);
}

BOOST_AUTO_TEST_CASE(an_abelian_algebra_has_binomial_betti_numbers) {
  const auto abelian = make_structure(kRationals, {std::vector<std::uint8_t>(60), 1}, {}, {});
  BOOST_CHECK(betti(abelian, 60) == expand(std::vector<std::pair<Index, Index>>(60, {1, 2})));
}

BOOST_AUTO_TEST_CASE(a_request_to_stop_ends_the_computation) {
  int polls = 0;
  const Run run(2, [&polls] { return ++polls > 200; });
  BOOST_CHECK_THROW(betti(witt(18), 18), Interrupted);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lsac::test
