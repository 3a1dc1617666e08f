// g as a semidirect sum of an ideal and the nilradical n of a Borel subalgebra of a semisimple
// algebra s, where the action of n on the ideal and on V extends to s.
#pragma once

#include <optional>

#include "symmetry/derivation_algebra.h"

namespace lsac {

struct BorelPart {
  Structure<Rationals> ideal;  // with V
  DerivationAlgebra algebra;
};

// Both are spanned by basis vectors. Generators of g join n in turn while that stays so, for about
// `budget` operations. The structure must keep all axioms.
std::optional<BorelPart> borel_part(const Structure<Rationals>& structure, double budget);

}  // namespace lsac
