#include "complexes/slabs.h"

#include <algorithm>

#include "complexes/counting.h"
#include "complexes/dominant.h"
#include "complexes/estimate.h"
#include "complexes/pieces.h"

namespace lsac {
namespace {

// With fewer, one list takes less time than the slabs lose by their overlap.
constexpr double kFewestCochains = 1 << 22;
constexpr double kFewestWeights = 1 << 20;
// Enough to keep some hundred ranks busy.
constexpr double kSlabsInTotal = 1000;
constexpr double kCellsWorthCutting = 1 << 17;
// Opening a slab takes as long as the ranks of a thousand cells.
constexpr double kFewestCellsInMean = 1 << 14;
constexpr Index kMostSlabs = 1 << 14;
constexpr std::size_t kMostNodesInSlab = 1U << 22U;

Index largest(const Blocks& blocks) {
  Index found = 0;
  for (Index block = 1; block < blocks.count(); ++block) {
    found = blocks.size(block) > blocks.size(found) ? block : found;
  }
  return found;
}

bool needs_cut(const Blocks& slabs, const Settings& settings) {
  const double total = settings.eager_listing ? 4 * kSlabsInTotal : slabs.total_size();
  return slabs.count() > 0 && slabs.count() < kMostSlabs &&
         slabs.size(largest(slabs)) > total / kSlabsInTotal &&
         (settings.eager_listing || (slabs.size(largest(slabs)) > kCellsWorthCutting &&
                                     total > kFewestCellsInMean * slabs.count()));
}

// A slab's listing repeats that of others until it has passed the indices on which the cuts are not
// zero. So the next cut is a grading that adds the fewest, unless those are too many.
std::optional<std::vector<Word>> next_cut(const std::vector<Homogeneity>& weights, Marks& covered) {
  const auto added_by = [&](std::size_t word) {
    std::vector<Index> added = unmarked(covered);
    std::erase_if(added, [&](Index index) { return weights[index][word] == 0; });
    return added;
  };
  std::vector<Index> fewest;
  std::vector<Word> degrees;
  for (std::size_t word = 0; word < weights.front().size(); ++word) {
    if (auto added = added_by(word);
        !added.empty() && (fewest.empty() || added.size() < fewest.size())) {
      fewest = std::move(added);
      degrees.clear();
      for (const Homogeneity& weight : weights) {
        degrees.push_back(static_cast<Word>(weight[word]));
      }
    }
  }
  if (fewest.empty() || 2 * fewest.size() > covered.size() ||
      8 * (unmarked(covered).size() - fewest.size()) < covered.size()) {
    return std::nullopt;
  }
  for (const Index index : fewest) {
    covered[index] = 1;
  }
  return degrees;
}

}  // namespace

std::optional<Slabs> Slabs::of(const Source& source, DegreeRange wanted,
                               std::optional<Index> self_dual,
                               std::optional<Index> lowest_over_ring) {
  const Pattern& pattern = source.pattern();
  const Settings& settings = source.settings;
  const bool is_over_ring = lowest_over_ring.has_value();
  const double cochains = most_cochains(pattern, wanted.lowest, wanted.highest);
  if (!settings.shortcuts || source.kind == SourceKind::kRelative ||
      (!settings.eager_listing && cochains < kFewestCochains)) {
    return std::nullopt;
  }
  Splitting splitting = is_over_ring ? source.whole_splitting(wanted.highest)
                                     : source.splitting(wanted.highest + 1, false);
  const std::vector<Homogeneity> gradings = integer_weights(pattern);
  if (!splitting.is_finest || splitting.inner_element != kNoIndex || gradings.empty()) {
    return std::nullopt;
  }
  // Highest weights save more, and need the whole list.
  if (!is_over_ring && !roots_of(source, splitting, kFewestCochains).empty()) {
    return std::nullopt;
  }
  Weights weights(pattern, settings.grading.homogeneity ? settings.grading : UserGrading(),
                  wanted.highest);
  Marks covered(pattern.dimension());
  Cuts cuts;
  std::optional<Blocks> coarse;
  while (!coarse || needs_cut(*coarse, settings)) {
    auto cut = next_cut(gradings, covered);
    if (!cut) {
      break;
    }
    if (!coarse) {
      require_room_for_blocks(pattern, splitting.weights, wanted, {});
    }
    weights.add_cut(cuts.emplace_back(std::move(*cut)));
    coarse.emplace(pattern, weights, wanted, wanted);
  }
  if (!coarse || coarse->count() < 2) {
    return std::nullopt;
  }
  const Index lowest = is_over_ring ? *lowest_over_ring : source.lowest_listed(wanted.lowest);
  Slabs slabs(source, {wanted, {lowest, wanted.highest}, self_dual}, std::move(splitting),
              std::move(cuts), std::move(*coarse));
  const double cells = settings.budget(slabs.coarse_.total_size());
  if (!settings.eager_listing && !slabs.has_many_weights()) {
    return std::nullopt;
  }
  slabs.maps_ =
      few_products(Automorphisms(source, slabs.splitting_, cells, is_over_ring).weight_maps());
  return slabs;
}

// At most, judged by the largest slab, which must itself be small enough.
bool Slabs::has_many_weights() const {
  const Index slab = largest(coarse_);
  double count = 0;
  try {
    const TupleGraph graph(source_->pattern(), splitting_of(slab).weights, request_.wanted, {},
                           kMostNodesInSlab);
    for (Index degree = request_.wanted.lowest;
         degree <= request_.wanted.highest && graph.level(degree) != nullptr; ++degree) {
      count += graph.level(degree)->weights.size();
    }
  } catch (const TupleGraph::TooLarge&) {
    return false;
  }
  return count * coarse_.count() >= kFewestWeights;
}

Splitting Slabs::splitting_of(Index slab) const {
  Splitting result = splitting_;
  const Word* value = coarse_.weight(slab) + coarse_.weights().words() - cuts_.size();
  for (const std::vector<Word>& cut : cuts_) {
    result.weights.add_cut(cut, *value++);
  }
  return result;
}

SplitComplex Slabs::open(Index slab) const {
  return {source_->pattern(), splitting_of(slab), request_.wanted, request_.listed, {}};
}

}  // namespace lsac
