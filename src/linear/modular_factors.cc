#include "linear/modular_factors.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "linear/interrupt.h"
#include "linear/parallel.h"
#include "linear/schur_columns.h"

namespace lsac {
namespace {

// A wrong stop needs this much bad luck.
constexpr std::uint64_t kOddsOfStoppingEarly = 1U << 20U;
// Below this many entries a sweep is over before a thread has started.
constexpr std::size_t kEntriesWorthAThread = 50000;

}  // namespace

ModularFactors::ModularFactors(const PrimeField& field, const SparseMatrix<std::uint32_t>& matrix,
                               const Peeling& peeling)
    : field_(field),
      matrix_(matrix),
      peeling_(peeling),
      tail_(field, static_cast<Index>(peeling.deferred.size())) {
  scales_.reserve(peeling.pivots.size());
  for (const Peeling::Pivot& pivot : peeling.pivots) {
    scales_.push_back(field.negate(field.inverse(matrix.values[pivot.entry])));
  }
  Random random;
  std::optional<SchurColumns> schur;
  while (rank() < std::min(matrix.row_count(), matrix.column_count)) {
    std::vector<Index> columns = violated_columns(random);
    if (columns.empty()) {
      break;
    }
    // The rank may be far below the number of free rows, so the samples only grow with it.
    const std::size_t wanted = std::min<std::size_t>(
        peeling.deferred.size() - tail_.rank() + kLanes / 4, 8 * (tail_.rank() + kLanes));
    const std::size_t count = std::min(columns.size(), (wanted + kLanes - 1) / kLanes * kLanes);
    for (std::size_t at = 0; at < count; ++at) {
      std::swap(columns[at], columns[at + random.below(columns.size() - at)]);
    }
    columns.resize(count);
    if (!schur) {
      schur.emplace(field, matrix, peeling, scales_);
    }
    eliminate(*schur, columns);
  }
}

void ModularFactors::eliminate(SchurColumns& schur, const std::vector<Index>& columns) {
  schur.choose(columns);
  const bool shared = matrix_.values.size() >= kEntriesWorthAThread;
  std::vector<std::vector<Lanes>> scratch;
  for (std::size_t first = 0; first < schur.batch_count();) {
    const std::size_t wave = std::min(shared ? threads_at_hand() : 1, schur.batch_count() - first);
    const std::size_t panels = tail_.panel_count();
    const Index rank_before = tail_.rank();
    scratch.resize(std::max(scratch.size(), wave));
    std::vector<DenseTail::Batch> batches(wave);
    parallel_for(wave, [&](std::size_t index) {
      batches[index] = schur.batch(first + index, scratch[index]);
      tail_.reduce(batches[index], 0);
    });
    for (DenseTail::Batch& batch : batches) {
      tail_.reduce(batch, panels);
      for (const Index lane : tail_.adopt(std::move(batch))) {
        tail_columns_.push_back(columns[first * kLanes + lane]);
      }
      ++first;
    }
    // Once most of a sample is dependent, a new one is cheaper than the rest of it.
    if (rank() == matrix_.row_count() || tail_.rank() - rank_before < wave * kLanes / 2) {
      return;
    }
  }
}

void ModularFactors::add_row(Sums& sums, Index row, std::uint32_t factor) const {
  const std::uint64_t wrap = std::uint64_t{field_.prime()} << 32U;
  for (std::size_t at = matrix_.starts[row]; at < matrix_.starts[row + 1]; ++at) {
    const std::uint64_t sum =
        sums[matrix_.columns[at]] + std::uint64_t{factor} * matrix_.values[at];
    sums[matrix_.columns[at]] = std::min(sum, sum - wrap);
  }
}

void ModularFactors::add_deferred_rows(Sums& sums,
                                       const std::vector<std::uint32_t>& factors) const {
  for (std::size_t index = 0; index < factors.size(); ++index) {
    add_row(sums, peeling_.deferred[index], factors[index]);
  }
}

void ModularFactors::clear_pivot_columns(Sums& sums, std::vector<std::uint32_t>* factors) const {
  for (std::size_t index = 0; index < peeling_.pivots.size(); ++index) {
    poll_rarely(index);
    const Peeling::Pivot& pivot = peeling_.pivots[index];
    if (sums[pivot.column] != 0) {
      const std::uint32_t factor =
          field_.multiply(field_.reduce(sums[pivot.column]), scales_[index]);
      add_row(sums, pivot.row, factor);
      if (factors != nullptr) {
        (*factors)[pivot.row] = factor;
      }
    }
  }
}

// The columns on which a random kernel vector of the pivot columns fails. Each raises the rank.
std::vector<Index> ModularFactors::violated_columns(Random& random) const {
  std::vector<Index> columns;
  for (std::uint64_t odds = 1; columns.empty() && odds < kOddsOfStoppingEarly;
       odds *= field_.prime()) {
    std::vector<std::uint32_t> factors(peeling_.deferred.size());
    for (std::uint32_t& factor : factors) {
      factor = random.below(field_.prime());
    }
    tail_.solve(factors);
    Sums sums(matrix_.column_count);
    add_deferred_rows(sums, factors);
    clear_pivot_columns(sums, nullptr);
    for (Index column = 0; column < matrix_.column_count; ++column) {
      if (field_.reduce(sums[column]) != 0) {
        columns.push_back(column);
      }
    }
  }
  return columns;
}

std::vector<Index> ModularFactors::pivot_columns() const {
  std::vector<Index> columns = peeling_.columns();
  columns.insert(columns.end(), tail_columns_.begin(), tail_columns_.end());
  return columns;
}

std::vector<std::uint32_t> ModularFactors::relation(Index index) const {
  std::vector<std::uint32_t> factors(peeling_.deferred.size());
  factors[index] = 1;
  tail_.solve(factors);
  return factors;
}

std::vector<std::uint32_t> ModularFactors::cancel(const std::vector<std::uint32_t>& b) const {
  Sums sums(b.begin(), b.end());
  clear_pivot_columns(sums, nullptr);
  std::vector<std::uint32_t> wanted;
  wanted.reserve(tail_columns_.size());
  for (const Index column : tail_columns_) {
    wanted.push_back(field_.negate(field_.reduce(sums[column])));
  }
  std::vector<std::uint32_t> deferred(peeling_.deferred.size());
  tail_.solve(deferred, wanted);

  std::vector<std::uint32_t> x(matrix_.row_count());
  for (std::size_t index = 0; index < deferred.size(); ++index) {
    x[peeling_.deferred[index]] = deferred[index];
  }
  sums.assign(b.begin(), b.end());
  add_deferred_rows(sums, deferred);
  clear_pivot_columns(sums, &x);
  return x;
}

}  // namespace lsac
