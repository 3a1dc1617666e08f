// Dimensions in a range of degrees, from the ranks of the pieces.
#pragma once

#include <optional>

#include "cohomology/piece_ranks.h"
#include "cohomology/series.h"

namespace lsac {

// `describe` writes the structure. `only_cohomology` allows shortcuts under which the other
// dimensions mean nothing; `self_dual`, as for orbits_of, is one of them.
GradedDimensions graded_dimensions(const Source& source, const Description& describe,
                                   const SplitComplex& complex, std::optional<Index> self_dual,
                                   bool only_cohomology);

// The same without a list of all blocks, if there are very many.
std::optional<GradedDimensions> dimensions_of_many_blocks(const Source& source,
                                                          const Description& describe,
                                                          DegreeRange range,
                                                          std::optional<Index> self_dual,
                                                          bool only_cohomology);

// The cohomology among the dimensions, which start at this degree.
GradedSeries series_of(const GradedDimensions& dimensions, Index lowest);

}  // namespace lsac
