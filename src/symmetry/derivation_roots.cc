#include "symmetry/derivation_roots.h"

#include <algorithm>
#include <map>

#include "linear/echelon.h"

namespace lsac {
namespace {

using Row = SparseRow<Rational>;

// For each coordinate of the weights, the grading that is its image under the trace form. Any
// reflection that an automorphism induces is orthogonal for this form.
std::vector<Row> dual_gradings(const std::vector<Homogeneity>& weights) {
  const Index rank = to_index(weights.front().size());
  Echelon<Rationals> solved(kRationals, rank, to_index(weights.size()));
  for (Index at = 0; at < rank; ++at) {
    std::vector<Rational> row(rank);
    for (const Homogeneity& weight : weights) {
      for (Index other = 0; other < rank; ++other) {
        Rationals::subtract_product(row[other], -weight[at], weight[other]);
      }
      row.emplace_back(weight[at]);
    }
    solved.insert(sparse_row(kRationals, row));
  }
  return std::move(solved).solutions();
}

// The positive differences of weights, each with two vectors that have it.
std::map<Homogeneity, std::pair<Index, Index>> candidates(const DerivationBuilder& builder,
                                                          const Weights& kept) {
  std::map<Homogeneity, std::pair<Index, Index>> found;
  const auto& spaces = builder.spaces();
  for (auto lower = spaces.begin(); lower != spaces.end(); ++lower) {
    poll();
    const auto& [in_algebra, is_odd, weight] = lower->first;
    const Index from = lower->second.front();
    for (auto upper = std::next(lower); upper != spaces.end(); ++upper) {
      const Index to = upper->second.front();
      bool is_kept = in_algebra == get<0>(upper->first) && is_odd == get<1>(upper->first);
      for (std::size_t word = 0; word < kept.words(); ++word) {
        is_kept &= kept.of(from)[word] == kept.of(to)[word] ||
                   (word >= kept.homogeneity_words() && !kept.wanted()[word]);
      }
      if (is_kept) {
        found.try_emplace(plus_multiple(get<2>(upper->first), -1, weight), from, to);
      }
    }
  }
  return found;
}

bool reflection_permutes_weights(const DerivationBuilder& builder, const std::vector<Row>& duals,
                                 const Homogeneity& root, Index from, Index to) {
  std::vector<Rational> products(builder.algebra().weights.size());
  for (std::size_t at = 0; at < root.size(); ++at) {
    for (std::size_t term = 0; root[at] != 0 && term < duals[at].size(); ++term) {
      const auto& [vector, value] = duals[at][term];
      Rationals::subtract_product(products[vector], root[at], value);
    }
  }
  const Rational scale =
      Rationals::multiply(2, Rationals::inverse(Rationals::subtract(products[to], products[from])));
  for (Index vector = 0; vector < products.size(); ++vector) {
    const Rational value = Rationals::multiply(products[vector], scale);
    if (!is_modest(value) || !builder.has_shifted(vector, -value.small_value(), root)) {
      return false;
    }
  }
  return true;
}

}  // namespace

// A positive root comes after the simple ones of which it is a sum, and is refused by them.
DerivationAlgebra derivation_roots(const Structure<Rationals>& structure, const Weights& kept,
                                   double budget) {
  const double vectors = structure.pattern.vector_count();
  if (budget < vectors * vectors + static_cast<double>(structure.constants.size())) {
    return {};
  }
  std::vector<Homogeneity> weights = integer_weights(structure.pattern);
  if (weights.empty() || budget < vectors * vectors * static_cast<double>(weights[0].size())) {
    return {};
  }
  const std::vector<Row> duals = dual_gradings(weights);
  DerivationBuilder builder(structure, std::move(weights));
  const std::vector<DerivationRoot>& roots = builder.algebra().roots;
  for (const auto& [root, ends] : candidates(builder, kept)) {
    poll();
    const auto is_acute = [from = ends.first, to = ends.second](const DerivationRoot& simple) {
      return simple.coroot[to] > simple.coroot[from];
    };
    if (std::any_of(roots.begin(), roots.end(), is_acute) || (budget -= vectors) < 0 ||
        !reflection_permutes_weights(builder, duals, root, ends.first, ends.second) ||
        (budget -= 2 * builder.cost()) < 0) {
      continue;
    }
    if (std::vector<BasisChange> found = builder.derivations(root); !found.empty()) {
      builder.add(std::move(found.front()));
    }
  }
  return builder.algebra();
}

}  // namespace lsac
