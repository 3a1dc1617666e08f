#include "cohomology/survey.h"

#include <memory>

#include "runs/schedule.h"

namespace lsac {
namespace {

void add(Dimensions& sum, const Dimensions& part, std::uint64_t copies) {
  sum.cochains += copies * part.cochains;
  sum.coboundaries += copies * part.coboundaries;
  sum.cohomology += copies * part.cohomology;
}

// One thread's workspace.
class PieceSolver {
 public:
  PieceSolver(const RankProblem& problem, const SplitComplex& complex, bool proof)
      : problem_(problem), complex_(complex), proof_(proof), chain_(problem, complex) {}

  void solve(const Piece& piece, Survey& survey) {
    const DegreeRange wanted = complex_.wanted;
    const Orbit& orbit = piece.orbit;
    const Word* weight = complex_.blocks.weight(orbit.block);
    std::vector<Dimensions>& sums =
        survey[{complex_.blocks.weights().homogeneity(weight), complex_.splitting.is_odd(weight)}];
    sums.resize(wanted.highest - wanted.lowest + 1);
    const auto record = [&](Index degree, const Dimensions& dimensions) {
      add(sums[degree - wanted.lowest], dimensions, orbit.size);
      if (orbit.dual == Orbit::Dual::kAnother) {
        add(sums[wanted.highest - degree], dimensions, orbit.size);
      }
    };
    if (piece.folding) {
      const std::vector<std::uint64_t> cohomology = cohomology_of_sector(piece);
      for (Index at = 0; at < cohomology.size(); ++at) {
        record(wanted.lowest + at, {0, 0, cohomology[at]});
      }
      return;
    }
    chain_.solve(orbit.block, proof_,
                 orbit.dual == Orbit::Dual::kItself ? std::optional(wanted.lowest + wanted.highest)
                                                    : std::nullopt);
    const DegreeRange extent = complex_.blocks.extent(orbit.block);
    for (Index degree = std::max(wanted.lowest, extent.lowest); degree <= extent.highest;
         ++degree) {
      record(degree, chain_.dimensions(degree));
    }
  }

 private:
  // The share of a sector in the cohomology of its block, modulo 2^64. If the block is self-dual,
  // a sector need not be, but the shares may still be mirrored; and where all other degrees are
  // known, the Euler characteristic of the block gives the middle one. Checkpoints hold these
  // shares: sharing out differently needs a new name for the question in survey().
  [[nodiscard]] std::vector<std::uint64_t> cohomology_of_sector(const Piece& piece) const {
    const DegreeRange wanted = complex_.wanted;
    const Index top = wanted.lowest + wanted.highest;
    const bool mirrors = piece.orbit.dual == Orbit::Dual::kItself;
    const bool by_euler = mirrors && wanted.lowest == 0 && top % 2 == 0 && top > 0;
    const Index highest = mirrors ? top / 2 - (by_euler ? 1 : 0) : wanted.highest;
    const Moves moves = complex_.moves.folded_by(piece.folding);
    RankChain chain(problem_, complex_, moves, highest);
    chain.solve(piece.orbit.block, proof_);

    std::vector<std::uint64_t> shares(wanted.highest - wanted.lowest + 1);
    for (Index degree = wanted.lowest; degree <= wanted.highest; ++degree) {
      const Index twin = mirrors ? std::min(degree, top - degree) : degree;
      shares[degree - wanted.lowest] = twin <= highest ? chain.dimensions(twin).cohomology : 0;
    }
    std::uint64_t middle = 0;
    for (Index degree = 0; by_euler && degree <= top; ++degree) {
      const double cells =
          piece.folding->sector() == 0 ? complex_.blocks.size(piece.orbit.block, degree) : 0;
      const std::uint64_t excess = static_cast<std::uint64_t>(cells) - shares[degree];
      middle += (degree + top / 2) % 2 == 0 ? excess : 0 - excess;
    }
    if (by_euler) {
      shares[top / 2] = middle;
    }
    return shares;
  }

  const RankProblem& problem_;
  const SplitComplex& complex_;
  bool proof_;
  RankChain chain_;
};

}  // namespace

Survey survey(const RankProblem& problem, const SplitComplex& complex, const Settings& settings,
              std::optional<Index> self_dual, bool only_cohomology) {
  const std::vector<Piece> pieces =
      pieces_of(problem, complex, settings, self_dual, only_cohomology);
  Work work(complex.blocks, complex.wanted, [&](Writer& writer) {
    put(writer, std::string("dimensions"));
    problem.describe(writer);
    put(writer, settings.proof, only_cohomology, self_dual,
        complex.blocks.weights().homogeneity_words(), complex.splitting.parity_word);
  });
  work.detail = [&pieces](Writer& writer, Index task) {
    const Piece& piece = pieces[task];
    put(writer, piece.orbit.size, static_cast<unsigned>(piece.orbit.dual),
        piece.folding ? piece.folding->description() : std::vector<Word>());
  };
  for (const Piece& piece : pieces) {
    work.add(piece.orbit.block, piece.size);
    if (piece.folding) {
      work.least_bytes_per_cell = sizeof(Word);
    }
  }
  const auto make_solver = [&]() -> ChunkSolver<Survey> {
    auto solver = std::make_shared<PieceSolver>(problem, complex, settings.proof);
    return [&, solver](std::span<const Index> chunk) {
      Survey part;
      for (const Index task : chunk) {
        solver->solve(pieces[task], part);
      }
      return part;
    };
  };
  Survey total;
  for (const Survey& part : solve_chunks<Survey>(work, make_chunks(work.sizes), make_solver)) {
    for (const auto& [key, dimensions] : part) {
      std::vector<Dimensions>& sums = total[key];
      sums.resize(dimensions.size());
      for (std::size_t at = 0; at < sums.size(); ++at) {
        add(sums[at], dimensions[at], 1);
      }
    }
  }
  return total;
}

}  // namespace lsac
