// Dimensions in a range of degrees, summed over the blocks.
#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "cohomology/orbits.h"
#include "cohomology/rank_chain.h"

namespace lsac {

// For each homogeneity and parity, the dimensions in the wanted degrees.
using Survey = std::map<std::pair<Homogeneity, bool>, std::vector<Dimensions>>;

// With `self_dual`, as for orbits_of, only the dimensions of the cohomology are meaningful.
Survey survey(const RankProblem& problem, const SplitComplex& complex, const Settings& settings,
              std::optional<Index> self_dual = {});

}  // namespace lsac
