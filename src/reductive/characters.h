// The cochains as a sum of irreducible modules of an algebra of derivations. Only highest weights
// are ever listed.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "symmetry/weyl_group.h"

namespace lsac {

class Character {
 public:
  // Of the degrees up to `highest`; nullopt once that has taken `budget` operations. The roots must
  // keep the user's degrees.
  static std::optional<Character> of_cochains(const Pattern& pattern, const UserGrading& grading,
                                              const DerivationAlgebra& algebra, Index highest,
                                              double& budget);

  // The copies of one irreducible module in one degree.
  struct Term {
    std::span<const std::int64_t> labels;
    std::span<const std::int64_t> weight;
    std::span<const std::int64_t> homogeneity;
    bool is_odd;
    Index degree;
    const Integer& count;  // may be zero
  };
  [[nodiscard]] Index size() const { return keys_.size(); }
  [[nodiscard]] Term operator[](Index term) const;
  // Whether its module also occurs in the degree below or above.
  [[nodiscard]] bool has_neighbour(Index term) const;

 private:
  class Multiplier;

  Character(std::size_t labels, std::size_t weights, std::size_t words)
      : labels_(labels), weights_(weights), keys_(words) {}
  [[nodiscard]] Homogeneity key(Index term) const;
  void add(const Homogeneity& key, const Integer& count);

  std::size_t labels_;
  std::size_t weights_;
  KeyTable keys_;  // the items of a term, in their order
  std::vector<Integer> counts_;
};

}  // namespace lsac
