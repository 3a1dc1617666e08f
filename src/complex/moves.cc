#include "complex/moves.h"

#include <array>

#include "linear/buckets.h"

namespace lsac {

Moves::Moves(const Pattern& pattern, Index highest_degree)
    : layout_(pattern, highest_degree + 1),
      dimension_(pattern.dimension()),
      has_odd_part_(pattern.has_odd_part()) {
  const auto source_of = [&pattern](Index constant) {
    const Product& product = pattern.products[constant];
    return pattern.is_action(product) ? product.right : product.result;
  };
  const Sparsity by_source =
      bucket_sort(pattern.products.size(), pattern.vector_count(), source_of);
  starts_ = by_source.starts;
  moves_.reserve(pattern.products.size());
  for (const Index constant : by_source.columns) {
    const Product& product = pattern.products[constant];
    const Index source = source_of(constant);
    const auto blocker = [&](Index index) {
      return pattern.odd[index] != 0 || index == source ? 0 : layout_.slot(index).unit();
    };
    const bool acts = pattern.is_action(product);
    moves_.push_back({blocker(product.left), acts ? 0 : blocker(product.right),
                      layout_.slot(product.left).word, acts ? 0 : layout_.slot(product.right).word,
                      product.left, acts ? product.result : product.right, source, constant});
  }
}

// Changes the cell into the target of the move, and returns the multiplier.
template <std::size_t kWords>
std::int64_t Moves::apply(const Move& move, Word* cell) const {
  const std::size_t words = kWords == 0 ? layout_.words() : kWords;
  const auto word_of = [](const CellLayout::Slot& slot) { return kWords == 1 ? 0 : slot.word; };
  const auto append = [&](Index index) {
    const CellLayout::Slot& slot = layout_.slot(index);
    cell[word_of(slot)] += slot.unit();
    return has_odd_part_
               ? static_cast<std::int64_t>((cell[word_of(slot)] & slot.mask) >> slot.shift)
               : 1;
  };
  const Word* left_mask = layout_.sign_mask(move.left);
  Word passed = 0;
  if (move.source >= dimension_) {
    for (std::size_t word = 0; word < words; ++word) {
      passed ^= cell[word] & left_mask[word];
    }
    cell[words - 1] += Word{move.source} - move.right;
    return (1 - 2 * __builtin_parityll(passed)) * append(move.left);
  }
  cell[word_of(layout_.slot(move.source))] -= layout_.slot(move.source).unit();
  const Word* right_mask = layout_.sign_mask(move.right);
  const Word* source_mask = layout_.sign_mask(move.source);
  for (std::size_t word = 0; word < words; ++word) {
    passed ^= cell[word] & (left_mask[word] ^ right_mask[word] ^ source_mask[word]);
  }
  const std::int64_t left_places = append(move.left);
  const std::int64_t places = left_places * append(move.right) >> (move.left == move.right ? 1 : 0);
  return (2 * __builtin_parityll(passed) - 1) * places;
}

template <std::size_t kWords>
void Moves::expand_in_words(const Word* cell, KeyTable& columns, Expansion& expansion) const {
  const std::size_t words = kWords == 0 ? layout_.words() : kWords;

  // Whether a move is allowed cannot be predicted, so they are sifted without a branch.
  expansion.allowed.resize(moves_.size() + 1);
  Index* const allowed = expansion.allowed.data();
  std::size_t count = 0;
  const auto sift = [&](Index source) {
    for (std::size_t index = starts_[source]; index < starts_[source + 1]; ++index) {
      const Move& move = moves_[index];
      const Word blocked = (cell[kWords == 1 ? 0 : move.left_word] & move.left_blocker) |
                           (cell[kWords == 1 ? 0 : move.right_word] & move.right_blocker);
      allowed[count] = static_cast<Index>(index);
      count += blocked == 0 ? 1 : 0;
    }
  };
  layout_.for_each_index<kWords>(cell, sift);
  sift(dimension_ + layout_.module_index(cell));

  expansion.terms.clear();
  expansion.diagonal.clear();
  std::array<Word, kWords> fixed_target{};
  expansion.cells.resize(words);
  Word* const target = kWords == 0 ? expansion.cells.data() : fixed_target.data();
  for (std::size_t at = 0; at < count; ++at) {
    const Move& move = moves_[allowed[at]];
    for (std::size_t word = 0; word < words; ++word) {
      target[word] = cell[word];
    }
    const std::int64_t multiplier = apply<kWords>(move, target);
    if (move.source == move.right) {
      expansion.diagonal.push_back({move.left, move.constant, multiplier});
    } else if (move.source == move.left) {
      expansion.diagonal.push_back({move.right, move.constant, multiplier});
    } else {
      expansion.terms.push_back({columns.insert<kWords>(target), move.constant, multiplier});
    }
  }
}

void Moves::expand(const Word* cell, KeyTable& columns, Expansion& expansion) const {
  switch (layout_.words()) {
    case 1:
      return expand_in_words<1>(cell, columns, expansion);
    case 2:
      return expand_in_words<2>(cell, columns, expansion);
    default:
      return expand_in_words<0>(cell, columns, expansion);
  }
}

Index Moves::diagonal_column(const Word* cell, Index index, KeyTable& columns,
                             Expansion& expansion) const {
  expansion.cells.assign(cell, cell + layout_.words());
  expansion.cells[layout_.slot(index).word] += layout_.slot(index).unit();
  return columns.insert(expansion.cells.data());
}

}  // namespace lsac
