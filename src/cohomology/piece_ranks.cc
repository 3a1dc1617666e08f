#include "cohomology/piece_ranks.h"

#include <memory>

#include "runs/answers.h"
#include "runs/schedule.h"

namespace lsac {
namespace {

// The last task of a piece has its dimensions, and the others the state of its chain.
struct StepResult {
  PieceDimensions dimensions;
  std::string state;
};

void put(Writer& writer, const StepResult& result) {
  put(writer, result.dimensions);
  if (!result.state.empty()) {
    put(writer, result.state);
  }
}

void get(Reader& reader, StepResult& result) {
  get(reader, result.dimensions);
  if (!reader.bytes.empty()) {
    get(reader, result.state);
  }
}

struct PieceTask {
  const Piece* piece;
  Index last_step;
};

// The share of a sector in the cohomology of its block, modulo 2^64. If the block is self-dual,
// a sector need not be, but the shares may still be mirrored; and where all other degrees are
// known, the Euler characteristic of the block gives the middle one. Checkpoints hold these
// shares: sharing out differently needs a new name for the stage.
class SectorShares {
 public:
  SectorShares(const SplitComplex& complex, const Piece& piece)
      : complex_(complex),
        piece_(piece),
        top_(complex.wanted.lowest + complex.wanted.highest),
        mirrors_(piece.orbit.dual == Orbit::Dual::kItself),
        by_euler_(mirrors_ && complex.wanted.lowest == 0 && top_ % 2 == 0 && top_ > 0) {}

  // Of the degrees that need ranks.
  [[nodiscard]] Index highest() const {
    return mirrors_ ? top_ / 2 - (by_euler_ ? 1 : 0) : complex_.wanted.highest;
  }

  [[nodiscard]] PieceDimensions from(const RankChain& chain) const {
    const DegreeRange wanted = complex_.wanted;
    PieceDimensions shares(wanted.highest - wanted.lowest + 1);
    for (Index degree = wanted.lowest; degree <= wanted.highest; ++degree) {
      const Index twin = mirrors_ ? std::min(degree, top_ - degree) : degree;
      shares[degree - wanted.lowest].cohomology =
          twin <= highest() ? chain.dimensions(twin).cohomology : 0;
    }
    std::uint64_t middle = 0;
    for (Index degree = 0; by_euler_ && degree <= top_; ++degree) {
      const double cells =
          piece_.folding->sector() == 0 ? complex_.blocks.size(piece_.orbit.block, degree) : 0;
      const std::uint64_t excess = static_cast<std::uint64_t>(cells) - shares[degree].cohomology;
      middle += (degree + top_ / 2) % 2 == 0 ? excess : 0 - excess;
    }
    if (by_euler_) {
      shares[top_ / 2].cohomology = middle;
    }
    return shares;
  }

 private:
  const SplitComplex& complex_;
  const Piece& piece_;
  Index top_;
  bool mirrors_;
  bool by_euler_;
};

PieceDimensions dimensions_of_block(const RankChain& chain, const SplitComplex& complex,
                                    Index block, bool only_cohomology) {
  const DegreeRange wanted = complex.wanted;
  PieceDimensions found;
  const DegreeRange extent = complex.blocks.extent(block);
  for (Index degree = extent.highest + 1; degree-- > std::max(wanted.lowest, extent.lowest);) {
    const Dimensions all = chain.dimensions(degree);
    if (const Dimensions kept = only_cohomology ? Dimensions{0, 0, all.cohomology} : all;
        kept != Dimensions()) {
      found.resize(std::max<std::size_t>(found.size(), degree - wanted.lowest + 1));
      found[degree - wanted.lowest] = kept;
    }
  }
  return found;
}

// One thread's workspace.
class PieceSolver {
 public:
  PieceSolver(const Source& source, const SplitComplex& complex, bool only_cohomology)
      : source_(source),
        complex_(complex),
        only_cohomology_(only_cohomology),
        matrices_(source.open(complex, nullptr)),
        whole_(*matrices_) {}

  // `before` is null for the first task of a piece.
  StepResult solve(const PieceTask& task, const StepResult* before) {
    const Piece& piece = *task.piece;
    const SectorShares shares(complex_, piece);
    const bool is_begun = before != nullptr && last_ == &task - 1;
    if (!is_begun) {
      folded_.reset();
      sector_ = piece.folding ? source_.open(complex_, piece.folding) : nullptr;
      if (sector_) {
        folded_.emplace(*sector_, shares.highest());
      }
    }
    RankChain& chain = folded_ ? *folded_ : whole_;
    const auto self_dual = piece.orbit.dual == Orbit::Dual::kItself && !piece.folding
                               ? std::optional(complex_.wanted.lowest + complex_.wanted.highest)
                               : std::nullopt;
    if (before == nullptr && task.last_step == RankChain::kAllSteps) {
      chain.solve(piece.orbit.block, source_.settings.proof, self_dual);
    } else {
      if (!is_begun) {
        chain.begin(piece.orbit.block, source_.settings.proof, self_dual);
        chain.restore(before != nullptr ? before->state : std::string_view());
      }
      chain.advance_through(task.last_step);
    }
    last_ = &task;
    if (task.last_step != RankChain::kAllSteps) {
      return {{}, chain.state()};
    }
    return {piece.folding
                ? shares.from(chain)
                : dimensions_of_block(chain, complex_, piece.orbit.block, only_cohomology_),
            {}};
  }

 private:
  const Source& source_;
  const SplitComplex& complex_;
  bool only_cohomology_;
  std::unique_ptr<BlockMatrices> matrices_;
  RankChain whole_;
  std::unique_ptr<BlockMatrices> sector_;
  std::optional<RankChain> folded_;
  const PieceTask* last_ = nullptr;
};

// The last step of each task of a large piece, with its share of the work on the whole block.
std::vector<std::pair<Index, double>> steps_of(const Settings& settings,
                                               const SplitComplex& complex, const Piece& piece) {
  constexpr double kFewestCellsInStep = 8192;
  constexpr double kShareOfProofs = 0.2;
  const DegreeRange wanted = complex.wanted;
  const DegreeRange extent = complex.blocks.extent(piece.orbit.block);
  std::vector<std::pair<Index, double>> steps;
  double total = 0;
  double rest = 0;
  for (Index degree = extent.lowest; degree <= extent.highest; ++degree) {
    const double cells = complex.blocks.size(piece.orbit.block, degree);
    total += cost_of(cells);
    if (piece.orbit.dual == Orbit::Dual::kItself && 2 * degree >= wanted.lowest + wanted.highest) {
      continue;
    }
    if (degree + 1 >= wanted.lowest && settings.budget(cells) >= kFewestCellsInStep) {
      steps.emplace_back(2 * degree,
                         std::exchange(rest, 0) + (1 - kShareOfProofs) * cost_of(cells));
      steps.emplace_back(2 * degree + 1, kShareOfProofs * cost_of(cells));
    } else {
      rest += cost_of(cells);
    }
  }
  steps.emplace_back(RankChain::kAllSteps, rest);
  for (auto& [step, share] : steps) {
    share /= total;
  }
  return steps;
}

std::vector<PieceTask> add_tasks(const Source& source, const SplitComplex& complex,
                                 const std::vector<Piece>& pieces, Work& work) {
  // Smaller pieces lose little if they are interrupted.
  constexpr double kMostPiecesInSteps = 1000;
  double total = 0;
  for (const Piece& piece : pieces) {
    total += piece.size;
  }
  // The names of invariants differ from run to run.
  const bool has_steps = source.kind != SourceKind::kRelative && Supervisor::current() != nullptr &&
                         !continues_format1();
  std::vector<PieceTask> tasks;
  tasks.reserve(pieces.size());
  for (const Piece& piece : pieces) {
    if (piece.folding) {
      work.least_bytes_per_cell = sizeof(Word);
    }
    if (!has_steps || source.settings.budget(piece.size) < Work::kCellsInChunk ||
        piece.size * kMostPiecesInSteps < total) {
      tasks.push_back({&piece, RankChain::kAllSteps});
      work.add(piece.orbit.block, piece.size);
      continue;
    }
    for (const auto& [step, share] : steps_of(source.settings, complex, piece)) {
      work.add(piece.orbit.block, piece.size);
      work.set_step({share, !tasks.empty() && tasks.back().piece == &piece});
      tasks.push_back({&piece, step});
    }
  }
  return tasks;
}

}  // namespace

std::vector<PieceDimensions> dimensions_of_pieces(
    const Source& source, const SplitComplex& complex, const std::vector<Piece>& pieces,
    bool only_cohomology, const Description& question,
    const std::function<void(const GradedDimensions&)>& stored_sum) {
  const bool is_relative = source.kind == SourceKind::kRelative;
  Work work(complex.blocks, complex.wanted, question);
  const std::vector<PieceTask> tasks = add_tasks(source, complex, pieces, work);
  work.detail = [&](Writer& writer, Index task) {
    const auto& [piece, last_step] = tasks[task];
    if (!is_relative || piece->folding) {
      put(writer, piece->orbit.size, static_cast<unsigned>(piece->orbit.dual),
          piece->folding ? piece->folding->description() : std::vector<Word>());
    }
    if (last_step != RankChain::kAllSteps) {
      put(writer, last_step);
    }
  };
  const auto read_format1 = [&](Archive& archive, const Deliver<StepResult>& deliver) {
    if (is_relative) {
      read_each_of_format1<PieceDimensions>(archive, work, [&](Index task, PieceDimensions found) {
        deliver(task, {std::move(found), {}});
      });
      return;
    }
    archive.read_format1<GradedDimensions>(work, [&](auto chunk, const GradedDimensions& sum) {
      stored_sum(sum);
      for (const Index task : chunk) {
        deliver(task, {});
      }
    });
  };
  std::vector<StepResult> results;
  const auto make_solver = [&]() -> Solver<StepResult> {
    return [&, solver = std::make_shared<PieceSolver>(
                   source, complex, only_cohomology && !is_relative)](Index task) {
      return solver->solve(tasks[task], work.continues(task) ? &results[task - 1] : nullptr);
    };
  };
  solve_tasks<StepResult>(work, make_solver, read_format1, results);
  std::vector<PieceDimensions> dimensions;
  dimensions.reserve(pieces.size());
  for (std::size_t task = 0; task < tasks.size(); ++task) {
    if (tasks[task].last_step == RankChain::kAllSteps) {
      dimensions.push_back(std::move(results[task].dimensions));
    }
  }
  return dimensions;
}

}  // namespace lsac
