// Dimensions in a range of degrees, summed over the blocks.
#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "cohomology/pieces.h"
#include "cohomology/rank_chain.h"

namespace lsac {

// For each homogeneity and parity, the dimensions in the wanted degrees.
using Survey = std::map<std::pair<Homogeneity, bool>, std::vector<Dimensions>>;

// `only_cohomology` allows shortcuts under which the other dimensions mean nothing; `self_dual`,
// as for orbits_of, is one of them.
Survey survey(const RankProblem& problem, const SplitComplex& complex, const Settings& settings,
              std::optional<Index> self_dual = {}, bool only_cohomology = false);

}  // namespace lsac
