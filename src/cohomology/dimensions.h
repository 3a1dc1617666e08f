// The dimensions of H^k. Nothing here refers to the given basis, so every shortcut is allowed.
#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <vector>

#include "cohomology/survey.h"
#include "complex/duality.h"

namespace lsac {

// The even and the odd dimension.
using Superdimension = std::array<Integer, 2>;

// Covers the degrees by ranges that are each worth one chain of ranks.
std::vector<DegreeRange> ranges_of(std::vector<Index> degrees);

// The dimension in each degree of the range.
std::vector<Superdimension> dimensions_in_range(const RankProblem& problem, DegreeRange range,
                                                const Settings& settings, bool is_self_dual);

// The settings under which the Poincare dual has the dual of the wanted homogeneous part.
Settings dual_settings(Settings settings, Index dimension);

template <class Field>
std::vector<Superdimension> cohomology_dimensions(const Structure<Field>& structure,
                                                  std::vector<Index> degrees, Settings settings) {
  const Pattern& pattern = structure.pattern;
  const Index dimension = pattern.dimension();
  if (!settings.grading.homogeneity) {
    settings.grading = {};
  }
  const bool has_dual = settings.shortcuts && !pattern.has_odd_part();
  const bool self_dual = has_dual && !settings.grading.homogeneity && is_self_dual(structure);
  std::vector<Index> needed;
  for (Index& degree : degrees) {
    if (pattern.has_cochains(degree)) {
      degree = self_dual ? std::min(degree, dimension - degree) : degree;
      needed.push_back(degree);
    }
  }

  std::map<Index, Superdimension> found;
  for (const DegreeRange range : ranges_of(needed)) {
    std::vector<Superdimension> dimensions;
    // Clearing runs upwards, and pays most where the degrees below are the smaller ones.
    if (has_dual && range.lowest + range.highest > dimension) {
      const Structure<Field> dual = poincare_dual(structure);
      dimensions = dimensions_in_range(rank_problem(dual, settings),
                                       {dimension - range.highest, dimension - range.lowest},
                                       dual_settings(settings, dimension), false);
      std::reverse(dimensions.begin(), dimensions.end());
    } else {
      dimensions =
          dimensions_in_range(rank_problem(structure, settings), range, settings, self_dual);
    }
    for (Index degree = range.lowest; degree <= range.highest; ++degree) {
      found[degree] = dimensions[degree - range.lowest];
    }
  }
  std::vector<Superdimension> result;
  result.reserve(degrees.size());
  for (const Index degree : degrees) {
    result.push_back(found[degree]);
  }
  return result;
}

}  // namespace lsac
