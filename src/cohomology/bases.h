// The reduced bases of the paper's algorithm. Blocks have disjoint coordinates, so the reduced
// basis of a space is the union of those of its blocks.
#pragma once

#include <algorithm>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

#include "cohomology/cochains.h"
#include "cohomology/spanning_rows.h"
#include "cohomology/survey.h"

namespace lsac {

// One thread's workspace for the classes of one degree.
template <class Field>
class BlockClasses {
 public:
  using Element = typename Field::Element;
  using Rows = std::vector<SparseRow<Element>>;

  BlockClasses(const Structure<Field>& structure, const RankProblem& problem,
               const SplitComplex& complex, const Settings& settings)
      : field_(structure.field),
        settings_(settings),
        residues_(problem.residues),
        complex_(complex),
        degree_(complex.wanted.lowest),
        differential_(structure.field, structure.constants, complex.moves),
        kernel_differential_(structure.field, structure.constants, complex.kernel_moves()),
        chain_(problem, complex),
        columns_(complex.layout().words()) {}

  // The part of the canonical basis of H^k in one block.
  std::vector<Cochain<Element>> basis(Index block, const Coordinates& coordinates) {
    Rows rows = cohomology(block);
    return as_cochains(std::move(rows), {coordinates, complex_.layout(), cells_});
  }

 private:
  SparseMatrix<Element> coboundaries(const Cells& below) {
    number_cells(cells_, columns_);
    return differential_.matrix(below, columns_);
  }

  // The normal forms of the cocycles modulo Basis(B^k) are the cocycles that vanish at its leading
  // positions. An unlucky prime would move these, so they are found in the field itself.
  Rows cohomology(Index block) {
    chain_.solve(block, false);
    if (chain_.dimensions(degree_).cohomology == 0) {
      cells_.clear();
      return {};
    }
    complex_.blocks.list(block, degree_, complex_.layout(), cells_);
    const SparseMatrix<Element> matrix = coboundaries(
        residues_ && degree_ > 0 ? spanning_cells(complex_, *residues_, block, degree_ - 1)
                                 : complex_.cells_below(block));
    Echelon<Field> echelon(field_, matrix.column_count);
    echelon.insert_all(matrix);
    // With few classes in a large block, the cocycles that the chain leaves are far easier to find.
    const Dimensions dimensions = chain_.dimensions(degree_);
    if (settings_.budget(static_cast<double>(dimensions.cochains)) >
        kCochainsPerClass * static_cast<double>(dimensions.cohomology)) {
      return normal_forms_of_cocycles(chain_.uncleared_cells(degree_), echelon);
    }
    keep_cells(cells_, columns_.words(), [&](Index cell) { return !echelon.leads(cell); });
    return left_kernel(field_, kernel_differential_.matrix(cells_));
  }

  // The last step of the paper's algorithm, word for word.
  Rows normal_forms_of_cocycles(const Cells& support, Echelon<Field>& coboundaries) {
    Echelon<Field> classes(field_, columns_.size());
    for (auto& cocycle : left_kernel(field_, kernel_differential_.matrix(support))) {
      for (auto& entry : cocycle) {
        entry.position = columns_.find(&support[entry.position * columns_.words()]);
      }
      classes.insert(coboundaries.normal_form(cocycle));
    }
    return std::move(classes).reduced_basis();
  }

  static constexpr double kCochainsPerClass = 20000;

  const Field& field_;
  const Settings& settings_;
  const std::optional<Residues>& residues_;
  const SplitComplex& complex_;
  Index degree_;
  Differential<Field> differential_;
  Differential<Field> kernel_differential_;
  RankChain chain_;
  KeyTable columns_;
  Cells cells_;
};

// The reduced basis of a space of cochains of one degree, by leading position.
template <class Field>
std::vector<Cochain<typename Field::Element>> canonical_basis(const Structure<Field>& structure,
                                                              Space space, Index degree,
                                                              const Settings& settings) {
  using Basis = std::vector<Cochain<typename Field::Element>>;
  const Pattern& pattern = structure.pattern;
  if (!pattern.has_cochains(degree)) {
    return {};
  }
  if (space != Space::kCohomology) {
    const CochainDegree cochains(structure, {pattern, settings.grading, degree, nullptr}, degree);
    Work work(cochains.blocks, {degree, degree}, question("cochain basis", structure, space));
    work.add_all();
    return basis_of_blocks(cochains, space, work);
  }
  const RankProblem problem = rank_problem(structure, settings);
  const SplitComplex complex = problem.split({degree, degree}, settings);
  const Coordinates coordinates(pattern, degree);
  Work work(complex.blocks, complex.wanted, question("basis", structure, space));
  work.add_all();

  const auto make_solver = [&]() -> ChunkSolver<Basis> {
    auto bases = std::make_shared<BlockClasses<Field>>(structure, problem, complex, settings);
    return [&, bases](std::span<const Index> chunk) {
      Basis part;
      for (const Index block : chunk) {
        Basis own = bases->basis(block, coordinates);
        std::move(own.begin(), own.end(), std::back_inserter(part));
      }
      return part;
    };
  };
  return joined_basis(solve_chunks<Basis>(work, make_chunks(work.sizes), make_solver));
}

}  // namespace lsac
