#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "linear/sparse.h"

namespace lsac {

using Word = std::uint64_t;

// Numbers distinct keys of a fixed number of words, in the order of their arrival.
// Where the width is known at compile time, pass it as kWords; 0 reads it at run time.
class KeyTable {
 public:
  explicit KeyTable(std::size_t words) : words_(words) { reset(0); }

  [[nodiscard]] std::size_t words() const { return words_; }
  [[nodiscard]] Index size() const { return size_; }
  [[nodiscard]] const Word* key(Index index) const { return keys_.data() + index * words_; }

  // Forgets all keys and keeps the storage.
  void reset(std::size_t expected) {
    size_ = 0;
    resize(std::bit_ceil(std::max<std::size_t>(2 * expected + 2, 16)));
  }

  template <std::size_t kWords = 0>
  [[nodiscard]] Index find(const Word* key) const {
    return slots_[slot_of<kWords>(key)];
  }

  template <std::size_t kWords = 0>
  Index insert(const Word* key) {
    Index& slot = slots_[slot_of<kWords>(key)];
    if (slot != kNoIndex) {
      return slot;
    }
    const std::size_t words = kWords == 0 ? words_ : kWords;
    for (std::size_t word = 0; word < words; ++word) {
      keys_[size_ * words + word] = key[word];
    }
    slot = size_++;
    if (2 * std::size_t{size_} >= slots_.size()) {
      grow();
    }
    return size_ - 1;
  }

 private:
  template <std::size_t kWords>
  [[nodiscard]] std::size_t slot_of(const Word* key) const {
    const std::size_t words = kWords == 0 ? words_ : kWords;
    Word hash = 0;
    for (std::size_t word = 0; word < words; ++word) {
      const __uint128_t product = __uint128_t{hash ^ key[word]} * 0x9E3779B97F4A7C15;
      hash = static_cast<Word>(product) ^ static_cast<Word>(product >> 64U);
    }
    std::size_t slot = hash * 0xBF58476D1CE4E5B9 >> shift_;
    for (;; slot = (slot + 1) & (slots_.size() - 1)) {
      if (slots_[slot] == kNoIndex) {
        return slot;
      }
      const Word* stored = keys_.data() + slots_[slot] * words;
      Word difference = 0;
      for (std::size_t word = 0; word < words; ++word) {
        difference |= stored[word] ^ key[word];
      }
      if (difference == 0) {
        return slot;
      }
    }
  }

  void resize(std::size_t slots) {
    keys_.resize(std::max(keys_.size(), std::size_t{to_index(slots / 2)} * words_));
    slots_.assign(slots, kNoIndex);
    shift_ = 64 - static_cast<unsigned>(std::countr_zero(slots));
  }

  void grow() {
    resize(2 * slots_.size());
    for (Index index = 0; index < size_; ++index) {
      poll_rarely(index);
      slots_[slot_of<0>(key(index))] = index;
    }
  }

  std::size_t words_;
  Index size_ = 0;
  unsigned shift_ = 0;
  std::vector<Word> keys_;
  std::vector<Index> slots_;
};

}  // namespace lsac
