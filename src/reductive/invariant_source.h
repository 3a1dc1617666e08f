// The cochains relative to an even subalgebra h as a source of blocks, at the size of the
// invariants. It is split by the monomials of monomials.h, and serves dimensions only.
//
// For a semisimple h, the theorem of Chevalley and Koszul gives the absolute cohomology as well:
// adjoin a generator of odd degree for each characteristic form, with that form as its
// differential.
#pragma once

#include <memory>
#include <vector>

#include "complexes/cochains.h"
#include "reductive/characteristic_forms.h"
#include "reductive/monomials.h"

namespace lsac {

// What a thread needs of the algebra.
struct InvariantComplex {
  // A set of them is one word.
  static constexpr std::size_t kMostForms = 64;

  // The structure must outlive it. Unless `is_whole`, parts that are known to be exact are left
  // out.
  InvariantComplex(const MarkedStructure& given, bool is_whole, bool is_eager);

  // Whether the degrees are those of letters, and 0 on h.
  [[nodiscard]] bool respects(const UserGrading& grading) const;
  // Automorphisms may move the characteristic forms. And beyond sl(2) a monomial has hundreds of
  // invariants, so the basis of a sector has large entries, which cost what the smaller ranks save.
  [[nodiscard]] bool has_sectors() const {
    return forms.empty() && action.operator_count().all <= 3;
  }
  // Of g and V in letters. The last letter of g counts the degree of the odd generators.
  [[nodiscard]] Structure<Rationals> spelled() const;

  const MarkedStructure& marked;
  Action action;
  Letters letters;
  Structure<Rationals> transposed;  // of the products within g/h and on V
  std::vector<CharacteristicForm> forms;
};

class InvariantSource : public CochainSource<Rationals> {
 public:
  // It must outlive the source, and respect the grading.
  InvariantSource(const InvariantComplex& invariants, const Settings& options);

  [[nodiscard]] Splitting splitting(Index highest_degree, bool is_whole) const override;
  [[nodiscard]] std::optional<std::vector<SignedPermutation>> permutations(
      double budget) const override;
  [[nodiscard]] WeightMap weight_map(const SignedPermutation& map) const override;
  [[nodiscard]] BlockGroup trivial_group(const Coordinate& witness) const override;
  [[nodiscard]] std::unique_ptr<BlockCochains<Rationals>> open_cochains(
      const SplitComplex& complex, std::shared_ptr<const Folding> folding) const override;

 private:
  const InvariantComplex& invariants_;
  // If one homogeneity is wanted, automorphisms may permute the degrees. They take each block to a
  // block or out of the complex, since the finest grading determines the user's.
  UserGrading kept_grading_;
};

}  // namespace lsac
