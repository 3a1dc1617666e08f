// Exact kernels and ranks of sparse matrices, over any field.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "linear/echelon.h"
#include "linear/lifting.h"
#include "linear/modular_factors.h"
#include "linear/peeling.h"
#include "linear/restriction.h"
#include "linear/substitution.h"

namespace lsac {

// So few rows are eliminated before their numbers can grow.
constexpr std::size_t kFewRows = 8;

// The reduced basis of the x with x M = 0, by elimination of the Schur complement in the field
// itself. The columns of its pivots are appended to `tail_columns`.
template <class Field>
std::vector<SparseRow<typename Field::Element>> kernel_by_elimination(
    const Field& field, const SparseMatrix<typename Field::Element>& matrix, const Peeling& peeling,
    bool with_vectors, std::vector<Index>* tail_columns = nullptr) {
  using Row = SparseRow<typename Field::Element>;
  const auto deferred = static_cast<Index>(peeling.deferred.size());
  Substitution<Field> substitution(field, matrix, peeling);
  const auto columns = static_cast<Index>(substitution.other_columns().size());
  Echelon<Field> schur(field, columns, with_vectors ? deferred : 0);
  std::vector<Row> kernel;
  // From the last row up, a relation involves its own row and independent rows below it.
  for (Index index = deferred; index-- > 0;) {
    auto extended = substitution.extend({{index, field.one()}}, with_vectors);
    const Row lead{{peeling.deferred[index], field.one()}};
    if (extended.residual.empty()) {
      kernel.push_back(with_vectors ? std::move(extended.vector) : lead);
      continue;
    }
    if (with_vectors) {
      extended.residual.push_back({columns + index, field.one()});
    }
    if (Row relation; !schur.insert(extended.residual, &relation)) {
      kernel.push_back(with_vectors ? substitution.extend(relation, true).vector : lead);
    } else if (tail_columns != nullptr) {
      tail_columns->push_back(substitution.other_columns()[schur.rows().back().front().position]);
    }
  }
  std::reverse(kernel.begin(), kernel.end());
  return kernel;
}

// The reduced basis of the x with x M = 0. Without `with_vectors` only the leading
// entries are given, and over function fields or in a free order only their number counts.
template <class Field>
std::vector<SparseRow<typename Field::Element>> left_kernel(
    const Field& field, const SparseMatrix<typename Field::Element>& matrix,
    bool with_vectors = true, Order order = Order::kKept) {
  const Peeling peeling = peel(matrix, order);
  if (peeling.deferred.empty()) {
    return {};
  }
  if constexpr (requires { kernel_by_residues(field, matrix, peeling, with_vectors); }) {
    if (peeling.deferred.size() > kFewRows) {
      if (auto kernel = kernel_by_residues(field, matrix, peeling, with_vectors)) {
        return std::move(*kernel);
      }
    }
  }
  return kernel_by_elimination(field, matrix, peeling, with_vectors);
}

template <class Field>
Index exact_rank(const Field& field, const SparseMatrix<typename Field::Element>& matrix) {
  return matrix.row_count() -
         static_cast<Index>(left_kernel(field, matrix, false, Order::kFree).size());
}

// A basis of the columns.
template <class Field>
std::vector<Index> pivot_columns(const Field& field,
                                 const SparseMatrix<typename Field::Element>& matrix) {
  const Peeling peeling = peel(matrix, Order::kFree);
  if constexpr (requires { pivot_columns_by_residues(field, matrix, peeling); }) {
    if (peeling.deferred.size() > kFewRows) {
      if (auto pivots = pivot_columns_by_residues(field, matrix, peeling)) {
        return std::move(*pivots);
      }
    }
  }
  std::vector<Index> pivots = peeling.columns();
  kernel_by_elimination(field, matrix, peeling, false, &pivots);
  return pivots;
}

// Independent columns; unless a prime is unlucky, a basis.
template <class Field>
std::vector<Index> probable_pivot_columns(const Field& field,
                                          const SparseMatrix<typename Field::Element>& matrix) {
  const Peeling peeling = peel(matrix);
  std::vector<Index> columns = peeling.columns();
  if (auto residues = field.residues(matrix.values, 0)) {
    const SparseMatrix<std::uint32_t> image{matrix, std::move(residues->values)};
    return ModularFactors(residues->field, image, peeling).pivot_columns();
  }
  kernel_by_elimination(field, matrix, peeling, false, &columns);
  return columns;
}

// The reduced basis of the common zeros of the rows.
template <class Field>
std::vector<SparseRow<typename Field::Element>> solution_basis(
    const Field& field, const SparseMatrix<typename Field::Element>& matrix) {
  return left_kernel(field, transposed(matrix));
}

}  // namespace lsac
