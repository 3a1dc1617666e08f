#include "cohomology/series.h"

#include <algorithm>

#include "system/interrupt.h"

namespace lsac {

Series Series::one() {
  Series series;
  series.add(0, false, 1);
  return series;
}

void Series::add(Index degree, bool odd, const Integer& dimension) {
  if (!dimension.is_zero()) {
    terms_[degree][odd ? 1 : 0] += dimension;
  }
}

void Series::operator+=(const Series& other) {
  for (const auto& [degree, dimension] : other.terms_) {
    add(degree, false, dimension[0]);
    add(degree, true, dimension[1]);
  }
}

Superdimension Series::operator[](Index degree) const {
  const auto term = terms_.find(degree);
  return term == terms_.end() ? Superdimension() : term->second;
}

Series Series::mirrored(Index top) const {
  Series result;
  for (const auto& [degree, dimension] : terms_) {
    result.terms_[top - degree] = dimension;
  }
  return result;
}

Series Series::times(const Series& other, Index highest) const {
  Series result;
  for (const auto& [degree, a] : terms_) {
    poll();
    for (const auto& [other_degree, b] : other.terms_) {
      if (degree + other_degree > highest) {
        break;
      }
      result.add(degree + other_degree, false, a[0] * b[0] + a[1] * b[1]);
      result.add(degree + other_degree, true, a[0] * b[1] + a[1] * b[0]);
    }
  }
  return result;
}

GradedSeries times(GradedSeries graded, const Series& factor, Index highest) {
  for (auto& [homogeneity, series] : graded) {
    series = series.times(factor, highest);
  }
  return graded;
}

std::optional<GradedSeries> from_lower_half(std::optional<Index> top, DegreeRange range,
                                            const RangeSolver& solve) {
  if (!top || range.highest <= *top / 2) {
    return solve(range);
  }
  if (range.lowest > *top) {
    return GradedSeries();
  }
  range.highest = std::min(range.highest, *top);
  const auto half = solve(
      {std::min(range.lowest, *top - range.highest), std::min(*top / 2, *top - range.lowest)});
  if (!half) {
    return std::nullopt;
  }
  GradedSeries result;
  for (const auto& [homogeneity, series] : *half) {
    for (Index degree = range.lowest; degree <= range.highest; ++degree) {
      const auto [even, odd] = series[std::min(degree, *top - degree)];
      result[homogeneity].add(degree, false, even);
      result[homogeneity].add(degree, true, odd);
    }
  }
  return result;
}

}  // namespace lsac
