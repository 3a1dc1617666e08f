#include "cohomology/schedule.h"

#include <algorithm>
#include <cmath>

#include "linear/buckets.h"

namespace lsac {
namespace {

// About a millisecond of work, which is worth starting a thread for.
constexpr double kCellsInChunk = 4096;
// What a block costs before its first cell.
constexpr double kCellsOfOverhead = 8;
// Sizes are sorted by their logarithm, to a quarter of a power of two.
constexpr double kGrades = 256;

}  // namespace

Sparsity make_chunks(const std::vector<double>& cell_counts) {
  std::vector<Index> grades;
  grades.reserve(cell_counts.size());
  for (const double count : cell_counts) {
    grades.push_back(static_cast<Index>(kGrades - std::min(4 * std::log2(count + 1), kGrades)));
  }
  Sparsity chunks = bucket_sort(grades.size(), static_cast<std::size_t>(kGrades) + 1,
                                [&](Index task) { return grades[task]; });
  chunks.starts = {0};
  double load = 0;
  for (std::size_t at = 0; at < chunks.columns.size(); ++at) {
    load += cell_counts[chunks.columns[at]] + kCellsOfOverhead;
    if (load >= kCellsInChunk || at + 1 == chunks.columns.size()) {
      chunks.starts.push_back(at + 1);
      load = 0;
    }
  }
  return chunks;
}

}  // namespace lsac
