// Dixon's p-adic lifting, on the factors of a sparse integer matrix.
#pragma once

#include <optional>
#include <vector>

#include "linear/modular_factors.h"
#include "linear/rational.h"

namespace lsac {

struct PAdicSystem {
  PrimeField field;
  const SparseMatrix<Rational>& matrix;  // of integers
  const Peeling& peeling;
  const ModularFactors& factors;
};

// The x that is 1 at one free row and 0 at the others, and for which x M vanishes on the pivot
// columns, known modulo a growing power of p. Only its values on the deferred rows are kept.
class PAdicRelation {
 public:
  PAdicRelation(const PAdicSystem& system, Index free);

  // Raises the precision by a fixed share.
  void refine();

  // An integer multiple of the vector of small fractions that x is congruent to, if there is one.
  [[nodiscard]] std::optional<SparseRow<Rational>> reconstruct() const;

 private:
  void start();
  void add_digit();
  void add_row(Index row, std::int64_t factor);

  const PAdicSystem& system_;
  Index free_;
  std::vector<Integer> values_;
  Integer modulus_;
  std::size_t digits_ = 0;
  std::vector<Index> pivot_columns_;
  std::vector<std::uint8_t> is_pivot_column_;
  std::vector<Integer> residual_;  // (x M) / modulus, on the pivot columns
};

}  // namespace lsac
