#include "cohomology/dimensions.h"

namespace lsac {

std::vector<DegreeRange> ranges_of(std::vector<Index> degrees) {
  std::sort(degrees.begin(), degrees.end());
  std::vector<DegreeRange> ranges;
  for (const Index degree : degrees) {
    if (ranges.empty() || degree > ranges.back().highest + RankChain::kDepth) {
      ranges.push_back({degree, degree});
    }
    ranges.back().highest = degree;
  }
  return ranges;
}

std::vector<Superdimension> dimensions_in_range(const RankProblem& problem, DegreeRange range,
                                                const Settings& settings, bool is_self_dual) {
  std::vector<Superdimension> dimensions(range.highest - range.lowest + 1);
  // A range that reaches the middle costs no more than its symmetric hull on half the blocks,
  // where the degree above the middle proves ranks for free.
  std::optional<Index> self_dual;
  if (is_self_dual && range.highest == problem.pattern.dimension() / 2) {
    self_dual = problem.pattern.dimension();
    range.highest = *self_dual - range.lowest;
  }
  for (const auto& [key, sums] :
       survey(problem, problem.split(range, settings), settings, self_dual)) {
    for (std::size_t at = 0; at < dimensions.size(); ++at) {
      dimensions[at][key.second ? 1 : 0] += static_cast<std::int64_t>(sums[at].cohomology);
    }
  }
  return dimensions;
}

// With deg v* = (sum of all deg x_i) - deg v, dual coordinates have opposite homogeneities.
Settings dual_settings(Settings settings, Index dimension) {
  UserGrading& grading = settings.grading;
  for (std::size_t word = 0; grading.homogeneity && word < grading.homogeneity->size(); ++word) {
    std::int64_t total = 0;
    for (std::size_t vector = 0; vector < grading.degrees.size(); ++vector) {
      std::int64_t& degree = grading.degrees[vector][word];
      if (vector < dimension ? __builtin_add_overflow(total, degree, &total)
                             : __builtin_sub_overflow(total, degree, &degree)) {
        throw Error("the degrees of the grading are too large: their sum must stay below 2^60");
      }
    }
    (*grading.homogeneity)[word] *= -1;
  }
  return settings;
}

}  // namespace lsac
