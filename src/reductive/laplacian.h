// Laplacians that depend only on the highest weight, as Kostant's does for the nilradical of a
// parabolic subalgebra.
//
// Suppose that dh + hd = q + (a sum of products f e), where q is a function of the weight, f is a
// derivation and e a raising one. The left side kills the cohomology, and e kills its highest
// vectors, so q is zero at each of its highest weights. If h reverses the terms of d and q is
// quadratic, the equation is linear in their coefficients, and holds in all degrees if it does up
// to degree 2.
#pragma once

#include <span>
#include <vector>

#include "symmetry/derivation_algebra.h"

namespace lsac {

class Laplacians {
 public:
  // Finds none if g has an odd part, or after `budget` operations.
  Laplacians(const Structure<Rationals>& structure, const DerivationAlgebra& algebra,
             double budget);

  // Whether some q is not zero there.
  [[nodiscard]] bool exclude(std::span<const std::int64_t> weight) const;

 private:
  std::vector<SparseRow<Rational>> quadratics_;
};

}  // namespace lsac
