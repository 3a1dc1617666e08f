#pragma once

#include <cstdlib>
#include <span>
#include <utility>
#include <vector>

#include "complex/moves.h"
#include "linear/interrupt.h"

namespace lsac {

// Writes rows of the matrix of d. Each thread needs its own.
template <class Field>
class Differential {
 public:
  using Element = typename Field::Element;

  // All three must outlive it.
  Differential(const Field& field, const std::vector<Element>& constants, const Moves& moves)
      : field_(field), constants_(constants), moves_(moves) {}

  // One row for each cell. Columns are numbered by `columns`, which learns the cells it lacks.
  void fill(std::span<const Word> cells, KeyTable& columns, SparseMatrix<Element>& matrix) {
    matrix.clear();
    const std::size_t words = moves_.layout().words();
    for (std::size_t start = 0; start < cells.size(); start += words) {
      if (start / words % 32 == 0) {
        poll();
      }
      append_row(&cells[start], columns, matrix);
    }
    matrix.column_count = columns.size();
  }

  SparseMatrix<Element> matrix(std::span<const Word> cells, KeyTable& columns) {
    SparseMatrix<Element> result;
    fill(cells, columns, result);
    return result;
  }

  // For callers to whom the numbering of the columns does not matter.
  SparseMatrix<Element> matrix(std::span<const Word> cells) {
    KeyTable columns(moves_.layout().words());
    columns.reset(2 * cells.size() / columns.words());
    return matrix(cells, columns);
  }

 private:
  [[nodiscard]] Element value(const Term& term) const {
    const Element& constant = constants_[term.constant];
    if (std::abs(term.multiplier) != 1) {
      return field_.multiply(constant, field_.from_integer(term.multiplier));
    }
    return term.multiplier > 0 ? constant : field_.negate(constant);
  }

  void append_row(const Word* cell, KeyTable& columns, SparseMatrix<Element>& matrix) {
    moves_.expand(cell, columns, expansion_);
    for (const Term& term : expansion_.terms) {
      if (Element entry = value(term); !field_.is_zero(entry)) {
        matrix.append(term.target, std::move(entry));
      }
    }
    for (const Term& term : expansion_.diagonal) {
      if (term.target >= sums_.size()) {
        sums_.resize(term.target + 1, field_.zero());
      }
      sums_[term.target] = field_.add(sums_[term.target], value(term));
    }
    for (const Term& term : expansion_.diagonal) {
      if (!field_.is_zero(sums_[term.target])) {
        matrix.append(moves_.diagonal_column(cell, term.target, columns, expansion_),
                      std::exchange(sums_[term.target], field_.zero()));
      }
    }
    matrix.finish_row();
  }

  const Field& field_;
  const std::vector<Element>& constants_;
  const Moves& moves_;
  Expansion expansion_;
  std::vector<Element> sums_;  // of the diagonal terms; zero between rows
};

}  // namespace lsac
