#include "cohomology/rank_chain.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "runs/progress.h"
#include "runs/work.h"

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

void reverse_cells(Cells& cells, std::size_t words) {
  std::reverse(cells.begin(), cells.end());
  for (Word* cell = cells.data(); cell != cells.data() + cells.size(); cell += words) {
    std::reverse(cell, cell + words);
  }
}

std::string packed(const Marks& marks) {
  std::string bytes((marks.size() + 7) / 8, '\0');
  for (std::size_t at = 0; at < marks.size(); ++at) {
    bytes[at / 8] = static_cast<char>(bytes[at / 8] | marks[at] << at % 8);
  }
  return bytes;
}

Marks unpacked(const std::string& bytes, std::size_t size) {
  if (bytes.size() != (size + 7) / 8) {
    throw Malformed();
  }
  Marks marks(size);
  for (std::size_t at = 0; at < size; ++at) {
    marks[at] = static_cast<unsigned char>(bytes[at / 8]) >> at % 8 & 1U;
  }
  return marks;
}

Marks first_columns(const Sparsity& matrix) {
  Marks marks(matrix.column_count);
  for (Index row = 0; row < matrix.row_count(); ++row) {
    if (const auto columns = matrix.row(row); !columns.empty()) {
      marks[*std::min_element(columns.begin(), columns.end())] = 1;
    }
  }
  return marks;
}

}  // namespace

RankChain::RankChain(BlockMatrices& matrices, Index highest)
    : matrices_(matrices),
      blocks_(matrices.complex.blocks),
      wanted_{matrices.complex.wanted.lowest, std::min(highest, matrices.complex.wanted.highest)},
      columns_(matrices.complex.layout().words()) {}

// Degrees below that of the coboundaries only save work, so they are used unless they are much
// larger. The first of them saves the most: without it, all coboundaries count as classes.
Index RankChain::first_degree() const {
  const Index lowest = blocks_.extent(block_).lowest;
  Index first = std::max(lowest + 1, wanted_.lowest) - 1;
  while (first > lowest &&
         blocks_.size(block_, first - 1) <=
             (first + 1 == wanted_.lowest ? 16 : 4) * blocks_.size(block_, first)) {
    --first;
  }
  return first;
}

void RankChain::solve(Index block, bool proof, std::optional<Index> self_dual) {
  begin(block, proof, self_dual);
  for (Index degree = first_; degree + 1 < end_of_computed_; ++degree) {
    advance_through(2 * degree + 1);
    // In a slab, a block is only a part of the task.
    if (at(degree).size >= kCellsWorthReporting && !blocks_.weights().has_slabs()) {
      report_progress(blocks_, block, {first_, end_of_computed_ - 1}, degree);
    }
  }
  advance_through(kAllSteps);
}

void RankChain::advance_through(Index step) {
  for (; next_step_ <= step && next_step_ / 2 < end_of_computed_; ++next_step_) {
    if (next_step_ % 2 == 0) {
      bound(next_step_ / 2);
    } else if (proof_) {
      prove(next_step_ / 2);
    }
  }
  if (step == kAllSteps) {
    mirror_ranks();
  }
}

void RankChain::bound(Index degree) {
  has_lost_factors_ = false;
  if (degree == first_) {
    list(degree, at(degree));
    at(degree).is_cleared.assign(at(degree).size, 0);
  }
  if (degree + 1 == end_of_computed_) {
    bound_rank(degree, at(degree), false);
  } else {
    list(degree + 1, at(degree + 1));
    bound_and_clear(degree, at(degree + 1));
  }
}

void RankChain::prove(Index degree) {
  if (degree > first_ && needs_proof(degree - 1) && !prove_by_cycles(degree - 1, at(degree)) &&
      !prove_by_cocycles(*previous_)) {
    prove_exactly(degree - 1);
  }
  if (degree + 1 == end_of_computed_) {
    mirror_ranks();
    if (needs_proof(degree) && has_lost_factors_) {
      bound_rank(degree, at(degree), false);
    }
    if (needs_proof(degree)) {
      prove_last(degree);
    }
  } else if (degree + 1 >= wanted_.lowest && dimensions(degree).cohomology > 0) {
    std::swap(current_, previous_);
  }
}

// The eliminations are lost, so a proof that needs one repeats it. The hash of the rows keeps a
// release that lists the cells in another order from using the state.
std::string RankChain::state() const {
  Writer writer;
  put(writer, first_, next_step_);
  for (Index degree = first_; degree < end_; ++degree) {
    const Step& step = steps_[degree - first_];
    put(writer, step.size, step.rank, step.is_proved);
    if (is_in_use(degree)) {
      put(writer, step.free_rows, packed(step.is_cleared), Random::hash(step.rows));
    }
  }
  return std::move(writer.bytes);
}

void RankChain::restore(std::string_view state) {
  if (state.empty()) {
    return;
  }
  try {
    Reader reader{state};
    if (take<Index>(reader) != first_) {
      return;
    }
    get(reader, next_step_);
    for (Index degree = first_; degree < end_; ++degree) {
      Step& step = at(degree);
      get(reader, step.size, step.rank, step.is_proved);
      if (is_in_use(degree)) {
        get(reader, step.free_rows);
        list(degree, step);
        step.is_cleared = unpacked(take<std::string>(reader), step.size);
        clear(step.is_cleared, step.rows);
        if (take<Word>(reader) != Random::hash(step.rows)) {
          throw Malformed();
        }
      }
    }
    reader.require_end();
    has_lost_factors_ = true;
  } catch (const Malformed&) {
    begin(block_, proof_, self_dual_);
  }
}

// Whether its rows are listed, and a later step may need them.
bool RankChain::is_in_use(Index degree) const {
  return next_step_ > 2 * first_ && 2 * degree <= next_step_ + 1 && next_step_ <= 2 * degree + 3 &&
         degree < end_of_computed_;
}

void RankChain::begin(Index block, bool proof, std::optional<Index> self_dual) {
  block_ = block;
  self_dual_ = self_dual;
  // Only a rank modulo a random prime may go without.
  proof_ = proof || !matrices_.source.residues;
  for (Elimination& elimination : eliminations_) {
    elimination.factors.reset();
  }
  first_ = first_degree();
  end_ = std::max(first_, std::min(blocks_.extent(block_).highest, wanted_.highest)) + 1;
  end_of_computed_ = self_dual_ ? std::min(end_, (*self_dual_ + 1) / 2) : end_;
  steps_.resize(std::max<std::size_t>(steps_.size(), end_ - first_));
  for (Index degree = first_; degree < end_; ++degree) {
    at(degree).size = static_cast<std::uint64_t>(blocks_.size(block_, degree));
    at(degree).rank = 0;
  }
  next_step_ = 2 * first_;
}

void RankChain::list(Index degree, Step& step) {
  matrices_.list(block_, degree, step.rows);
  step.size = step.rows.size() / columns_.words();
}

// Raises the rank of the step, and returns the pivots if columns_ has the next degree. Otherwise
// the matrix numbers its columns as it meets them, and that degree need not be listed.
std::vector<Index> RankChain::bound_rank(Index degree, Step& step, bool is_numbered) {
  Elimination& found = *current_;
  found.factors.reset();
  // Above a block's last degree there are no cells, unless it is the last wanted one.
  const bool is_zero = step.rows.empty() || (degree + 1 == end_ && degree < wanted_.highest);
  const auto image = is_zero
                         ? std::nullopt
                         : matrices_.write(degree, step.rows, columns_, is_numbered, found.matrix);
  std::vector<Index> pivots;
  step.is_proved = !image;
  if (!image) {
    if (auto part =
            is_zero ? std::nullopt
                    : matrices_.independent(degree, step.rows, is_numbered ? &columns_ : nullptr)) {
      step.free_rows = std::move(part->free_rows);
      step.rank = part->columns.size();
      step.is_proved = false;
      return std::move(part->columns);
    }
    step.free_rows.resize(step.rows.size() / columns_.words());
    std::iota(step.free_rows.begin(), step.free_rows.end(), 0);
    if (!is_zero && is_numbered) {
      pivots = matrices_.exact_pivot_columns(degree, step.rows, columns_);
    }
    step.rank = is_zero || is_numbered ? pivots.size() : matrices_.exact_rank(degree, step.rows);
    return pivots;
  }
  found.is_integral = image->is_integral;
  found.is_cheap_above = image->is_cheap_above;
  found.peeling = peel(found.matrix, Order::kFree);
  // The lowest degree only clears for one that only clears.
  if (found.peeling.deferred.empty() ||
      (is_numbered && (found.peeling.pivots.size() == found.matrix.column_count ||
                       degree + Source::kDepth == wanted_.lowest))) {
    pivots = found.peeling.columns();
    step.free_rows = found.peeling.deferred;
  } else {
    const ModularFactors& factors =
        found.factors.emplace(image->field, found.matrix, found.peeling);
    pivots = factors.pivot_columns();
    step.free_rows = factors.free_rows();
    step.is_proved = matrices_.source.is_prime_field && factors.is_certain();
  }
  step.rank = std::max<std::uint64_t>(step.rank, pivots.size());
  return pivots;
}

void RankChain::bound_and_clear(Index degree, Step& next) {
  if (!at(degree).rows.empty()) {
    number_cells(next.rows, columns_);
  }
  next.is_cleared.assign(next.size, 0);
  for (const Index pivot : bound_rank(degree, at(degree), true)) {
    next.is_cleared[pivot] = 1;
  }
  clear(next.is_cleared, next.rows);
}

void RankChain::clear(const Marks& pivots, Cells& cells) const {
  keep_cells(cells, columns_.words(), [&pivots](Index cell) { return pivots[cell] == 0; });
}

// Leaves the cells of the degree in `cells`, and marks those at which a coboundary leads.
Marks RankChain::leading_pivots(Index block, Index degree, bool is_reversed, bool is_exact,
                                Cells& cells) {
  const Index lowest = blocks_.extent(block).lowest;
  Cells rows;
  if (degree > lowest) {
    clear(leading_pivots(block, degree - 1, is_reversed, false, rows), rows);
  }
  cells.clear();
  if (degree >= lowest) {
    matrices_.list(block, degree, cells);
  }
  if (is_reversed) {
    reverse_cells(cells, columns_.words());
  }
  if (rows.empty() || cells.empty()) {
    return Marks(cells.size() / columns_.words());
  }
  number_cells(cells, columns_);
  SparseMatrix<std::uint32_t> matrix;
  const auto image =
      is_exact ? std::nullopt : matrices_.write(degree - 1, rows, columns_, true, matrix);
  if (!image) {
    return matrices_.exact_leading_columns(degree - 1, rows, columns_);
  }
  // Nothing has cleared the lowest rows, so many would reduce to zero: their first entries do.
  return degree + Source::kDepth == wanted_.lowest + 1
             ? first_columns(matrix)
             : RowSpan(image->field, std::move(matrix)).probable_leading_positions();
}

Cells RankChain::cells_not_leading(Index block, Index degree, bool is_exact) {
  Cells cells;
  clear(leading_pivots(block, degree, false, is_exact, cells), cells);
  return cells;
}

Cells RankChain::cells_ending(Index block, Index degree, bool is_exact) {
  Cells cells;
  const Marks ends = leading_pivots(block, degree, true, is_exact, cells);
  keep_cells(cells, columns_.words(), [&ends](Index cell) { return ends[cell] != 0; });
  reverse_cells(cells, columns_.words());
  return cells;
}

// On a self-dual block d^k is the transpose of d^(m-1-k).
void RankChain::mirror_ranks() {
  for (Index degree = std::max(first_, end_of_computed_); degree < end_; ++degree) {
    const Index twin = *self_dual_ - 1 - degree;
    at(degree).rank = covers(twin) ? at(twin).rank : 0;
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
