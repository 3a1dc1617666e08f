// The complex as a direct sum of blocks, one for each weight.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "algebra/weights.h"
#include "cochains/cell_layout.h"
#include "complexes/tuple_graph.h"
#include "symmetry/folding.h"

namespace lsac {

// The basis vectors of V, by weight.
struct ModuleWeights {
  ModuleWeights(const Shape& shape, const Weights& weights);

  // Calls visit(weight, node, module weight) for each pair of a tuple weight of the level and a
  // module weight whose sum is wanted.
  using Visit = std::function<void(const Word*, Index, Index)>;
  void combine(const Weights& weights, const TupleGraph::Level& level, const Visit& visit) const;

  KeyTable distinct;
  Sparsity members;
};

class Blocks {
 public:
  // The blocks that have cells of a degree in `wanted`. Their cells can be listed in all of
  // `listed`, a range around it.
  Blocks(const Shape& shape, Weights weights, DegreeRange wanted, DegreeRange listed,
         const std::vector<std::uint8_t>& omitted = {});

  [[nodiscard]] Index count() const { return ids_.size(); }
  [[nodiscard]] const Weights& weights() const { return weights_; }
  [[nodiscard]] const Word* weight(Index block) const { return ids_.key(block); }
  // kNoIndex if there is no such block.
  [[nodiscard]] Index find(const Word* weight) const { return ids_.find(weight); }
  void find_all(const Word* weights, std::size_t count, Index* blocks) const {
    ids_.find_all(weights, count, blocks);
  }
  [[nodiscard]] Index find(const Coordinate& coordinate) const {
    return find(weights_.of(coordinate).data());
  }

  // Numbers of cells, by counting; exact below 2^53.
  [[nodiscard]] double total_size() const { return total_size_; }
  [[nodiscard]] double size(Index block) const;
  [[nodiscard]] double size(Index block, Index degree) const;
  // About the time that its ranks take, in that of as many cells of small blocks.
  [[nodiscard]] double work(Index block) const;
  // The lowest and highest listed degree with cells.
  [[nodiscard]] DegreeRange extent(Index block) const;

  // Replaces `cells` by those of one degree, or of one sector, in the order of coordinates.
  void list(Index block, Index degree, const CellLayout& layout, Cells& cells,
            const Folding* folding = nullptr) const;
  void some_coordinate(Index block, Coordinate& coordinate) const;

 private:
  // The tuples of one node with the module vectors of one weight.
  struct Part {
    Index degree;
    Index node;
    Index module_weight;
  };

  [[nodiscard]] std::span<const Part> parts(Index block) const {
    return {parts_.data() + starts_[block], parts_.data() + starts_[block + 1]};
  }
  [[nodiscard]] std::span<const Part> parts(Index block, Index degree) const;
  [[nodiscard]] double size(std::span<const Part> parts) const;

  Weights weights_;
  TupleGraph graph_;
  ModuleWeights module_;
  KeyTable ids_;
  std::vector<Part> parts_;  // by block, then by degree
  std::vector<std::size_t> starts_;
  std::vector<double> node_sizes_;
  double total_size_ = 0;
};

// Calls visit(first, end) on threads, for runs that cover so many blocks.
void for_runs_of_blocks(Index count, const std::function<void(Index, Index)>& visit);

}  // namespace lsac
