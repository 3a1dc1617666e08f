// All tuples of some lengths, sorted by weight without being listed.
#pragma once

#include <vector>

#include "algebra/weights.h"
#include "cochains/cell_layout.h"
#include "fields/integer.h"
#include "system/magnitude.h"
#include "system/random.h"

namespace lsac {

struct DegreeRange {
  Index lowest;
  Index highest;
};

// A zero-suppressed decision diagram, built like a knapsack table from the last index to the
// first. A node is the set of the tuples of one length and weight that start at some index or
// later. Every path through it is a tuple, so listing one weight takes time proportional to the
// number of its tuples.
class TupleGraph {
 public:
  // Tuples avoid the indices marked in `omitted`, which may be empty. Those that cannot have the
  // wanted homogeneity may be missing. Throws TooLarge beyond `most_nodes`.
  TupleGraph(const Shape& shape, const Weights& weights, DegreeRange degrees,
             const std::vector<std::uint8_t>& omitted = {}, std::size_t most_nodes = SIZE_MAX);
  struct TooLarge {};

  // The weights of the tuples of one length, and the node of each.
  struct Level {
    KeyTable weights;
    std::vector<Index> nodes;
  };
  // Complete for the lengths in `degrees`; null where there is no tuple.
  [[nodiscard]] const Level* level(Index length) const {
    return length < levels_.size() ? &levels_[length] : nullptr;
  }
  void forget_levels() { levels_ = {}; }

  // The number of tuples of each node: exact, or approximate.
  template <class Number>
  [[nodiscard]] std::vector<Number> sizes() const {
    std::vector<Number> sizes(nodes_.size());
    sizes[kEmptyTuple] = 1;
    for (std::size_t node = kEmptyTuple + 1; node < nodes_.size(); ++node) {
      poll_rarely(node);
      sizes[node] = sizes[nodes_[node].rest] + sizes[nodes_[node].later];
    }
    return sizes;
  }

  // Lists the smallest nodes once, where most paths end. The layout of cells must not depend on
  // the degree, so this is for Lie algebras.
  void remember_endings(const CellLayout& layout);

  // Appends the tuples of a node in lexicographic order, each with all these module indices.
  void append_cells(Index node, std::span<const Index> module_indices, const CellLayout& layout,
                    Cells& cells) const;
  void first_tuple(Index node, std::vector<Index>& tuple) const;
  // Every tuple of the node is equally likely.
  void random_tuple(Index node, const std::vector<Magnitude>& sizes, Random& random,
                    std::vector<Index>& tuple) const;

 private:
  static constexpr Index kNoTuple = 0;
  static constexpr Index kEmptyTuple = 1;

  struct Node {
    Index index;
    Index rest;   // what follows `index`
    Index later;  // the tuples that start with a later index
  };

  // So far, with its sizes, for each weight of the widest level.
  [[nodiscard]] double bytes_per_weight() const;

  class Reach;
  // Those that no vector of V takes to wanted values of these cuts.
  void drop_unwanted_weights(const Weights& weights, const std::vector<std::size_t>& cuts);
  void extend_level(Index length, Index index, const Weights& weights, const Reach& reach);

  std::vector<Node> nodes_;
  std::vector<Level> levels_;
  // The cells of the first nodes, without module index; those of the empty tuple are left out.
  Cells endings_;
  std::vector<Index> ending_starts_{0, 0, 0};
};

}  // namespace lsac
