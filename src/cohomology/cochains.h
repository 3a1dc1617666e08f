// Operations on single cochains, given in the public coordinates.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "cohomology/positions.h"
#include "cohomology/split_complex.h"
#include "complex/differential.h"
#include "linear/echelon.h"

namespace lsac {

// dc for each cochain c of one degree.
template <class Field>
std::vector<Cochain<typename Field::Element>> differentials(
    const Structure<Field>& structure, Index degree,
    const std::vector<Cochain<typename Field::Element>>& cochains) {
  const Field& field = structure.field;
  const Coordinates source(structure.pattern, degree);
  const Coordinates target(structure.pattern, degree + 1);
  const Moves moves(structure.pattern, degree);
  Differential<Field> differential(field, structure.constants, moves);
  KeyTable columns(moves.layout().words());
  std::vector<Cochain<typename Field::Element>> images;
  for (const auto& cochain : cochains) {
    Cells cells;
    for (const auto& entry : cochain) {
      poll();
      moves.layout().append(source.coordinate(entry.position), cells);
    }
    columns.reset(0);
    const auto matrix = differential.matrix(cells, columns);
    std::vector<typename Field::Element> sums(matrix.column_count, field.zero());
    for (Index row = 0; row < cochain.size(); ++row) {
      poll();
      const auto factor = field.negate(cochain[row].value);
      for (std::size_t at = matrix.starts[row]; at < matrix.starts[row + 1]; ++at) {
        field.subtract_product(sums[matrix.columns[at]], factor, matrix.values[at]);
      }
    }
    CellPositions positions(target, moves.layout(), {columns.key(0), columns.key(columns.size())});
    images.push_back(positions.cochain(sparse_row(field, sums)));
    normalise(field, images.back());
  }
  return images;
}

// c = normal_form + d(primitive).
template <class Element>
struct Reduction {
  Cochain<Element> normal_form;
  Cochain<Element> primitive;
};

// Reduces cochains modulo Basis(B^k), on the blocks that they meet.
template <class Field>
class CoboundaryReduction {
 public:
  using Element = typename Field::Element;

  CoboundaryReduction(const Structure<Field>& structure, Index degree)
      : structure_(structure),
        degree_(degree),
        coordinates_(structure.pattern, degree),
        coordinates_below_(structure.pattern, degree == 0 ? 0 : degree - 1) {}

  [[nodiscard]] std::vector<Reduction<Element>> reduce(
      const std::vector<Cochain<Element>>& cochains) const {
    const Pattern& pattern = structure_.pattern;
    std::vector<Reduction<Element>> results(cochains.size());
    Splitting splitting(pattern, {}, degree_, nullptr);
    std::map<std::vector<Word>, Pieces> by_weight;
    for (std::size_t index = 0; index < cochains.size(); ++index) {
      for (const auto& entry : cochains[index]) {
        poll();
        Coordinate coordinate = coordinates_.coordinate(entry.position);
        auto& terms = by_weight[splitting.weights.of(coordinate)][index];
        terms.push_back({std::move(coordinate), entry.value});
      }
    }
    if (by_weight.empty()) {
      return results;
    }
    if (by_weight.size() == 1) {
      splitting.weights.want_only(by_weight.begin()->first.data());
    }
    const SplitComplex complex(pattern, std::move(splitting), {degree_, degree_}, 1);
    for (const auto& [weight, pieces] : by_weight) {
      reduce_in_block(complex, complex.blocks.find(weight.data()), pieces, results);
    }
    for (Reduction<Element>& result : results) {
      normalise(structure_.field, result.normal_form);
      normalise(structure_.field, result.primitive);
    }
    return results;
  }

 private:
  // The terms in one block, for the number of each cochain that has some.
  using Pieces = std::map<std::size_t, SparseRow<Element, Coordinate>>;

  void reduce_in_block(const SplitComplex& complex, Index block, const Pieces& pieces,
                       std::vector<Reduction<Element>>& results) const {
    const Field& field = structure_.field;
    const Cells cells = complex.cells(block, degree_);
    const Cells below = degree_ == 0 ? Cells() : complex.cells(block, degree_ - 1);
    KeyTable columns(complex.layout().words());
    number_cells(cells, columns);
    const auto matrix =
        Differential<Field>(field, structure_.constants, complex.moves).matrix(below, columns);
    Echelon<Field> coboundaries(field, matrix.column_count, matrix.row_count());
    for (Index row = matrix.row_count(); row-- > 0;) {
      coboundaries.insert(matrix, row, row);
    }
    CellPositions positions(coordinates_, complex.layout(), cells);
    CellPositions positions_below(coordinates_below_, complex.layout(), below);
    for (const auto& [index, terms] : pieces) {
      SparseRow<Element> row;
      for (const auto& term : terms) {
        Cells cell;
        complex.layout().append(term.position, cell);
        row.push_back({columns.find(cell.data()), term.value});
      }
      // The tags of the normal form say which rows were subtracted.
      for (const auto& entry : coboundaries.normal_form(row)) {
        if (entry.position < matrix.column_count) {
          results[index].normal_form.push_back({positions[entry.position], entry.value});
        } else {
          results[index].primitive.push_back(
              {positions_below[entry.position - matrix.column_count], field.negate(entry.value)});
        }
      }
    }
  }

  const Structure<Field>& structure_;
  Index degree_;
  Coordinates coordinates_;
  Coordinates coordinates_below_;
};

}  // namespace lsac
