// The paper's algorithm on one degree of a complex that is given block by block as matrices:
// relative cochains, or chains. Such a complex has
//   field, blocks, layout, coordinates, source_coordinates (of the degree that maps into this one),
//   cells(block)
//   members(cells)          the reduced basis of the complex within the span of the cells
//   outgoing(cells)         a matrix whose left kernel is the closed members
//   incoming(block, cells)  the Boundaries
#pragma once

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>
#include <vector>

#include "classes/forms.h"
#include "cohomology/bases.h"
#include "cohomology/cochains.h"

namespace lsac {

// Row i of the matrix is the differential of preimages[i], a row over the cells `sources`.
template <class Element>
struct Boundaries {
  Cells sources;
  std::vector<SparseRow<Element>> preimages;
  SparseMatrix<Element> matrix;
};

template <class Keep>
Cells select_cells(const Cells& cells, std::size_t words, const Keep& keep) {
  Cells kept;
  for (Index index = 0; index * words < cells.size(); ++index) {
    poll_rarely(index);
    if (keep(index)) {
      std::copy_n(&cells[index * words], words, std::back_inserter(kept));
    }
  }
  return kept;
}

// The rows count `cells`, which for the cohomology lose those at which a boundary leads.
template <class Complex>
auto basis_of_block(const Complex& complex, Space space, Index block, Cells& cells) {
  const auto& field = complex.field;
  switch (space) {
    case Space::kCochains:
      return complex.members(cells);
    case Space::kCocycles:
      return left_kernel(field, complex.outgoing(cells));
    case Space::kCocycleEquations:
      return reduced_basis(field, transposed(complex.outgoing(cells)));
    case Space::kCoboundaries:
      return reduced_basis(field, complex.incoming(block, cells).matrix);
    case Space::kCoboundaryEquations:
      return solution_basis(field, complex.incoming(block, cells).matrix);
    case Space::kCohomology:
      break;
  }
  const auto boundaries = complex.incoming(block, cells).matrix;
  Echelon echelon(field, boundaries.column_count);
  echelon.insert_all(boundaries);
  cells =
      select_cells(cells, complex.layout().words(), [&](Index at) { return !echelon.leads(at); });
  return left_kernel(field, complex.outgoing(cells));
}

// solve(block) for the block of each task.
template <class Solve>
auto solve_blocks(const Work& work, const Solve& solve) {
  return solve_tasks(work, [&](Index task) { return solve(work.task_blocks[task]); });
}

template <class Element>
std::vector<Cochain<Element>> as_cochains(std::vector<SparseRow<Element>> rows,
                                          CellPositions positions) {
  std::vector<Cochain<Element>> cochains;
  for (auto& row : rows) {
    poll();
    cochains.push_back(positions.cochain(std::move(row)));
  }
  return cochains;
}

template <class Complex>
auto basis_of_blocks(const Complex& complex, Space space, const Work& work) {
  return joined_basis(solve_blocks(work, [&](Index block) {
    Cells cells = complex.cells(block);
    auto rows = basis_of_block(complex, space, block, cells);
    return as_cochains(std::move(rows), {complex.coordinates, complex.layout(), cells});
  }));
}

// The parts in one block of some cochains, by their numbers.
template <class Element>
using Pieces = std::map<std::size_t, Terms<Element>>;

template <class Complex, class Element = typename Complex::Element>
std::map<std::size_t, Cochain<Element>> primitives_in_block(const Complex& complex, Index block,
                                                            const Pieces<Element>& pieces) {
  const auto& field = complex.field;
  const Cells cells = complex.cells(block);
  const Boundaries<Element> boundaries = complex.incoming(block, cells);
  const Index columns = boundaries.matrix.column_count;
  Echelon echelon(field, columns, boundaries.matrix.row_count());
  for (Index row = boundaries.matrix.row_count(); row-- > 0;) {
    echelon.insert(boundaries.matrix, row, row);
  }
  KeyTable numbers(complex.layout().words());
  number_cells(cells, numbers);
  CellPositions positions(complex.source_coordinates, complex.layout(), boundaries.sources);
  std::map<std::size_t, Cochain<Element>> primitives;
  for (const auto& [number, terms] : pieces) {
    SparseRow<Element> row;
    for (const auto& term : terms) {
      Cells cell;
      complex.layout().append(term.position, cell);
      if (const Index column = numbers.find(cell.data()); column != kNoIndex) {
        row.push_back({column, field.negate(term.value)});
      }
    }
    Sum primitive(field);
    for (const auto& tag : echelon.normal_form(row)) {
      if (tag.position >= columns) {
        for (const auto& entry : boundaries.preimages[tag.position - columns]) {
          primitive.add(positions[entry.position], field.multiply(tag.value, entry.value));
        }
      }
    }
    primitives[number] = std::move(primitive).take();
  }
  return primitives;
}

// For each c, a member b such that c - db vanishes where the boundaries lead.
template <class Complex, class Element = typename Complex::Element>
std::vector<Cochain<Element>> nearest_primitives(const Complex& complex,
                                                 const std::vector<Cochain<Element>>& cochains) {
  std::map<Index, Pieces<Element>> pieces;
  for (std::size_t number = 0; number < cochains.size(); ++number) {
    for (auto& term : terms_of(complex.coordinates, cochains[number])) {
      if (const Index block = complex.blocks.find(term.position); block != kNoIndex) {
        pieces[block][number].push_back(std::move(term));
      }
    }
  }
  Work met(complex.blocks, {complex.coordinates.degree(), complex.coordinates.degree()}, nullptr);
  for (const auto& entry : pieces) {
    met.add(entry.first);
  }
  const auto solve = [&](Index block) {
    return primitives_in_block(complex, block, pieces.at(block));
  };
  std::vector<Cochain<Element>> primitives(cochains.size());
  for (auto& parts : solve_blocks(met, solve)) {
    for (auto& [number, part] : parts) {
      std::move(part.begin(), part.end(), std::back_inserter(primitives[number]));
    }
  }
  for (auto& primitive : primitives) {
    normalise(complex.field, primitive);
  }
  return primitives;
}

// From c, b and db.
template <class Field, class Element = typename Field::Element>
std::vector<Reduction<Element>> reductions(const Field& field,
                                           std::vector<Cochain<Element>> cochains,
                                           std::vector<Cochain<Element>> primitives,
                                           const std::vector<Cochain<Element>>& boundaries) {
  std::vector<Reduction<Element>> results;
  for (std::size_t number = 0; number < cochains.size(); ++number) {
    poll();
    for (const auto& entry : boundaries[number]) {
      cochains[number].push_back({entry.position, field.negate(entry.value)});
    }
    normalise(field, cochains[number]);
    results.push_back({std::move(cochains[number]), std::move(primitives[number])});
  }
  return results;
}

}  // namespace lsac
