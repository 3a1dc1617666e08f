#include "cohomology/ranks.h"

#include <memory>

#include "complexes/highest_weights.h"
#include "complexes/pieces.h"
#include "runs/answers.h"
#include "runs/archive.h"
#include "runs/schedule.h"

namespace lsac {
namespace {

// Of one piece, from the lowest wanted degree on; those that are missing are zero.
using PieceDimensions = std::vector<Dimensions>;

void add(PieceDimensions& sums, const PieceDimensions& part, std::uint64_t copies,
         bool is_mirrored = false) {
  for (std::size_t at = 0; at < std::min(sums.size(), part.size()); ++at) {
    Dimensions& sum = sums[is_mirrored ? sums.size() - 1 - at : at];
    sum.cochains += copies * part[at].cochains;
    sum.coboundaries += copies * part[at].coboundaries;
    sum.cohomology += copies * part[at].cohomology;
  }
}

// The share of a sector in the cohomology of its block, modulo 2^64. If the block is self-dual,
// a sector need not be, but the shares may still be mirrored; and where all other degrees are
// known, the Euler characteristic of the block gives the middle one. Checkpoints hold these
// shares: sharing out differently needs a new name for the stage.
PieceDimensions shares_of_sector(const Source& source, const SplitComplex& complex,
                                 const Piece& piece) {
  const DegreeRange wanted = complex.wanted;
  const Index top = wanted.lowest + wanted.highest;
  const bool mirrors = piece.orbit.dual == Orbit::Dual::kItself;
  const bool by_euler = mirrors && wanted.lowest == 0 && top % 2 == 0 && top > 0;
  const Index highest = mirrors ? top / 2 - (by_euler ? 1 : 0) : wanted.highest;
  const auto matrices = source.open(complex, piece.folding);
  RankChain chain(*matrices, highest);
  chain.solve(piece.orbit.block, source.settings.proof);

  PieceDimensions shares(wanted.highest - wanted.lowest + 1);
  for (Index degree = wanted.lowest; degree <= wanted.highest; ++degree) {
    const Index twin = mirrors ? std::min(degree, top - degree) : degree;
    shares[degree - wanted.lowest].cohomology =
        twin <= highest ? chain.dimensions(twin).cohomology : 0;
  }
  std::uint64_t middle = 0;
  for (Index degree = 0; by_euler && degree <= top; ++degree) {
    const double cells =
        piece.folding->sector() == 0 ? complex.blocks.size(piece.orbit.block, degree) : 0;
    const std::uint64_t excess = static_cast<std::uint64_t>(cells) - shares[degree].cohomology;
    middle += (degree + top / 2) % 2 == 0 ? excess : 0 - excess;
  }
  if (by_euler) {
    shares[top / 2].cohomology = middle;
  }
  return shares;
}

PieceDimensions dimensions_of_block(RankChain& chain, const SplitComplex& complex,
                                    const Orbit& orbit, bool proof, bool only_cohomology) {
  const DegreeRange wanted = complex.wanted;
  chain.solve(orbit.block, proof,
              orbit.dual == Orbit::Dual::kItself ? std::optional(wanted.lowest + wanted.highest)
                                                 : std::nullopt);
  PieceDimensions found;
  const DegreeRange extent = complex.blocks.extent(orbit.block);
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

std::vector<Piece> pieces_to_solve(const Source& source, const SplitComplex& complex,
                                   std::optional<Index> self_dual, bool only_cohomology,
                                   std::map<Index, Deduction>& deductions) {
  const Symmetries symmetries(source, complex);
  const std::vector<Index> leaders = symmetries.leaders();
  std::vector<Orbit> orbits = orbits_of(complex.blocks, leaders, self_dual);
  if (!continues_format1()) {
    deductions = deduce_orbits(source, complex, leaders, orbits);
  }
  return symmetries.pieces(orbits, only_cohomology);
}

// `known` has the blocks that were solved, and learns the others. Sums are modulo 2^64.
const PieceDimensions& deduced(Index block, const std::map<Index, Deduction>& deductions,
                               std::map<Index, PieceDimensions>& known) {
  if (const auto at = known.find(block); at != known.end()) {
    return at->second;
  }
  poll();
  const Deduction& deduction = deductions.at(block);
  PieceDimensions sums;
  for (const std::uint64_t count : deduction.highest_vectors) {
    sums.push_back({count, 0, count});
  }
  for (const auto& [term, times] : deduction.multiples) {
    add(sums, deduced(term.block, deductions, known), times, term.is_dual);
  }
  return known[block] = std::move(sums);
}

}  // namespace

GradedDimensions graded_dimensions(const Source& source, const Description& describe,
                                   const SplitComplex& complex, std::optional<Index> self_dual,
                                   bool only_cohomology) {
  const Blocks& blocks = complex.blocks;
  const std::size_t degrees = complex.wanted.highest - complex.wanted.lowest + 1;
  const bool is_relative = source.kind == SourceKind::kRelative;
  std::map<Index, Deduction> deductions;
  const std::vector<Piece> pieces =
      pieces_to_solve(source, complex, self_dual, only_cohomology, deductions);
  Work work(blocks, complex.wanted, [&](Writer& writer) {
    put(writer, std::string(is_relative ? "relative dimensions" : "dimensions"));
    describe(writer);
    if (!is_relative) {
      put(writer, source.settings.proof, only_cohomology, self_dual,
          blocks.weights().homogeneity_words(), complex.splitting.parity_word);
    }
  });
  for (const Piece& piece : pieces) {
    work.add(piece.orbit.block, piece.size);
    if (piece.folding) {
      work.least_bytes_per_cell = sizeof(Word);
    }
  }

  GradedDimensions total;
  const auto sums_at = [&](const GradedDimensions::key_type& key) -> std::vector<Dimensions>& {
    return total.try_emplace(key, degrees).first->second;
  };
  Format1Reader<PieceDimensions> read_format1;
  work.detail = [&](Writer& writer, Index task) {
    if (const Piece& piece = pieces[task]; !is_relative || piece.folding) {
      put(writer, piece.orbit.size, static_cast<unsigned>(piece.orbit.dual),
          piece.folding ? piece.folding->description() : std::vector<Word>());
    }
  };
  if (!is_relative) {
    // It has only the sum of each chunk.
    read_format1 = [&](Archive& archive, const Deliver<PieceDimensions>& deliver) {
      archive.read_format1<GradedDimensions>(work, [&](auto tasks, const GradedDimensions& part) {
        for (const auto& [key, found] : part) {
          add(sums_at(key), found, 1);
        }
        for (const Index task : tasks) {
          deliver(task, {});
        }
      });
    };
  }

  const auto make_solver = [&]() -> Solver<PieceDimensions> {
    const std::shared_ptr<BlockMatrices> matrices = source.open(complex, nullptr);
    return [&, matrices, chain = std::make_shared<RankChain>(*matrices)](Index task) {
      const Piece& piece = pieces[task];
      return piece.folding
                 ? shares_of_sector(source, complex, piece)
                 : dimensions_of_block(*chain, complex, piece.orbit, source.settings.proof,
                                       only_cohomology && !is_relative);
    };
  };
  const auto results = solve_tasks<PieceDimensions>(work, make_solver, read_format1);
  const auto count = [&](const Orbit& orbit, const PieceDimensions& found) {
    const Word* weight = blocks.weight(orbit.block);
    auto& sums = sums_at({blocks.weights().homogeneity(weight), complex.splitting.is_odd(weight)});
    add(sums, found, orbit.size);
    add(sums, found, orbit.dual == Orbit::Dual::kAnother ? orbit.size : 0, true);
  };
  std::map<Index, PieceDimensions> known;
  for (std::size_t task = 0; task < results.size(); ++task) {
    poll_rarely(task);
    if (!results[task].empty()) {
      count(pieces[task].orbit, results[task]);
    }
    if (!deductions.empty()) {
      add(known.try_emplace(pieces[task].orbit.block, degrees).first->second, results[task], 1);
    }
  }
  for (const auto& [block, deduction] : deductions) {
    count(deduction.orbit, deduced(block, deductions, known));
  }
  return total;
}

GradedSeries series_of(const GradedDimensions& dimensions, Index lowest) {
  GradedSeries result;
  for (const auto& [key, sums] : dimensions) {
    for (Index at = 0; at < sums.size(); ++at) {
      result[key.first].add(lowest + at, key.second,
                            static_cast<std::int64_t>(sums[at].cohomology));
    }
  }
  return result;
}

}  // namespace lsac
