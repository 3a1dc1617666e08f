// Automorphisms of g and V that permute the basis vectors up to sign.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "algebra/structure.h"
#include "algebra/weights.h"
#include "symmetry/signed_permutation.h"

namespace lsac {

// A constant up to sign, as the number of a class, and that sign.
struct SignedClass {
  Index number;
  bool negative;
};

struct SignedConstants {
  std::vector<SignedClass> classes;
  bool signs_matter;  // not in characteristic 2
};

// nullopt if there are so many different constants that symmetry is unlikely.
template <class Field>
std::optional<SignedConstants> classify_constants(const Structure<Field>& structure) {
  constexpr std::size_t kMostClasses = 64;
  const Field& field = structure.field;
  SignedConstants result{{}, field.characteristic() != 2};
  std::vector<typename Field::Element> seen;  // each class, then its negative
  for (const auto& constant : structure.constants) {
    std::size_t at = 0;
    while (at < seen.size() && !field.equal(seen[at], constant)) {
      ++at;
    }
    if (at == 2 * kMostClasses) {
      return std::nullopt;
    }
    if (at == seen.size()) {
      seen.push_back(constant);
      seen.push_back(field.negate(constant));
    }
    result.classes.push_back({static_cast<Index>(at / 2), at % 2 == 1});
  }
  return result;
}

// With a further degree that tells the marked vectors from the others, if there are marks.
UserGrading with_marks(UserGrading grading, const Shape& shape,
                       const std::vector<std::uint8_t>& marks);

// Generators of a group of such automorphisms that keep parities and the user's degrees. Each is
// verified. The search stops after about `budget` elementary steps, so the group may be a proper
// subgroup.
std::vector<SignedPermutation> find_symmetries(const Pattern& pattern,
                                               const SignedConstants& constants,
                                               const UserGrading& grading, double budget);

}  // namespace lsac
