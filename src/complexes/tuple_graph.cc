#include "complexes/tuple_graph.h"

#include <algorithm>
#include <array>
#include <utility>

#include "complexes/estimate.h"
#include "system/interrupt.h"

namespace lsac {

// What the indices before a tuple can still add to its length and to its homogeneity.
class TupleGraph::Reach {
 public:
  // `available` lists these indices, and the tuples begin with `first`.
  Reach(const Shape& shape, const Weights& weights, DegreeRange degrees,
        std::span<const Index> available, Index first)
      : degrees_(degrees) {
    const bool repeats = std::any_of(available.begin(), available.end(),
                                     [&](Index index) { return shape.odd[index] != 0; });
    most_ = repeats ? degrees.highest : std::min(degrees.highest, to_index(available.size()));
    const std::vector<std::size_t>& cuts = weights.cuts();
    for (std::size_t word = 0; word < weights.words(); ++word) {
      if (weights.wanted()[word] &&
          (word < weights.homogeneity_words() ||
           (weights.of(first)[word] != 0 && std::count(cuts.begin(), cuts.end(), word) > 0))) {
        for (const std::int64_t sign : {1, -1}) {
          bounds_.push_back(bound(shape, weights, available, word, sign));
        }
      }
    }
  }

  [[nodiscard]] bool allows(Index length) const { return length + most_ >= degrees_.lowest; }

  // The most that sign * word may be in a tuple of this length, for each bound.
  [[nodiscard]] std::vector<std::int64_t> limits(Index length) const {
    std::vector<std::int64_t> result;
    const Index fewest = degrees_.lowest - std::min(length, degrees_.lowest);
    const Index most = std::min(most_, degrees_.highest - length);
    result.reserve(bounds_.size());
    for (const Bound& bound : bounds_) {
      result.push_back(*std::max_element(&bound.room[fewest], &bound.room[most] + 1));
    }
    return result;
  }

  [[nodiscard]] bool allows(const Word* weight, const std::vector<std::int64_t>& limits) const {
    for (std::size_t at = 0; at < bounds_.size(); ++at) {
      if (bounds_[at].sign * static_cast<std::int64_t>(weight[bounds_[at].word]) > limits[at]) {
        return false;
      }
    }
    return true;
  }

 private:
  struct Bound {
    std::size_t word;
    std::int64_t sign;
    std::vector<std::int64_t> room;  // for each number of further indices
  };

  [[nodiscard]] Bound bound(const Shape& shape, const Weights& weights,
                            std::span<const Index> available, std::size_t word,
                            std::int64_t sign) const {
    const auto value = [&](Index vector) {
      return sign * static_cast<std::int64_t>(weights.of(vector)[word]);
    };
    std::int64_t least_in_module = value(shape.dimension());
    for (Index vector = shape.dimension(); vector < shape.vector_count(); ++vector) {
      least_in_module = std::min(least_in_module, value(vector));
    }
    std::vector<Index> cheapest(available.begin(), available.end());
    std::sort(cheapest.begin(), cheapest.end(),
              [&](Index a, Index b) { return value(a) < value(b); });
    Bound result{word, sign, {}};
    result.room.push_back(sign * static_cast<std::int64_t>(*weights.wanted()[word]) -
                          least_in_module);
    for (auto next = cheapest.begin(); result.room.size() <= most_; next += 1 - shape.odd[*next]) {
      result.room.push_back(result.room.back() - value(*next));
    }
    return result;
  }

  DegreeRange degrees_;
  Index most_;
  std::vector<Bound> bounds_;
};

TupleGraph::TupleGraph(const Shape& shape, const Weights& weights, DegreeRange degrees,
                       const std::vector<std::uint8_t>& omitted, std::size_t most_nodes)
    : nodes_(kEmptyTuple + 1) {
  if (!shape.has_cochains(degrees.lowest)) {
    return;
  }
  const Index longest =
      shape.has_odd_part() ? degrees.highest : std::min(degrees.highest, shape.dimension());
  levels_.assign(std::size_t{longest} + 1, {KeyTable(weights.words()), {}});
  levels_[0].weights.insert(std::vector<Word>(weights.words()).data());
  levels_[0].nodes.push_back(kEmptyTuple);

  std::vector<Index> available;
  for (Index index = 0; index < shape.dimension(); ++index) {
    if (omitted.empty() || omitted[index] == 0) {
      available.push_back(index);
    }
  }
  for (auto cut = weights.cuts().rbegin(); cut != weights.cuts().rend(); ++cut) {
    std::stable_partition(available.begin(), available.end(),
                          [&](Index index) { return weights.of(index)[*cut] == 0; });
  }
  constexpr std::size_t kNodesWorthAForecast = 1U << 23U;
  bool has_forecast = false;
  std::size_t ended_count = 0;
  for (; !available.empty(); available.pop_back()) {
    const Index index = available.back();
    const bool repeats = shape.odd[index] != 0;
    const Reach reach(shape, weights, degrees,
                      std::span(available).first(available.size() - (repeats ? 0 : 1)), index);
    // Going up, a level already starts with this index when it is extended; going down, not yet.
    for (Index step = 0; step < longest; ++step) {
      const Index length = repeats ? step : longest - 1 - step;
      if (reach.allows(length + 1)) {
        extend_level(length, index, weights, reach);
      }
      if (nodes_.size() > most_nodes) {
        throw TooLarge{};
      }
      if (nodes_.size() >= kNodesWorthAForecast && !std::exchange(has_forecast, true)) {
        require_room_for_weights(shape, weights, degrees, omitted, bytes_per_weight());
      }
    }
    // The cuts whose values are now final.
    std::vector<std::size_t> ended = weights.cuts();
    std::erase_if(ended, [&](std::size_t cut) {
      return std::any_of(available.begin(), available.end() - 1,
                         [&](Index other) { return weights.of(other)[cut] != 0; });
    });
    if (ended.size() > std::exchange(ended_count, ended.size())) {
      drop_unwanted_weights(weights, ended);
    }
  }
}

double TupleGraph::bytes_per_weight() const {
  std::size_t bytes = nodes_.size() * (sizeof(Node) + sizeof(double));
  std::size_t widest = 1;
  for (const Level& level : levels_) {
    bytes += level.nodes.size() * (level.weights.words() * sizeof(Word) + 3 * sizeof(Index));
    widest = std::max(widest, level.nodes.size());
  }
  return static_cast<double>(bytes) / static_cast<double>(widest);
}

void TupleGraph::drop_unwanted_weights(const Weights& weights,
                                       const std::vector<std::size_t>& cuts) {
  KeyTable values(cuts.size());
  std::vector<Word> value(cuts.size());
  for (Index vector = weights.dimension(); vector < weights.table().size(); ++vector) {
    std::transform(cuts.begin(), cuts.end(), value.begin(),
                   [&](std::size_t cut) { return weights.of(vector)[cut]; });
    values.insert(value.data());
  }
  const auto is_wanted = [&](const Word* tuple) {
    for (Index index = 0; index < values.size(); ++index) {
      const Word* next = values.key(index);
      if (std::all_of(cuts.begin(), cuts.end(),
                      [&](std::size_t cut) { return weights.allows(cut, tuple[cut] + *next++); })) {
        return true;
      }
    }
    return false;
  };
  for (Level& level : levels_) {
    Level kept{KeyTable(weights.words()), {}};
    for (Index state = 0; state < level.nodes.size(); ++state) {
      poll_rarely(state);
      if (is_wanted(level.weights.key(state))) {
        kept.weights.insert(level.weights.key(state));
        kept.nodes.push_back(level.nodes[state]);
      }
    }
    level = std::move(kept);
  }
}

void TupleGraph::extend_level(Index length, Index index, const Weights& weights,
                              const Reach& reach) {
  const Level& from = levels_[length];
  Level& to = levels_[length + 1];
  if (from.nodes.empty()) {
    return;
  }
  poll();
  const std::vector<std::int64_t> limits = reach.limits(length + 1);
  // In batches, so that the table can overlap its waits for memory.
  constexpr std::size_t kBatch = 256;
  std::vector<Word> sums(std::min(kBatch, from.nodes.size()) * weights.words());
  std::array<Index, kBatch> rests;
  std::array<Index, kBatch> targets;
  for (Index state = 0; state < from.nodes.size();) {
    std::size_t count = 0;
    for (; state < from.nodes.size() && count < kBatch; ++state) {
      poll_rarely(state);
      Word* const sum = sums.data() + count * weights.words();
      weights.add(from.weights.key(state), weights.of(index), sum);
      rests[count] = from.nodes[state];
      count += reach.allows(sum, limits) ? 1 : 0;
    }
    to.weights.insert_all(sums.data(), count, targets.data());
    to.nodes.resize(to.weights.size(), kNoTuple);
    for (std::size_t at = 0; at < count; ++at) {
      nodes_.push_back({index, rests[at], to.nodes[targets[at]]});
      to.nodes[targets[at]] = to_index(nodes_.size() - 1);
    }
  }
}

void TupleGraph::remember_endings(const CellLayout& layout) {
  constexpr std::size_t kWordsInCache = 1U << 16U;
  const auto copy_ending = [this](Index node) {
    for (Index at = ending_starts_[node]; at < ending_starts_[node + 1]; ++at) {
      endings_.push_back(Word{endings_[at]});
    }
  };
  for (Index node = kEmptyTuple + 1; node < nodes_.size() && endings_.size() < kWordsInCache;
       ++node) {
    if (nodes_[node].rest == kEmptyTuple) {
      endings_.resize(endings_.size() + layout.words());
    }
    copy_ending(nodes_[node].rest);
    const CellLayout::Slot& slot = layout.slot(nodes_[node].index);
    for (std::size_t at = ending_starts_.back(); at < endings_.size(); at += layout.words()) {
      endings_[at + slot.word] += slot.unit();
    }
    copy_ending(nodes_[node].later);
    ending_starts_.push_back(to_index(endings_.size()));
  }
}

void TupleGraph::append_cells(Index node, std::span<const Index> module_indices,
                              const CellLayout& layout, Cells& cells) const {
  // Reused, since most blocks are so small that an allocation would show.
  thread_local std::vector<Index> thread_path;
  thread_local Cells thread_cell;
  std::vector<Index>& path = thread_path;
  Cells& cell = thread_cell;
  path.clear();
  cell.assign(layout.words(), 0);
  const auto append = [&](const Word* ending) {
    for (const Index module_index : module_indices) {
      for (std::size_t word = 0; word < cell.size(); ++word) {
        cells.push_back(cell[word] + (ending == nullptr ? 0 : ending[word]));
      }
      cells.back() += layout.module_bits(module_index);
    }
  };
  for (std::size_t count = 0;; poll_rarely(count++)) {
    for (; node + 1 >= ending_starts_.size(); node = nodes_[node].rest) {
      const CellLayout::Slot& slot = layout.slot(nodes_[node].index);
      cell[slot.word] += slot.unit();
      path.push_back(node);
      __builtin_prefetch(&nodes_[nodes_[node].later]);
    }
    if (node == kEmptyTuple) {
      append(nullptr);
    }
    for (std::size_t at = ending_starts_[node]; at < ending_starts_[node + 1]; at += cell.size()) {
      append(&endings_[at]);
    }
    for (node = kNoTuple; node == kNoTuple; path.pop_back()) {
      if (path.empty()) {
        return;
      }
      const CellLayout::Slot& slot = layout.slot(nodes_[path.back()].index);
      cell[slot.word] -= slot.unit();
      node = nodes_[path.back()].later;
    }
  }
}

void TupleGraph::first_tuple(Index node, std::vector<Index>& tuple) const {
  tuple.clear();
  for (; node != kEmptyTuple; node = nodes_[node].rest) {
    tuple.push_back(nodes_[node].index);
  }
  std::sort(tuple.begin(), tuple.end());
}

void TupleGraph::random_tuple(Index node, const std::vector<Magnitude>& sizes, Random& random,
                              std::vector<Index>& tuple) const {
  tuple.clear();
  while (node != kEmptyTuple) {
    const Node& here = nodes_[node];
    if (random.fraction() * sizes[node] < sizes[here.later]) {
      node = here.later;
    } else {
      tuple.push_back(here.index);
      node = here.rest;
    }
  }
}

}  // namespace lsac
