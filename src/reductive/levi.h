// Structures in which a subalgebra is spanned by basis vectors.
#pragma once

#include <optional>
#include <vector>

#include "algebra/structure.h"
#include "algebra/weights.h"
#include "fields/rational.h"
#include "linear/row_span.h"

namespace lsac {

struct MarkedStructure {
  Structure<Rationals> structure;
  Marks in_subalgebra;
};

// The rows span a graded subalgebra. Each vector of its reduced basis replaces its leading one.
MarkedStructure with_subalgebra(const Structure<Rationals>& structure,
                                const std::vector<SparseRow<Rational>>& rows);

// With a Levi subalgebra of the even part of degree 0; the other vectors there span its radical.
// Homogeneous vectors replace vectors of their degree. nullopt if that part is solvable.
std::optional<MarkedStructure> with_levi_subalgebra(const Structure<Rationals>& structure,
                                                    const UserGrading& grading);

// Of an even subalgebra, on g and V.
bool acts_completely_reducibly(const MarkedStructure& marked);

}  // namespace lsac
