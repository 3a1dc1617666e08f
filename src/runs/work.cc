#include "runs/work.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "linear/buckets.h"
#include "system/memory.h"
#include "system/quantities.h"

namespace lsac {
namespace {

// What a block costs before its first cell.
constexpr double kCellsOfOverhead = 8;
// Sizes are sorted by their logarithm, to a quarter of a power of two.
constexpr double kGrades = 256;
// Elimination is somewhat worse than linear.
constexpr double kExponentOfCost = 1.25;

// Calls visit(number of cells) for each of these degrees in which the block has any.
template <class Visit>
void for_each_degree(const Blocks& blocks, Index block, DegreeRange degrees, const Visit& visit) {
  const DegreeRange extent = blocks.extent(block);
  for (Index degree = std::max(degrees.lowest, extent.lowest);
       degree <= std::min(degrees.highest, extent.highest); ++degree) {
    visit(blocks.size(block, degree));
  }
}

}  // namespace

void Work::add_all(DegreeRange counted) {
  for (Index block = 0; block < blocks.count(); ++block) {
    poll_rarely(block);
    double total = 0;
    for_each_degree(blocks, block, counted, [&total](double size) { total += size; });
    add(block, total);
  }
}

std::string Work::summary() const {
  double total = 0;
  double largest = 0;
  for (Index block = 0; block < blocks.count(); ++block) {
    poll_rarely(block);
    for_each_degree(blocks, block, degrees, [&](double size) {
      total += size;
      largest = std::max(largest, size);
    });
  }
  return count_text(total) + " cochains in " + count_text(blocks.count()) + " " + noun +
         ", the largest with " + count_text(largest) +
         (degrees.lowest < degrees.highest ? " in one degree" : "");
}

void Work::require_room(Index task) const {
  double bytes = 0;
  for_each_degree(blocks, task_blocks[task], degrees,
                  [&](double size) { bytes = std::max(bytes, least_bytes_per_cell * size); });
  if (!has_room_for(bytes)) {
    throw Error(out_of_memory_text() + ", at least " + bytes_text(bytes) + ": there are " +
                summary());
  }
}

double Work::cost(Index task) const { return step(task).share * cost_of(sizes[task]); }

Sparsity Work::chunks(std::span<const Index> tasks) const {
  std::vector<Index> small;
  std::vector<std::pair<double, std::vector<Index>>> large;
  for (const Index task : tasks) {
    if (sizes[task] < kCellsInChunk && !steps.contains(task)) {
      small.push_back(task);
      continue;
    }
    if (!continues(task) || large.empty() || large.back().second.back() + 1 != task) {
      large.emplace_back();
    }
    large.back().first -= cost(task);
    large.back().second.push_back(task);
  }
  std::sort(large.begin(), large.end());
  Sparsity result;
  const auto append = [&result](std::span<const Index> chunk) {
    result.columns.insert(result.columns.end(), chunk.begin(), chunk.end());
    result.finish_row();
  };
  for (const auto& [negated_cost, chunk] : large) {
    append(chunk);
  }
  const Sparsity bundles = make_chunks(sizes, small);
  for (Index bundle = 0; bundle < bundles.row_count(); ++bundle) {
    append(bundles.row(bundle));
  }
  return result;
}

double cost_of(double cell_count) {
  return std::pow(cell_count + kCellsOfOverhead, kExponentOfCost);
}

std::vector<Index> all_tasks(const Work& work) {
  std::vector<Index> tasks(work.sizes.size());
  std::iota(tasks.begin(), tasks.end(), 0);
  return tasks;
}

Sparsity make_chunks(const std::vector<double>& cell_counts, std::span<const Index> tasks) {
  std::vector<Index> grades;
  grades.reserve(tasks.size());
  for (const Index task : tasks) {
    grades.push_back(
        static_cast<Index>(kGrades - std::min(4 * std::log2(cell_counts[task] + 1), kGrades)));
  }
  Sparsity chunks = bucket_sort(grades.size(), static_cast<std::size_t>(kGrades) + 1,
                                [&](Index at) { return grades[at]; });
  for (Index& at : chunks.columns) {
    at = tasks[at];
  }
  chunks.starts = {0};
  double load = 0;
  for (std::size_t at = 0; at < chunks.columns.size(); ++at) {
    load += cell_counts[chunks.columns[at]] + kCellsOfOverhead;
    if (load >= Work::kCellsInChunk || at + 1 == chunks.columns.size()) {
      chunks.starts.push_back(at + 1);
      load = 0;
    }
  }
  return chunks;
}

}  // namespace lsac
