#include "complexes/blocks.h"

#include <algorithm>
#include <string>
#include <utility>

#include "complexes/estimate.h"
#include "linear/buckets.h"
#include "system/error.h"
#include "system/parallel.h"

namespace lsac {
namespace {

Weights feasible(const Shape& shape, Weights weights, DegreeRange wanted,
                 const std::vector<std::uint8_t>& omitted) {
  if (!weights.has_slabs()) {
    require_room_for_blocks(shape, weights, wanted, omitted);
  }
  return weights;
}

}  // namespace

ModuleWeights::ModuleWeights(const Shape& shape, const Weights& weights)
    : distinct(weights.words()) {
  std::vector<Index> weight_of;
  for (Index vector = shape.dimension(); vector < shape.vector_count(); ++vector) {
    weight_of.push_back(distinct.insert(weights.of(vector)));
  }
  members = bucket_sort(weight_of.size(), distinct.size(), [&](Index at) { return weight_of[at]; });
}

void ModuleWeights::combine(const Weights& weights, const TupleGraph::Level& level,
                            const Visit& visit) const {
  std::vector<std::size_t> fixed;
  std::vector<Word> wanted(weights.words());
  for (std::size_t word = 0; word < weights.words(); ++word) {
    if (weights.wanted()[word]) {
      fixed.push_back(word);
      wanted[word] = weights.negated(word, *weights.wanted()[word]);
    }
  }
  // A module weight fits the tuples whose fixed words are the wanted ones minus its own.
  std::vector<Word> sum(weights.words());
  std::vector<Word> key(fixed.size());
  KeyTable needs(fixed.size());
  std::vector<Index> need_of;
  for (Index index = 0; index < distinct.size(); ++index) {
    weights.add(distinct.key(index), wanted.data(), sum.data());
    std::transform(fixed.begin(), fixed.end(), key.begin(),
                   [&](std::size_t word) { return weights.negated(word, sum[word]); });
    need_of.push_back(needs.insert(key.data()));
  }
  const Sparsity fitting =
      bucket_sort(need_of.size(), needs.size(), [&](Index at) { return need_of[at]; });

  std::size_t steps = 0;
  for (Index state = 0; state < level.nodes.size(); ++state) {
    poll_rarely(state);
    const Word* weight = level.weights.key(state);
    std::transform(fixed.begin(), fixed.end(), key.begin(),
                   [&](std::size_t word) { return weight[word]; });
    if (const Index need = needs.find(key.data()); need != kNoIndex) {
      for (const Index index : fitting.row(need)) {
        poll_rarely(steps++);
        weights.add(weight, distinct.key(index), sum.data());
        if (std::all_of(weights.cuts().begin(), weights.cuts().end(),
                        [&](std::size_t cut) { return weights.allows(cut, sum[cut]); })) {
          visit(sum.data(), level.nodes[state], index);
        }
      }
    }
  }
}

Blocks::Blocks(const Shape& shape, Weights weights, DegreeRange wanted, DegreeRange listed,
               const std::vector<std::uint8_t>& omitted)
    : weights_(feasible(shape, std::move(weights), wanted, omitted)),
      graph_(shape, weights_, listed, omitted),
      module_(shape, weights_),
      ids_(weights_.words()) {
  std::vector<Part> found;
  std::vector<Index> owners;
  std::vector<Word> sums;  // of the parts that have no owner yet
  const auto collect = [&](Index first, Index end, bool opens_blocks) {
    constexpr std::size_t kBatch = 256;
    const auto find_owners = [&] {
      const std::size_t known = owners.size();
      owners.resize(found.size());
      if (opens_blocks) {
        ids_.insert_all(sums.data(), found.size() - known, owners.data() + known);
      } else {
        ids_.find_all(sums.data(), found.size() - known, owners.data() + known);
      }
      sums.clear();
      std::size_t kept = known;
      for (std::size_t at = known; at < found.size(); ++at) {
        found[kept] = found[at];
        owners[kept] = owners[at];
        kept += owners[at] != kNoIndex ? 1 : 0;
      }
      found.resize(kept);
      owners.resize(kept);
    };
    for (Index degree = first; degree < end && graph_.level(degree) != nullptr; ++degree) {
      module_.combine(weights_, *graph_.level(degree), [&](const Word* sum, Index node, Index in) {
        found.push_back({degree, node, in});
        std::copy_n(sum, weights_.words(), std::back_inserter(sums));
        if (found.size() - owners.size() == kBatch) {
          find_owners();
        }
      });
    }
    find_owners();
  };
  collect(wanted.lowest, wanted.highest + 1, true);
  const std::size_t lower_start = found.size();
  collect(listed.lowest, wanted.lowest, false);
  const auto rotate = [&](auto& list) {
    std::rotate(list.begin(), list.begin() + static_cast<std::ptrdiff_t>(lower_start), list.end());
  };
  rotate(found);
  rotate(owners);
  collect(wanted.highest + 1, listed.highest + 1, false);
  graph_.forget_levels();

  Sparsity by_block = bucket_sort(found.size(), count(), [&](Index at) { return owners[at]; });
  starts_ = std::move(by_block.starts);
  parts_.reserve(found.size());
  for (const Index at : by_block.columns) {
    poll_rarely(parts_.size());
    parts_.push_back(found[at]);
  }
  node_sizes_ = graph_.sizes<double>();
  total_size_ = size(parts_);
  constexpr double kCellsWorthEndings = 50000;
  if (!shape.has_odd_part() && total_size_ >= kCellsWorthEndings) {
    graph_.remember_endings(CellLayout(shape, 0));
  }
}

std::span<const Blocks::Part> Blocks::parts(Index block, Index degree) const {
  const std::span<const Part> all = parts(block);
  const auto [first, last] =
      std::equal_range(all.begin(), all.end(), Part{degree, 0, 0},
                       [](const Part& a, const Part& b) { return a.degree < b.degree; });
  return {first, last};
}

double Blocks::size(std::span<const Part> parts) const {
  double total = 0;
  for (const Part& part : parts) {
    total += node_sizes_[part.node] *
             static_cast<double>(module_.members.row(part.module_weight).size());
  }
  return total;
}

double Blocks::size(Index block) const { return size(parts(block)); }

double Blocks::size(Index block, Index degree) const { return size(parts(block, degree)); }

double Blocks::work(Index block) const {
  // From about this size on, the dense tail of a block costs more than writing its rows.
  constexpr double kCellsForDenseTail = 2000;
  const double cells = size(block);
  return cells * (1 + cells / kCellsForDenseTail);
}

DegreeRange Blocks::extent(Index block) const {
  return {parts(block).front().degree, parts(block).back().degree};
}

void Blocks::list(Index block, Index degree, const CellLayout& layout, Cells& cells,
                  const Folding* folding) const {
  const std::span<const Part> chosen = parts(block, degree);
  const double total = size(chosen);
  if (total >= kNoIndex) {
    throw Error("a block of degree " + std::to_string(degree) +
                " has more than 2^32 coordinates, which is beyond the memory of one task");
  }
  cells.clear();
  cells.reserve(static_cast<std::size_t>(total) * layout.words());
  for (const Part& part : chosen) {
    graph_.append_cells(part.node, module_.members.row(part.module_weight), layout, cells);
  }
  if (folding != nullptr) {
    folding->keep_names(cells);
  }
  if (chosen.size() > 1) {
    Cells sorted;
    sorted.reserve(cells.size());
    for (const Index index : layout.order(cells)) {
      const Word* cell = &cells[index * layout.words()];
      sorted.insert(sorted.end(), cell, cell + layout.words());
    }
    cells = std::move(sorted);
  }
}

void Blocks::some_coordinate(Index block, Coordinate& coordinate) const {
  const Part& part = parts(block).front();
  graph_.first_tuple(part.node, coordinate.tuple);
  coordinate.module_index = module_.members.row(part.module_weight).front();
}

void for_runs_of_blocks(Index count, const std::function<void(Index, Index)>& visit) {
  constexpr std::size_t kLength = 4096;
  parallel_for((count + kLength - 1) / kLength, [&](std::size_t run) {
    visit(to_index(run * kLength), to_index(std::min<std::size_t>(count, (run + 1) * kLength)));
  });
}

}  // namespace lsac
