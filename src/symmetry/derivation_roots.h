// The search for a semisimple algebra of derivations.
#pragma once

#include "symmetry/derivation_algebra.h"

namespace lsac {

// With as many simple roots as are found in about `budget` operations, and without weights if that
// is too little to start. The roots keep the homogeneity and the wanted words of `kept`.
DerivationAlgebra derivation_roots(const Structure<Rationals>& structure, const Weights& kept,
                                   double budget);

}  // namespace lsac
