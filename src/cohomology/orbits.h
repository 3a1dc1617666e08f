// Isomorphic blocks, of which one is enough for dimensions.
#pragma once

#include <optional>
#include <vector>

#include "cohomology/split_complex.h"
#include "complex/symmetry.h"

namespace lsac {

struct Orbit {
  enum class Dual { kUnused, kItself, kAnother };

  Index block;
  Index size;
  // kAnother: the orbit also stands for that of its Poincare dual.
  Dual dual;
};

// The least block of the orbit of each block, under the symmetries that are found in a small
// share of the time that the blocks would take.
std::vector<Index> orbit_leaders(const SplitComplex& complex, const Pattern& pattern,
                                 const std::optional<SignedConstants>& constants,
                                 const UserGrading& grading);

// `self_dual` is dim g if the complex is self-dual and its wanted degrees are symmetric.
std::vector<Orbit> orbits_of(const Blocks& blocks, const std::vector<Index>& leaders,
                             std::optional<Index> self_dual);

}  // namespace lsac
