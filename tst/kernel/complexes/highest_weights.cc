// Blocks that follow from higher ones, against the ranks of all blocks.

#include "complexes/highest_weights.h"

#include <boost/test/unit_test.hpp>

#include "complexes/cochains.h"
#include "support/algebras.h"
#include "support/questions.h"
#include "symmetry/derivation_roots.h"

namespace lsac::test {
namespace {

// Matrices above some diagonal blocks, of which the first may belong to it. Each block that does
// not gives outer derivations.
Input<Rationals> random_nilradical(Random& random) {
  const Index size = 3 + random.below(3);
  std::vector<Index> block(size);
  std::vector<std::uint8_t> parities(size);
  for (Index at = 1; at < size; ++at) {
    block[at] = block[at - 1] + (random.below(2) == 0 || (at == 2 && block[1] == 0) ? 1 : 0);
    parities[at] = parities[at - 1] ^ (random.below(6) == 0 ? 1 : 0);
  }
  const bool has_first = random.below(3) == 0;
  const auto contains = [&](Index i, Index j) {
    return block[i] < block[j] || (has_first && block[i] == 0 && block[j] == 0);
  };
  return {matrix_algebra(parities, contains, static_cast<Module>(random.below(4))), {}};
}

std::size_t deduced_count(const Input<Rationals>& input, DegreeRange range) {
  const CochainSource<Rationals> source(input.structure, input.settings);
  const SplitComplex complex = source.split(range);
  const std::vector<Index> leaders = orbit_leaders(complex.blocks, {});
  std::vector<Orbit> orbits = orbits_of(complex.blocks, leaders, {});
  return deduce_orbits(source, complex, leaders, orbits).size();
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
    Input<Rationals> forced = random_nilradical(random);
    Input<Rationals> plain = forced;
    forced.settings.eager = true;
    plain.settings.shortcuts = false;
    const Pattern& pattern = plain.structure.pattern;
    const Index lowest = random.below(2) * random.below(4);
    const Index highest =
        lowest + (pattern.has_odd_part() || round % 2 == 0 ? random.below(4) : pattern.dimension());
    std::vector<Index> degrees(highest - lowest + 1);
    std::iota(degrees.begin(), degrees.end(), lowest);
    BOOST_CHECK(cohomology_dimensions(forced, degrees) == cohomology_dimensions(plain, degrees));
    const auto table = table_of(forced, 2);
    const auto expected = table_of(plain, 2);
    BOOST_CHECK(std::equal(table.begin(), table.end(), expected.begin(), expected.end(),
                           [](const TableRow& a, const TableRow& b) {
                             return a.cocycles == b.cocycles && a.coboundaries == b.coboundaries;
                           }));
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

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lsac::test
