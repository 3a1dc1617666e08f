#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <optional>
#include <vector>

namespace lsac {

struct Residues;

// GF(p) for a prime below 2^31, on the representatives 0 .. p-1.
class PrimeField {
 public:
  using Element = std::uint32_t;

  explicit PrimeField(std::uint32_t prime) : prime_(prime), reciprocal_(UINT64_MAX / prime) {}

  [[nodiscard]] std::uint32_t prime() const { return prime_; }
  [[nodiscard]] std::uint64_t characteristic() const { return prime_; }

  static Element zero() { return 0; }
  static Element one() { return 1; }
  static bool is_zero(Element a) { return a == 0; }
  static bool equal(Element a, Element b) { return a == b; }

  // Barrett's reduction: the quotient is short by at most one.
  [[nodiscard]] Element reduce(std::uint64_t value) const {
    const auto quotient = static_cast<std::uint64_t>((__uint128_t{value} * reciprocal_) >> 64U);
    const std::uint64_t rest = value - quotient * prime_;
    return static_cast<Element>(std::min(rest, rest - prime_));
  }
  [[nodiscard]] Element from_integer(std::int64_t value) const {
    const auto bits = static_cast<std::uint64_t>(value);
    return value < 0 ? negate(reduce(0 - bits)) : reduce(bits);
  }
  // The representative of least absolute value.
  [[nodiscard]] std::int32_t centred(Element a) const {
    return static_cast<std::int32_t>(a - (prime_ & (0 - static_cast<Element>(a > prime_ / 2))));
  }

  [[nodiscard]] Element add(Element a, Element b) const { return std::min(a + b, a + b - prime_); }
  [[nodiscard]] Element subtract(Element a, Element b) const {
    return std::min(a - b, a - b + prime_);
  }
  [[nodiscard]] Element negate(Element a) const { return a == 0 ? 0 : prime_ - a; }
  [[nodiscard]] Element multiply(Element a, Element b) const {
    return reduce(std::uint64_t{a} * b);
  }
  // Without a branch, since the signs of a differential cannot be predicted.
  [[nodiscard]] Element multiple(Element a, std::int64_t factor) const {
    const std::uint64_t negative = 0 - static_cast<std::uint64_t>(factor < 0);
    const std::uint64_t size = (static_cast<std::uint64_t>(factor) ^ negative) - negative;
    return reduce((a ^ ((a ^ (prime_ - a)) & negative)) * (size < prime_ ? size : reduce(size)));
  }
  [[nodiscard]] Element inverse(Element a) const {
    return std::min(a, prime_ - a) == 1 ? a : inverse_by_euclid(a);
  }
  void subtract_product(Element& target, Element a, Element b) const {
    target = reduce(target + std::uint64_t{prime_ - a} * b);
  }

  [[nodiscard]] std::optional<Residues> residues(const std::vector<Element>& values,
                                                 std::size_t /*first_prime*/ = 0) const;

 private:
  [[nodiscard]] Element inverse_by_euclid(Element a) const;

  std::uint32_t prime_;
  std::uint64_t reciprocal_;
};

// The images of some scalars under one ring homomorphism to a prime field. The rank of a matrix
// over the ring is at least the rank of its image.
struct Residues {
  PrimeField field;
  std::vector<std::uint32_t> values;
};

// The primes below 2^24, from the largest down. Sums of products of their residues are exact in
// doubles.
std::uint32_t working_prime(std::size_t index);

// Tests set it so that bad luck is the rule: the working primes are 3, 5, 7, ..., and random
// vectors and points are taken from the smallest sets.
inline std::atomic<bool> uses_smallest_primes = false;

}  // namespace lsac
