#include "complexes/highest_weights.h"

#include <algorithm>

#include "complexes/dominant.h"
#include "linear/buckets.h"
#include "symmetry/weyl_group.h"

namespace lsac {
namespace {

// The block of the highest weight that a block counts for; see WeylGroup::straighten.
struct Count {
  Index highest = kNoIndex;
  bool is_negative = false;
};

// Every weight on the way up belongs to a block, so none is mistaken for another.
std::vector<Count> counts_of(const Blocks& blocks, const std::vector<DerivationRoot>& roots) {
  const Weights& weights = blocks.weights();
  std::vector<std::vector<Word>> steps;
  for (const DerivationRoot& root : roots) {
    const bool is_dual = root.from < weights.dimension();
    std::vector<Word>& step = steps.emplace_back(weights.words());
    for (std::size_t word = 0; word < step.size(); ++word) {
      step[word] = weights.negated(word, weights.of(is_dual ? root.to : root.from)[word]);
    }
    weights.add(step.data(), weights.of(is_dual ? root.from : root.to), step.data());
  }
  const WeylGroup group(roots);
  std::vector<Count> counts(blocks.count());
  for_runs_of_blocks(blocks.count(), [&](Index first, Index end) {
    Coordinate coordinate;
    std::vector<std::int64_t> labels(roots.size());
    std::vector<Word> weight;
    for (Index block = first; block < end; ++block) {
      blocks.some_coordinate(block, coordinate);
      for (std::size_t at = 0; at < roots.size(); ++at) {
        labels[at] = roots[at].coroot[weights.dimension() + coordinate.module_index];
        for (const Index index : coordinate.tuple) {
          labels[at] -= roots[at].coroot[index];
        }
      }
      weight.assign(blocks.weight(block), blocks.weight(block) + weights.words());
      const int sign = group.straighten(labels, [&](std::size_t root, std::int64_t times) {
        for (; times > 0; --times) {
          weights.add(weight.data(), steps[root].data(), weight.data());
        }
      });
      if (sign != 0) {
        counts[block] = {blocks.find(weight.data()), sign < 0};
      }
    }
  });
  return counts;
}

// The degrees beside the wanted ones are not counted.
bool has_no_differential(const std::vector<std::int64_t>& sizes, DegreeRange wanted,
                         const Pattern& pattern) {
  const auto both = [](std::int64_t lower, std::int64_t upper) { return lower != 0 && upper != 0; };
  return (wanted.lowest == 0 || sizes.front() == 0) &&
         (!pattern.has_cochains(wanted.highest + 1) || sizes.back() == 0) &&
         std::adjacent_find(sizes.begin(), sizes.end(), both) == sizes.end();
}

}  // namespace

std::map<Index, Deduction> deduce_orbits(const Source& source, const SplitComplex& complex,
                                         const std::vector<Index>& leaders,
                                         std::vector<Orbit>& orbits) {
  // This keeps the search to a few per cent of the time.
  constexpr double kCellsForOperation = 20;
  constexpr double kLargestExactCount = 1ULL << 53U;
  const Blocks& blocks = complex.blocks;
  const Settings& settings = source.settings;
  double work = 0;
  for (const Orbit& orbit : orbits) {
    work += blocks.work(orbit.block);
  }
  work = settings.budget(work);
  if (source.kind != SourceKind::kCochains || orbits.size() < 2 || work < blocks.count() ||
      blocks.total_size() >= kLargestExactCount) {
    return {};
  }
  const std::vector<DerivationRoot> roots =
      roots_of(source, complex.splitting, work / kCellsForOperation);
  if (roots.empty()) {
    return {};
  }
  const std::vector<Count> counts = counts_of(blocks, roots);
  const Sparsity counted =
      bucket_sort(counts.size(), counts.size(), [&](Index block) { return counts[block].highest; });
  std::map<Index, std::pair<const Orbit*, bool>> by_leader;
  for (const Orbit& orbit : orbits) {
    by_leader.try_emplace(orbit.block, &orbit, false);
    by_leader.try_emplace(orbit.twin, &orbit, true);
  }
  const DegreeRange wanted = complex.wanted;
  std::map<Index, Deduction> deductions;
  for (Index highest = 0; highest < blocks.count(); ++highest) {
    poll_rarely(highest);
    if (counts[highest].highest != highest || by_leader.at(leaders[highest]).second ||
        deductions.contains(leaders[highest])) {
      continue;
    }
    Deduction found{*by_leader.at(leaders[highest]).first,
                    std::vector<std::int64_t>(wanted.highest - wanted.lowest + 1),
                    {}};
    for (const Index block : counted.row(highest)) {
      const std::int64_t sign = counts[block].is_negative ? -1 : 1;
      const DegreeRange extent = blocks.extent(block);
      for (Index degree = std::max(wanted.lowest, extent.lowest); degree <= extent.highest;
           ++degree) {
        found.highest_vectors[degree - wanted.lowest] +=
            sign * static_cast<std::int64_t>(blocks.size(block, degree));
      }
      if (const auto [orbit, is_dual] = by_leader.at(leaders[block]); block != highest) {
        found.multiples[{orbit->block, is_dual}] -= sign;
      }
    }
    if (has_no_differential(found.highest_vectors, wanted, source.pattern())) {
      deductions.emplace(leaders[highest], std::move(found));
    }
  }
  std::erase_if(orbits, [&](const Orbit& orbit) { return deductions.contains(orbit.block); });
  return deductions;
}

}  // namespace lsac
