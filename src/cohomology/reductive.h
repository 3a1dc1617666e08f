// Dimensions from the reductive part of g or of a subalgebra, in characteristic 0 and in any basis.
#pragma once

#include <optional>

#include "cohomology/input.h"
#include "cohomology/ranks.h"
#include "cohomology/series.h"

namespace lsac {

// A table also gets the degrees below the range, although the plain way would not need them. To
// show that cohomology vanishes, it is no use to try nilpotent algebras.
enum class Purpose { kDimensions, kTable, kVanishing };

// Of absolute cochains, or of those relative to the span of the rows if there are any. nullopt if
// no theorem applies, or if none pays.
template <class Field>
std::optional<GradedSeries> reductive_series(const Structure<Field>& structure,
                                             const Settings& settings, DegreeRange range,
                                             const LinearMap<typename Field::Element>& subalgebra,
                                             Purpose purpose = Purpose::kDimensions);

// Of the whole relative complex, so that its cochains and coboundaries count too.
std::optional<GradedDimensions> invariant_dimensions(const Input<Rationals>& input,
                                                     DegreeRange range);

// The dimension of g/h, if the relative complex has Poincare duality and that may pay. It has if h
// acts completely reducibly, since then the invariants of dual modules are dual.
std::optional<Index> top_of_relative_duality(const Input<Rationals>& input, DegreeRange range);

}  // namespace lsac
