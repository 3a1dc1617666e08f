// The dimensions of each piece, as tasks. In a large piece each degree is a task, and so are the
// proofs that follow it.
#pragma once

#include <functional>
#include <map>
#include <utility>
#include <vector>

#include "cohomology/rank_chain.h"
#include "complexes/pieces.h"
#include "runs/work.h"

namespace lsac {

// From the lowest wanted degree on; those that are missing are zero.
using PieceDimensions = std::vector<Dimensions>;
// For each homogeneity and parity.
using GradedDimensions = std::map<std::pair<Homogeneity, bool>, PieceDimensions>;

// Format 1 has only the sum of each chunk, unless the source is relative. These go to `stored_sum`.
std::vector<PieceDimensions> dimensions_of_pieces(
    const Source& source, const SplitComplex& complex, const std::vector<Piece>& pieces,
    bool only_cohomology, const Description& question,
    const std::function<void(const GradedDimensions&)>& stored_sum);

}  // namespace lsac
