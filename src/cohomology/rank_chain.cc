#include "cohomology/rank_chain.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "runs/progress.h"

namespace lsac {
namespace {

constexpr std::uint64_t kCellsWorthReporting = 5000;

void report_progress(const Blocks& blocks, Index block, DegreeRange all, Index finished) {
  double done = 0;
  double total = 0;
  for (Index degree = all.lowest; degree <= all.highest; ++degree) {
    total += cost_of(blocks.size(block, degree));
    done = degree == finished ? total : done;
  }
  Instalments::pay_up_to(done / total);
}

}  // namespace

RankChain::RankChain(const RankProblem& problem, const SplitComplex& complex)
    : RankChain(problem, complex, complex.moves, complex.kernel_moves(), complex.wanted.highest) {}

RankChain::RankChain(const RankProblem& problem, const SplitComplex& complex, const Moves& folded,
                     Index highest)
    : RankChain(problem, complex, folded, folded, highest) {}

RankChain::RankChain(const RankProblem& problem, const SplitComplex& complex, const Moves& moves,
                     const Moves& kernel_moves, Index highest)
    : problem_(problem),
      complex_(complex),
      moves_(moves),
      kernel_moves_(kernel_moves),
      wanted_{complex.wanted.lowest, highest},
      columns_(complex.layout().words()) {
  if (problem.residues) {
    differential_.emplace(*problem.residues, moves);
    kernel_differential_.emplace(*problem.residues, kernel_moves);
  }
}

// Degrees below that of the coboundaries only save work, so they are used unless they are much
// larger. The first of them saves the most: without it, all coboundaries count as classes.
Index RankChain::first_degree(Index block) const {
  const Blocks& blocks = complex_.blocks;
  const Index lowest = blocks.extent(block).lowest;
  Index first = std::max(lowest + 1, wanted_.lowest) - 1;
  while (first > lowest && blocks.size(block, first - 1) <=
                               (first + 1 == wanted_.lowest ? 16 : 4) * blocks.size(block, first)) {
    --first;
  }
  return first;
}

void RankChain::solve(Index block, bool proof, std::optional<Index> self_dual) {
  self_dual_ = self_dual;
  start(block);
  for (Index degree = first_; degree + 1 < end_of_computed_; ++degree) {
    list(block, degree + 1);
    estimate_and_clear(steps_[degree - first_], steps_[degree + 1 - first_].rows,
                       degree + kDepth == wanted_.lowest);
    if (steps_[degree - first_].size >= kCellsWorthReporting) {
      report_progress(complex_.blocks, block, {first_, end_of_computed_ - 1}, degree);
    }
  }
  if (first_ < end_of_computed_) {
    finish(block, end_of_computed_ - 1, proof);
  }
  for (Index degree = first_; proof && degree + 1 < end_of_computed_; ++degree) {
    if (needs_proof(degree) && !prove_from_above(block, degree, steps_[degree + 1 - first_])) {
      finish(block, degree, true);
    }
  }
}

void RankChain::start(Index block) {
  const Blocks& blocks = complex_.blocks;
  first_ = first_degree(block);
  end_ = std::max(first_, std::min(blocks.extent(block).highest, wanted_.highest)) + 1;
  end_of_computed_ = self_dual_ ? std::min(end_, (*self_dual_ + 1) / 2) : end_;
  steps_.resize(std::max<std::size_t>(steps_.size(), end_ - first_));
  for (Index degree = first_; degree < end_; ++degree) {
    steps_[degree - first_].size = static_cast<std::uint64_t>(blocks.size(block, degree));
    steps_[degree - first_].rank = 0;
    steps_[degree - first_].is_proved = false;
  }
  list(block, first_);
}

void RankChain::list(Index block, Index degree) {
  Step& step = steps_[degree - first_];
  complex_.blocks.list(block, degree, complex_.layout(), step.rows, moves_.folding());
  step.size = step.rows.size() / columns_.words();
}

void RankChain::estimate_and_clear(Step& step, Cells& next, bool only_peeled) {
  step.free_rows.clear();
  if (step.rows.empty()) {
    return;
  }
  number_cells(next, columns_);
  std::vector<Index> pivots;
  if (problem_.residues) {
    differential_->fill(step.rows, columns_, matrix_);
    const Peeling peeling = peel(matrix_);
    if (peeling.deferred.empty() || peeling.pivots.size() == matrix_.column_count || only_peeled) {
      pivots = peeling.columns();
      step.free_rows = peeling.deferred;
    } else {
      const ModularFactors factors(problem_.residues->field, matrix_, peeling);
      pivots = factors.pivot_columns();
      step.is_proved = problem_.is_prime_field && factors.is_certain();
      step.free_rows = factors.free_rows();
    }
  } else {
    pivots = problem_.exact_pivot_columns(moves_, step.rows, columns_);
  }
  step.rank = std::max<std::uint64_t>(step.rank, pivots.size());
  clear(pivots, next);
}

// A rank that clears nothing. Its matrix numbers the columns as it meets them, so the next degree
// is not listed.
void RankChain::finish(Index block, Index degree, bool proof) {
  // Up to this growth from one degree to the next, looking there beats exact elimination.
  constexpr double kLargestGrowth = 8;
  Step& step = steps_[degree - first_];
  // Above a block's last degree there are no cells, unless it is the last wanted one.
  const bool is_zero = step.rows.empty() || (degree + 1 == end_ && degree < wanted_.highest);
  bool is_exact = is_zero || problem_.residues.has_value();
  bool may_look_above = false;
  step.free_rows.resize(is_zero ? step.rows.size() / columns_.words() : 0);
  std::iota(step.free_rows.begin(), step.free_rows.end(), 0);
  if (!is_zero && problem_.residues) {
    kernel_differential_->fill_unordered(step.rows, columns_, matrix_);
    const Peeling peeling = peel(matrix_);
    step.rank = std::max<std::uint64_t>(step.rank, peeling.pivots.size());
    if (!peeling.deferred.empty()) {
      const ModularFactors factors(problem_.residues->field, matrix_, peeling);
      step.rank = std::max<std::uint64_t>(step.rank, factors.rank());
      step.free_rows = factors.free_rows();
      mirror_ranks();
      // Lifting gets about as much time as the next degree would take.
      const double growth = matrix_.column_count / static_cast<double>(step.size);
      const double digits = 2 * (1 + growth * growth) * (1 + factors.tail_rank() / 64.0);
      may_look_above =
          degree == wanted_.highest && growth <= kLargestGrowth && factors.tail_rank() > 0;
      is_exact =
          !proof || !needs_proof(degree) ||
          problem_.proves_rank(factors, kernel_moves_, degree,
                               may_look_above ? static_cast<std::int64_t>(digits) : INT64_MAX);
    }
  }
  if (!is_exact && !(may_look_above && prove_from_above(block, degree, look_above(block, step)))) {
    matrix_ = {};
    step.rank = problem_.exact_rank(kernel_moves_, step.rows);
  }
  mirror_ranks();
}

Cells RankChain::all_cells(Index block, Index degree) const {
  return complex_.cells(block, degree, moves_.folding());
}

// The step after the last wanted one.
RankChain::Step RankChain::look_above(Index block, Step& step) {
  Step above{all_cells(block, wanted_.highest + 1), {}};
  estimate_and_clear(step, above.rows, false);
  kernel_differential_->fill_unordered(above.rows, columns_, matrix_);
  const Peeling peeling = peel(matrix_);
  above.free_rows = ModularFactors(problem_.residues->field, matrix_, peeling).free_rows();
  return above;
}

// A cocycle is determined by its coordinates outside some independent rows of d, so the columns
// of these rows can be dropped from the differential before. Its transpose then has one kernel
// vector for each class above.
bool RankChain::prove_from_above(Index block, Index degree, const Step& above) {
  constexpr std::size_t kClassesWorthTransposing = 4;
  Step& step = steps_[degree - first_];
  if (above.free_rows.empty()) {
    return true;
  }
  if (2 * above.free_rows.size() + kClassesWorthTransposing > step.free_rows.size()) {
    return false;
  }
  matrix_ = {};
  number_cells(all_cells(block, degree + 1), columns_);
  std::vector<Index> rows(above.rows.size() / columns_.words());
  columns_.find_all(above.rows.data(), rows.size(), rows.data());
  std::vector<std::uint8_t> is_dropped(columns_.size());
  for (Index row = 0; row < rows.size(); ++row) {
    is_dropped[rows[row]] =
        std::binary_search(above.free_rows.begin(), above.free_rows.end(), row) ? 0 : 1;
  }
  std::vector<Index> kept;
  for (Index column = columns_.size(); column-- > 0;) {
    if (is_dropped[column] == 0) {
      kept.push_back(column);
    }
  }
  step.rank = problem_.exact_column_rank(moves_, all_cells(block, degree), columns_, kept);
  mirror_ranks();
  return true;
}

bool RankChain::needs_proof(Index degree) const {
  return problem_.residues && !steps_[degree - first_].is_proved && degree + 1 >= wanted_.lowest &&
         dimensions(degree).cohomology > 0 &&
         (degree == wanted_.highest || dimensions(degree + 1).cohomology > 0);
}

void RankChain::clear(const std::vector<Index>& pivots, Cells& cells) {
  const std::size_t words = columns_.words();
  is_cleared_.assign(cells.size() / words, 0);
  for (const Index pivot : pivots) {
    is_cleared_[pivot] = 1;
  }
  keep_cells(cells, words, [this](Index cell) { return is_cleared_[cell] == 0; });
}

// On a self-dual block d^k is the transpose of d^(m-1-k).
void RankChain::mirror_ranks() {
  for (Index degree = std::max(first_, end_of_computed_); degree < end_; ++degree) {
    const Index twin = *self_dual_ - 1 - degree;
    steps_[degree - first_].rank = covers(twin) ? steps_[twin - first_].rank : 0;
  }
}

Dimensions RankChain::dimensions(Index degree) const {
  if (!covers(degree)) {
    return {};
  }
  const Step& step = steps_[degree - first_];
  const std::uint64_t coboundaries = degree == first_ ? 0 : steps_[degree - first_ - 1].rank;
  return {step.size, coboundaries, step.size - step.rank - coboundaries};
}

}  // namespace lsac
