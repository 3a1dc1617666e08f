#pragma once

#include <vector>

#include "algebra/structure.h"
#include "algebra/weights.h"
#include "fields/rational.h"

namespace lsac {

// The derivations of g and V together that keep the weight spaces of a grading, or that shift them.
// A derivation is a row with the entries of its matrices on these spaces.
class Derivations {
 public:
  // The pattern must outlive it. Each row lists the basis vectors of one weight space.
  Derivations(const Pattern& pattern, Sparsity spaces);

  [[nodiscard]] const Sparsity& spaces() const { return spaces_; }
  [[nodiscard]] Index space_of(Index vector) const { return space_of_[vector]; }
  [[nodiscard]] std::size_t largest_space() const;
  // From now on they map each space into this one, or to zero for kNoIndex. No two have the same.
  void shift(std::vector<Index> targets);
  // About the number of operations that basis() takes.
  [[nodiscard]] double cost() const;

  [[nodiscard]] std::vector<SparseRow<Rational>> basis(
      const std::vector<Rational>& constants) const;
  // Row a is the image of member a of the space, in terms of those of its target.
  [[nodiscard]] std::vector<SparseRow<Rational>> matrix(const SparseRow<Rational>& derivation,
                                                        Index space) const;

 private:
  [[nodiscard]] std::span<const Index> members(Index space) const {
    return space == kNoIndex ? std::span<const Index>() : spaces_.row(space);
  }
  [[nodiscard]] std::span<const Index> images(Index vector) const {
    return members(targets_[space_of_[vector]]);
  }
  [[nodiscard]] std::span<const Index> preimages(Index vector) const {
    return members(sources_[space_of_[vector]]);
  }
  // The coefficient of `to` in the image of `from`.
  [[nodiscard]] Index unknown(Index from, Index to) const {
    return first_unknown_[from] + place_[to];
  }

  const Pattern& pattern_;
  std::vector<Index> space_of_;
  Sparsity spaces_;
  std::vector<Index> targets_;
  std::vector<Index> sources_;
  std::vector<Index> place_;  // of each vector in its space
  std::vector<Index> first_unknown_;
  std::size_t unknowns_ = 0;
};

}  // namespace lsac
