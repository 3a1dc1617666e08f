// The parts of a complex that must really be solved.
#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "complexes/orbits.h"
#include "complexes/source.h"
#include "symmetry/folding.h"

namespace lsac {

// One block for each orbit, or one sector of it.
struct Piece {
  Orbit orbit;
  std::shared_ptr<const Folding> folding;  // null for the whole block
  double size;                             // about its number of cells
};

// As many as are found in a small share of the time that so many cells would take. Over a ring,
// only signed permutations are sure to be invertible.
struct Automorphisms {
  // Both must outlive it.
  Automorphisms(const Source& source, const Splitting& splitting, double cells, bool is_over_ring);

  // With `seeks_linear`, also of those that permute only some basis vectors.
  [[nodiscard]] std::vector<WeightMap> weight_maps(bool seeks_linear = true) const;

  const Source& source;
  const Weights& weights;
  const Structure<Rationals>* rational;
  double budget;
  std::optional<std::vector<SignedPermutation>> permutations;  // unless there was no search
};

class Symmetries {
 public:
  // Both must outlive it.
  Symmetries(const Source& source, const SplitComplex& complex, bool is_over_ring = false);

  // The least block of the orbit of each block.
  [[nodiscard]] std::vector<Index> leaders() const;
  // With `only_cohomology`, large blocks are replaced by sectors that have the same cohomology
  // together, but fewer cochains.
  [[nodiscard]] std::vector<Piece> pieces(const std::vector<Orbit>& orbits,
                                          bool only_cohomology) const;
  [[nodiscard]] std::vector<Orbit> orbits() const {
    return orbits_of(complex_.blocks, leaders(), {});
  }
  // One sector with all the cohomology of the block; null if none pays. Threads may ask at once.
  [[nodiscard]] std::shared_ptr<const Folding> invariant_sector(Index block) const;

 private:
  [[nodiscard]] std::shared_ptr<const BlockGroup> group_for(Index block, bool splits) const;
  [[nodiscard]] std::vector<SignedPermutation> candidates() const;

  const Source& source_;
  const SplitComplex& complex_;
  Automorphisms found_;
  mutable std::mutex mutex_;
  mutable std::optional<std::vector<SignedPermutation>> reflections_;
};

}  // namespace lsac
