// Sparse rows and matrices.
#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "system/error.h"
#include "system/interrupt.h"

namespace lsac {

using Index = std::uint32_t;
constexpr Index kNoIndex = UINT32_MAX;

inline Index to_index(std::size_t value) {
  if (value >= kNoIndex) {
    throw Error("a block has more than 2^32 coordinates, which is beyond the memory of one task");
  }
  return static_cast<Index>(value);
}

template <class Value, class Position = Index>
struct Entry {
  Position position;
  Value value;
  bool operator==(const Entry&) const = default;
};

// Entries by increasing position, without zeros.
template <class Value, class Position = Index>
using SparseRow = std::vector<Entry<Value, Position>>;

template <class Field>
SparseRow<typename Field::Element> sparse_row(const Field& field,
                                              const std::vector<typename Field::Element>& dense) {
  SparseRow<typename Field::Element> row;
  for (Index position = 0; position < dense.size(); ++position) {
    if (!field.is_zero(dense[position])) {
      row.push_back({position, dense[position]});
    }
  }
  return row;
}

template <class Field>
std::vector<SparseRow<typename Field::Element>> unit_rows(const Field& field, std::size_t count) {
  std::vector<SparseRow<typename Field::Element>> rows;
  rows.reserve(count);
  for (Index position = 0; position < count; ++position) {
    poll_rarely(position);
    rows.push_back({{position, field.one()}});
  }
  return rows;
}

// Where the entries of a matrix stand. Within a row the columns are distinct, in any order.
struct Sparsity {
  std::vector<std::size_t> starts{0};
  std::vector<Index> columns;
  Index column_count = 0;

  [[nodiscard]] Index row_count() const { return static_cast<Index>(starts.size() - 1); }
  [[nodiscard]] std::span<const Index> row(Index index) const {
    return {columns.data() + starts[index], columns.data() + starts[index + 1]};
  }
  void finish_row() { starts.push_back(columns.size()); }
};

// No value is zero.
template <class Value>
struct SparseMatrix : Sparsity {
  std::vector<Value> values;

  // Keeps the storage.
  void clear() {
    starts.resize(1);
    columns.clear();
    values.clear();
    column_count = 0;
  }
  void append(Index column, Value value) {
    columns.push_back(column);
    values.push_back(std::move(value));
  }
  // In the order of the arrays.
  [[nodiscard]] SparseRow<Value> sparse_row(Index index) const {
    SparseRow<Value> entries;
    entries.reserve(row(index).size());
    for (std::size_t at = starts[index]; at < starts[index + 1]; ++at) {
      entries.push_back({columns[at], values[at]});
    }
    return entries;
  }
  void append_row(const SparseRow<Value>& entries) {
    for (const auto& entry : entries) {
      append(entry.position, entry.value);
    }
    finish_row();
  }
};

template <class Value>
SparseMatrix<Value> matrix_of_rows(const std::vector<SparseRow<Value>>& rows, Index column_count) {
  SparseMatrix<Value> matrix;
  matrix.column_count = column_count;
  for (const auto& row : rows) {
    matrix.append_row(row);
  }
  return matrix;
}

// Asks the processor for the start of a row that a loop will soon jump to.
inline void prefetch_row(const Sparsity& matrix, Index row) {
  __builtin_prefetch(matrix.columns.data() + matrix.starts[row]);
  __builtin_prefetch(matrix.columns.data() + matrix.starts[row + 1]);
}

template <class Value>
void prefetch_row(const SparseMatrix<Value>& matrix, Index row) {
  prefetch_row(static_cast<const Sparsity&>(matrix), row);
  __builtin_prefetch(matrix.values.data() + matrix.starts[row]);
  __builtin_prefetch(matrix.values.data() + matrix.starts[row + 1]);
}

template <class Value>
SparseMatrix<Value> select_columns(const SparseMatrix<Value>& matrix,
                                   const std::vector<Index>& columns) {
  std::vector<Index> place(matrix.column_count, kNoIndex);
  SparseMatrix<Value> result;
  for (const Index column : columns) {
    place[column] = result.column_count++;
  }
  for (Index row = 0; row < matrix.row_count(); ++row) {
    poll_rarely(row);
    for (std::size_t at = matrix.starts[row]; at < matrix.starts[row + 1]; ++at) {
      if (place[matrix.columns[at]] != kNoIndex) {
        result.append(place[matrix.columns[at]], matrix.values[at]);
      }
    }
    result.finish_row();
  }
  return result;
}

// Calls move(place of an entry, its place in the result).
template <class Move>
Sparsity transposed_sparsity(const Sparsity& matrix, const Move& move) {
  Sparsity result;
  result.column_count = matrix.row_count();
  result.starts.assign(std::size_t{matrix.column_count} + 1, 0);
  for (const Index column : matrix.columns) {
    ++result.starts[column + 1];
  }
  std::partial_sum(result.starts.begin(), result.starts.end(), result.starts.begin());
  result.columns.resize(matrix.columns.size());
  std::vector<std::size_t> next = result.starts;
  for (Index row = 0; row < matrix.row_count(); ++row) {
    poll_rarely(row);
    for (std::size_t at = matrix.starts[row]; at < matrix.starts[row + 1]; ++at) {
      const std::size_t slot = next[matrix.columns[at]]++;
      result.columns[slot] = row;
      move(at, slot);
    }
  }
  return result;
}

template <class Value>
SparseMatrix<Value> transposed(const SparseMatrix<Value>& matrix) {
  std::vector<Value> values(matrix.values.size());
  Sparsity places = transposed_sparsity(
      matrix, [&](std::size_t at, std::size_t slot) { values[slot] = matrix.values[at]; });
  return {std::move(places), std::move(values)};
}

}  // namespace lsac
