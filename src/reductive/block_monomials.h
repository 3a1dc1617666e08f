// The differential on the invariants of one block. Its value at a name needs the invariants only
// at the few coordinates of the boundary of that name.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "reductive/invariant_source.h"

namespace lsac {

// The basis vectors of a degree are simply named by their numbers.
class BlockMonomials : public BlockCochains<Rationals> {
 public:
  BlockMonomials(const InvariantSource& source, const SplitComplex& complex,
                 const InvariantComplex& invariants, std::shared_ptr<const Folding> sector)
      : BlockCochains(source, source.structure, complex, nullptr),
        invariants_(invariants),
        sector_(std::move(sector)) {}

  void list(Index block, Index degree, Cells& names) override;
  std::optional<Image> write(Index degree, const Cells& rows, KeyTable& columns, bool is_numbered,
                             SparseMatrix<std::uint32_t>& image) override {
    return write_exactly(degree, rows, columns, is_numbered, image);
  }
  Matrix matrix(Index degree, std::span<const Word> rows, const KeyTable& columns) override;
  Matrix kernel_matrix(Index degree, std::span<const Word> rows) override;

 private:
  // The invariants of a monomial, times a set of odd generators.
  struct Part {
    MonomialInvariants invariants;
    Index first = 0;
  };
  using Parts = std::map<std::pair<Tuple, Word>, Part>;
  struct Degree {
    Parts parts;
    Index size = 0;
    // Of a sector. It is reduced, so each vector has the name of its leading invariant.
    std::optional<Rows> basis;

    [[nodiscard]] Index count() const { return basis ? to_index(basis->size()) : size; }
  };
  class Column;
  using Evaluate = std::function<SparseRow<Rational>(Column&, const Coordinate&, Word set)>;

  // The matrix with a column for the name of each basis vector of `targets`, and a row for each
  // invariant of `sources`.
  Matrix evaluate(Degree& sources, const Degree& targets, const Evaluate& values) const;
  Rows basis_of_sector(Degree& degree) const;

  Degree& at(Index degree);
  const Matrix& differential(Index degree);

  const InvariantComplex& invariants_;
  std::shared_ptr<const Folding> sector_;
  Index block_ = kNoIndex;
  std::map<Index, Degree> degrees_;
  std::map<Index, Matrix> differentials_;  // the last two
};

}  // namespace lsac
