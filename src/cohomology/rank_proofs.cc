// The part of RankChain that shows a rank modulo p to be the rank, or corrects it.
#include <algorithm>

#include "cohomology/rank_chain.h"
#include "linear/lifting.h"

namespace lsac {

bool RankChain::needs_proof(Index degree) const {
  return !steps_[degree - first_].is_proved && degree + 1 >= wanted_.lowest &&
         dimensions(degree).cohomology > 0 &&
         (degree == wanted_.highest || dimensions(degree + 1).cohomology > 0);
}

// From the factors alone, within this many steps of p-adic lifting.
bool RankChain::prove_by_cocycles(const Elimination& elimination, std::int64_t digits) const {
  if (!elimination.factors) {
    return false;
  }
  if (matrices_.source.is_prime_field) {
    return has_full_rank_modulo_p(*elimination.factors);
  }
  return elimination.is_integral && has_full_rank_over_integers(*elimination.factors, digits);
}

// A cocycle is determined by its coordinates outside some independent rows of d, so the columns
// of these rows can be dropped from the differential before. Its transpose then has one kernel
// vector for each class above. False if those are too many.
bool RankChain::prove_by_cycles(Index degree, const Step& above) {
  constexpr std::size_t kClassesWorthTransposing = 4;
  if (above.free_rows.empty()) {
    return true;
  }
  if (2 * above.free_rows.size() + kClassesWorthTransposing > at(degree).free_rows.size()) {
    return false;
  }
  previous_->release();
  const std::size_t words = columns_.words();
  Cells independent = above.rows;
  keep_cells(independent, words, [&above](Index row) {
    return !std::binary_search(above.free_rows.begin(), above.free_rows.end(), row);
  });
  number_cells(independent, columns_);
  Cells cells;
  matrices_.list(block_, degree + 1, cells);
  KeyTable kept(words);
  for (std::size_t end = cells.size(); end > 0; end -= words) {
    if (columns_.find(&cells[end - words]) == kNoIndex) {
      kept.insert(&cells[end - words]);
    }
  }
  matrices_.list(block_, degree, cells);
  at(degree).rank = matrices_.exact_column_rank(degree, cells, kept);
  return true;
}

void RankChain::prove_exactly(Index degree) {
  previous_->release();
  at(degree).rank = matrices_.exact_rank(degree, at(degree).rows);
}

void RankChain::prove_last(Index degree) {
  // Up to this growth from one degree to the next, looking there beats exact elimination.
  constexpr double kLargestGrowth = 8;
  if (!current_->factors) {
    prove_exactly(degree);
    return;
  }
  const Index tail = current_->factors->tail().rank();
  const double growth = current_->matrix.column_count / static_cast<double>(at(degree).size);
  const bool may_look_above =
      current_->is_cheap_above && degree == wanted_.highest && growth <= kLargestGrowth && tail > 0;
  // Lifting gets about as much time as the next degree would take.
  const double digits = 2 * (2 + growth * growth) * (1 + tail / 64.0);
  if (prove_by_cocycles(*current_,
                        may_look_above ? static_cast<std::int64_t>(digits) : INT64_MAX)) {
    return;
  }
  Step above;
  if (may_look_above) {
    list(degree + 1, above);
    bound_and_clear(degree, above);
    bound_rank(degree + 1, above, false);
  }
  current_->release();
  if (!may_look_above || !prove_by_cycles(degree, above)) {
    prove_exactly(degree);
  }
}

}  // namespace lsac
