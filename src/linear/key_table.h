#pragma once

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

  [[nodiscard]] std::span<const Word> keys() const { return keys_; }

  // Forgets all keys and keeps the storage.
  void reset(std::size_t expected) {
    size_ = 0;
    keys_.clear();
    rehash(expected);
  }

  template <std::size_t kWords = 0>
  [[nodiscard]] Index find(const Word* key) const {
    return slots_[slot_of<kWords>(key, home<kWords>(key))];
  }

  template <std::size_t kWords = 0>
  Index insert(const Word* key) {
    make_room(1);
    return insert_at<kWords>(key, home<kWords>(key));
  }

  // Inserts `count` keys that stand one after the other, and writes their numbers unless
  // `numbers` is null. In a large table this overlaps the waits for memory.
  void insert_all(const Word* keys, std::size_t count, Index* numbers);
  // The same without inserting. Threads may call it at once.
  void find_all(const Word* keys, std::size_t count, Index* numbers) const;

 private:
  template <std::size_t kWords>
  [[nodiscard]] std::size_t home(const Word* key) const {
    const std::size_t words = kWords == 0 ? words_ : kWords;
    // The mixing below keeps 0 and -1, of which weights often consist.
    Word hash = 0x2545F4914F6CDD1D;
    for (std::size_t word = 0; word < words; ++word) {
      const __uint128_t product = __uint128_t{hash ^ key[word]} * 0x9E3779B97F4A7C15;
      hash = static_cast<Word>(product) ^ static_cast<Word>(product >> 64U);
    }
    return hash * 0xBF58476D1CE4E5B9 >> shift_;
  }

  template <std::size_t kWords>
  [[nodiscard]] std::size_t slot_of(const Word* key, std::size_t slot) const {
    const std::size_t words = kWords == 0 ? words_ : kWords;
    for (; slots_[slot] != kNoIndex; slot = (slot + 1) & (slots_.size() - 1)) {
      const Word* stored = keys_.data() + slots_[slot] * words;
      Word difference = 0;
      for (std::size_t word = 0; word < words; ++word) {
        difference |= stored[word] ^ key[word];
      }
      if (difference == 0) {
        break;
      }
    }
    return slot;
  }

  template <std::size_t kWords>
  Index insert_at(const Word* key, std::size_t home) {
    Index& slot = slots_[slot_of<kWords>(key, home)];
    if (slot == kNoIndex) {
      const std::size_t words = kWords == 0 ? words_ : kWords;
      for (std::size_t word = 0; word < words; ++word) {
        keys_.push_back(key[word]);
      }
      slot = size_++;
    }
    return slot;
  }

  // Calls visit(number of the key, key, its home), with kWords as the type of a first argument.
  template <class Visit>
  void visit_homes(const Word* keys, std::size_t count, const Visit& visit) const;

  void make_room(std::size_t more) {
    if (2 * (size_ + more) > slots_.size()) {
      rehash(size_ + more);
    }
  }
  void rehash(std::size_t expected);

  std::size_t words_;
  Index size_ = 0;
  unsigned shift_ = 0;
  std::vector<Word> keys_;
  std::vector<Index> slots_;
};

}  // namespace lsac
