// The ranks of the differentials of one block, from low degrees up.
//
// Clearing: if B^k projects onto the coordinates of some cells, then by d d = 0 their rows of d^k
// are combinations of the other rows, and are never made.
//
// Proof: a rank modulo p is a lower bound. Since dim H^k = dim C^k - rank d^k - rank d^(k-1) is
// never negative, rank d^k is exact as soon as the bounds give zero for H^k or for H^(k+1). Only
// the remaining ranks are computed again in the field itself.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "cohomology/split_complex.h"
#include "complex/differential.h"
#include "linear/kernel.h"

namespace lsac {

struct Dimensions {
  std::uint64_t cochains = 0;
  std::uint64_t coboundaries = 0;
  std::uint64_t cohomology = 0;
};

// Elimination in the field itself, of the rows of d at some cells.
struct ExactElimination {
  std::function<Index(const Cells&)> rank;
  std::function<std::vector<Index>(const Cells&, KeyTable& columns)> pivot_columns;
};

template <class Field>
ExactElimination exact_elimination(const Structure<Field>& structure, const Moves& moves) {
  using Exact = Differential<Field>;
  return {[&](const Cells& cells) {
            return exact_rank(structure.field,
                              Exact(structure.field, structure.constants, moves).matrix(cells));
          },
          [&](const Cells& cells, KeyTable& columns) {
            const auto matrix =
                Exact(structure.field, structure.constants, moves).matrix(cells, columns);
            const Peeling peeling = peel(matrix);
            std::vector<Index> pivots = peeling.columns();
            kernel_by_elimination(structure.field, matrix, peeling, false, &pivots);
            return pivots;
          }};
}

// One thread's workspace.
class RankChain {
 public:
  // How far below the wanted degrees cells should be listed: one degree for the coboundaries, one
  // to prove their rank, and one to clear for that.
  static constexpr Index kDepth = 3;

  // Without residues everything is eliminated in the field itself.
  RankChain(const SplitComplex& complex, const std::optional<Residues>& residues,
            ExactElimination exact);

  // Finds lower bounds of the ranks. `self_dual` is dim g if the block is isomorphic to its
  // Poincare dual and the wanted degrees are symmetric.
  void estimate(Index block, std::optional<Index> self_dual = {});
  // Makes those exact that the wanted degrees depend on.
  void prove();

  [[nodiscard]] Dimensions dimensions(Index degree) const;
  // Cells whose rows span B^(degree+1).
  [[nodiscard]] const Cells& uncleared_cells(Index degree) const;

 private:
  struct Step {
    Cells rows;
    std::uint64_t size = 0;
    std::uint64_t rank = 0;
  };

  [[nodiscard]] bool covers(Index degree) const { return first_ <= degree && degree < end_; }
  [[nodiscard]] Index first_degree(Index block) const;
  std::vector<Index> pivot_columns(const Cells& rows, bool only_peeled);
  void clear(const std::vector<Index>& pivots, Cells& cells);
  void mirror_ranks();

  const SplitComplex& complex_;
  const std::optional<Residues>& residues_;
  ExactElimination exact_;
  std::optional<Differential<PrimeField>> differential_;
  KeyTable columns_;
  SparseMatrix<std::uint32_t> matrix_;
  std::vector<std::uint8_t> is_cleared_;
  std::vector<Step> steps_;  // for the degrees from first_ to before end_
  Index first_ = 0;
  Index end_ = 0;
  Index end_of_computed_ = 0;
  std::optional<Index> self_dual_;
};

}  // namespace lsac
