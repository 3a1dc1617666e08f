#include "reductive/laplacian.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "linear/kernel.h"

namespace lsac {
namespace {

// Dual basis vectors of g and one of V, which all anticommute. The rest is kNoIndex.
using Monomial = std::array<Index, 4>;
using Pair = std::array<Index, 2>;

// It differentiates by the factors `in`, and multiplies by those `out` from the left.
struct Rule {
  Pair out;
  Rational value;
  Index unknown = kNoIndex;  // a further factor
};
using Operator = std::multimap<Pair, Rule>;

// Calls visit(image, its coefficient, the rule).
template <class Visit>
void for_each_image(const Operator& rules, const Monomial& monomial, const Visit& visit) {
  const auto apply = [&](Pair in, bool is_negated) {
    for (auto [rule, end] = rules.equal_range(in); rule != end; ++rule) {
      Monomial image{kNoIndex, kNoIndex, kNoIndex, kNoIndex};
      const auto is_kept = [&](Index at) { return at != kNoIndex && at != in[0] && at != in[1]; };
      const Pair& out = rule->second.out;
      auto* const last =
          std::copy_if(monomial.begin(), monomial.end(),
                       std::remove_copy(out.begin(), out.end(), image.begin(), kNoIndex), is_kept);
      bool is_negative = is_negated;
      for (auto* next = image.begin(); next != last; ++next) {
        for (auto* at = next; at != image.begin() && at[-1] > at[0]; --at) {
          std::swap(at[-1], at[0]);
          is_negative = !is_negative;
        }
      }
      if (std::adjacent_find(image.begin(), last) == last) {
        visit(image, is_negative ? Rationals::negate(rule->second.value) : rule->second.value,
              rule->second);
      }
    }
  };
  for (std::size_t i = 0; i < monomial.size() && monomial[i] != kNoIndex; ++i) {
    apply({monomial[i], kNoIndex}, i % 2 == 1);
    for (std::size_t j = 0; j < i; ++j) {
      apply({monomial[j], monomial[i]}, (i + j) % 2 == 0);
    }
  }
}

void add_derivation(const BasisChange& images, Index dimension, Index unknown, Operator& rules) {
  for (Index from = 0; from < images.size(); ++from) {
    const bool is_dual = from < dimension;
    for (const auto& [to, value] : images[from]) {
      rules.insert(
          {{is_dual ? to : from, kNoIndex},
           {{is_dual ? from : to, kNoIndex}, is_dual ? Rationals::negate(value) : value, unknown}});
    }
  }
}

// The products of two of the numbers and 1.
std::vector<std::int64_t> quadratic_terms(std::span<const std::int64_t> weight) {
  std::vector<std::int64_t> terms{1};
  for (std::size_t a = 0; a < weight.size(); ++a) {
    terms.push_back(weight[a]);
    for (std::size_t b = 0; b <= a; ++b) {
      terms.push_back(weight[a] * weight[b]);
    }
  }
  return terms;
}

// Each unknown has a row: first those of q, then one for each positive root, then those of h.
class LaplacianEquations {
 public:
  LaplacianEquations(const Structure<Rationals>& structure, const DerivationAlgebra& algebra,
                     double budget)
      : pattern_(structure.pattern),
        weights_(algebra.weights),
        budget_(budget),
        quadratic_count_(to_index(quadratic_terms(weights_.front()).size())),
        rows_(quadratic_count_) {
    add_roots(algebra.roots);
    add_differential(structure);
  }

  // The operators are sums of terms with two derivatives and none by V, or with one and one by V.
  // So the cochains of degree 2 are needed with one value only.
  std::vector<SparseRow<Rational>> quadratics() && {
    const Index dimension = pattern_.dimension();
    for (Index value = dimension; value < pattern_.vector_count(); ++value) {
      add_equations({value, kNoIndex, kNoIndex, kNoIndex});
      for (Index i = 0; i < dimension && budget_ >= 0; ++i) {
        add_equations({i, value, kNoIndex, kNoIndex});
        for (Index j = 0; j < i && value == dimension; ++j) {
          add_equations({j, i, value, kNoIndex});
        }
      }
    }
    if (budget_ < 0) {
      return {};
    }
    for (auto& row : rows_) {
      normalise(kRationals, row);
    }
    auto solutions = left_kernel(kRationals, matrix_of_rows(rows_, equation_count_));
    for (auto& solution : solutions) {
      std::erase_if(solution, [this](const auto& at) { return at.position >= quadratic_count_; });
    }
    std::erase_if(solutions, [](const auto& solution) { return solution.empty(); });
    return solutions;
  }

 private:
  Index new_unknown() {
    rows_.emplace_back();
    return to_index(rows_.size() - 1);
  }

  void add_roots(const std::vector<DerivationRoot>& simple) {
    std::vector<std::array<BasisChange, 2>> roots;
    std::set<Homogeneity> known;
    const auto add = [&](BasisChange raising, const auto& lowering) {
      const auto moved = std::find_if(raising.begin(), raising.end(),
                                      [](const auto& image) { return !image.empty(); });
      --budget_;
      if (moved != raising.end() &&
          known
              .insert(plus_multiple(weights_[moved->front().position], -1,
                                    weights_[to_index(moved - raising.begin())]))
              .second) {
        roots.push_back({std::move(raising), lowering()});
        add_derivation(roots.back()[0], pattern_.dimension(), new_unknown(), raising_);
        add_derivation(roots.back()[1], pattern_.dimension(), kNoIndex, lowering_.emplace_back());
      }
    };
    for (const DerivationRoot& root : simple) {
      add(root.raising, [&] { return root.lowering; });
    }
    for (std::size_t at = 0; at < roots.size() && budget_ >= 0; ++at) {
      for (const DerivationRoot& root : simple) {
        add(commutator(root.raising, roots[at][0]),
            [&] { return commutator(root.lowering, roots[at][1]); });
      }
    }
  }

  // The basis of a weight space need not be orthogonal, so h gets all terms of the same weights.
  void add_differential(const Structure<Rationals>& structure) {
    std::map<std::pair<bool, Homogeneity>, std::vector<Index>> spaces;
    std::vector<const std::vector<Index>*> space_of;
    for (Index vector = 0; vector < pattern_.vector_count(); ++vector) {
      std::vector<Index>& space = spaces[{vector < pattern_.dimension(), weights_[vector]}];
      space.push_back(vector);
      space_of.push_back(&space);
    }
    std::set<Product> reversed;
    for (std::size_t index = 0; index < pattern_.products.size() && budget_ >= 0; ++index) {
      poll();
      const Product& at = pattern_.products[index];
      const bool acts = pattern_.is_action(at);
      const Index in = acts ? at.right : at.result;
      const Pair out{at.left, acts ? at.result : at.right};
      const Rational& value = structure.constants[index];
      differential_.insert({{in, kNoIndex}, {out, acts ? value : Rationals::negate(value)}});
      if (reversed.contains({out[0], out[1], in})) {
        continue;
      }
      for (const Index a : *space_of[out[0]]) {
        for (const Index b : *space_of[out[1]]) {
          for (const Index c : *space_of[in]) {
            const auto [first, second] = std::minmax(a, b);
            if (budget_ >= 0 && a != b && reversed.insert({first, second, c}).second) {
              homotopy_.insert({{first, second}, {{c, kNoIndex}, 1, new_unknown()}});
              // Each unknown is in about so many equations.
              budget_ -= pattern_.dimension();
            }
          }
        }
      }
    }
  }

  void add_equations(const Monomial& monomial) {
    poll();
    std::map<Monomial, Index> equations;
    const auto add = [&](const Monomial& image, Index unknown, Rational value) {
      const auto [at, is_new] = equations.try_emplace(image, equation_count_);
      equation_count_ = to_index(std::size_t{equation_count_} + (is_new ? 1 : 0));
      rows_[unknown].push_back({at->second, std::move(value)});
      --budget_;
    };
    const auto add_product = [&](const Operator& inner, const auto& outer_for) {
      for_each_image(
          inner, monomial, [&](const Monomial& middle, const Rational& a, const Rule& first) {
            --budget_;
            for_each_image(outer_for(first), middle,
                           [&](const Monomial& image, const Rational& b, const Rule& second) {
                             add(image, std::min(first.unknown, second.unknown),
                                 Rationals::multiply(a, b));
                           });
          });
    };
    add_product(
        differential_, [this](const Rule&) -> auto& { return homotopy_; });
    add_product(
        homotopy_, [this](const Rule&) -> auto& { return differential_; });
    add_product(
        raising_, [this](const Rule& rule) -> auto& {
          return lowering_[rule.unknown - quadratic_count_];
        });
    Homogeneity weight(weights_.front().size());
    for (const Index* at = monomial.data(); *at != kNoIndex; ++at) {
      weight = plus_multiple(std::move(weight), *at < pattern_.dimension() ? -1 : 1, weights_[*at]);
    }
    const std::vector<std::int64_t> terms = quadratic_terms(weight);
    for (Index term = 0; term < terms.size(); ++term) {
      if (terms[term] != 0) {
        add(monomial, term, terms[term]);
      }
    }
  }

  const Pattern& pattern_;
  const std::vector<Homogeneity>& weights_;
  double budget_;
  Index quadratic_count_;
  std::vector<SparseRow<Rational>> rows_;
  Index equation_count_ = 0;
  Operator differential_;
  Operator homotopy_;
  Operator raising_;
  std::vector<Operator> lowering_;
};

}  // namespace

Laplacians::Laplacians(const Structure<Rationals>& structure, const DerivationAlgebra& algebra,
                       double budget) {
  // Far more is needed only where the basis hides gradings, and then in vain.
  constexpr double kOperationsForTriple = 16;
  const double dimension = structure.pattern.dimension();
  budget = std::min(
      budget, kOperationsForTriple * dimension * dimension * structure.pattern.vector_count());
  if (!structure.pattern.has_odd_part()) {
    quadratics_ = LaplacianEquations(structure, algebra, budget).quadratics();
  }
}

bool Laplacians::exclude(std::span<const std::int64_t> weight) const {
  // Beyond this, products would leave the word.
  const auto is_small = [](std::int64_t value) { return std::abs(value) <= INT32_MAX; };
  if (!std::all_of(weight.begin(), weight.end(), is_small)) {
    return false;
  }
  const std::vector<std::int64_t> terms = quadratic_terms(weight);
  return std::any_of(quadratics_.begin(), quadratics_.end(), [&](const auto& quadratic) {
    Rational value;
    for (const auto& [term, coefficient] : quadratic) {
      Rationals::subtract_product(value, coefficient, terms[term]);
    }
    return !Rationals::is_zero(value);
  });
}

}  // namespace lsac
