// Pivots that cost no arithmetic.
#pragma once

#include <vector>

#include "linear/sparse.h"

namespace lsac {

// Read x M = 0 as equations for x, one for each column. An equation with a single unknown left
// determines it, and that row is peeled off. When there is none, a row is deferred: its unknown
// becomes a parameter.
//
// The pivots form a triangular submatrix, so they are independent over every field, and only the
// Schur complement on the deferred rows needs elimination.
struct Peeling {
  struct Pivot {
    Index row;
    Index column;
    std::size_t entry;  // in the arrays of the matrix
  };
  // The row of a pivot has no entry in the column of an earlier one.
  std::vector<Pivot> pivots;
  std::vector<Index> deferred;  // increasing

  [[nodiscard]] std::vector<Index> columns() const;
};

// kKept defers the first remaining row. Every row peeled after it then stands below it, which keeps
// kernel vectors in echelon form. Ranks do without that, and about half as many rows are deferred.
enum class Order { kKept, kFree };

// A column that a row lists twice is never its pivot.
Peeling peel(const Sparsity& matrix, Order order = Order::kKept);

}  // namespace lsac
