// The check of the lanes. It needs neither Boost nor FLINT, so that a cross compiler can build it.
#pragma once

#include <cstdlib>
#include <numeric>
#include <vector>

#include "linear/lanes.h"
#include "system/random.h"

namespace lsac::test {

// Whether these instructions and the portable ones both give the sums of 128-bit integers.
inline bool combines_rightly(Instructions instructions, std::uint32_t prime, Index terms,
                             Random& random) {
  const auto half = static_cast<std::int32_t>(prime / 2);
  const auto any = [&] { return static_cast<std::int32_t>(random.below(prime)) - half; };
  std::vector<Lanes> source(terms + 1);
  std::vector<Index> indices(terms);
  std::vector<std::int32_t> coefficients(terms);
  // Half of the lanes hold the extreme residues, whose sums are the largest.
  for (Index at = 0; at < source.size() * kLanes; ++at) {
    source[at / kLanes][at % kLanes] = at % 2 == 1 ? any() : at % 4 == 0 ? half : -half;
  }
  const bool is_extreme = random.below(2) == 0;
  for (Index term = 0; term < terms; ++term) {
    indices[term] = random.below(terms);
    coefficients[term] = is_extreme ? half : any();
  }
  std::array<__int128_t, kLanes> sums{};
  Lanes target = source.back();
  for (Index lane = 0; lane < kLanes; ++lane) {
    for (Index term = 0; term < terms; ++term) {
      sums[lane] += __int128_t{coefficients[term]} * source[indices[term]][lane];
    }
    // Others end beside p/2, where a rounded quotient is most easily wrong, or at 0.
    if (lane % 4 == 1) {
      const std::int64_t wanted = lane % 8 == 1 ? half - 2L + random.below(6) : 0;
      const auto rest = static_cast<std::int64_t>(((wanted - sums[lane]) % prime + prime) % prime);
      target[lane] = static_cast<std::int32_t>(rest > half ? rest - prime : rest);
    }
    sums[lane] += target[lane];
  }
  bool is_right = true;
  for (const Instructions chosen : {instructions, Instructions::kPortable}) {
    Lanes result = target;
    LaneArithmetic(prime, chosen)
        .add_combination(result, source.data(), indices.data(), coefficients);
    for (Index lane = 0; lane < kLanes; ++lane) {
      is_right = is_right && (sums[lane] - result[lane]) % prime == 0 &&
                 std::abs(result[lane]) <= half + 1 &&
                 (sums[lane] % prime == 0) == (result[lane] == 0);
    }
  }
  return is_right;
}

// Whether a product, where there is one, is the combinations of its rows.
inline bool multiplies_rightly(Instructions instructions, std::uint32_t prime, Index count,
                               Random& random) {
  const auto half = static_cast<std::int32_t>(prime / 2);
  std::vector<Lanes> square(kLanes);
  std::vector<Lanes> coefficients(2 * count);
  std::vector<Lanes> targets(2 * count);
  for (std::vector<Lanes>* matrix : {&square, &coefficients, &targets}) {
    for (Index at = 0; at < matrix->size() * kLanes; ++at) {
      (*matrix)[at / kLanes][at % kLanes] =
          count % 2 == 0 ? half : static_cast<std::int32_t>(random.below(prime)) - half;
    }
  }
  std::array<Index, kLanes> in_order{};
  std::iota(in_order.begin(), in_order.end(), 0);
  std::vector<Index> rows;
  std::vector<Lanes> expected = targets;
  for (Index row = 1; row < targets.size(); row += 2) {
    rows.push_back(row);
    LaneArithmetic(prime, Instructions::kPortable)
        .add_combination(expected[row], square.data(), in_order.data(), coefficients[row]);
  }
  const bool has_product =
      LaneArithmetic(prime, instructions)
          .add_products(targets.data(), coefficients.data(), rows, square.data());
  for (Index at = 0; has_product && at < targets.size() * kLanes; ++at) {
    const std::int64_t found = targets[at / kLanes][at % kLanes];
    if ((found - expected[at / kLanes][at % kLanes]) % prime != 0 || std::abs(found) > half + 1 ||
        (found != 0 && found % prime == 0)) {
      return false;
    }
  }
  return true;
}

// A prime modulo which some combination comes out wrong, or 0. Two of them lie beside 2^24, where
// the methods change.
inline std::uint32_t prime_with_wrong_lanes(Instructions instructions) {
  Random random(3);
  for (const std::uint32_t prime : {2U, 3U, 65521U, 16777213U, 16777259U, 2147483647U}) {
    for (const Index terms : {0, 1, 7, 8, 64, 65, 300}) {
      for (int round = 0; round < 20; ++round) {
        if (!combines_rightly(instructions, prime, terms, random) ||
            !multiplies_rightly(instructions, prime, static_cast<Index>(round % 10), random)) {
          return prime;
        }
      }
    }
  }
  return 0;
}

}  // namespace lsac::test
