#include "reductive/characters.h"

#include <algorithm>

#include "linear/buckets.h"
#include "linear/partition.h"

namespace lsac {
namespace {

// Each row lists the vectors of g in one submodule, the largest first: its powers cost the most,
// and the character is still small then.
std::vector<std::vector<Index>> submodules(Index dimension, const DerivationAlgebra& algebra) {
  Partition joined(dimension);
  for (const DerivationRoot& root : algebra.roots) {
    for (Index vector = 0; vector < 2 * dimension; ++vector) {
      for (const auto& image : (vector % 2 == 0 ? root.raising : root.lowering)[vector / 2]) {
        joined.join(vector / 2, image.position);
      }
    }
  }
  std::vector<std::vector<Index>> rows(dimension);
  for (Index vector = 0; vector < dimension; ++vector) {
    rows[joined.find(vector)].push_back(vector);
  }
  std::erase(rows, std::vector<Index>());
  std::stable_sort(rows.begin(), rows.end(),
                   [](const auto& a, const auto& b) { return a.size() > b.size(); });
  return rows;
}

const Word* words_of(const Homogeneity& key) { return reinterpret_cast<const Word*>(key.data()); }

}  // namespace

class Character::Multiplier {
 public:
  Multiplier(const Pattern& pattern, const UserGrading& grading, const DerivationAlgebra& algebra,
             Index highest)
      : group_(algebra.roots), highest_(highest) {
    for (Index vector = 0; vector < pattern.vector_count(); ++vector) {
      Homogeneity key;
      for (const DerivationRoot& root : algebra.roots) {
        key.push_back(root.coroot[vector]);
      }
      key.insert(key.end(), algebra.weights[vector].begin(), algebra.weights[vector].end());
      if (!grading.degrees.empty()) {
        key.insert(key.end(), grading.degrees[vector].begin(), grading.degrees[vector].end());
      }
      const bool is_argument = vector < pattern.dimension();
      key = plus_multiple(key, is_argument ? -2 : 0, key);
      key.insert(key.end(),
                 {pattern.module_odd.empty() ? 0 : pattern.parity(vector), is_argument ? 1 : 0});
      factors_.push_back(std::move(key));
    }
    for (const DerivationRoot& root : algebra.roots) {
      roots_.push_back(plus_multiple(algebra.weights[root.to], -1, algebra.weights[root.from]));
    }
  }

  [[nodiscard]] std::size_t words() const { return factors_.front().size(); }

  // Adds the product with the sum of the `power`-th powers of these vectors' weights.
  void add_product(const Character& character, const std::vector<Index>& vectors, Index power,
                   bool is_negated, Character& sum) const {
    Homogeneity key;
    for (Index term = 0; term < character.size(); ++term) {
      poll_rarely(term);
      const Term given = character[term];
      if (given.count.is_zero() ||
          given.degree + power * factors_[vectors.front()].back() > highest_) {
        continue;
      }
      for (const Index vector : vectors) {
        key.assign(given.labels.data(), given.labels.data() + words());
        key = plus_multiple(std::move(key), power, factors_[vector]);
        key[words() - 2] %= 2;
        const int sign = group_.straighten(
            std::span(key).first(roots_.size()), [&](std::size_t root, std::int64_t times) {
              for (std::size_t at = 0; at < roots_[root].size(); ++at) {
                key[roots_.size() + at] += times * roots_[root][at];
              }
            });
        if (sign != 0) {
          sum.add(key, (sign < 0) == is_negated ? given.count : given.count * -1);
        }
      }
    }
  }

 private:
  WeylGroup group_;
  Index highest_;
  std::vector<Homogeneity> factors_;  // the key of each dual basis vector of g, and of each of V
  std::vector<Homogeneity> roots_;
};

// Newton's formulas give the powers of each submodule from the sums of powers of its weights.
std::optional<Character> Character::of_cochains(const Pattern& pattern, const UserGrading& grading,
                                                const DerivationAlgebra& algebra, Index highest,
                                                double& budget) {
  const Multiplier multiplier(pattern, grading, algebra, highest);
  const Character zero(algebra.roots.size(), algebra.weights.front().size(), multiplier.words());
  const auto can_pay = [&](const Character& character, const std::vector<Index>& vectors) {
    return (budget -= static_cast<double>(character.size() * vectors.size())) >= 0;
  };
  Character total = zero;
  total.add(Homogeneity(multiplier.words()), 1);
  for (const std::vector<Index>& vectors : submodules(pattern.dimension(), algebra)) {
    const bool is_odd = pattern.odd[vectors.front()] != 0;
    std::vector<Character> powers{total};
    for (Index power = 1; power <= highest && (is_odd || power <= vectors.size()); ++power) {
      Character next = zero;
      for (Index last = 1; last <= power; ++last) {
        if (!can_pay(powers[power - last], vectors)) {
          return std::nullopt;
        }
        multiplier.add_product(powers[power - last], vectors, last, !is_odd && last % 2 == 0, next);
      }
      Character& kept = powers.emplace_back(zero);
      for (Index term = 0; term < next.size(); ++term) {
        if (Integer& count = next.counts_[term]; !count.is_zero()) {
          fmpz_divexact_ui(count.raw(), count.raw(), power);
          const Homogeneity key = next.key(term);
          kept.add(key, count);
          total.add(key, count);
        }
      }
    }
  }
  std::vector<Index> module(pattern.module_dimension);
  std::iota(module.begin(), module.end(), pattern.dimension());
  if (!can_pay(total, module)) {
    return std::nullopt;
  }
  Character result = zero;
  multiplier.add_product(total, module, 1, false, result);
  return result;
}

Homogeneity Character::key(Index term) const { return {keys_.key(term), keys_.key(term + 1)}; }

void Character::add(const Homogeneity& key, const Integer& count) {
  const Index term = keys_.insert(words_of(key));
  counts_.resize(keys_.size());
  counts_[term] += count;
}

Character::Term Character::operator[](Index term) const {
  const std::span key(reinterpret_cast<const std::int64_t*>(keys_.key(term)), keys_.words());
  return {key.first(labels_),
          key.subspan(labels_, weights_),
          key.first(key.size() - 2).subspan(labels_ + weights_),
          key[key.size() - 2] != 0,
          static_cast<Index>(key.back()),
          counts_[term]};
}

bool Character::has_neighbour(Index term) const {
  Homogeneity other = key(term);
  const auto occurs_after = [&](std::int64_t step) {
    other.back() += step;
    const Index found = keys_.find(words_of(other));
    return found != kNoIndex && !counts_[found].is_zero();
  };
  return occurs_after(-1) || occurs_after(2);
}

}  // namespace lsac
