#include "symmetry/derivation_algebra.h"

#include <algorithm>
#include <array>
#include <functional>

#include "algebra/gradings.h"
#include "linear/denominators.h"
#include "linear/kernel.h"

namespace lsac {
namespace {

bool is_zero_map(const BasisChange& map) {
  return std::all_of(map.begin(), map.end(), std::mem_fn(&SparseRow<Rational>::empty));
}

}  // namespace

bool is_modest(const Rational& degree) {
  constexpr flint_bitcnt_t kMostBits = 20;
  return degree.is_integer() && fmpz_bits(fmpq_numref(degree.raw())) <= kMostBits;
}

std::vector<Homogeneity> integer_weights(const Pattern& pattern) {
  const auto gradings = rational_gradings(pattern);
  std::vector<Homogeneity> weights(pattern.vector_count(), Homogeneity(gradings.size()));
  for (std::size_t at = 0; at < gradings.size(); ++at) {
    for (const auto& [vector, scaled] : as_quotient(kRationals, gradings[at]).numerators) {
      if (!is_modest(scaled)) {
        return {};
      }
      weights[vector][at] = scaled.small_value();
    }
  }
  return weights;
}

BasisChange commutator(const BasisChange& first, const BasisChange& second) {
  poll();
  BasisChange images(first.size());
  for (Index vector = 0; vector < first.size(); ++vector) {
    for (const bool is_negated : {false, true}) {
      for (const auto& [middle, inner] : (is_negated ? first : second)[vector]) {
        for (const auto& [last, outer] : (is_negated ? second : first)[middle]) {
          images[vector].push_back(
              {last, Rationals::multiply(inner, is_negated ? Rationals::negate(outer) : outer)});
        }
      }
    }
    normalise(kRationals, images[vector]);
  }
  return images;
}

DerivationBuilder::DerivationBuilder(const Structure<Rationals>& structure,
                                     std::vector<Homogeneity> weights)
    : structure_(structure),
      algebra_{std::move(weights), {}},
      derivations_(structure.pattern, find_spaces()) {}

DerivationBuilder::Key DerivationBuilder::key(Index vector, Homogeneity weight) const {
  return {vector < structure_.pattern.dimension(), structure_.pattern.parity(vector) != 0,
          std::move(weight)};
}

Sparsity DerivationBuilder::find_spaces() {
  for (Index vector = 0; vector < algebra_.weights.size(); ++vector) {
    spaces_[key(vector, algebra_.weights[vector])].push_back(vector);
  }
  Sparsity rows;
  for (const auto& [name, members] : spaces_) {
    rows.columns.insert(rows.columns.end(), members.begin(), members.end());
    rows.finish_row();
  }
  return rows;
}

bool DerivationBuilder::has_shifted(Index vector, std::int64_t times,
                                    const Homogeneity& root) const {
  return spaces_.contains(key(vector, plus_multiple(algebra_.weights[vector], times, root)));
}

std::vector<BasisChange> DerivationBuilder::derivations(const Homogeneity& weight) {
  std::vector<Index> targets;
  for (const auto& [name, members] : spaces_) {
    const auto at = spaces_.find(key(members[0], plus_multiple(get<2>(name), 1, weight)));
    targets.push_back(at == spaces_.end() ? kNoIndex : derivations_.space_of(at->second[0]));
  }
  derivations_.shift(targets);
  const Sparsity& spaces = derivations_.spaces();
  std::vector<BasisChange> maps;
  for (const auto& derivation : derivations_.basis(structure_.constants)) {
    poll();
    BasisChange& images = maps.emplace_back(algebra_.weights.size());
    for (Index space = 0; space < targets.size(); ++space) {
      const Index* vector = spaces.row(space).data();
      for (auto& row : derivations_.matrix(derivation, space)) {
        for (auto& entry : row) {
          entry.position = spaces.row(targets[space])[entry.position];
        }
        images[*vector++] = std::move(row);
      }
    }
  }
  return maps;
}

// Solves [e, f] = h for a grading h and a derivation f that commutes with the other raising
// operators.
bool DerivationBuilder::add(BasisChange raising) {
  using Row = SparseRow<Rational>;
  const std::vector<Homogeneity>& weights = algebra_.weights;
  const auto& roots = algebra_.roots;
  if (is_zero_map(raising) || !std::all_of(roots.begin(), roots.end(), [&](const auto& other) {
        return is_zero_map(commutator(raising, other.lowering));
      })) {
    return false;
  }
  const Index from = to_index(
      std::find_if_not(raising.begin(), raising.end(), std::mem_fn(&Row::empty)) - raising.begin());
  const Index to = raising[from].front().position;
  const std::vector<BasisChange> partners =
      derivations(plus_multiple(weights[from], -1, weights[to]));

  const Index rank = to_index(weights.front().size());
  std::vector<Row> rows(rank + partners.size());
  KeyTable equations(3);
  const auto add_entry = [&](std::size_t row, std::array<Word, 3> equation, const Rational& value) {
    rows[row].push_back({equations.insert(equation.data()), value});
  };
  for (Index vector = 0; vector < weights.size(); ++vector) {
    for (Index at = 0; at < rank; ++at) {
      if (weights[vector][at] != 0) {
        add_entry(at, {roots.size(), vector, vector}, -weights[vector][at]);
      }
    }
  }
  for (std::size_t at = 0; at < partners.size(); ++at) {
    for (std::size_t root = 0; root <= roots.size(); ++root) {
      const BasisChange images =
          commutator(root < roots.size() ? roots[root].raising : raising, partners[at]);
      for (Index vector = 0; vector < images.size(); ++vector) {
        for (const auto& [image, value] : images[vector]) {
          add_entry(rank + at, {root, vector, image}, value);
        }
      }
    }
  }

  for (const Row& solution : left_kernel(kRationals, matrix_of_rows(rows, equations.size()))) {
    const auto degree = [&](Index vector) {
      Rational negated;
      for (const auto& [row, value] : solution) {
        Rationals::subtract_product(negated, value, row < rank ? weights[vector][row] : 0);
      }
      return Rationals::negate(negated);
    };
    const Rational step = Rationals::subtract(degree(to), degree(from));
    if (Rationals::is_zero(step)) {
      continue;
    }
    // By the theory of sl(2) the degrees are small integers.
    const Rational scale = Rationals::multiply(2, Rationals::inverse(step));
    DerivationRoot root{{}, from, to, std::move(raising), BasisChange(weights.size())};
    for (Index vector = 0; vector < weights.size(); ++vector) {
      root.coroot.push_back(Rationals::multiply(degree(vector), scale).small_value());
      for (const auto& [row, value] : solution) {
        for (const auto& [image, entry] : row < rank ? Row() : partners[row - rank][vector]) {
          root.lowering[vector].push_back(
              {image, Rationals::multiply(Rationals::multiply(value, scale), entry)});
        }
      }
      normalise(kRationals, root.lowering[vector]);
    }
    algebra_.roots.push_back(std::move(root));
    return true;
  }
  return false;
}

}  // namespace lsac
