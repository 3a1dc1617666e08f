#pragma once

#include <array>
#include <functional>
#include <map>
#include <optional>

#include "complexes/tuple_graph.h"

namespace lsac {

// The even and the odd dimension.
using Superdimension = std::array<Integer, 2>;

// A part of a Poincare series. Only the degrees that were asked for can be relied on.
class Series {
 public:
  static Series one();

  void add(Index degree, bool odd, const Integer& dimension);
  void operator+=(const Series& other);
  Superdimension operator[](Index degree) const;

  // With degree k moved to top - k.
  [[nodiscard]] Series mirrored(Index top) const;
  // The series of the tensor product, up to a degree.
  [[nodiscard]] Series times(const Series& other, Index highest) const;

 private:
  std::map<Index, Superdimension> terms_;
};

// Without a grading, all is at the empty homogeneity.
using GradedSeries = std::map<Homogeneity, Series>;

GradedSeries times(GradedSeries graded, const Series& factor, Index highest);

using RangeSolver = std::function<std::optional<GradedSeries>(DegreeRange)>;
// If there is a `top`, and degree k has the dimensions of top - k, it asks for the lower half only.
std::optional<GradedSeries> from_lower_half(std::optional<Index> top, DegreeRange range,
                                            const RangeSolver& solve);

}  // namespace lsac
