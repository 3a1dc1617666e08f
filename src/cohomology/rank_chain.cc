#include "cohomology/rank_chain.h"

#include <algorithm>
#include <utility>

#include "linear/modular_factors.h"

namespace lsac {

RankChain::RankChain(const SplitComplex& complex, const std::optional<Residues>& residues,
                     ExactElimination exact)
    : complex_(complex),
      residues_(residues),
      exact_(std::move(exact)),
      columns_(complex.layout().words()) {
  if (residues) {
    differential_.emplace(residues->field, residues->values, complex.moves);
  }
}

// Degrees below that of the coboundaries only save work, so they are used while they are smaller.
Index RankChain::first_degree(Index block) const {
  const Blocks& blocks = complex_.blocks;
  const Index lowest = blocks.extent(block).lowest;
  Index first = std::max(lowest + 1, complex_.wanted.lowest) - 1;
  while (first > lowest && blocks.size(block, first - 1) <= 2 * blocks.size(block, first)) {
    --first;
  }
  return first;
}

void RankChain::estimate(Index block, std::optional<Index> self_dual) {
  const Blocks& blocks = complex_.blocks;
  self_dual_ = self_dual;
  first_ = first_degree(block);
  end_ = blocks.extent(block).highest + 1;
  end_of_computed_ = self_dual ? std::min(end_, (*self_dual + 1) / 2) : end_;
  steps_.resize(std::max<std::size_t>(steps_.size(), end_ - first_ + 1));
  for (Index degree = first_; degree < end_; ++degree) {
    steps_[degree - first_].size = static_cast<std::uint64_t>(blocks.size(block, degree));
    steps_[degree - first_].rank = 0;
  }

  blocks.list(block, first_, complex_.layout(), steps_[0].rows);
  for (Index degree = first_; degree < end_of_computed_; ++degree) {
    Step& step = steps_[degree - first_];
    Cells& next = steps_[degree + 1 - first_].rows;
    // The last matrix numbers its columns as it meets them: most of the next degree is never
    // listed.
    const bool is_last = degree + 1 == end_of_computed_;
    if (is_last) {
      columns_.reset(step.rows.size() / columns_.words());
    } else {
      blocks.list(block, degree + 1, complex_.layout(), next);
    }
    if (step.rows.empty()) {
      continue;
    }
    if (!is_last) {
      number_cells(next, columns_);
    }
    std::vector<Index> pivots = pivot_columns(step.rows, degree + kDepth == complex_.wanted.lowest);
    step.rank = pivots.size();
    if (!is_last) {
      clear(pivots, next);
    }
  }
  mirror_ranks();
}

std::vector<Index> RankChain::pivot_columns(const Cells& rows, bool only_peeled) {
  if (!residues_) {
    return exact_.pivot_columns(rows, columns_);
  }
  differential_->fill(rows, columns_, matrix_);
  if (matrix_.values.empty()) {
    return {};
  }
  const Peeling peeling = peel(matrix_);
  if (only_peeled || peeling.deferred.empty()) {
    return peeling.columns();
  }
  return ModularFactors(residues_->field, matrix_, peeling).pivot_columns();
}

void RankChain::clear(const std::vector<Index>& pivots, Cells& cells) {
  const std::size_t words = columns_.words();
  is_cleared_.assign(cells.size() / words, 0);
  for (const Index pivot : pivots) {
    is_cleared_[pivot] = 1;
  }
  std::size_t kept = 0;
  for (std::size_t index = 0; index < is_cleared_.size(); ++index) {
    for (std::size_t word = 0; word < words; ++word) {
      cells[kept + word] = cells[index * words + word];
    }
    kept += is_cleared_[index] != 0 ? 0 : words;
  }
  cells.resize(kept);
}

// On a self-dual block d^k is the transpose of d^(m-1-k).
void RankChain::mirror_ranks() {
  for (Index degree = std::max(first_, end_of_computed_); degree < end_; ++degree) {
    const Index twin = *self_dual_ - 1 - degree;
    steps_[degree - first_].rank = covers(twin) ? steps_[twin - first_].rank : 0;
  }
}

void RankChain::prove() {
  const DegreeRange wanted = complex_.wanted;
  for (Index degree = std::max(first_ + 1, wanted.lowest) - 1;
       residues_ && degree < end_of_computed_; ++degree) {
    if (dimensions(degree).cohomology > 0 &&
        (degree == wanted.highest || dimensions(degree + 1).cohomology > 0)) {
      steps_[degree - first_].rank = exact_.rank(steps_[degree - first_].rows);
    }
  }
  mirror_ranks();
}

Dimensions RankChain::dimensions(Index degree) const {
  if (!covers(degree)) {
    return {};
  }
  const Step& step = steps_[degree - first_];
  const std::uint64_t coboundaries = degree == first_ ? 0 : steps_[degree - first_ - 1].rank;
  return {step.size, coboundaries, step.size - step.rank - coboundaries};
}

const Cells& RankChain::uncleared_cells(Index degree) const {
  static const Cells none;
  return covers(degree) ? steps_[degree - first_].rows : none;
}

}  // namespace lsac
