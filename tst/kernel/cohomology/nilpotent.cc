// Characters, Laplacians and Kostant's theorem against plain ranks. tst/cohomology/nilpotent.tst
// has large algebras.

#include "cohomology/nilpotent.h"

#include <boost/test/unit_test.hpp>

#include "cohomology/ranks.h"
#include "support/algebras.h"
#include "support/questions.h"
#include "symmetry/borel_part.h"
#include "symmetry/derivation_roots.h"

namespace lsac::test {
namespace {

// Returns whether it was answered.
bool check_nilpotent(const Structure<Rationals>& structure, DegreeRange range,
                     const UserGrading& grading = {}) {
  Settings settings;
  settings.grading = grading;
  auto found = nilpotent_series(structure, settings, range, 1e7);
  if (!found) {
    return false;
  }
  settings.shortcuts = false;
  const CochainSource<Rationals> source(structure, settings);
  GradedSeries expected =
      series_of(graded_dimensions(source, description_of(source), source.split(range), {}, false),
                range.lowest);
  for (const GradedSeries& keys : {*found, expected}) {
    for (const auto& [homogeneity, series] : keys) {
      for (Index degree = range.lowest; degree <= range.highest; ++degree) {
        BOOST_CHECK((*found)[homogeneity][degree] == expected[homogeneity][degree]);
      }
    }
  }
  return true;
}

DegreeRange random_range(const Pattern& pattern, Random& random) {
  const Index top = pattern.has_odd_part() ? 4 : pattern.dimension();
  const Index lowest = random.below(2) * random.below(top + 1);
  return {lowest, top - random.below(2) * random.below(top + 1 - lowest)};
}

// A random sum of all gradings, of which one homogeneity may be wanted.
UserGrading random_grading(const Pattern& pattern, Random& random) {
  const std::vector<Homogeneity> weights = integer_weights(pattern);
  UserGrading grading{{weights.size(), Homogeneity(1)}, {}};
  for (std::size_t word = 0; word < weights[0].size(); ++word) {
    const std::int64_t factor = random.below(3) / 2;
    for (std::size_t vector = 0; vector < weights.size(); ++vector) {
      grading.degrees[vector][0] += factor * weights[vector][word];
    }
  }
  if (random.below(2) == 0) {
    grading.homogeneity = Homogeneity{-std::int64_t{random.below(3)}};
  }
  return grading;
}

Structure<Rationals> with_brackets(Index dimension, Constants<Rational> constants) {
  return make_structure(kRationals, {std::vector<std::uint8_t>(dimension)}, {},
                        std::move(constants));
}

// Brackets go to later vectors, and those of the last ones vanish; few enough to keep gradings.
Structure<Rationals> sparse_two_step(Random& random) {
  const Index generators = 3 + random.below(4);
  const Index centre = 1 + random.below(4);
  Constants<Rational> constants;
  for (Index count = 2 + random.below(6); count > 0; --count) {
    const Index right = 1 + random.below(generators - 1);
    constants.push_back(
        {{random.below(right), right, generators + random.below(centre)}, 1 + random.below(2)});
  }
  return with_brackets(generators + centre, std::move(constants));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(nilpotent)

BOOST_AUTO_TEST_CASE(nilradicals_agree_with_plain_ranks) {
  Random random(1);
  int answered = 0;
  for (int round = 0; round < 150; ++round) {
    std::optional<SmallestPrimes> unlucky;
    if (round % 3 == 0) {
      unlucky.emplace();
    }
    const Structure<Rationals> structure = random_nilradical(random, 5);
    answered +=
        check_nilpotent(structure, random_range(structure.pattern, random),
                        round % 2 == 0 ? UserGrading() : random_grading(structure.pattern, random))
            ? 1
            : 0;
  }
  BOOST_CHECK_GE(answered, 40);
}

BOOST_AUTO_TEST_CASE(other_algebras_get_right_answers_or_none) {
  Random random(2);
  int answered = 0;
  for (int round = 0; round < 200; ++round) {
    const Structure<Rationals> structure =
        round % 2 == 0 ? random_algebra(random, 8) : sparse_two_step(random);
    answered += check_nilpotent(structure, random_range(structure.pattern, random)) ? 1 : 0;
  }
  BOOST_CHECK_GE(answered, 50);
  BOOST_CHECK(!check_nilpotent(witt(9), {0, 9}));
}

// The first vector is the raising operator of sl(2) on the others, which make a Heisenberg algebra.
BOOST_AUTO_TEST_CASE(an_ideal_that_characters_leave_open_gets_ranks) {
  Constants<Rational> constants;
  for (Index at = 1; at < 8; ++at) {
    constants.push_back({{0, at, at + 1}, 1});
    constants.push_back({{at, 9 - at, 9}, at % 2 == 0 ? 1 : -1});
  }
  BOOST_CHECK(check_nilpotent(with_brackets(10, constants), {0, 10}));
}

// x_0 and x_1 act on Q^3 as those of sl(3), but generate four dimensions.
BOOST_AUTO_TEST_CASE(a_larger_subalgebra_is_no_nilradical) {
  const auto structure = with_brackets(
      7, {{{0, 1, 2}, 1}, {{1, 2, 3}, 1}, {{1, 4, 5}, 1}, {{0, 5, 6}, 1}, {{2, 4, 6}, 1}});
  const auto part = borel_part(structure, 1e7);
  BOOST_CHECK(part && part->algebra.roots.size() == 1);
  BOOST_CHECK(check_nilpotent(structure, {0, 7}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lsac::test
