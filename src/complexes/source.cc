#include "complexes/source.h"

#include <cstdlib>

#include "algebra/gradings.h"
#include "complexes/counting.h"

namespace lsac {

// In a homogeneous part, the degrees that would only save work can have vastly more cochains.
Index Source::lowest_listed(Index degree) const {
  constexpr std::int64_t kLargestGrowth = 64;
  const UserGrading& grading = settings.grading;
  Index depth = kDepth;
  if (grading.homogeneity && degree >= 2 && kind != SourceKind::kRelative) {
    const Weights weights(pattern(), grading, degree);
    const auto count = [&](Index below) {
      return count_cochains(pattern(), weights,
                            degree - std::min(degree, below))[*grading.homogeneity];
    };
    const Integer limit = (count(0) + count(1)) * kLargestGrowth;
    for (depth = 1; depth < kDepth && count(depth + 1) < limit;) {
      ++depth;
    }
  }
  return degree - std::min(degree, depth);
}

Splitting Source::splitting(Index highest_degree, bool is_whole) const {
  Splitting result(pattern(), settings.grading, highest_degree,
                   settings.shortcuts && !is_whole ? &additive_images : nullptr);
  // In odd characteristic the other words need not determine the inner weight. Then a block may
  // keep by chance an exact part that its image under an automorphism has lost.
  if (result.inner_element != kNoIndex && (is_prime_field || !residues)) {
    const PrimeField& field = additive_images.front().field;
    result.is_finest &= field.prime() == 2 || !has_cyclic_grading(pattern(), field);
  }
  return result;
}

std::optional<std::vector<SignedPermutation>> Source::permutations(double budget) const {
  if (!signed_constants) {
    return std::nullopt;
  }
  return find_symmetries(pattern(), *signed_constants,
                         with_marks(settings.grading, pattern(), omitted), budget);
}

// Weights that are packed for a lower degree only merge blocks in a higher one.
SplitComplex Source::split(DegreeRange wanted) const {
  const bool is_relative = kind == SourceKind::kRelative;
  SplitComplex complex(pattern(), splitting(wanted.highest + (is_relative ? 0 : 1), false), wanted,
                       {lowest_listed(wanted.lowest), wanted.highest}, omitted);
  if (settings.shortcuts && !is_relative) {
    complex.drop_redundant_columns(pattern(), settings);
  }
  return complex;
}

Splitting Source::whole_splitting(Index degree) const {
  return splitting(kind == SourceKind::kChains ? degree + 1 : degree, true);
}

SplitComplex Source::split_whole(Splitting splitting, Index degree) const {
  return {pattern(),
          std::move(splitting),
          {degree, degree},
          {lowest_listed(degree), kind == SourceKind::kChains ? degree + 1 : degree},
          omitted};
}

std::optional<std::int64_t> largest_integer(const std::vector<Rational>& constants) {
  std::int64_t largest = 0;
  for (const Rational& constant : constants) {
    if (!constant.is_small_integer()) {
      return std::nullopt;
    }
    largest = std::max(largest, std::abs(constant.small_value()));
  }
  return largest;
}

BlockMatrices::BlockMatrices(const Source& source, const SplitComplex& complex,
                             std::shared_ptr<const Folding> folding)
    : source(source), complex(complex) {
  if (folding) {
    folded_ = complex.moves.folded_by(std::move(folding));
  }
  if (source.residues) {
    modular_.emplace(*source.residues, moves());
    modular_kernel_.emplace(*source.residues, kernel_moves());
  }
}

void BlockMatrices::list(Index block, Index degree, Cells& names) {
  complex.list(block, degree, names, moves().folding());
}

std::optional<BlockMatrices::Image> BlockMatrices::write(Index degree, const Cells& rows,
                                                         KeyTable& columns, bool is_numbered,
                                                         SparseMatrix<std::uint32_t>& matrix) {
  if (!source.residues) {
    return std::nullopt;
  }
  if (is_numbered) {
    modular_->fill(rows, columns, matrix);
  } else {
    modular_kernel_->fill_unordered(rows, columns, matrix);
  }
  // An entry sums one constant for each choice of one or two of the degree + 1 arguments, on each
  // cell of an orbit.
  const auto orbit = static_cast<double>(folded_ ? folded_->folding()->order() : 1);
  const double choices = orbit * (degree + 1.0) * (degree + 2.0) / 2;
  const PrimeField& field = source.residues->field;
  return Image{field,
               source.largest_integer &&
                   2 * choices * static_cast<double>(*source.largest_integer) < field.prime()};
}

}  // namespace lsac
