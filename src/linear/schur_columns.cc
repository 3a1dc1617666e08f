#include "linear/schur_columns.h"

#include "linear/interrupt.h"

namespace lsac {

SchurColumns::SchurColumns(const PrimeField& field, const SparseMatrix<std::uint32_t>& matrix,
                           const Peeling& peeling, const std::vector<std::uint32_t>& scales)
    : field_(field),
      arithmetic_(field.prime()),
      matrix_(matrix),
      deferred_count_(peeling.deferred.size()) {
  std::vector<std::uint8_t> reached(matrix.column_count);
  std::vector<Index> step_of_column(matrix.column_count, kNoIndex);
  std::size_t entries = 0;
  const auto add_step = [&](Index row, std::uint32_t scale) {
    poll_rarely(steps_.size());
    steps_.push_back({row, scale});
    entries += matrix.row(row).size();
    for (const Index column : matrix.row(row)) {
      reached[column] = 1;
    }
  };
  for (const Index row : peeling.deferred) {
    add_step(row, 1);
  }
  for (std::size_t index = 0; index < peeling.pivots.size(); ++index) {
    const Peeling::Pivot& pivot = peeling.pivots[index];
    if (reached[pivot.column] != 0) {
      step_of_column[pivot.column] = static_cast<Index>(steps_.size());
      add_step(pivot.row, scales[index]);
    }
  }

  program_.starts.reserve(steps_.size() + 1);
  program_.columns.reserve(entries);
  program_.values.reserve(entries);
  for (Index index = 0; index < steps_.size(); ++index) {
    poll_rarely(index);
    const Step& step = steps_[index];
    for (std::size_t at = matrix.starts[step.row]; at < matrix.starts[step.row + 1]; ++at) {
      const Index later = step_of_column[matrix.columns[at]];
      if (later != kNoIndex && later != index) {
        program_.append(later, scaled_entry(step, at));
      }
    }
    program_.finish_row();
  }
}

void SchurColumns::choose(std::span<const Index> columns) {
  std::vector<Index> slot_of_column(matrix_.column_count, kNoIndex);
  for (Index slot = 0; slot < columns.size(); ++slot) {
    slot_of_column[columns[slot]] = slot;
  }
  seeds_.assign((columns.size() + kLanes - 1) / kLanes, {});
  for (Index index = 0; index < steps_.size(); ++index) {
    poll_rarely(index);
    const Step& step = steps_[index];
    for (std::size_t at = matrix_.starts[step.row]; at < matrix_.starts[step.row + 1]; ++at) {
      const Index slot = slot_of_column[matrix_.columns[at]];
      if (slot != kNoIndex) {
        seeds_[slot / kLanes].push_back(
            {index, static_cast<Index>(slot % kLanes), scaled_entry(step, at)});
      }
    }
  }
}

DenseTail::Batch SchurColumns::batch(std::size_t index, std::vector<Lanes>& scratch) const {
  scratch.resize(steps_.size());
  auto seed = seeds_[index].rbegin();
  for (std::size_t step = steps_.size(); step-- > 0;) {
    poll_rarely(step);
    Lanes& row = scratch[step];
    row = {};
    for (; seed != seeds_[index].rend() && seed->step == step; ++seed) {
      row[seed->lane] = seed->value;
    }
    const std::size_t start = program_.starts[step];
    arithmetic_.add_combination(
        row, scratch.data(), program_.columns.data() + start,
        {program_.values.data() + start, program_.starts[step + 1] - start});
  }
  return {scratch.begin(), scratch.begin() + static_cast<std::ptrdiff_t>(deferred_count_)};
}

}  // namespace lsac
