#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "linear/dense_tail.h"
#include "linear/peeling.h"
#include "linear/prime_field.h"

namespace lsac {

// Computes chosen columns of the Schur complement of a peeling modulo p, kLanes at a time, by one
// sweep backwards through the pivots.
class SchurColumns {
 public:
  // `scales` holds -1/pivot for each pivot.
  SchurColumns(const PrimeField& field, const SparseMatrix<std::uint32_t>& matrix,
               const Peeling& peeling, const std::vector<std::uint32_t>& scales);

  // Makes these columns, none of them a pivot's, the batches 0, 1, ...
  void choose(std::span<const Index> columns);
  [[nodiscard]] std::size_t batch_count() const { return seeds_.size(); }

  // One Lanes for each deferred row. Threads may call this at once, each with its own `scratch`.
  DenseTail::Batch batch(std::size_t index, std::vector<Lanes>& scratch) const;

 private:
  // A row of the matrix that the deferred rows depend on, with its scale.
  struct Step {
    Index row;
    std::uint32_t scale;
  };
  struct Seed {
    Index step;
    Index lane;
    std::int32_t value;
  };

  [[nodiscard]] std::int32_t scaled_entry(const Step& step, std::size_t entry) const {
    return field_.centred(field_.multiply(matrix_.values[entry], step.scale));
  }

  PrimeField field_;
  LaneArithmetic arithmetic_;
  const SparseMatrix<std::uint32_t>& matrix_;
  std::size_t deferred_count_;
  std::vector<Step> steps_;             // the deferred rows, then pivot rows in their order
  SparseMatrix<std::int32_t> program_;  // each step as a combination of later steps
  std::vector<std::vector<Seed>> seeds_;
};

}  // namespace lsac
