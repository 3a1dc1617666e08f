// Dimensions from a semisimple algebra of derivations, in characteristic 0. The complex is a sum of
// one small complex for each highest weight. That has no differential if no two of its degrees are
// adjacent, and it is exact if a Laplacian excludes the weight. For the nilradicals of parabolic
// subalgebras, with the modules of Kostant's theorem, this settles all.
#pragma once

#include "cohomology/series.h"
#include "complexes/settings.h"
#include "fields/rational.h"

namespace lsac {

// nullopt if some weight stays open, or after about `budget` operations.
std::optional<GradedSeries> nilpotent_series(const Structure<Rationals>& structure,
                                             const Settings& settings, DegreeRange range,
                                             double budget);

}  // namespace lsac
