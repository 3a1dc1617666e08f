#pragma once

#include "complex/weights.h"

namespace lsac {

struct Settings {
  UserGrading grading;
  // Without proof, dimensions rest on ranks modulo one random prime.
  bool proof = true;
  // Inner weights, duality, symmetry and changes of basis. Tests switch them off to compare.
  bool shortcuts = true;
};

}  // namespace lsac
