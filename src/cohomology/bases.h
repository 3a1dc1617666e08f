// The reduced bases of the paper's algorithm. Blocks have disjoint coordinates, so the reduced
// basis of a space is the union of those of its blocks.
#pragma once

#include <algorithm>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

#include "cohomology/positions.h"
#include "cohomology/spanning_rows.h"
#include "cohomology/survey.h"
#include "linear/echelon.h"
#include "linear/kernel.h"
#include "runs/schedule.h"

namespace lsac {

// Checkpoints hold these numbers.
enum class Space {
  kCochains,
  kCocycles,
  kCoboundaries,
  kCohomology,
  kCocycleEquations,     // the paper's G_Z
  kCoboundaryEquations,  // and G_B
};

inline void put(Writer& writer, Space space) { put(writer, static_cast<unsigned>(space)); }

// One thread's workspace for the bases of the blocks in one degree.
template <class Field>
class BlockBases {
 public:
  using Element = typename Field::Element;
  using Rows = std::vector<SparseRow<Element>>;

  BlockBases(const Structure<Field>& structure, const RankProblem& problem,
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

  // The positions of the rows count these cells.
  [[nodiscard]] const Cells& cells() const { return cells_; }

  Rows basis(Space space, Index block) {
    complex_.blocks.list(block, degree_, complex_.layout(), cells_);
    switch (space) {
      case Space::kCochains:
        return unit_vectors();
      case Space::kCocycles:
        return left_kernel(field_, kernel_differential_.matrix(cells_));
      case Space::kCocycleEquations:
        return reduced_basis(field_, transposed(differential_.matrix(cells_)));
      case Space::kCoboundaries:
        return reduced_basis(field_, coboundaries(cells_below(block)));
      case Space::kCoboundaryEquations:
        return solution_basis(field_, coboundaries(cells_below(block)));
      case Space::kCohomology:
        break;
    }
    return cohomology(block);
  }

 private:
  [[nodiscard]] Rows unit_vectors() const {
    Rows rows;
    for (Index index = 0; index < cells_.size() / columns_.words(); ++index) {
      rows.push_back({{index, field_.one()}});
    }
    return rows;
  }

  [[nodiscard]] Cells cells_below(Index block) const {
    return degree_ == 0 ? Cells() : complex_.cells(block, degree_ - 1);
  }

  SparseMatrix<Element> coboundaries(const Cells& below) {
    number_cells(cells_, columns_);
    return differential_.matrix(below, columns_);
  }

  // The normal forms of the cocycles modulo Basis(B^k) are the cocycles that vanish at its leading
  // positions. An unlucky prime would move these, so they are found in the field itself.
  Rows cohomology(Index block) {
    chain_.solve(block, false);
    if (chain_.dimensions(degree_).cohomology == 0) {
      return {};
    }
    const SparseMatrix<Element> matrix = coboundaries(
        residues_ && degree_ > 0 ? spanning_cells(complex_, *residues_, block, degree_ - 1)
                                 : cells_below(block));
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

// From the reduced bases of some blocks that of their sum, by leading position.
template <class Basis>
Basis joined_basis(std::vector<Basis> parts) {
  Basis basis;
  for (Basis& part : parts) {
    std::move(part.begin(), part.end(), std::back_inserter(basis));
  }
  std::size_t comparisons = 0;
  std::sort(basis.begin(), basis.end(), [&comparisons](const auto& a, const auto& b) {
    poll_rarely(comparisons++);
    return a.front().position < b.front().position;
  });
  return basis;
}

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
  const RankProblem problem = rank_problem(structure, settings);
  const SplitComplex complex =
      space == Space::kCohomology
          ? problem.split({degree, degree}, settings)
          : SplitComplex(pattern, {pattern, settings.grading, degree, nullptr}, {degree, degree},
                         1);
  const Coordinates coordinates(pattern, degree);
  Work work(complex.blocks, complex.wanted, question("basis", structure, space));
  work.add_all();

  const auto make_solver = [&]() -> ChunkSolver<Basis> {
    auto bases = std::make_shared<BlockBases<Field>>(structure, problem, complex, settings);
    return [&, bases](std::span<const Index> chunk) {
      Basis part;
      for (const Index block : chunk) {
        auto rows = bases->basis(space, block);
        CellPositions positions(coordinates, complex.layout(), bases->cells());
        for (auto& row : rows) {
          poll();
          part.push_back(positions.cochain(std::move(row)));
        }
      }
      return part;
    };
  };
  return joined_basis(solve_chunks<Basis>(work, make_chunks(work.sizes), make_solver));
}

}  // namespace lsac
