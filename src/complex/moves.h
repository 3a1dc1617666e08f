// The combinatorics of the differential: which cells d sends a cell to, with which constants.
//
// Let U be a tuple and p(i) the sign of moving x_i from the front to its place in U. The cochain
// that is v_a on U + x_k contributes to the value of its differential on U + x_i + x_j the term
// -p(i) p(j) p(k) c_ij^k v_a, and the cochain that is v_a on U contributes p(i) x_i.v_a on U + x_i.
// Each term occurs once for every choice of the places of x_i and x_j among their copies.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "complex/cell_layout.h"

namespace lsac {

struct Term {
  Index target;
  Index constant;  // its number in the structure
  std::int64_t multiplier;
};

// The terms of d for one cell, and the workspace that makes them.
struct Expansion {
  // Their targets are distinct columns.
  std::vector<Term> terms;
  // These only add one index to the cell, which is their target. Several may share it, and
  // their sum is often zero, so they get a column only on request.
  std::vector<Term> diagonal;

  std::vector<Index> allowed;
  std::vector<Word> cells;
};

class Moves {
 public:
  // For cells of degree up to `highest_degree`, and their images.
  Moves(const Pattern& pattern, Index highest_degree);

  [[nodiscard]] const CellLayout& layout() const { return layout_; }

  // Cells that `columns` does not know are added to it.
  void expand(const Word* cell, KeyTable& columns, Expansion& expansion) const;
  Index diagonal_column(const Word* cell, Index index, KeyTable& columns,
                        Expansion& expansion) const;

 private:
  // Replaces x_source by x_left and x_right, or adds x_left and replaces v_source by v_right.
  struct Move {
    Word left_blocker;  // the bit of the index if it is even, since it cannot repeat
    Word right_blocker;
    Index left_word;
    Index right_word;
    Index left;
    Index right;
    Index source;
    Index constant;
  };

  template <std::size_t kWords>
  void expand_in_words(const Word* cell, KeyTable& columns, Expansion& expansion) const;
  template <std::size_t kWords>
  std::int64_t apply(const Move& move, Word* cell) const;

  CellLayout layout_;
  Index dimension_;
  bool has_odd_part_;
  std::vector<Move> moves_;
  std::vector<std::size_t> starts_;  // of the moves of each source
};

}  // namespace lsac
