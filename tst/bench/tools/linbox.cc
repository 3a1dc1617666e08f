// linbox FILE LOW HIGH: the Betti numbers of a structure from LinBox's sparse ranks modulo a prime,
// on the blocks of lsac's finest grading and inner weight zero. Prints a GAP record. Only LinBox's
// time counts.
//
// FILE has m, n, the m parities, and then lines "left right result numerator denominator".
#include <sys/resource.h>

#include <chrono>
#include <fstream>
#include <iostream>

#include "cohomology/rank_problem.h"
#include "linbox_rank.h"

namespace lsac {
namespace {

Structure<Rationals> read_structure(std::istream& file) {
  Shape shape;
  Index dimension = 0;
  file >> dimension >> shape.module_dimension;
  for (int parity = 0; shape.dimension() < dimension && file >> parity;) {
    shape.odd.push_back(static_cast<std::uint8_t>(parity));
  }
  Constants<Rational> constants;
  Product product{};
  for (std::int64_t above = 0, below = 1;
       file >> product.left >> product.right >> product.result >> above >> below;) {
    constants.push_back({product, Rational(above, below)});
  }
  return make_structure(kRationals, shape, {}, std::move(constants));
}

void report(const Structure<Rationals>& structure, DegreeRange wanted) {
  const RankProblem problem = rank_problem(structure, {});
  const SplitComplex complex = problem.split(wanted, {});
  const Residues& residues = problem.residues.value();
  Differential<PrimeField> differential(residues.field, residues.values, complex.moves);
  std::chrono::nanoseconds spent{};
  std::int64_t rank_below = 0;
  std::cout << "rec( value := [ ";
  for (Index degree = std::max<Index>(wanted.lowest, 1) - 1; degree <= wanted.highest; ++degree) {
    std::int64_t cochains = 0;
    std::int64_t rank = 0;
    for (Index block = 0; block < complex.blocks.count(); ++block) {
      const auto matrix = differential.matrix(complex.cells(block, degree));
      cochains += matrix.row_count();
      rank += linbox_rank(matrix.starts, matrix.columns, matrix.values, matrix.column_count,
                          residues.field.prime(), spent);
    }
    if (degree >= wanted.lowest) {
      std::cout << cochains - rank - rank_below << ", ";
    }
    rank_below = rank;
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  std::cout << "], seconds := " << spent.count()
            << " / 10^9, megabytes := " << usage.ru_maxrss / 1024 << " )\n";
}

}  // namespace
}  // namespace lsac

int main(int count, char** arguments) {
  if (count != 4) {
    std::cerr << "usage: linbox FILE LOW HIGH\n";
    return 2;
  }
  std::ifstream file(arguments[1]);
  const auto degree = [&](int at) { return lsac::to_index(std::stoul(arguments[at])); };
  lsac::report(lsac::read_structure(file), {degree(2), degree(3)});
}
