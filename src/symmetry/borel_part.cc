#include "symmetry/borel_part.h"

#include <algorithm>
#include <utility>

#include "algebra/generators.h"
#include "algebra/multiplication.h"
#include "linear/echelon.h"
#include "linear/row_span.h"
#include "symmetry/weyl_group.h"

namespace lsac {
namespace {

// The vectors that brackets of these reach; nullopt unless the others span an ideal.
std::optional<Marks> complement_of_ideal(const Pattern& pattern, const std::vector<Index>& simple) {
  Marks marks(pattern.vector_count());
  for (const Index vector : simple) {
    marks[vector] = 1;
  }
  const auto is_inside = [&](const Product& at) { return marks[at.left] & marks[at.right]; };
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    poll();
    for (const Product& at : pattern.products) {
      has_grown |= is_inside(at) != 0 && std::exchange(marks[at.result], 1) == 0;
    }
  }
  const auto is_right = [&](const Product& at) { return is_inside(at) == marks[at.result]; };
  return std::all_of(pattern.products.begin(), pattern.products.end(), is_right)
             ? std::optional(std::move(marks))
             : std::nullopt;
}

// The image of n contains the nilradical that the simple vectors generate. So if their dimensions
// agree, n is that nilradical.
std::optional<BorelPart> with_simple_vectors(const Structure<Rationals>& structure,
                                             const MultiplicationTable& table,
                                             const std::vector<Homogeneity>& weights,
                                             const std::vector<Index>& simple, double& budget) {
  const auto marks = complement_of_ideal(structure.pattern, simple);
  if (!marks) {
    return std::nullopt;
  }
  const std::vector<Index> rest = unmarked(*marks);
  std::vector<Homogeneity> own;
  own.reserve(rest.size());
  for (const Index vector : rest) {
    own.push_back(weights[vector]);
  }
  Structure<Rationals> ideal = restricted(structure, rest);
  DerivationBuilder builder(ideal, std::move(own));
  for (const Index generator : simple) {
    BasisChange raising;
    for (const Index vector : rest) {
      raising.push_back(table.times({{generator, 1}}, {{vector, 1}}));
      for (auto& [position, value] : raising.back()) {
        position = to_index(std::lower_bound(rest.begin(), rest.end(), position) - rest.begin());
      }
    }
    if ((budget -= builder.cost() + static_cast<double>(rest.size() * weights[0].size())) < 0 ||
        !builder.add(std::move(raising))) {
      return std::nullopt;
    }
  }
  if (WeylGroup(builder.algebra().roots).positive_root_count() != marks->size() - rest.size()) {
    return std::nullopt;
  }
  return BorelPart{std::move(ideal), builder.algebra()};
}

}  // namespace

std::optional<BorelPart> borel_part(const Structure<Rationals>& structure, double budget) {
  const std::vector<Homogeneity> weights = integer_weights(structure.pattern);
  if (weights.empty()) {
    return std::nullopt;
  }
  const MultiplicationTable table(structure);
  std::optional<BorelPart> found;
  std::vector<Index> simple;
  Echelon<Rationals> independent(kRationals, to_index(weights[0].size()));
  for (const Index generator : generators(structure.pattern)) {
    const auto root =
        sparse_row(kRationals, {weights[generator].begin(), weights[generator].end()});
    if (structure.pattern.odd[generator] != 0 || independent.normal_form(root).empty() ||
        (budget -= static_cast<double>(structure.constants.size())) < 0) {
      continue;
    }
    simple.push_back(generator);
    if (auto larger = with_simple_vectors(structure, table, weights, simple, budget)) {
      found = std::move(larger);
      independent.insert(root);
    } else {
      simple.pop_back();
    }
  }
  return found;
}

}  // namespace lsac
