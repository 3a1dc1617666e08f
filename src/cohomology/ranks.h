// Dimensions in a range of degrees, from the ranks of the pieces.
#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "cohomology/rank_chain.h"
#include "cohomology/series.h"
#include "runs/work.h"

namespace lsac {

// For each homogeneity and parity, the dimensions in the wanted degrees.
using GradedDimensions = std::map<std::pair<Homogeneity, bool>, std::vector<Dimensions>>;

// `describe` writes the structure. `only_cohomology` allows shortcuts under which the other
// dimensions mean nothing; `self_dual`, as for orbits_of, is one of them.
GradedDimensions graded_dimensions(const Source& source, const Description& describe,
                                   const SplitComplex& complex, std::optional<Index> self_dual,
                                   bool only_cohomology);

// The cohomology among the dimensions, which start at this degree.
GradedSeries series_of(const GradedDimensions& dimensions, Index lowest);

}  // namespace lsac
