// Spreads blocks over threads, in chunks that do not depend on the number of threads.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "linear/parallel.h"
#include "linear/sparse.h"

namespace lsac {

// Each row lists the tasks of one chunk. The largest come first, so that the end of a run is made
// of small ones, and the smallest are bundled.
Sparsity make_chunks(const std::vector<double>& cell_counts);

template <class Result>
using ChunkSolver = std::function<Result(std::span<const Index>)>;

// One result for each chunk. Each thread makes its own solver and holds one block at a time.
template <class Result>
std::vector<Result> solve_chunks(const Sparsity& chunks,
                                 const std::function<ChunkSolver<Result>()>& make_solver) {
  std::vector<Result> results(chunks.row_count());
  parallel_workers(results.size(), [&]() -> Task {
    return [&, solve = make_solver()](std::size_t chunk) {
      results[chunk] = solve(chunks.row(static_cast<Index>(chunk)));
    };
  });
  return results;
}

}  // namespace lsac
