// Blocks that follow from higher ones, against the ranks of all blocks.

#include "complexes/highest_weights.h"

#include <boost/test/unit_test.hpp>

#include "algebra/duality.h"
#include "cohomology/ranks.h"
#include "complexes/cochains.h"
#include "support/algebras.h"
#include "support/questions.h"
#include "symmetry/derivation_roots.h"

namespace lsac::test {
namespace {

std::size_t deduced_count(const Input<Rationals>& input, DegreeRange range) {
  const CochainSource<Rationals> source(input.structure, input.settings);
  const SplitComplex complex = source.split(range);
  const std::vector<Index> leaders = orbit_leaders(complex.blocks, {});
  std::vector<Orbit> orbits = orbits_of(complex.blocks, leaders, {});
  return deduce_orbits(source, complex, leaders, orbits).size();
}

// With the duality, if the degrees allow it. Without inner weights, the coboundaries count too.
std::vector<Dimensions> by_blocks(const Input<Rationals>& input, DegreeRange range) {
  const Pattern& pattern = input.structure.pattern;
  const CochainSource<Rationals> source(input.structure, input.settings);
  const bool is_dual = input.settings.shortcuts &&
                       range.lowest + range.highest == pattern.dimension() &&
                       is_self_dual(input.structure);
  const bool only_cohomology = range.lowest + range.highest == pattern.dimension() ||
                               std::any_of(pattern.products.begin(), pattern.products.end(),
                                           [](const Product& at) { return at.result == at.right; });
  std::vector<Dimensions> sums(range.highest - range.lowest + 1);
  for (const auto& [key, part] : graded_dimensions(
           source, description_of(source), source.split(range),
           is_dual ? std::optional(pattern.dimension()) : std::nullopt, only_cohomology)) {
    for (std::size_t at = 0; at < sums.size(); ++at) {
      sums[at].cohomology += part[at].cohomology;
      sums[at].coboundaries += only_cohomology ? 0 : part[at].coboundaries;
    }
  }
  return sums;
}

std::size_t rank_of_derivations(const Structure<Rationals>& structure,
                                const UserGrading& grading = {}) {
  Settings settings;
  settings.grading = grading;
  const Splitting splitting = CochainSource<Rationals>(structure, settings).splitting(1, false);
  return derivation_roots(structure, splitting.weights, 1e9).roots.size();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(highest_weights)

BOOST_AUTO_TEST_CASE(agree_with_plain_ranks) {
  const Run run(2);
  Random random(1);
  int deduced = 0;
  for (int round = 0; round < 60; ++round) {
    Input<Rationals> forced{random_nilradical(random, 5)};
    Input<Rationals> plain = forced;
    forced.settings.eager = true;
    plain.settings.shortcuts = false;
    const Pattern& pattern = plain.structure.pattern;
    const Index lowest = random.below(2) * random.below(4);
    const Index highest =
        lowest + (pattern.has_odd_part() || round % 2 == 0 ? random.below(4) : pattern.dimension());
    BOOST_CHECK(by_blocks(forced, {lowest, highest}) == by_blocks(plain, {lowest, highest}));
    deduced += deduced_count(forced, {0, 3}) > 0 ? 1 : 0;
  }
  BOOST_CHECK_GE(deduced, 20);
}

BOOST_AUTO_TEST_CASE(a_symmetry_of_the_weights_is_no_root) {
  const auto nilradical = [](const std::vector<Index>& block) {
    return matrix_algebra(
        std::vector<std::uint8_t>(block.size()),
        [&block](Index i, Index j) { return block[i] < block[j]; }, Module::kTrivial);
  };
  // The reflection in the antidiagonal alone, and gl(2) + gl(3).
  BOOST_CHECK_EQUAL(rank_of_derivations(nilradical({0, 1, 2, 3})), 0);
  BOOST_CHECK_EQUAL(rank_of_derivations(nilradical({0, 0, 1, 2, 2, 2, 3})), 3);
  // Two Heisenberg algebras with a common centre have sp(4).
  BOOST_CHECK_EQUAL(rank_of_derivations(nilradical({0, 1, 1, 2})), 2);
}

BOOST_AUTO_TEST_CASE(roots_keep_the_part_that_is_asked_for) {
  const auto abelian = make_structure(kRationals, {{0, 0, 0}}, {}, {});
  BOOST_CHECK_EQUAL(rank_of_derivations(abelian), 2);
  BOOST_CHECK_EQUAL(rank_of_derivations(abelian, {{{1}, {2}, {1}, {0}}, {}}), 1);
  // Inner weights other than zero are left out, so gl(2) does not act on what remains.
  const auto first_rows = [](Index i, Index /*j*/) { return i < 2; };
  BOOST_CHECK_EQUAL(rank_of_derivations(matrix_algebra({0, 0, 0, 0}, first_rows, Module::kTrivial)),
                    1);
}

// The short roots of so(5) are orthogonal, but their difference is a root.
BOOST_AUTO_TEST_CASE(different_simple_roots_must_commute) {
  const auto space = make_structure(kRationals, {{0, 0, 0, 0, 0}}, {}, {});
  DerivationBuilder builder(space, {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {0, 0}});
  BOOST_CHECK(builder.add({{{1, 1}}, {}, {{0, -1}}, {}, {}, {}}));
  BOOST_CHECK(!builder.add({{{3, 1}}, {}, {}, {}, {{0, -1}}, {}}));
  BOOST_CHECK(builder.algebra().roots.front().coroot == (Homogeneity{0, 2, -2, 0, 0, 0}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lsac::test
