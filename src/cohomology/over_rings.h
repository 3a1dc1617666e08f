// The differentials block by block, with only those shortcuts that hold over every ring.
//
// Clearing needs pivots that are units. Then some coboundary is 1 at any one of their columns and 0
// at the others, so by d d = 0 the row of that cell is a combination of the rows that are kept.
#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "algebra/duality.h"
#include "algebra/gradings.h"
#include "algebra/window.h"
#include "complexes/cochains.h"
#include "complexes/pieces.h"
#include "runs/answers.h"
#include "runs/slab_tasks.h"

namespace lsac {

// The eigenvalues of the elements of g that act diagonally.
template <class Field>
class InnerWeights {
 public:
  using Element = typename Field::Element;

  explicit InnerWeights(const Structure<Field>& structure)
      : structure_(structure), of_vector_(structure.pattern.vector_count()) {
    std::vector<std::uint8_t> is_diagonal(structure.pattern.dimension());
    for (const Index element : diagonal_elements(structure.pattern)) {
      is_diagonal[element] = 1;
    }
    for (auto& [product, value] : all_constants(structure)) {
      if (is_diagonal[product.left] != 0) {
        of_vector_[product.right].push_back({product.left, std::move(value)});
      }
    }
  }

  // Those that are not zero, on the cochain of this coordinate.
  [[nodiscard]] SparseRow<Element> on(const Coordinate& coordinate) const {
    SparseRow<Element> sum = of_vector_[structure_.pattern.dimension() + coordinate.module_index];
    for (const Index index : coordinate.tuple) {
      for (const auto& entry : of_vector_[index]) {
        sum.push_back({entry.position, structure_.field.negate(entry.value)});
      }
    }
    normalise(structure_.field, sum);
    return sum;
  }

 private:
  const Structure<Field>& structure_;
  std::vector<SparseRow<Element>> of_vector_;
};

// Some rows of d on one block.
template <class Field>
struct RingMatrix {
  [[nodiscard]] SparseMatrix<typename Field::Element> exact() const {
    return is_numbered ? block.matrix(degree, rows, columns) : block.kernel_matrix(degree, rows);
  }
  // Leaves out the rows with these numbers.
  void clear(const std::vector<Index>& pivots) {
    Marks is_pivot(rows.size() / columns.words());
    for (const Index pivot : pivots) {
      is_pivot[pivot] = 1;
    }
    keep_cells(rows, columns.words(), [&](Index cell) { return is_pivot[cell] == 0; });
  }

  BlockCochains<Field>& block;
  Index degree = 0;
  Cells rows;
  KeyTable columns;
  bool is_numbered = false;  // whether `columns` has the next degree
};

// What a question knows about its ring. A Result is a list, and mostly empty.
template <class Field, class Result>
struct RingSolver {
  const char* name;
  bool (*is_unit)(const typename Field::Element&);
  std::function<bool(const SparseRow<typename Field::Element>&)> generate_ring;
  // Returns the columns of some unit pivots. Without a result, only those are wanted.
  std::function<std::vector<Index>(RingMatrix<Field>&, Result*)> solve;
  bool clears_columns = false;
};

// Then the same basis vectors generate g over every residue field of the ring.
template <class Field, class Result>
bool has_unit_brackets(const Structure<Field>& structure, const RingSolver<Field, Result>& solver) {
  for (std::size_t at = 0; at < structure.constants.size(); ++at) {
    if (!structure.pattern.is_action(structure.pattern.products[at]) &&
        !solver.is_unit(structure.constants[at])) {
      return false;
    }
  }
  return true;
}

// By degree, without the empty ones. If it `looks_beyond`, large matrices of the last degree are
// numbered too, so that the solver can ask the next differential about their columns.
template <class Field, class Result>
std::map<Index, Result> solve_block(RingMatrix<Field>& matrix, Index block, bool looks_beyond,
                                    const RingSolver<Field, Result>& solver) {
  constexpr double kLargestGrowth = 4;
  // From one degree below, and from two.
  constexpr std::array kCellsWorthClearing{6.0, 200.0};
  constexpr double kRowsWorthLooking = 1000;
  const Settings& settings = matrix.block.source.settings;
  const SplitComplex& complex = matrix.block.complex;
  const DegreeRange extent = complex.blocks.extent(block);
  Index first = std::max(extent.lowest, complex.wanted.lowest);
  const double cells = settings.budget(complex.blocks.size(block, first));
  for (const double fewest : kCellsWorthClearing) {
    if (cells >= fewest && first > extent.lowest &&
        complex.blocks.size(block, first - 1) <=
            kLargestGrowth * complex.blocks.size(block, first)) {
      --first;
    }
  }
  std::map<Index, Result> results;
  Cells next;
  matrix.block.list(block, first, matrix.rows);
  for (Index degree = first; degree <= extent.highest; ++degree) {
    matrix.degree = degree;
    matrix.is_numbered =
        degree < complex.wanted.highest ||
        (looks_beyond &&
         settings.budget(static_cast<double>(matrix.rows.size())) >= kRowsWorthLooking);
    if (matrix.is_numbered) {
      matrix.block.list(block, degree + 1, next);
    }
    std::vector<Index> pivots;
    if (!matrix.rows.empty() && !(matrix.is_numbered && next.empty())) {
      if (matrix.is_numbered) {
        number_cells(next, matrix.columns);
      }
      Result result;
      pivots = solver.solve(matrix, degree < complex.wanted.lowest ? nullptr : &result);
      if (!result.empty()) {
        results[degree] = std::move(result);
      }
    }
    std::swap(matrix.rows, next);
    if (degree < extent.highest && settings.shortcuts) {
      matrix.clear(pivots);
    }
  }
  return results;
}

// The finest blocks know the gradings by Z and by Z/2, but an inner weight may be one by Z/p.
template <class Field>
bool has_one_inner_weight_in_block(const Structure<Field>& structure, const Splitting& splitting) {
  const std::uint64_t p = structure.field.characteristic();
  return splitting.is_finest &&
         (p <= 2 ||
          (p <= INT32_MAX &&
           !has_cyclic_grading(structure.pattern, PrimeField(static_cast<std::uint32_t>(p)))));
}

// For each degree and result that is not empty, the number of blocks that have it.
template <class Result>
using Tally = std::map<std::pair<Index, Result>, Index>;

// By Cartan's formula the inner weights of a block annihilate its cohomology, so it is left out if
// they generate the whole ring.
template <class Field, class Result>
Tally<Result> solve_orbits(const CochainSource<Field>& source, SplitComplex& complex,
                           const std::vector<Orbit>& orbits,
                           const RingSolver<Field, Result>& solver) {
  using Results = std::map<Index, Result>;
  if (source.settings.shortcuts && has_unit_brackets(source.structure, solver)) {
    complex.drop_redundant_columns(source.pattern(), source.settings);
  }
  const bool looks_beyond = solver.clears_columns && !complex.restricted_moves &&
                            source.settings.shortcuts &&
                            keeps_all_axioms(source.structure, source.settings.grading);
  const InnerWeights<Field> inner_weights(source.structure);
  const bool may_skip = source.settings.shortcuts && !diagonal_elements(source.pattern()).empty() &&
                        has_one_inner_weight_in_block(source.structure, complex.splitting);
  std::vector<Index> copies;
  Work work(complex.blocks, complex.wanted, question(solver.name, source.structure));
  Coordinate coordinate;
  for (const Orbit& orbit : orbits) {
    poll();
    if (may_skip) {
      complex.blocks.some_coordinate(orbit.block, coordinate);
    }
    if (!may_skip || !solver.generate_ring(inner_weights.on(coordinate))) {
      copies.push_back(to_index(orbit.size));
      work.add(orbit.block);
    }
  }
  const auto make_solver = [&]() -> Solver<Results> {
    const std::shared_ptr block = source.open_cochains(complex, nullptr);
    return
        [&, block, matrix = RingMatrix<Field>{*block, 0, {}, KeyTable(complex.layout().words())}](
            Index task) mutable {
          return solve_block(matrix, work.task_blocks[task], looks_beyond, solver);
        };
  };
  const auto read_format1 = [&](Archive& archive, const Deliver<Results>& deliver) {
    read_each_of_format1<Result>(archive, work, [&](Index task, Result found) {
      deliver(task, {{complex.wanted.lowest, std::move(found)}});
    });
  };
  std::vector<Results> found = solve_tasks<Results>(work, make_solver, read_format1);
  Tally<Result> tally;
  for (std::size_t task = 0; task < found.size(); ++task) {
    poll_rarely(task);
    for (auto& [degree, result] : found[task]) {
      tally[{degree, std::move(result)}] += copies[task];
    }
  }
  return tally;
}

template <class Field, class Result>
std::vector<Tally<Result>> solve_range(const CochainSource<Field>& source, DegreeRange wanted,
                                       Index lowest_listed,
                                       const RingSolver<Field, Result>& solver) {
  const DegreeRange listed{lowest_listed, wanted.highest};
  const auto solve = [&](SplitComplex& complex, const std::vector<Orbit>& orbits) {
    return solve_orbits(source, complex, orbits, solver);
  };
  if (const auto slabs =
          continues_format1() ? std::nullopt : Slabs::of(source, wanted, {}, lowest_listed)) {
    return solve_slabs<Tally<Result>>(*slabs, wanted, question(solver.name, source.structure),
                                      solve);
  }
  SplitComplex complex(source.pattern(), source.whole_splitting(wanted.highest), wanted, listed,
                       {});
  return {solve(complex, Symmetries(source, complex, true).orbits())};
}

// For d on the cochains of each of these degrees, a Total to which add(total, result, copies) has
// added all blocks. Degrees that follow each other share their work.
template <class Total, class Field, class Result, class Add>
std::vector<Total> solve_over_ring(const CochainSource<Field>& source, std::vector<Index> degrees,
                                   const RingSolver<Field, Result>& solver, const Add& add) {
  // Format 1 has a stage for each degree, on blocks that list no other.
  const bool shares = source.settings.shortcuts && !continues_format1();
  const Index dimension = source.pattern().dimension();
  if (shares && !source.settings.grading.homogeneity && is_self_dual(source.structure)) {
    // By Poincare duality d^k is the transpose of d^(m-1-k), and d^m is zero.
    for (Index& degree : degrees) {
      degree = degree < dimension ? std::min(degree, dimension - 1 - degree) : dimension + 1;
    }
  }
  std::map<Index, Total> totals;
  std::vector<DegreeRange> ranges;
  for (const Index degree : std::set(degrees.begin(), degrees.end())) {
    if (source.pattern().has_cochains(degree)) {
      if (!shares || ranges.empty() || ranges.back().highest + 1 < degree) {
        ranges.push_back({degree, degree});
      }
      ranges.back().highest = degree;
    }
  }
  for (const DegreeRange range : ranges) {
    // One degree clears for the lowest, and one for that.
    const Index lowest =
        std::max(source.lowest_listed(range.lowest), std::max<Index>(range.lowest, 2) - 2);
    for (const auto& tally : solve_range(source, range, shares ? lowest : range.lowest, solver)) {
      for (const auto& [found, copies] : tally) {
        add(totals[found.first], found.second, copies);
      }
    }
  }
  std::vector<Total> result;
  result.reserve(degrees.size());
  for (const Index degree : degrees) {
    result.push_back(totals[degree]);
  }
  return result;
}

}  // namespace lsac
