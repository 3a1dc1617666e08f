#include "linear/peeling.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <queue>
#include <utility>

#include "system/interrupt.h"

namespace lsac {
namespace {

constexpr std::size_t kAhead = 12;

// A column keeps the number of its remaining rows in the low half of a word and the sum of their
// indices in the high half. When one is left the sum names it, so no transpose is needed.
std::uint64_t token(Index row) { return std::uint64_t{row} << 32U | 1U; }
bool has_one_row(std::uint64_t tally) { return static_cast<std::uint32_t>(tally) == 1; }
Index only_row(std::uint64_t tally) { return static_cast<Index>(tally >> 32U); }

struct FirstRow {
  static void note(Index /*column*/, std::uint32_t /*rows_left*/) {}
  Index next(const std::vector<std::uint8_t>& removed) {
    while (removed[first] != 0) {
      ++first;
    }
    return first;
  }

  Index first = 0;
};

// The row that brings the most equations close to having a single unknown.
class BusiestRow {
 public:
  explicit BusiestRow(const Sparsity& matrix)
      : rows_of_(transposed_sparsity(matrix, [](std::size_t, std::size_t) {})),
        scores_(matrix.row_count()),
        has_risen_(matrix.row_count(), 1),
        risen_(matrix.row_count()) {
    std::iota(risen_.begin(), risen_.end(), 0);
    for (Index column = 0; column < matrix.column_count; ++column) {
      poll_rarely(column);
      raise(column, worth(rows_of_.row(column).size()));
    }
  }

  void note(Index column, std::uint32_t rows_left) {
    raise(column, rows_left < 2 ? 0 : worth(rows_left) - worth(rows_left + 1));
  }
  // Scores only rise, so the latest entry of a row comes out first.
  Index next(const std::vector<std::uint8_t>& removed) {
    for (const Index row : risen_) {
      has_risen_[row] = removed[row];
      if (removed[row] == 0) {
        queue_.emplace(scores_[row], row);
      }
    }
    risen_.clear();
    while (removed[queue_.top().second] != 0) {
      queue_.pop();
    }
    return queue_.top().second;
  }

 private:
  static Index worth(std::size_t unknowns) {
    constexpr std::array<Index, 6> kWorth{0, 0, 16, 6, 2, 1};
    return unknowns < kWorth.size() ? kWorth[unknowns] : 0;
  }
  void raise(Index column, Index gain) {
    for (const Index row : gain == 0 ? std::span<const Index>() : rows_of_.row(column)) {
      scores_[row] += gain;
      if (std::exchange(has_risen_[row], 1) == 0) {
        risen_.push_back(row);
      }
    }
  }

  Sparsity rows_of_;
  std::vector<Index> scores_;
  std::vector<std::uint8_t> has_risen_;
  std::vector<Index> risen_;
  std::priority_queue<std::pair<Index, Index>> queue_;
};

template <class Deferral>
Peeling peel_with(const Sparsity& matrix, Deferral deferral) {
  const Index rows = matrix.row_count();
  std::vector<std::uint64_t> tallies(matrix.column_count);
  for (Index row = 0; row < rows; ++row) {
    poll_rarely(row);
    for (const Index column : matrix.row(row)) {
      tallies[column] += token(row);
    }
  }

  // A queue of the columns with one row. Each enters once; the spare slot saves a branch.
  std::vector<Index> ready(std::size_t{matrix.column_count} + 1);
  std::size_t head = 0;
  std::size_t tail = 0;
  for (Index column = 0; column < matrix.column_count; ++column) {
    ready[tail] = column;
    tail += has_one_row(tallies[column]) ? 1 : 0;
  }

  Peeling result;
  result.pivots.reserve(rows);
  std::vector<std::uint8_t> removed(rows);
  for (Index step = 0; step < rows; ++step) {
    poll_rarely(step);
    while (head < tail && !has_one_row(tallies[ready[head]])) {
      ++head;
    }
    if (head + 2 * kAhead < tail) {
      __builtin_prefetch(&tallies[ready[head + 2 * kAhead]]);
      prefetch_row(matrix, only_row(tallies[ready[head + kAhead]]));
    }
    const Index pivot_column = head < tail ? ready[head] : kNoIndex;
    const Index row =
        pivot_column == kNoIndex ? deferral.next(removed) : only_row(tallies[pivot_column]);
    removed[row] = 1;
    std::size_t pivot_entry = 0;
    for (std::size_t at = matrix.starts[row]; at < matrix.starts[row + 1]; ++at) {
      const Index column = matrix.columns[at];
      pivot_entry = column == pivot_column ? at : pivot_entry;
      tallies[column] -= token(row);
      deferral.note(column, static_cast<std::uint32_t>(tallies[column]));
      ready[tail] = column;
      tail += has_one_row(tallies[column]) ? 1 : 0;
    }
    if (pivot_column == kNoIndex) {
      result.deferred.push_back(row);
    } else {
      result.pivots.push_back({row, pivot_column, pivot_entry});
    }
  }
  return result;
}

}  // namespace

std::vector<Index> Peeling::columns() const {
  std::vector<Index> result;
  result.reserve(pivots.size() + deferred.size());
  for (const Pivot& pivot : pivots) {
    result.push_back(pivot.column);
  }
  return result;
}

Peeling peel(const Sparsity& matrix, Order order) {
  // In products of the dense tail, for each entry.
  constexpr double kCostOfScores = 1500;
  Peeling plain = peel_with(matrix, FirstRow());
  const auto tail = static_cast<double>(
      std::min(plain.deferred.size(), matrix.column_count - plain.pivots.size()));
  const auto entries = static_cast<double>(matrix.columns.size());
  if (order == Order::kKept || tail * (tail * tail + 4 * entries) <= kCostOfScores * entries) {
    return plain;
  }
  Peeling greedy = peel_with(matrix, BusiestRow(matrix));
  std::sort(greedy.deferred.begin(), greedy.deferred.end());
  return std::move(greedy.deferred.size() < plain.deferred.size() ? greedy : plain);
}

}  // namespace lsac
