#include "linear/modular_factors.h"

#include <algorithm>
#include <utility>

#include "system/slices.h"

namespace lsac {
namespace {

// A wrong stop needs this much bad luck.
constexpr std::uint64_t kOddsOfStoppingEarly = 1U << 20U;

}  // namespace

template <class Field>
Factors<Field>::Factors(const Field& field, const SparseMatrix<Element>& matrix,
                        const Peeling& peeling)
    : field_(field),
      matrix_(matrix),
      peeling_(peeling),
      triangle_(field, matrix, peeling),
      tail_(field, static_cast<Index>(peeling.deferred.size())) {
  Random random;
  RowSums<Field> sums(field, matrix);
  std::vector<std::vector<Values>> scratch;
  while (rank() < std::min(matrix.row_count(), matrix.column_count)) {
    std::vector<Index> columns = violated_columns(sums, random);
    if (columns.empty()) {
      break;
    }
    // The rank may be far below the number of free rows, so samples grow only with it.
    const std::size_t batches = std::min<std::size_t>(
        (matrix.row_count() - rank()) * std::size_t{5} / 4 / kLanes + 1, tail_.rank() + kLanes);
    const std::size_t count = std::min(columns.size(), batches * kLanes);
    for (std::size_t at = 0; at < count; ++at) {
      std::swap(columns[at], columns[at + random.below(columns.size() - at)]);
    }
    columns.resize(count);
    eliminate(columns, scratch);
  }
}

// Threads evaluate one batch each and reduce it by the pivots known so far.
template <class Field>
void Factors<Field>::eliminate(const std::vector<Index>& columns,
                               std::vector<std::vector<Values>>& scratch) {
  const auto seeds = triangle_.seeds(columns);
  const bool shared = matrix_.values.size() >= Slices::kEntriesWorthAThread;
  for (std::size_t first = 0; first < seeds.size();) {
    const std::size_t wave = std::min(shared ? threads_at_hand() : 1, seeds.size() - first);
    const std::size_t panels = tail_.panel_count();
    const Index rank_before = tail_.rank();
    scratch.resize(std::max(scratch.size(), wave));
    std::vector<std::vector<Values>> batches(wave);
    parallel_for(wave, [&](std::size_t index) {
      batches[index] = triangle_.schur_columns(seeds[first + index], scratch[index]);
      tail_.reduce(batches[index], 0);
    });
    for (std::vector<Values>& batch : batches) {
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

// The columns on which some kernel vector of the pivot columns fails. Each raises the rank. Random
// vectors are tried, or a basis if that is no longer; for small primes it often is.
template <class Field>
std::vector<Index> Factors<Field>::violated_columns(RowSums<Field>& sums, Random& random) {
  std::size_t trials = 0;
  for (std::uint64_t odds = 1; odds < (uses_smallest_primes ? 2 : kOddsOfStoppingEarly);
       odds *= Vectorised<Field>::order(field_)) {
    ++trials;
  }
  const std::size_t free = matrix_.row_count() - rank();
  const bool tries_basis = free <= trials;
  std::vector<Index> columns;
  for (std::size_t trial = 0; columns.empty() && trial < std::min(trials, free); ++trial) {
    // The basis is triangular, and random beyond its diagonal.
    std::vector<Element> deferred(peeling_.deferred.size());
    for (Index index = 0, place = 0; index < deferred.size(); ++index) {
      if (tail_.is_free(index)) {
        deferred[index] = tries_basis && place <= trial ? (place == trial ? 1 : 0)
                                                        : Vectorised<Field>::any(field_, random);
        ++place;
      }
    }
    tail_.solve(deferred);
    const SparseRow<Element> product = sums.product(triangle_.extend(deferred));
    columns.reserve(product.size());
    for (const auto& entry : product) {
      columns.push_back(entry.position);
    }
  }
  is_certain_ = tries_basis && columns.empty();
  return columns;
}

template <class Field>
std::vector<Index> Factors<Field>::pivot_columns() const {
  std::vector<Index> columns = peeling_.columns();
  columns.insert(columns.end(), tail_columns_.begin(), tail_columns_.end());
  return columns;
}

template <class Field>
std::vector<Index> Factors<Field>::free_rows() const {
  std::vector<Index> rows;
  for (Index index = 0; index < peeling_.deferred.size(); ++index) {
    if (tail_.is_free(index)) {
      rows.push_back(peeling_.deferred[index]);
    }
  }
  return rows;
}

template <class Field>
auto Factors<Field>::relation(Index free_row) const -> std::vector<Element> {
  const std::vector<Index>& rows = peeling_.deferred;
  std::vector<Element> deferred(rows.size());
  deferred[to_index(std::lower_bound(rows.begin(), rows.end(), free_row) - rows.begin())] = 1;
  tail_.solve(deferred);
  return triangle_.extend(deferred);
}

template class Factors<PrimeField>;
template class Factors<WordField>;

}  // namespace lsac
