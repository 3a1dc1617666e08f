// Pivots that are units of a ring. Each splits off a 1 from the Smith form.
#pragma once

#include <algorithm>
#include <vector>

#include "linear/peeling.h"
#include "linear/pivoting.h"

namespace lsac {

template <class Element>
struct Cancellation {
  // Of the pivots. The rows of the matrix project onto all vectors on these columns.
  std::vector<Index> columns;
  // The Schur complement or its transpose, without empty rows and columns.
  SparseMatrix<Element> rest;
};

// peel() with units as pivots.
template <class Element, class IsUnit>
Peeling peel_units(const SparseMatrix<Element>& matrix, const IsUnit& is_unit) {
  if (std::all_of(matrix.values.begin(), matrix.values.end(), is_unit)) {
    return peel(matrix, Order::kFree);
  }
  Sparsity barred;
  barred.column_count = matrix.column_count;
  for (Index row = 0; row < matrix.row_count(); ++row) {
    poll_rarely(row);
    barred.columns.insert(barred.columns.end(), matrix.row(row).begin(), matrix.row(row).end());
    for (std::size_t at = matrix.starts[row]; at < matrix.starts[row + 1]; ++at) {
      if (!is_unit(matrix.values[at])) {
        barred.columns.push_back(matrix.columns[at]);
      }
    }
    barred.finish_row();
  }
  Peeling peeling = peel(barred, Order::kFree);
  for (Peeling::Pivot& pivot : peeling.pivots) {
    pivot.entry -= barred.starts[pivot.row] - matrix.starts[pivot.row];
    if (!is_unit(matrix.values[pivot.entry])) {
      throw Error("a peeled pivot is no unit");
    }
  }
  return peeling;
}

// Takes them until the rest has none.
template <class Ring, class IsUnit, class Element = typename Ring::Element>
Cancellation<Element> cancel_units(const Ring& ring, const SparseMatrix<Element>& matrix,
                                   const IsUnit& is_unit) {
  Cancellation<Element> result;
  Pivoting<Ring> pivoting(ring, matrix);
  for (const auto& pivot :
       pivoting.eliminate([&](const Element& value) { return is_unit(value) ? 0 : 1; }, 0)) {
    result.columns.push_back(pivot.position);
  }
  result.rest = pivoting.remainder();
  return result;
}

}  // namespace lsac
