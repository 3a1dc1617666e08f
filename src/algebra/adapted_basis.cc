#include "algebra/adapted_basis.h"

#include <algorithm>
#include <utility>

#include "algebra/derivations.h"
#include "algebra/gradings.h"
#include "algebra/multiplication.h"
#include "algebra/rebase.h"
#include "linear/echelon.h"
#include "linear/spectrum.h"
#include "system/random.h"

namespace lsac {
namespace {

using Rows = std::vector<SparseRow<Rational>>;

// Characteristic polynomials of larger matrices keep FLINT busy for longer than Ctrl-C may wait.
constexpr std::size_t kLargestWeightSpace = 100;
// An operation on rationals, in operations on entries of a differential.
constexpr double kCostOfExactOperation = 20;

// The reduced basis of the span of the products of these basis vectors of g with the rows.
Rows products_with(const MultiplicationTable& table, const std::vector<Index>& factors,
                   const Rows& rows, Index size) {
  Echelon<Rationals> span(kRationals, size);
  for (const auto& row : rows) {
    for (const Index factor : factors) {
      span.insert(table.times({{factor, 1}}, row));
    }
  }
  return std::move(span).reduced_basis();
}

// Each vector of the reduced basis of a term of the series replaces the one at its leading
// position. From the second term on it is enough to multiply by a complement of [g,g], if g is
// nilpotent; if not, the terms are still nested.
BasisChange along_lower_central_series(const Structure<Rationals>& structure) {
  const Pattern& pattern = structure.pattern;
  const MultiplicationTable table(structure);
  BasisChange basis = unit_rows(kRationals, pattern.vector_count());
  std::vector<Index> factors(pattern.dimension());
  std::iota(factors.begin(), factors.end(), 0);
  for (Rows term = basis;;) {
    Rows next = products_with(table, factors, term, pattern.vector_count());
    if (next.size() == term.size()) {
      return basis;
    }
    for (const auto& row : next) {
      basis[row.front().position] = row;
      std::erase(factors, row.front().position);
    }
    term = std::move(next);
  }
}

// The basis of eigenspaces of a derivation, if these are finer than the weight spaces.
std::optional<BasisChange> along_eigenspaces(const Derivations& derivations,
                                             const SparseRow<Rational>& derivation, Index size,
                                             bool is_sorted) {
  BasisChange basis = unit_rows(kRationals, size);
  bool is_finer = false;
  for (Index space = 0; space < derivations.spaces().row_count(); ++space) {
    const auto members = derivations.spaces().row(space);
    if (members.size() == 1) {
      continue;
    }
    auto next = members.begin();
    for (Rows& eigenspace :
         split_by_eigenvalues(derivations.matrix(derivation, space), is_sorted)) {
      for (auto& row : eigenspace) {
        for (auto& entry : row) {
          entry.position = members[entry.position];
        }
        basis[*next++] = std::move(row);
        is_finer = true;
      }
    }
  }
  return is_finer ? std::optional(std::move(basis)) : std::nullopt;
}

// A random derivation splits everything at once where the derivations form a solvable algebra.
// Otherwise its eigenvalues are irrational, and those of the reduced basis have a better chance.
std::optional<BasisChange> along_a_derivation(const Structure<Rationals>& structure,
                                              const UserGrading& grading, bool is_sorted) {
  const Derivations derivations(structure.pattern, weight_spaces(structure.pattern, grading));
  if (derivations.largest_space() == 1) {
    return std::nullopt;
  }
  Rows candidates = derivations.basis(structure.constants);
  SparseRow<Rational> mixture;
  Random random;
  for (const auto& candidate : candidates) {
    const Rational factor = 1 + random.below(64);
    for (const auto& entry : candidate) {
      mixture.push_back({entry.position, Rationals::multiply(factor, entry.value)});
    }
  }
  normalise(kRationals, mixture);
  candidates.insert(candidates.begin(), std::move(mixture));
  for (const auto& candidate : candidates) {
    poll();
    if (auto basis = along_eigenspaces(derivations, candidate, structure.pattern.vector_count(),
                                       is_sorted)) {
      return basis;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Structure<Rationals>> adapted_structure(const Structure<Rationals>& structure,
                                                      const UserGrading& grading, double budget,
                                                      bool is_sorted) {
  const Pattern& pattern = structure.pattern;
  budget /= kCostOfExactOperation;
  // Even setting up the equations reads every product several times.
  if (budget < 100 * static_cast<double>(pattern.products.size()) || pattern.products.empty()) {
    return std::nullopt;
  }
  const Derivations first(pattern, weight_spaces(pattern, grading));
  if (first.largest_space() == 1 || first.largest_space() > kLargestWeightSpace ||
      budget < first.cost()) {
    return std::nullopt;
  }

  BasisChange basis = unit_rows(kRationals, pattern.vector_count());
  Structure<Rationals> current = structure;
  const auto change = [&](const BasisChange& step) {
    basis = composed(basis, step);
    current = rebased(structure, basis);
  };
  change(along_lower_central_series(structure));
  // Each round shows one more grading.
  const std::size_t gradings = rational_gradings(pattern).size();
  for (Index round = 0; round < pattern.vector_count(); ++round) {
    const std::optional<BasisChange> step = along_a_derivation(current, grading, is_sorted);
    if (!step) {
      break;
    }
    change(*step);
  }
  const bool is_better = rational_gradings(current.pattern).size() > gradings ||
                         2 * current.constants.size() < structure.constants.size();
  return is_better ? std::optional(with_unit_constants(std::move(current))) : std::nullopt;
}

}  // namespace lsac
