#include "linear/parity_system.h"

#include <algorithm>
#include <bit>

namespace lsac {

ParitySystem::ParitySystem(Index unknowns)
    : unknowns_(unknowns), words_(unknowns / 64 + 1), functions_(unknowns * words_) {
  for (Index unknown = 0; unknown < unknowns; ++unknown) {
    functions_[unknown * words_ + (unknown + 1) / 64] = Word{1} << ((unknown + 1) % 64);
  }
}

bool ParitySystem::add(std::initializer_list<Index> unknowns, bool value) {
  const auto add_to = [this](Word* target, const Word* source) {
    std::transform(target, target + words_, source, target, std::bit_xor<>());
  };
  equation_.assign(words_, 0);
  equation_[0] = value ? 1 : 0;
  for (const Index unknown : unknowns) {
    add_to(equation_.data(), &functions_[unknown * words_]);
  }
  std::size_t word = words_ - 1;
  while (word > 0 && equation_[word] == 0) {
    --word;
  }
  if (word == 0 && equation_[0] <= 1) {
    return equation_[0] == 0;
  }
  poll();
  const Word bit = std::bit_floor(equation_[word]);
  for (std::size_t start = 0; start < functions_.size(); start += words_) {
    if ((functions_[start + word] & bit) != 0) {
      add_to(&functions_[start], equation_.data());
    }
  }
  return true;
}

std::vector<std::uint8_t> ParitySystem::solution() const {
  std::vector<std::uint8_t> values(unknowns_);
  for (Index unknown = 0; unknown < unknowns_; ++unknown) {
    values[unknown] = functions_[unknown * words_] & 1U;
  }
  return values;
}

}  // namespace lsac
