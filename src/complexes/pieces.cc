// Weyl reflections act trivially on cohomology, so only their invariants count. Further
// automorphisms of order two split a block into sectors, which threads can share and whose dense
// tails are smaller.
#include "complexes/pieces.h"

#include <algorithm>
#include <utility>

#include "symmetry/reflections.h"
#include "system/random.h"

namespace lsac {
namespace {

// A cell costs some hundred times as much as a step of the search for symmetries.
constexpr double kSearchStepsPerCell = 8;
// Below this many cells, no search for symmetry pays.
constexpr double kFewestCellsForSymmetry = 4096;
// Folding a cell takes time proportional to the order of the group.
constexpr double kLargestGroup = 6000;
constexpr double kFewestCellsPerElement = 32;
// Every sector lists the whole block, so there are few.
constexpr std::size_t kOrderThatEndsSplitting = 4;
constexpr std::size_t kRandomProducts = 24;

}  // namespace

Automorphisms::Automorphisms(const Source& source, const Splitting& splitting, double cells,
                             bool is_over_ring)
    : source(source),
      weights(splitting.weights),
      rational(is_over_ring ? nullptr : source.rational),
      budget(kSearchStepsPerCell * cells) {
  if (splitting.is_finest && cells >= kFewestCellsForSymmetry) {
    permutations = source.permutations(budget);
  }
}

std::vector<WeightMap> Automorphisms::weight_maps(bool seeks_linear) const {
  std::vector<WeightMap> maps;
  for (std::size_t at = 0; permutations && at < permutations->size(); ++at) {
    maps.push_back(source.weight_map((*permutations)[at]));
  }
  if (permutations && rational != nullptr && seeks_linear) {
    for (WeightMap& map :
         linear_symmetries(*rational, source.settings.grading, weights, maps, budget)) {
      maps.push_back(std::move(map));
    }
  }
  return maps;
}

Symmetries::Symmetries(const Source& source, const SplitComplex& complex, bool is_over_ring)
    : source_(source),
      complex_(complex),
      found_(source, complex.splitting, source.work_for(complex.blocks.total_size()),
             is_over_ring) {}

std::vector<Index> Symmetries::leaders() const {
  return orbit_leaders(complex_.blocks, found_.weight_maps(complex_.blocks.count() > 1));
}

std::vector<Piece> Symmetries::pieces(const std::vector<Orbit>& orbits,
                                      bool only_cohomology) const {
  const Blocks& blocks = complex_.blocks;
  double total = 0;
  for (const Orbit& orbit : orbits) {
    total += blocks.size(orbit.block);
  }
  std::vector<Piece> pieces;
  pieces.reserve(orbits.size());
  for (const Orbit& orbit : orbits) {
    const double size = blocks.size(orbit.block);
    const auto group =
        only_cohomology && source_.work_for(size) >= kFewestCellsForSymmetry
            ? group_for(orbit.block,
                        source_.settings.eager || source_.cost_of_cell > 1 || 2 * size > total)
            : nullptr;
    if (!group) {
      pieces.push_back({orbit, nullptr, size});
    }
    for (unsigned sector = 0; group && sector < group->sector_count(); ++sector) {
      pieces.push_back({orbit, std::make_shared<const Folding>(group, sector, complex_.layout()),
                        size / group->sector_count()});
    }
  }
  return pieces;
}

std::shared_ptr<const Folding> Symmetries::invariant_sector(Index block) const {
  const auto group = source_.settings.budget(complex_.blocks.size(block)) >= kFewestCellsForSymmetry
                         ? group_for(block, false)
                         : nullptr;
  return group ? std::make_shared<const Folding>(group, 0, complex_.layout()) : nullptr;
}

// Null if folding does not pay.
std::shared_ptr<const BlockGroup> Symmetries::group_for(Index block, bool splits) const {
  // Sectors of order two need 1/2.
  if (!found_.permutations ||
      (source_.signed_constants && !source_.signed_constants->signs_matter)) {
    return nullptr;
  }
  if (const std::lock_guard lock(mutex_); !reflections_) {
    reflections_ = found_.rational != nullptr
                       ? inner_reflections(*found_.rational, source_.settings.grading)
                       : std::vector<SignedPermutation>();
  }
  const Blocks& blocks = complex_.blocks;
  Coordinate witness;
  blocks.some_coordinate(block, witness);
  const auto keeps_block = [&](const SignedPermutation& map) {
    std::vector<Word> weight(blocks.weights().words());
    image_weight(blocks.weights(), source_.weight_map(map), witness, weight.data());
    return blocks.find(weight.data()) == block;
  };
  BlockGroup group = source_.trivial_group(witness);
  const auto limit = static_cast<std::size_t>(std::min(
      kLargestGroup, source_.settings.budget(blocks.size(block)) / kFewestCellsPerElement));
  for (const SignedPermutation& reflection : *reflections_) {
    if (2 * group.elements().size() <= limit && keeps_block(reflection)) {
      group.add_unmarked(reflection, limit);
    }
  }
  // Folded matrices keep all their columns, so a small group loses against dropping them.
  if (complex_.restricted_moves && !source_.settings.eager &&
      group.elements().size() < kOrderThatEndsSplitting) {
    return nullptr;
  }
  // One that fixes all cells of a source of invariants is inner, or mixes them densely.
  const auto is_new = [&](const SignedPermutation& map) {
    return std::none_of(group.elements().begin(), group.elements().end(), [&](const auto& known) {
      return source_.weight_map(known.map) == source_.weight_map(map);
    });
  };
  for (const SignedPermutation& map : splits ? candidates() : std::vector<SignedPermutation>()) {
    if ((group.sector_count() == 1 || group.elements().size() < kOrderThatEndsSplitting) &&
        keeps_block(map) && is_new(map)) {
      group.add_marked(map);
    }
  }
  return group.elements().size() == 1 ? nullptr
                                      : std::make_shared<const BlockGroup>(std::move(group));
}

// The generators, and random products of them with their squares and cubes.
std::vector<SignedPermutation> Symmetries::candidates() const {
  const std::vector<SignedPermutation>& generators = *found_.permutations;
  std::vector<SignedPermutation> maps = generators;
  Random random;
  for (std::size_t step = 0; step < kRandomProducts && !generators.empty(); ++step) {
    const SignedPermutation product =
        maps[random.below(maps.size())].then(generators[random.below(generators.size())]);
    maps.insert(maps.end(), {product, product.then(product), product.then(product).then(product)});
  }
  return maps;
}

}  // namespace lsac
