#include "linear/key_table.h"

#include <algorithm>
#include <array>
#include <bit>
#include <type_traits>

namespace lsac {
namespace {

// A smaller table stays in the processor's own cache.
constexpr std::size_t kSlotsWorthPrefetching = 1U << 16U;
constexpr std::size_t kKeysInFlight = 48;

}  // namespace

template <class Visit>
void KeyTable::visit_homes(const Word* keys, std::size_t count, const Visit& visit) const {
  const auto run = [&](auto fixed) {
    const std::size_t words = fixed == 0 ? words_ : fixed;
    if (slots_.size() < kSlotsWorthPrefetching) {
      for (std::size_t at = 0; at < count; ++at) {
        visit(fixed, at, keys + at * words, home<fixed>(keys + at * words));
      }
      return;
    }
    std::array<std::size_t, kKeysInFlight> homes;
    for (std::size_t first = 0; first < count; first += kKeysInFlight) {
      poll_rarely(first / kKeysInFlight);
      const std::size_t length = std::min(kKeysInFlight, count - first);
      for (std::size_t at = 0; at < length; ++at) {
        homes[at] = home<fixed>(keys + (first + at) * words);
        __builtin_prefetch(&slots_[homes[at]]);
      }
      for (std::size_t at = 0; at < length; ++at) {
        __builtin_prefetch(keys_.data() + std::min(slots_[homes[at]], size_) * words);
      }
      for (std::size_t at = 0; at < length; ++at) {
        visit(fixed, first + at, keys + (first + at) * words, homes[at]);
      }
    }
  };
  if (words_ == 1) {
    run(std::integral_constant<std::size_t, 1>());
  } else if (words_ == 2) {
    run(std::integral_constant<std::size_t, 2>());
  } else {
    run(std::integral_constant<std::size_t, 0>());
  }
}

void KeyTable::insert_all(const Word* keys, std::size_t count, Index* numbers) {
  make_room(count);
  visit_homes(keys, count, [&](auto fixed, std::size_t at, const Word* key, std::size_t home) {
    const Index number = insert_at<fixed>(key, home);
    if (numbers != nullptr) {
      numbers[at] = number;
    }
  });
}

void KeyTable::find_all(const Word* keys, std::size_t count, Index* numbers) const {
  visit_homes(keys, count, [&](auto fixed, std::size_t at, const Word* key, std::size_t home) {
    numbers[at] = slots_[slot_of<fixed>(key, home)];
  });
}

void KeyTable::rehash(std::size_t expected) {
  // Collisions cost more than a sparse table does, while that stays in the cache.
  const std::size_t spread = 4 * expected < kSlotsWorthPrefetching ? 4 : 2;
  const std::size_t slots = std::bit_ceil(std::max<std::size_t>(spread * to_index(expected), 16));
  keys_.reserve(slots / 2 * words_);
  slots_.assign(slots, kNoIndex);
  shift_ = 64 - static_cast<unsigned>(std::countr_zero(slots));
  visit_homes(keys_.data(), size_, [&](auto, std::size_t at, const Word*, std::size_t slot) {
    while (slots_[slot] != kNoIndex) {
      slot = (slot + 1) & (slots - 1);
    }
    slots_[slot] = static_cast<Index>(at);
  });
}

}  // namespace lsac
