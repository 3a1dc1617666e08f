// Why the result is proved: the rank is at least that modulo p, and one exact kernel vector for
// each free row shows that it is no more. Each is 1 at its free row and 0 at the others; if it
// also leads there, the basis is the reduced one.
#include "linear/lifting.h"

#include <utility>

#include "linear/interrupt.h"
#include "linear/modular_factors.h"
#include "linear/p_adic.h"
#include "linear/substitution.h"

namespace lsac {
namespace {

constexpr std::size_t kPrimesToTry = 3;

using RationalRow = SparseRow<Rational>;

// Scaling columns keeps the kernel.
SparseMatrix<Rational> without_denominators(SparseMatrix<Rational> matrix) {
  std::vector<Integer> scales(matrix.column_count, 1);
  for (std::size_t at = 0; at < matrix.values.size(); ++at) {
    fmpz* scale = scales[matrix.columns[at]].raw();
    fmpz_lcm(scale, scale, fmpq_denref(matrix.values[at].raw()));
  }
  for (std::size_t at = 0; at < matrix.values.size(); ++at) {
    poll_rarely(at);
    fmpq* value = matrix.values[at].raw();
    fmpq_mul_fmpz(value, value, scales[matrix.columns[at]].raw());
  }
  return matrix;
}

// Refines the relation of one free row p-adically until its reconstruction is an exact one. The
// same wrong candidate twice is the solution on the pivot columns alone: the prime is unlucky.
std::optional<RationalRow> lift(PAdicRelation relation, Index free,
                                Substitution<Rationals>& substitution, bool with_vector) {
  for (RationalRow previous;; relation.refine()) {
    std::optional<RationalRow> seed = relation.reconstruct();
    if (!seed) {
      continue;
    }
    if (*seed == previous || seed->front().position != free) {
      return std::nullopt;
    }
    auto extended = substitution.extend(*seed, with_vector);
    if (extended.residual.empty()) {
      const Rational scale = Rationals::inverse(seed->front().value);
      for (auto& entry : extended.vector) {
        entry.value = Rationals::multiply(entry.value, scale);
      }
      return std::move(extended.vector);
    }
    previous = std::move(*seed);
  }
}

std::optional<std::vector<RationalRow>> lift_all(const SparseMatrix<Rational>& matrix,
                                                 const Peeling& peeling, Residues residues,
                                                 bool with_vectors) {
  const SparseMatrix<std::uint32_t> image{matrix, std::move(residues.values)};
  const ModularFactors factors(residues.field, image, peeling);
  const PAdicSystem system{residues.field, matrix, peeling, factors};
  Substitution<Rationals> substitution(kRationals, matrix, peeling);
  std::vector<RationalRow> kernel;
  for (Index index = 0; index < peeling.deferred.size(); ++index) {
    if (factors.is_free(index)) {
      auto vector = lift(PAdicRelation(system, index), index, substitution, with_vectors);
      if (!vector) {
        return std::nullopt;
      }
      kernel.push_back(std::move(*vector));
    }
  }
  return kernel;
}

}  // namespace

std::optional<std::vector<RationalRow>> kernel_by_residues(const Rationals& field,
                                                           const SparseMatrix<Rational>& matrix,
                                                           const Peeling& peeling,
                                                           bool with_vectors) {
  if (!std::all_of(matrix.values.begin(), matrix.values.end(),
                   [](const Rational& value) { return value.is_integer(); })) {
    return kernel_by_residues(field, without_denominators(matrix), peeling, with_vectors);
  }
  for (std::size_t attempt = 0; attempt < kPrimesToTry; ++attempt) {
    if (auto kernel =
            lift_all(matrix, peeling, *Rationals::residues(matrix.values, attempt), with_vectors)) {
      return kernel;
    }
  }
  return std::nullopt;
}

std::optional<std::vector<SparseRow<std::uint32_t>>> kernel_by_residues(
    const PrimeField& field, const SparseMatrix<std::uint32_t>& matrix, const Peeling& peeling,
    bool with_vectors) {
  const ModularFactors factors(field, matrix, peeling);
  Substitution<PrimeField> substitution(field, matrix, peeling);
  std::vector<SparseRow<std::uint32_t>> kernel;
  for (Index index = 0; index < peeling.deferred.size(); ++index) {
    if (factors.is_free(index)) {
      auto extended = substitution.extend(sparse_row(field, factors.relation(index)), with_vectors);
      if (!extended.residual.empty()) {
        return std::nullopt;
      }
      kernel.push_back(std::move(extended.vector));
    }
  }
  return kernel;
}

}  // namespace lsac
