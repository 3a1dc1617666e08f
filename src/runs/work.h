// The blocks of one complex as tasks, and how they are bundled.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "complexes/blocks.h"
#include "runs/encoding.h"
#include "system/parallel.h"

namespace lsac {

using Description = std::function<void(Writer&)>;

// What is asked of each block: a name, then values, which must outlive the description.
template <class... Values>
Description question(const char* name, const Values&... values) {
  return [name, &values...](Writer& writer) { put(writer, std::string(name), values...); };
}

// Stored results are found by `question`, the weights, and the block and `detail` of each task.
// These must determine a result for all time: when its meaning changes, so must the name of the
// question.
struct Work {
  // About a millisecond of work, which is worth starting a thread for.
  static constexpr double kCellsInChunk = 4096;

  // Without a question nothing is stored.
  Work(const Blocks& blocks, DegreeRange degrees, Description question)
      : blocks(blocks), degrees(degrees), question(std::move(question)) {}

  // With their sizes in these degrees.
  void add_all(DegreeRange counted);
  void add(Index block) { add(block, blocks.size(block)); }
  void add(Index block, double size) {
    task_blocks.push_back(block);
    sizes.push_back(size);
  }
  // The task that was added last is this share of the work on its block. If it `continues` the one
  // before, one thread solves them in turn, and its result makes that of the other unnecessary.
  struct Step {
    double share = 1;
    bool continues = false;
  };
  void set_step(Step step) { steps[to_index(sizes.size() - 1)] = step; }
  [[nodiscard]] bool continues(Index task) const { return step(task).continues; }
  // Proportional to the expected time.
  [[nodiscard]] double cost(Index task) const;
  // Each row lists some of these increasing tasks. The longest come first, so that the end of a run
  // is made of short ones, and the shortest are bundled.
  [[nodiscard]] Sparsity chunks(std::span<const Index> tasks) const;

  // The numbers of cochains and blocks and the largest block, in words.
  [[nodiscard]] std::string summary() const;
  // An Error unless there is memory to begin with this task.
  void require_room(Index task) const;

  const Blocks& blocks;
  DegreeRange degrees;
  Description question;
  std::function<void(Writer&, Index)> detail;
  // A cell, and its row or its place in an index.
  double least_bytes_per_cell = 16;
  const char* noun = "blocks";
  std::vector<Index> task_blocks;
  std::vector<double> sizes;  // about the number of cells of each task's block
  std::map<Index, Step> steps;

 private:
  [[nodiscard]] Step step(Index task) const {
    const auto found = steps.find(task);
    return found == steps.end() ? Step() : found->second;
  }
};

std::vector<Index> all_tasks(const Work& work);

// Roughly by size, and without steps. Records of format 1 are found by these very chunks.
Sparsity make_chunks(const std::vector<double>& cell_counts, std::span<const Index> tasks);

// Proportional to the expected time of so many cells in one block.
double cost_of(double cell_count);

}  // namespace lsac
