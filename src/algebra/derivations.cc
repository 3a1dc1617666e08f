#include "algebra/derivations.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "linear/kernel.h"
#include "linear/key_table.h"

namespace lsac {

Derivations::Derivations(const Pattern& pattern, Sparsity spaces)
    : pattern_(pattern),
      space_of_(pattern.vector_count()),
      spaces_(std::move(spaces)),
      place_(pattern.vector_count()),
      first_unknown_(pattern.vector_count()) {
  for (Index space = 0; space < spaces_.row_count(); ++space) {
    Index place = 0;
    for (const Index vector : spaces_.row(space)) {
      space_of_[vector] = space;
      place_[vector] = place++;
    }
  }
  std::vector<Index> identity(spaces_.row_count());
  std::iota(identity.begin(), identity.end(), 0);
  shift(std::move(identity));
}

void Derivations::shift(std::vector<Index> targets) {
  targets_ = std::move(targets);
  sources_.assign(targets_.size(), kNoIndex);
  for (Index space = 0; space < targets_.size(); ++space) {
    if (targets_[space] != kNoIndex) {
      sources_[targets_[space]] = space;
    }
  }
  unknowns_ = 0;
  // Central series put the generators last, and with these first the reduced basis is simplest.
  for (Index vector = pattern_.vector_count(); vector-- > 0;) {
    first_unknown_[vector] = static_cast<Index>(unknowns_);
    unknowns_ += images(vector).size();
  }
}

std::size_t Derivations::largest_space() const {
  std::size_t largest = 0;
  for (Index space = 0; space < spaces_.row_count(); ++space) {
    largest = std::max(largest, spaces_.row(space).size());
  }
  return largest;
}

// The entries of the equations, once for each of about as many solutions as the largest space has
// vectors.
double Derivations::cost() const {
  std::size_t entries = 0;
  for (const Product& product : pattern_.products) {
    entries += preimages(product.left).size() + preimages(product.right).size() +
               images(product.result).size();
  }
  return static_cast<double>(entries) * static_cast<double>(largest_space());
}

// D(xy) - D(x) y - x D(y) = 0, with one equation for each x <= y and each coefficient.
std::vector<SparseRow<Rational>> Derivations::basis(const std::vector<Rational>& constants) const {
  std::vector<SparseRow<Rational>> rows(unknowns_);
  KeyTable equations(2);
  const auto add = [&](Index unknown, const Product& equation, const Rational& value) {
    if (equation.left <= equation.right) {
      const std::array<Word, 2> key{Word{equation.left} << 32U | equation.right, equation.result};
      rows[unknown].push_back({equations.insert<2>(key.data()), value});
    }
  };
  for (const auto& constant : all_constants(Structure<Rationals>{{}, pattern_, constants})) {
    poll();
    const auto [left, right, result] = constant.position;
    const Rational negated = Rationals::negate(constant.value);
    for (const Index other : images(result)) {
      add(unknown(result, other), {left, right, other}, constant.value);
    }
    for (const Index other : preimages(left)) {
      add(unknown(other, left), {other, right, result}, negated);
    }
    for (const Index other : preimages(right)) {
      add(unknown(other, right), {left, other, result}, negated);
    }
  }
  for (auto& row : rows) {
    poll();
    normalise(kRationals, row);
  }
  return left_kernel(kRationals, matrix_of_rows(rows, equations.size()));
}

std::vector<SparseRow<Rational>> Derivations::matrix(const SparseRow<Rational>& derivation,
                                                     Index space) const {
  std::vector<SparseRow<Rational>> rows;
  for (const Index vector : members(space)) {
    const Index first = first_unknown_[vector];
    auto entry = std::partition_point(derivation.begin(), derivation.end(),
                                      [first](const auto& at) { return at.position < first; });
    for (rows.emplace_back();
         entry != derivation.end() && entry->position < first + images(vector).size(); ++entry) {
      rows.back().push_back({entry->position - first, entry->value});
    }
  }
  return rows;
}

}  // namespace lsac
