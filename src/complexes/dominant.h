// The Weyl group of a semisimple algebra of derivations permutes the blocks. So it is enough to
// list those of dominant weight, one for each orbit.
#pragma once

#include <optional>
#include <vector>

#include "complexes/orbits.h"
#include "complexes/source.h"
#include "symmetry/derivation_algebra.h"

namespace lsac {

// Those that keep the wanted part of the complex, as far as `budget` operations find them.
std::vector<DerivationRoot> roots_of(const Source& source, const Splitting& splitting,
                                     double budget);

struct DominantBlocks {
  SplitComplex complex;
  std::vector<Orbit> orbits;
};

// nullopt unless a list of all blocks would take longer than their ranks. With that list, highest
// weights save some of the ranks.
std::optional<DominantBlocks> dominant_blocks(const Source& source, DegreeRange wanted);

}  // namespace lsac
