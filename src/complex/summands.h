// g as a direct sum of ideals that are spanned by basis vectors.
#pragma once

#include <vector>

#include "complex/structure.h"

namespace lsac {

// The basis vectors of each summand. The first summand holds all that act on V, and may be zero.
Sparsity summands(const Pattern& pattern);

// One summand with V if it is the first, and with trivial coefficients otherwise.
template <class Field>
Structure<Field> summand(const Structure<Field>& structure, std::span<const Index> members,
                         bool with_module) {
  const Pattern& whole = structure.pattern;
  Structure<Field> part{structure.field, {}, {}};
  Pattern& pattern = part.pattern;
  std::vector<Index> place(whole.vector_count(), kNoIndex);
  for (const Index member : members) {
    place[member] = pattern.dimension();
    pattern.odd.push_back(whole.odd[member]);
  }
  std::iota(place.begin() + whole.dimension(), place.end(), pattern.dimension());
  if (with_module) {
    pattern.module_dimension = whole.module_dimension;
    pattern.module_odd = whole.module_odd;
  } else if (!whole.module_odd.empty()) {
    pattern.module_odd = {0};
  }
  for (std::size_t index = 0; index < whole.products.size(); ++index) {
    const Product& product = whole.products[index];
    if (place[product.left] != kNoIndex) {
      pattern.products.push_back(
          {place[product.left], place[product.right], place[product.result]});
      part.constants.push_back(structure.constants[index]);
    }
  }
  return part;
}

}  // namespace lsac
