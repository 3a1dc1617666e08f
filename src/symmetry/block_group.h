#pragma once

#include <optional>
#include <vector>

#include "symmetry/signed_permutation.h"

namespace lsac {

// A finite group of automorphisms as it acts on one block of the finest grading. Automorphisms
// that differ only in signs differ by a scalar there, which must be 1.
//
// Some generators are marked by a bit each. The marks add up to a homomorphism onto (Z/2)^r, and
// the 2^r characters that come from it are the sectors of the block.
class BlockGroup {
 public:
  struct Element {
    SignedPermutation map;
    unsigned marks;
  };

  // The trivial group. `witness` is a coordinate of the block. If the block is only known to be
  // homogeneous for the gradings that are constant on some sets of vectors, each row of `alike`
  // lists one of these.
  BlockGroup(Shape shape, Coordinate witness, Sparsity alike = {});

  [[nodiscard]] const Shape& shape() const { return shape_; }
  [[nodiscard]] const std::vector<Element>& generators() const { return generators_; }
  [[nodiscard]] const std::vector<Element>& elements() const { return elements_; }
  [[nodiscard]] unsigned sector_count() const { return 1U << mark_count_; }

  // These add an automorphism that maps the block to itself, and return false if the group stays
  // as it was. An unmarked one is refused if the order would exceed `limit`, and must come before
  // any marked one. A marked one is refused unless it doubles the order.
  bool add_unmarked(const SignedPermutation& map, std::size_t limit);
  bool add_marked(const SignedPermutation& map);

 private:
  bool add(Element generator, std::size_t limit);
  [[nodiscard]] bool act_alike(const SignedPermutation& a, const SignedPermutation& b) const;

  Shape shape_;
  Coordinate witness_;
  Sparsity alike_;
  std::vector<Element> generators_;
  std::vector<Element> elements_;
  unsigned mark_count_ = 0;
};

}  // namespace lsac
