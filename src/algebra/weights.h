// Gradings of the complex. Any homomorphic image of a grading is one, so the splitting is right
// whatever is merged; only the speed depends on how fine it is.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "algebra/structure.h"
#include "linear/key_table.h"

namespace lsac {

// The homogeneity of a coordinate under the user's grading.
using Homogeneity = std::vector<std::int64_t>;

Homogeneity plus_multiple(Homogeneity weight, std::int64_t factor, const Homogeneity& other);

struct UserGrading {
  std::vector<Homogeneity> degrees;  // of x_1 .. x_m, v_1 .. v_n; or empty
  std::optional<Homogeneity> homogeneity;
};

// A weight is a row of words, each in its own abelian group. The weight of a coordinate is the
// sum of the weights of its module vector and of the indices of its tuple.
class Weights {
 public:
  // Moduli that stand for Z/2^64 and for (Z/2)^64.
  static constexpr Word kWrapping = 0;
  static constexpr Word kBits = 1;

  // The user's grading alone. Sums over up to `highest_degree` indices must fit their words.
  Weights(const Shape& shape, const UserGrading& grading, Index highest_degree);

  // Refines by a grading, given by the degrees of all vectors; returns the number of its word.
  // With `wanted`, only the coordinates of that degree belong to the complex.
  std::size_t add_word(Word modulus, std::vector<Word> degrees, std::optional<Word> wanted = {});

  // The same for small integers that select a part of the complex. Its cells are then listed in
  // another order than that of the coordinates.
  void add_cut(std::vector<Word> degrees, std::optional<Word> wanted = {}) {
    cuts_.push_back(add_word(kWrapping, std::move(degrees), wanted));
  }
  [[nodiscard]] const std::vector<std::size_t>& cuts() const { return cuts_; }
  // A cut of which all values are wanted but the negative ones. No other cut may follow.
  void add_floor(std::vector<Word> degrees) {
    first_floor_ = std::min(first_floor_, words());
    add_cut(std::move(degrees));
  }
  // Whether there are other cuts.
  [[nodiscard]] bool has_slabs() const { return !cuts_.empty() && cuts_.front() < first_floor_; }
  [[nodiscard]] bool allows(std::size_t cut, Word value) const {
    return cut >= first_floor_ ? static_cast<std::int64_t>(value) >= 0
                               : value == wanted_[cut].value_or(value);
  }

  [[nodiscard]] Index dimension() const { return dimension_; }
  [[nodiscard]] std::size_t words() const { return moduli_.size(); }
  [[nodiscard]] const std::vector<Word>& moduli() const { return moduli_; }
  [[nodiscard]] const std::vector<std::vector<Word>>& table() const { return table_; }
  [[nodiscard]] const Word* of(Index vector) const { return table_[vector].data(); }
  [[nodiscard]] std::vector<Word> of(const Coordinate& coordinate) const;

  void add(const Word* a, const Word* b, Word* sum) const {
    for (std::size_t word = 0; word < moduli_.size(); ++word) {
      const Word modulus = moduli_[word];
      const Word plain = a[word] + b[word];
      sum[word] = modulus == kBits ? a[word] ^ b[word] : plain - (plain >= modulus ? modulus : 0);
    }
  }
  [[nodiscard]] Word negated(std::size_t word, Word value) const;

  void want_only(const Word* weight) { wanted_.assign(weight, weight + words()); }
  [[nodiscard]] const std::vector<std::optional<Word>>& wanted() const { return wanted_; }

  // The user's grading fills the first words.
  [[nodiscard]] std::size_t homogeneity_words() const { return homogeneity_words_; }
  [[nodiscard]] Homogeneity homogeneity(const Word* weight) const {
    return {weight, weight + homogeneity_words_};
  }

 private:
  Index dimension_;
  std::size_t homogeneity_words_;
  std::vector<Word> moduli_;
  std::vector<std::size_t> cuts_;
  std::size_t first_floor_ = SIZE_MAX;
  std::vector<std::optional<Word>> wanted_;
  std::vector<std::vector<Word>> table_;
};

}  // namespace lsac
