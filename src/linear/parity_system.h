#pragma once

#include <cstdint>
#include <initializer_list>
#include <vector>

#include "linear/key_table.h"

namespace lsac {

// Equations over GF(2), of which nearly all follow from the earlier ones. Each unknown is kept as
// an affine function of the free unknowns, so such an equation costs a few words.
class ParitySystem {
 public:
  explicit ParitySystem(Index unknowns);

  // Demands that these unknowns sum to `value`; false if that is a contradiction.
  bool add(std::initializer_list<Index> unknowns, bool value);
  // The solution whose free unknowns are zero.
  [[nodiscard]] std::vector<std::uint8_t> solution() const;

 private:
  Index unknowns_;
  std::size_t words_;
  std::vector<Word> functions_;  // bit 0 is the constant, and bit i + 1 stands for unknown i
  std::vector<Word> equation_;
};

}  // namespace lsac
