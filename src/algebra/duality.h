// Poincare duality for a Lie algebra of dimension m: taking complements of tuples turns the
// complex of V into the transpose of that of V* twisted by tr ad, with degree k going to m - k.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "algebra/structure.h"
#include "algebra/weights.h"

namespace lsac {

template <class Field>
SparseRow<typename Field::Element> traces_of_ad(const Structure<Field>& structure) {
  const Pattern& pattern = structure.pattern;
  SparseRow<typename Field::Element> traces;
  for (std::size_t index = 0; index < pattern.products.size(); ++index) {
    const Product& product = pattern.products[index];
    if (pattern.is_action(product)) {
      continue;
    }
    if (product.result == product.right) {
      traces.push_back({product.left, structure.constants[index]});
    } else if (product.result == product.left) {
      traces.push_back({product.right, structure.field.negate(structure.constants[index])});
    }
  }
  normalise(structure.field, traces);
  return traces;
}

// Whether the complex is its own dual: trivial coefficients and a unimodular Lie algebra.
template <class Field>
bool is_self_dual(const Structure<Field>& structure) {
  const Pattern& pattern = structure.pattern;
  return !pattern.has_odd_part() && pattern.module_dimension == 1 && !pattern.has_action() &&
         traces_of_ad(structure).empty();
}

// The highest degree, if the dimensions are symmetric about half of it. The cochains may be
// relative to a semisimple subalgebra of the dimension `omitted`.
template <class Field>
std::optional<Index> top_of_duality(const Structure<Field>& structure, const UserGrading& grading,
                                    Index omitted = 0) {
  return grading.degrees.empty() && is_self_dual(structure)
             ? std::optional(structure.pattern.dimension() - omitted)
             : std::nullopt;
}

// g with the module W for which H^(m-k)(g, W) is dual to H^k(g, V).
template <class Field>
Structure<Field> poincare_dual(const Structure<Field>& structure) {
  const Pattern& pattern = structure.pattern;
  Constants<typename Field::Element> constants;
  for (std::size_t index = 0; index < pattern.products.size(); ++index) {
    const Product& product = pattern.products[index];
    if (pattern.is_action(product)) {
      constants.push_back({{product.left, product.result, product.right},
                           structure.field.negate(structure.constants[index])});
    } else {
      constants.push_back({product, structure.constants[index]});
    }
  }
  for (const auto& trace : traces_of_ad(structure)) {
    for (Index vector = pattern.dimension(); vector < pattern.vector_count(); ++vector) {
      constants.push_back({{trace.position, vector, vector}, trace.value});
    }
  }
  return make_structure(structure.field, pattern, pattern.module_odd, std::move(constants));
}

}  // namespace lsac
