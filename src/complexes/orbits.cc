#include "complexes/orbits.h"

#include <algorithm>
#include <numeric>

#include "linear/partition.h"
#include "system/random.h"

namespace lsac {
namespace {

// The weights of the Poincare duals of coordinates.
class Duality {
 public:
  Duality(const Weights& weights, Index dimension) : weights_(weights) {
    Coordinate top{std::vector<Index>(dimension), 0};
    std::iota(top.tuple.begin(), top.tuple.end(), 0);
    sum_ = weights.of(top);
    weights.add(sum_.data(), weights.of(dimension), sum_.data());
  }

  void of(const Word* weight, Word* dual) const {
    for (std::size_t word = 0; word < sum_.size(); ++word) {
      dual[word] = weights_.negated(word, weight[word]);
    }
    weights_.add(dual, sum_.data(), dual);
  }

 private:
  const Weights& weights_;
  std::vector<Word> sum_;  // of the weights of a coordinate and its dual
};

// The weights before one, in an order that looks random.
class EarlierWeights {
 public:
  EarlierWeights(const Word* weight, std::size_t words)
      : own_(weight, words), hash_(Random::hash(own_)) {}

  [[nodiscard]] bool contain(const Word* weight) const {
    const Word other = Random::hash({weight, own_.size()});
    return other != hash_ ? other < hash_
                          : std::lexicographical_compare(weight, weight + own_.size(), own_.begin(),
                                                         own_.end());
  }

 private:
  std::span<const Word> own_;
  Word hash_;
};

}  // namespace

std::vector<WeightMap> few_products(std::vector<WeightMap> maps) {
  constexpr std::size_t kFew = 4;
  Random random;
  for (std::size_t step = 0; maps.size() > kFew && step < 16 * maps.size(); ++step) {
    const std::size_t target = step % maps.size();
    const WeightMap& factor = maps[(target + 1 + random.below(maps.size() - 1)) % maps.size()];
    for (Index& image : maps[target]) {
      image = factor[image];
    }
  }
  maps.resize(std::min(maps.size(), kFew));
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
  const std::vector<WeightMap> few = few_products(maps);
  // kNoIndex only where the residue of a non-zero inner weight vanished by chance.
  std::vector<Index> images(leaders.size() * few.size());
  const std::size_t words = blocks.weights().words();
  for_runs_of_blocks(few.empty() ? 0 : blocks.count(), [&](Index first, Index end) {
    Coordinate coordinate;
    std::vector<Word> weights((end - first) * few.size() * words);
    Word* next = weights.data();
    for (Index block = first; block < end; ++block) {
      blocks.some_coordinate(block, coordinate);
      for (const WeightMap& map : few) {
        image_weight(blocks.weights(), map, coordinate, std::exchange(next, next + words));
      }
    }
    blocks.find_all(weights.data(), (end - first) * few.size(), &images[first * few.size()]);
  });
  for (std::size_t at = 0; at < images.size(); ++at) {
    poll_rarely(at);
    if (images[at] != kNoIndex) {
      orbits.join(static_cast<Index>(at / few.size()), images[at]);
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
  std::vector<Index> duals;
  if (self_dual) {
    const Duality duality(blocks.weights(), *self_dual);
    const std::size_t words = blocks.weights().words();
    std::vector<Word> weights(distinct.size() * words);
    for (std::size_t at = 0; at < distinct.size(); ++at) {
      duality.of(blocks.weight(distinct[at]), weights.data() + at * words);
    }
    duals.resize(distinct.size());
    blocks.find_all(weights.data(), duals.size(), duals.data());
  }

  std::vector<Orbit> orbits;
  for (std::size_t at = 0; at < distinct.size(); ++at) {
    const Index block = distinct[at];
    if (!self_dual) {
      orbits.push_back({block, sizes[block], Orbit::Dual::kUnused});
    } else if (const Index dual = leaders[duals[at]]; block <= dual) {
      orbits.push_back({block, sizes[block],
                        block == dual ? Orbit::Dual::kItself : Orbit::Dual::kAnother, dual});
    }
  }
  return orbits;
}

// The walk through an orbit ends at the first earlier weight, which mostly comes soon.
std::vector<Orbit> orbits_led_by(const Blocks& blocks, const Weights& weights,
                                 const std::vector<WeightMap>& maps,
                                 std::optional<Index> self_dual) {
  const std::size_t words = weights.words();
  const Duality duality(weights, self_dual.value_or(0));
  std::vector<Orbit> orbits;
  KeyTable seen(words);
  std::vector<Coordinate> members(1);  // one for each weight that was seen, and spare room
  std::vector<Word> image(words);
  std::vector<Word> dual(words);
  for (Index block = 0; block < blocks.count(); ++block) {
    const Word* const own = blocks.weight(block);
    const EarlierWeights earlier(own, words);
    Orbit orbit{block, 0, self_dual ? Orbit::Dual::kAnother : Orbit::Dual::kUnused};
    const auto yields_to = [&](const Word* weight) {
      if (self_dual) {
        duality.of(weight, dual.data());
        orbit.dual = std::equal(dual.begin(), dual.end(), own) ? Orbit::Dual::kItself : orbit.dual;
      }
      return earlier.contain(weight) || (self_dual && earlier.contain(dual.data()));
    };
    bool leads = !yields_to(own);
    if (leads) {
      seen.reset(0);
      seen.insert(own);
      blocks.some_coordinate(block, members[0]);
    }
    for (; leads && orbit.size < seen.size(); ++orbit.size) {
      poll_rarely(block + orbit.size);
      for (auto map = maps.begin(); leads && map != maps.end(); ++map) {
        image_weight(weights, *map, members[orbit.size], image.data());
        leads = !yields_to(image.data());
        if (const Index count = seen.size(); leads && seen.insert(image.data()) == count) {
          members.resize(std::max<std::size_t>(members.size(), count + 1));
          Coordinate& next = members[count] = members[orbit.size];
          for (Index& index : next.tuple) {
            index = (*map)[index];
          }
          next.module_index = (*map)[weights.dimension() + next.module_index] - weights.dimension();
        }
      }
    }
    if (leads) {
      orbits.push_back(orbit);
    }
  }
  return orbits;
}

}  // namespace lsac
