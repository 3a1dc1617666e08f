#include "cohomology/ranks.h"

#include "complexes/dominant.h"
#include "complexes/highest_weights.h"
#include "runs/answers.h"
#include "runs/slab_tasks.h"

namespace lsac {
namespace {

void add(PieceDimensions& sums, const PieceDimensions& part, std::uint64_t copies,
         bool is_mirrored = false) {
  for (std::size_t at = 0; at < std::min(sums.size(), part.size()); ++at) {
    Dimensions& sum = sums[is_mirrored ? sums.size() - 1 - at : at];
    sum.cochains += copies * part[at].cochains;
    sum.coboundaries += copies * part[at].coboundaries;
    sum.cohomology += copies * part[at].cohomology;
  }
}

void add(GradedDimensions& total, const GradedDimensions& part) {
  for (const auto& [key, found] : part) {
    PieceDimensions& sums = total[key];
    sums.resize(std::max(sums.size(), found.size()));
    add(sums, found, 1);
  }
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

GradedDimensions sum_over_pieces(const Source& source, const Description& question,
                                 const SplitComplex& complex, const std::vector<Piece>& pieces,
                                 const std::map<Index, Deduction>& deductions,
                                 bool only_cohomology) {
  const Blocks& blocks = complex.blocks;
  const std::size_t degrees = complex.wanted.highest - complex.wanted.lowest + 1;
  GradedDimensions total;
  const std::vector<PieceDimensions> results =
      dimensions_of_pieces(source, complex, pieces, only_cohomology, question,
                           [&total](const GradedDimensions& sum) { add(total, sum); });
  const auto count = [&](const Orbit& orbit, const PieceDimensions& found) {
    const Word* weight = blocks.weight(orbit.block);
    auto& sums = total[{blocks.weights().homogeneity(weight), complex.splitting.is_odd(weight)}];
    sums.resize(degrees);
    add(sums, found, orbit.size);
    add(sums, found, orbit.dual == Orbit::Dual::kAnother ? orbit.size : 0, true);
  };
  std::map<Index, PieceDimensions> known;
  for (std::size_t at = 0; at < results.size(); ++at) {
    poll_rarely(at);
    if (!results[at].empty()) {
      count(pieces[at].orbit, results[at]);
    }
    if (!deductions.empty()) {
      add(known.try_emplace(pieces[at].orbit.block, degrees).first->second, results[at], 1);
    }
  }
  for (const auto& [block, deduction] : deductions) {
    count(deduction.orbit, deduced(block, deductions, known));
  }
  return total;
}

// The references must outlive it.
Description question_for(const Source& source, const Description& describe,
                         const Splitting& splitting, std::optional<Index> self_dual,
                         bool only_cohomology) {
  return [&, self_dual, only_cohomology](Writer& writer) {
    const bool is_relative = source.kind == SourceKind::kRelative;
    put(writer, std::string(is_relative ? "relative dimensions" : "dimensions"));
    describe(writer);
    if (!is_relative) {
      put(writer, source.settings.proof, only_cohomology, self_dual,
          splitting.weights.homogeneity_words(), splitting.parity_word);
    }
  };
}

std::vector<Piece> whole_blocks(const Blocks& blocks, const std::vector<Orbit>& orbits) {
  std::vector<Piece> pieces;
  pieces.reserve(orbits.size());
  for (const Orbit& orbit : orbits) {
    pieces.push_back({orbit, nullptr, blocks.size(orbit.block)});
  }
  return pieces;
}

}  // namespace

GradedDimensions graded_dimensions(const Source& source, const Description& describe,
                                   const SplitComplex& complex, std::optional<Index> self_dual,
                                   bool only_cohomology) {
  std::map<Index, Deduction> deductions;
  std::vector<Piece> pieces;
  {
    const Symmetries symmetries(source, complex);
    const std::vector<Index> leaders = symmetries.leaders();
    std::vector<Orbit> orbits = orbits_of(complex.blocks, leaders, self_dual);
    if (!continues_format1()) {
      deductions = deduce_orbits(source, complex, leaders, orbits);
    }
    pieces = symmetries.pieces(orbits, only_cohomology);
  }
  return sum_over_pieces(
      source, question_for(source, describe, complex.splitting, self_dual, only_cohomology),
      complex, pieces, deductions, only_cohomology);
}

std::optional<GradedDimensions> dimensions_of_many_blocks(const Source& source,
                                                          const Description& describe,
                                                          DegreeRange range,
                                                          std::optional<Index> self_dual,
                                                          bool only_cohomology) {
  if (continues_format1()) {
    return std::nullopt;
  }
  if (const auto dominant = dominant_blocks(source, range)) {
    const SplitComplex& complex = dominant->complex;
    return sum_over_pieces(
        source, question_for(source, describe, complex.splitting, {}, only_cohomology), complex,
        whole_blocks(complex.blocks, dominant->orbits), {}, only_cohomology);
  }
  const auto slabs = Slabs::of(source, range, self_dual);
  if (!slabs) {
    return std::nullopt;
  }
  const Description question =
      question_for(source, describe, slabs->splitting(), self_dual, only_cohomology);
  const auto solve = [&](SplitComplex& complex, const std::vector<Orbit>& orbits) {
    complex.drop_redundant_columns(source.pattern(), source.settings);
    return sum_over_pieces(source, nullptr, complex, whole_blocks(complex.blocks, orbits), {},
                           only_cohomology);
  };
  GradedDimensions total;
  for (const GradedDimensions& part :
       solve_slabs<GradedDimensions>(*slabs, range, question, solve)) {
    add(total, part);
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
