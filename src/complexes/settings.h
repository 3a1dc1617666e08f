#pragma once

#include "algebra/weights.h"

namespace lsac {

struct Settings {
  // The prime takes part in naming the blocks, so an unproved run that is stored always has this.
  static constexpr std::size_t kStoredUnprovedPrime = 512;

  UserGrading grading;
  // Without proof, dimensions rest on ranks modulo one random prime.
  bool proof = true;
  // The working prime from which on residues are sought.
  std::size_t first_prime = 0;
  // Inner weights, duality, symmetry and changes of basis. Tests switch them off to compare.
  bool shortcuts = true;
  // Among them, all that rests on a reductive part.
  bool structure_theory = true;
  // Or they have them taken on inputs that are too small to gain.
  bool eager = false;
  // The same for slabs and dominant weights, which rule out other shortcuts.
  bool eager_listing = false;
  // Unless it is 0, inner weights are also used modulo large primes, for cochains up to this
  // degree.
  Index lifted_degree = 0;

  // The size of a job, for deciding whether a shortcut pays.
  [[nodiscard]] double budget(double size) const { return eager ? 1e9 : size; }
};

}  // namespace lsac
