// Dimensions in a range of degrees, summed over the blocks.
#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "cohomology/orbits.h"
#include "cohomology/rank_chain.h"

namespace lsac {

// For each homogeneity and parity, the dimensions in the wanted degrees.
using Survey = std::map<std::pair<Homogeneity, bool>, std::vector<Dimensions>>;

// What the computation of ranks needs of a structure over any field.
struct RankProblem {
  const Pattern& pattern;
  std::optional<Residues> residues;
  std::optional<SignedConstants> signed_constants;  // unless symmetry is not to be used
  std::function<ExactElimination(const Moves&)> exact;

  [[nodiscard]] SplitComplex split(DegreeRange wanted, const Settings& settings) const;
};

template <class Field>
RankProblem rank_problem(const Structure<Field>& structure, const Settings& settings) {
  return {structure.pattern, structure.field.residues(structure.constants, first_prime(settings)),
          settings.shortcuts ? classify_constants(structure) : std::nullopt,
          [&structure](const Moves& moves) { return exact_elimination(structure, moves); }};
}

// With `self_dual`, as for orbits_of, only the dimensions of the cohomology are meaningful.
Survey survey(const RankProblem& problem, const SplitComplex& complex, const Settings& settings,
              std::optional<Index> self_dual = {});

}  // namespace lsac
