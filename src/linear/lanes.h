// The vectorised operation of the package: linear combinations of short rows modulo p.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "linear/sparse.h"

namespace lsac {

constexpr std::size_t kLanes = 32;

// Residues of absolute value at most p/2 + 1; the residue of zero is always 0.
struct alignas(64) Lanes : std::array<std::int32_t, kLanes> {};

enum class Instructions { kPortable, kAvx2, kAvx512, kNeon };

// Those that this processor has, the best last.
const std::vector<Instructions>& available_instructions();

class LaneArithmetic {
 public:
  explicit LaneArithmetic(std::uint32_t prime,
                          Instructions instructions = available_instructions().back());

  // target += sum of coefficients[t] * source[indices[t]], with centred coefficients.
  void add_combination(Lanes& target, const Lanes* source, const Index* indices,
                       std::span<const std::int32_t> coefficients) const {
    kernel_(target, source, indices, coefficients, prime_);
  }

  // For each of these rows, targets[row] += sum of coefficients[row][t] * square[t]. Returns false,
  // and does nothing, if that is no faster than a combination for each.
  bool add_products(Lanes* targets, const Lanes* coefficients, std::span<const Index> rows,
                    const Lanes* square) const {
    if (products_ != nullptr) {
      products_(targets, coefficients, rows, square, prime_);
    }
    return products_ != nullptr;
  }

 private:
  void (*products_)(Lanes*, const Lanes*, std::span<const Index>, const Lanes*,
                    std::uint32_t) = nullptr;
  void (*kernel_)(Lanes&, const Lanes*, const Index*, std::span<const std::int32_t>, std::uint32_t);
  std::uint32_t prime_;
};

}  // namespace lsac
