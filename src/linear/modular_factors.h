// Elimination of a sparse matrix modulo p: peeled pivots, then a dense tail.
#pragma once

#include <cstdint>
#include <vector>

#include "linear/dense_tail.h"
#include "linear/peeling.h"
#include "linear/prime_field.h"
#include "linear/random.h"

namespace lsac {

class SchurColumns;

// Finds an invertible submatrix. It is as large as the rank unless random kernel vectors of the
// columns taken so far happened to satisfy all the others, with a chance below one in a million.
// So rank() is a proved lower bound, and callers prove the upper bound themselves.
class ModularFactors {
 public:
  // The matrix and its peeling must outlive the factors.
  ModularFactors(const PrimeField& field, const SparseMatrix<std::uint32_t>& matrix,
                 const Peeling& peeling);

  [[nodiscard]] Index rank() const {
    return static_cast<Index>(peeling_.pivots.size()) + tail_.rank();
  }
  // The columns of the submatrix.
  [[nodiscard]] std::vector<Index> pivot_columns() const;
  // Whether deferred row number `index` lies outside the submatrix.
  [[nodiscard]] bool is_free(Index index) const { return tail_.is_free(index); }

  // On the deferred rows, the kernel vector that is 1 at this free row and 0 at the others.
  [[nodiscard]] std::vector<std::uint32_t> relation(Index index) const;

  // The x, zero on the free rows, for which x M + b vanishes on the columns of the submatrix.
  [[nodiscard]] std::vector<std::uint32_t> cancel(const std::vector<std::uint32_t>& b) const;

 private:
  // A sum of rows for each column, reduced lazily.
  using Sums = std::vector<std::uint64_t>;

  void add_row(Sums& sums, Index row, std::uint32_t factor) const;
  void add_deferred_rows(Sums& sums, const std::vector<std::uint32_t>& factors) const;
  void clear_pivot_columns(Sums& sums, std::vector<std::uint32_t>* factors) const;
  std::vector<Index> violated_columns(Random& random) const;
  void eliminate(SchurColumns& schur, const std::vector<Index>& columns);

  PrimeField field_;
  const SparseMatrix<std::uint32_t>& matrix_;
  const Peeling& peeling_;
  std::vector<std::uint32_t> scales_;  // -1/pivot
  DenseTail tail_;
  std::vector<Index> tail_columns_;
};

}  // namespace lsac
