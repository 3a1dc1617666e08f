// Isomorphic blocks, of which one is enough for dimensions.
#pragma once

#include <optional>
#include <vector>

#include "complexes/blocks.h"
#include "symmetry/linear_symmetry.h"

namespace lsac {

struct Orbit {
  enum class Dual { kUnused, kItself, kAnother };

  Index block;
  std::uint64_t size;
  // kAnother: the orbit also stands for that of its Poincare dual.
  Dual dual;
  Index twin = block;  // the least block of that dual
};

// The weight of the image of a coordinate.
void image_weight(const Weights& weights, const WeightMap& map, const Coordinate& coordinate,
                  Word* weight);

// Each map costs a pass over all blocks, and a few random elements generate most of a group.
std::vector<WeightMap> few_products(std::vector<WeightMap> maps);

// The least block of the orbit of each block.
std::vector<Index> orbit_leaders(const Blocks& blocks, const std::vector<WeightMap>& maps);

// `self_dual` is dim g if the complex is self-dual and its wanted degrees are symmetric.
std::vector<Orbit> orbits_of(const Blocks& blocks, const std::vector<Index>& leaders,
                             std::optional<Index> self_dual);

// The same where the other blocks of an orbit need not be listed. It is led by the weight with the
// least Random::hash, which scatters the leaders. `weights` are the first words of those of the
// blocks, and must determine them.
std::vector<Orbit> orbits_led_by(const Blocks& blocks, const Weights& weights,
                                 const std::vector<WeightMap>& maps,
                                 std::optional<Index> self_dual);

}  // namespace lsac
