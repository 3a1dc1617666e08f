#pragma once

#include <cstdint>
#include <span>

namespace lsac {

// Steele, Lea and Flood's SplitMix generator: seeded in no time, which matters once a block.
// It only ever steers a search or a hash; no answer depends on it.
class Random {
 public:
  explicit Random(std::uint64_t seed = 0) : state_(seed) {}

  static std::uint64_t mix(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31U);
  }
  static std::uint64_t hash(std::span<const std::uint64_t> words) {
    std::uint64_t sum = 0;
    for (const std::uint64_t word : words) {
      sum = mix(sum + word);
    }
    return sum;
  }
  std::uint64_t next() { return mix(state_ += 0x9E3779B97F4A7C15); }
  std::uint32_t below(std::uint64_t bound) {
    return static_cast<std::uint32_t>((next() >> 32U) * bound >> 32U);
  }
  // From 0 to below 1.
  double fraction() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

 private:
  std::uint64_t state_;
};

}  // namespace lsac
