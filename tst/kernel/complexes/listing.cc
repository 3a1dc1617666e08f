// Slabs and dominant weights against one list of all blocks.

#include <boost/test/unit_test.hpp>
#include <numeric>

#include "cohomology/ranks.h"
#include "cohomology/torsion.h"
#include "complexes/dominant.h"
#include "complexes/slabs.h"
#include "support/algebras.h"
#include "support/questions.h"

namespace lsac::test {
namespace {

Settings in_slabs() {
  Settings settings;
  settings.eager = true;
  settings.eager_listing = true;
  settings.structure_theory = false;
  return settings;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(listing)

BOOST_AUTO_TEST_CASE(slabs_change_no_dimension_table_or_torsion) {
  const Run run(2);
  Random random(1);
  int cut = 0;
  for (int round = 0; round < 60; ++round) {
    const Structure<Rationals> structure = random_nilradical(random, 5);
    const Pattern& pattern = structure.pattern;
    std::vector<Index> degrees(pattern.has_odd_part() || round % 3 == 0 ? 1 + random.below(3)
                                                                        : pattern.dimension() + 1);
    std::iota(degrees.begin(), degrees.end(), degrees.size() > 3 ? 0 : random.below(3));
    Input<Rationals> forced{structure, in_slabs()};
    Input<Rationals> plain{structure, without_shortcuts()};
    BOOST_TEST_CONTEXT("round " << round) {
      BOOST_CHECK(cohomology_dimensions(forced, degrees) == cohomology_dimensions(plain, degrees));
      BOOST_CHECK(dimensions_of(modulo(structure, 3), degrees, in_slabs()) ==
                  dimensions_of(modulo(structure, 3), degrees, without_shortcuts()));
      BOOST_CHECK(table_of(forced, 3) == table_of(plain, 3));
      BOOST_CHECK(torsion_of_cokernels(*forced.source(), degrees) ==
                  torsion_of_cokernels(*plain.source(), degrees));
    }
    cut += Slabs::of(*forced.source(), {degrees.front(), degrees.back()}, {}) ? 1 : 0;
  }
  BOOST_CHECK_GE(cut, 20);
}

BOOST_AUTO_TEST_CASE(dominant_weights_stand_for_all) {
  Random random(2);
  int used = 0;
  for (int round = 0; round < 80; ++round) {
    const Structure<Rationals> structure = random_nilradical(random, 6);
    Settings settings = in_slabs();
    settings.structure_theory = true;
    const CochainSource<Rationals> source(structure, settings);
    const CochainSource<Rationals> plain(structure, without_shortcuts());
    const Index lowest = random.below(3);
    const DegreeRange range{lowest, lowest + random.below(2)};
    if (dominant_blocks(source, range)) {
      ++used;
      auto found = *dimensions_of_many_blocks(source, description_of(source), range, {}, false);
      BOOST_CHECK(found ==
                  graded_dimensions(plain, description_of(plain), plain.split(range), {}, false));
    }
  }
  BOOST_CHECK_GE(used, 30);
}

// The triangular matrices have duality and the reflection in the antidiagonal.
BOOST_AUTO_TEST_CASE(each_cell_is_in_one_orbit_and_most_orbits_have_four_blocks) {
  const CochainSource<Rationals> source(
      matrix_algebra({0, 0, 0, 0, 0}, std::less<>(), Module::kTrivial), in_slabs());
  const auto slabs = Slabs::of(source, {0, 10}, 10);
  BOOST_REQUIRE(slabs && slabs->blocks().count() > 10);
  double cells = 0;
  std::size_t orbits = 0;
  for (Index slab = 0; slab < slabs->blocks().count(); ++slab) {
    const SplitComplex complex = slabs->open(slab);
    BOOST_CHECK_EQUAL(complex.blocks.total_size(), slabs->blocks().size(slab));
    for (const Orbit& orbit : slabs->orbits(complex)) {
      cells += complex.blocks.size(orbit.block) * orbit.size *
               (orbit.dual == Orbit::Dual::kAnother ? 2 : 1);
      ++orbits;
    }
  }
  BOOST_CHECK_EQUAL(cells, 1024);
  // There are as many weights as forests on five labelled points.
  BOOST_CHECK_LT(orbits, 291 / 3);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lsac::test
