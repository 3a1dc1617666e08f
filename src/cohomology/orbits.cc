#include "cohomology/orbits.h"

#include <algorithm>
#include <numeric>

#include "linear/parallel.h"
#include "linear/partition.h"

namespace lsac {
namespace {

constexpr Index kBlocksInTask = 4096;

// For each block, the block of weight image(coordinate), for one of its coordinates. That is
// kNoIndex only where the residue of a non-zero inner weight vanished by chance.
template <class Image>
std::vector<Index> map_blocks(const Blocks& blocks, const std::vector<Index>& sources,
                              const Image& image) {
  std::vector<Index> images(sources.size());
  parallel_for((sources.size() + kBlocksInTask - 1) / kBlocksInTask, [&](std::size_t task) {
    Coordinate coordinate;
    std::vector<Word> weight(blocks.weights().words());
    const std::size_t end = std::min(sources.size(), (task + 1) * kBlocksInTask);
    for (std::size_t at = task * kBlocksInTask; at < end; ++at) {
      blocks.some_coordinate(sources[at], coordinate);
      image(coordinate, weight.data());
      images[at] = blocks.find(weight.data());
    }
  });
  return images;
}

}  // namespace

std::optional<std::vector<SignedPermutation>> symmetries_of(
    const SplitComplex& complex, const Pattern& pattern,
    const std::optional<SignedConstants>& constants, const Settings& settings) {
  const double cells = settings.budget(complex.blocks.total_size());
  if (!constants || !complex.splitting.is_finest || cells < kFewestCellsForSymmetry) {
    return std::nullopt;
  }
  return find_symmetries(pattern, *constants, settings.grading, kSearchStepsPerCell * cells);
}

std::vector<WeightMap> weight_maps(
    const std::optional<std::vector<SignedPermutation>>& symmetries) {
  std::vector<WeightMap> maps;
  for (std::size_t at = 0; symmetries && at < symmetries->size(); ++at) {
    maps.push_back((*symmetries)[at].image);
  }
  return maps;
}

void image_weight(const Weights& weights, const WeightMap& map, const Coordinate& coordinate,
                  Word* weight) {
  std::copy_n(weights.of(map[weights.dimension() + coordinate.module_index]), weights.words(),
              weight);
  for (const Index index : coordinate.tuple) {
    weights.add(weight, weights.of(map[index]), weight);
  }
}

std::vector<Index> orbit_leaders(const Blocks& blocks, const std::vector<WeightMap>& maps) {
  std::vector<Index> leaders(blocks.count());
  std::iota(leaders.begin(), leaders.end(), 0);
  Partition orbits(blocks.count());
  for (const WeightMap& symmetry : maps) {
    const std::vector<Index> images =
        map_blocks(blocks, leaders, [&](const Coordinate& coordinate, Word* weight) {
          image_weight(blocks.weights(), symmetry, coordinate, weight);
        });
    for (Index block = 0; block < blocks.count(); ++block) {
      orbits.join(block, images[block] == kNoIndex ? block : images[block]);
    }
  }
  for (Index& leader : leaders) {
    leader = orbits.find(leader);
  }
  return leaders;
}

std::vector<Orbit> orbits_of(const Blocks& blocks, const std::vector<Index>& leaders,
                             std::optional<Index> self_dual) {
  std::vector<Index> sizes(blocks.count());
  std::vector<Index> distinct;
  for (const Index leader : leaders) {
    if (sizes[leader]++ == 0) {
      distinct.push_back(leader);
    }
  }
  const Weights& weights = blocks.weights();
  std::vector<Index> duals;
  if (self_dual) {
    Coordinate top{std::vector<Index>(*self_dual), 0};
    std::iota(top.tuple.begin(), top.tuple.end(), 0);
    const std::vector<Word> top_weight = weights.of(top);
    duals = map_blocks(blocks, distinct, [&](const Coordinate& coordinate, Word* weight) {
      std::fill_n(weight, weights.words(), 0);
      for (const Index index : coordinate.tuple) {
        weights.add(weight, weights.of(index), weight);
      }
      for (std::size_t word = 0; word < weights.words(); ++word) {
        weight[word] = weights.negated(word, weight[word]);
      }
      weights.add(weight, top_weight.data(), weight);
    });
  }

  std::vector<Orbit> orbits;
  for (std::size_t at = 0; at < distinct.size(); ++at) {
    const Index block = distinct[at];
    if (!self_dual) {
      orbits.push_back({block, sizes[block], Orbit::Dual::kUnused});
    } else if (const Index dual = leaders[duals[at]]; block <= dual) {
      orbits.push_back(
          {block, sizes[block], block == dual ? Orbit::Dual::kItself : Orbit::Dual::kAnother});
    }
  }
  return orbits;
}

}  // namespace lsac
