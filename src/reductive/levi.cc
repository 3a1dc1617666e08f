#include "reductive/levi.h"

#include <algorithm>
#include <array>

#include "algebra/multiplication.h"
#include "algebra/rebase.h"
#include "algebra/summands.h"
#include "algebra/window.h"
#include "fields/polynomial.h"
#include "linear/kernel.h"
#include "linear/key_table.h"
#include "reductive/killing.h"

namespace lsac {
namespace {

using Vector = SparseRow<Rational>;
using Vectors = std::vector<Vector>;

MarkedStructure in_basis(const Structure<Rationals>& structure, const BasisChange& basis,
                         Marks marks) {
  const bool is_given = basis == unit_rows(kRationals, basis.size());
  return {is_given ? structure : rebased(structure, basis), std::move(marks)};
}

// The vectors of other degrees become central.
Structure<Rationals> brackets_in_degree_zero(const Structure<Rationals>& structure,
                                             const UserGrading& grading) {
  const Pattern& pattern = structure.pattern;
  Constants<Rational> constants;
  for (std::size_t index = 0; index < pattern.products.size(); ++index) {
    const Product& at = pattern.products[index];
    if (!pattern.is_action(at) && has_degree_zero(grading, at.left) &&
        has_degree_zero(grading, at.right)) {
      constants.push_back({at, structure.constants[index]});
    }
  }
  return make_structure(kRationals, pattern, pattern.module_odd, std::move(constants));
}

void add_multiple(Vector& sum, const Rational& factor, const Vector& vector) {
  for (const auto& entry : vector) {
    sum.push_back({entry.position, Rationals::multiply(factor, entry.value)});
  }
}

class LeviSearch {
 public:
  explicit LeviSearch(const Structure<Rationals>& structure)
      : table_(structure), dimension_(structure.pattern.dimension()) {}

  [[nodiscard]] RowSpan<Rationals> span(const Vectors& vectors) const {
    return {kRationals, matrix_of_rows(vectors, dimension_)};
  }

  [[nodiscard]] Vectors brackets(const Vectors& vectors) const {
    Vectors all;
    for (std::size_t a = 0; a < vectors.size(); ++a) {
      poll();
      for (std::size_t b = 0; b < a; ++b) {
        all.push_back(table_.times(vectors[a], vectors[b]));
      }
    }
    return all;
  }

  // Turns the unit vectors at these places, a complement of the radical, into a subalgebra. By
  // Whitehead's lemma, each term of the derived series can be removed from the defect in turn.
  [[nodiscard]] Vectors close(const std::vector<Index>& places, Vectors term) const {
    Vectors vectors;
    std::vector<Index> number_at(dimension_);
    for (const Index place : places) {
      number_at[place] = to_index(vectors.size());
      vectors.push_back({{place, 1}});
    }
    Vectors constants = span(term).normal_forms(brackets(vectors), false);
    for (Vector& bracket : constants) {
      for (auto& entry : bracket) {
        entry.position = number_at[entry.position];
      }
    }
    for (;;) {
      Vectors defects = brackets(vectors);
      for (std::size_t pair = 0; pair < defects.size(); ++pair) {
        for (const auto& [c, value] : constants[pair]) {
          add_multiple(defects[pair], Rationals::negate(value), vectors[c]);
        }
        normalise(kRationals, defects[pair]);
      }
      if (std::all_of(defects.begin(), defects.end(), std::mem_fn(&Vector::empty))) {
        return vectors;
      }
      Vectors next = span(brackets(term)).reduced_basis();
      RowSpan<Rationals> modulo = span(next);
      correct(vectors, constants, modulo.normal_forms(defects, false),
              span(modulo.normal_forms(term, false)).reduced_basis(), modulo);
      term = std::move(next);
    }
  }

 private:
  // Solves defect_ab + [x_a, y_b] - [x_b, y_a] - sum c_ab^c y_c = 0 for y in the span of `steps`.
  void correct(Vectors& vectors, const Vectors& constants, const Vectors& defects,
               const Vectors& steps, RowSpan<Rationals>& modulo) const {
    Vectors actions;
    for (const Vector& x : vectors) {
      for (const Vector& step : steps) {
        actions.push_back(table_.times(x, step));
      }
    }
    actions = modulo.normal_forms(actions, false);
    const std::size_t width = steps.size();
    Vectors rows(1 + vectors.size() * width);
    KeyTable equations(2);
    Word pair = 0;
    const auto add = [&](std::size_t row, const Rational& factor, const Vector& vector) {
      for (const auto& entry : vector) {
        const std::array<Word, 2> key{pair, entry.position};
        rows[row].push_back(
            {equations.insert(key.data()), Rationals::multiply(factor, entry.value)});
      }
    };
    for (std::size_t a = 0; a < vectors.size(); ++a) {
      for (std::size_t b = 0; b < a; ++b, ++pair) {
        poll();
        add(0, 1, defects[pair]);
        for (std::size_t step = 0; step < width; ++step) {
          add(1 + b * width + step, 1, actions[a * width + step]);
          add(1 + a * width + step, -1, actions[b * width + step]);
          for (const auto& [c, value] : constants[pair]) {
            add(1 + c * width + step, Rationals::negate(value), steps[step]);
          }
        }
      }
    }
    for (Vector& row : rows) {
      normalise(kRationals, row);
    }
    const Vectors solutions = left_kernel(kRationals, matrix_of_rows(rows, equations.size()));
    if (width == 0 || solutions.empty() || solutions.front().front().position != 0) {
      throw Error("the even part has no Levi subalgebra, so it breaks the Jacobi identity");
    }
    for (const auto& [row, value] : std::span(solutions.front()).subspan(1)) {
      add_multiple(vectors[(row - 1) / width], value, steps[(row - 1) % width]);
    }
    for (Vector& x : vectors) {
      normalise(kRationals, x);
    }
  }

  MultiplicationTable table_;
  Index dimension_;
};

// Of the even part. By Cartan's criterion, it is orthogonal to the derived algebra.
Vectors radical_of(const Pattern& pattern, const LeviSearch& search, const Vectors& killing) {
  Vectors even = unit_rows(kRationals, pattern.dimension());
  const auto is_odd = [&](const Vector& row) { return pattern.odd[row[0].position] != 0; };
  std::erase_if(even, is_odd);
  Vectors radical = solution_basis(
      kRationals, product(kRationals, search.span(search.brackets(even)).reduced_basis(),
                          matrix_of_rows(killing, pattern.dimension())));
  std::erase_if(radical, is_odd);
  return radical;
}

// Whether no basis vector has a repeated factor in its minimal polynomial.
bool acts_semisimply(const MultiplicationTable& table, const Vector& element, Index count) {
  Echelon<Rationals> settled(kRationals, count);
  for (Index vector = 0; vector < count; ++vector) {
    if (!settled.insert({{vector, 1}})) {
      continue;
    }
    Echelon<Rationals> powers(kRationals, count, count + 1);
    Vector relation;
    for (Vector power{{vector, 1}}; relation.empty();) {
      Vector tagged = power;
      tagged.push_back({count + powers.rank(), 1});
      powers.insert(tagged, &relation);
      power = table.times(element, power);
      settled.insert(power);
    }
    Polynomial minimal;
    for (const auto& [degree, value] : relation) {
      fmpq_poly_set_coeff_fmpq(minimal.raw(), degree, value.raw());
    }
    if (fmpq_poly_is_squarefree(minimal.raw()) == 0) {
      return false;
    }
  }
  return true;
}

}  // namespace

MarkedStructure with_subalgebra(const Structure<Rationals>& structure, const Vectors& rows) {
  const Pattern& pattern = structure.pattern;
  BasisChange basis = unit_rows(kRationals, pattern.vector_count());
  Marks marks(pattern.dimension());
  for (Vector& row : reduced_basis(kRationals, matrix_of_rows(rows, pattern.dimension()))) {
    const Index lead = row.front().position;
    marks[lead] = 1;
    basis[lead] = std::move(row);
  }
  return in_basis(structure, basis, std::move(marks));
}

std::optional<MarkedStructure> with_levi_subalgebra(const Structure<Rationals>& structure,
                                                    const UserGrading& grading) {
  const Pattern& pattern = structure.pattern;
  const Structure<Rationals> part = brackets_in_degree_zero(structure, grading);
  const Vectors killing = killing_form(part);
  if (std::all_of(killing.begin(), killing.end(), std::mem_fn(&Vector::empty))) {
    return std::nullopt;
  }
  const LeviSearch search(part);
  Vectors radical = radical_of(pattern, search, killing);
  if (std::ssize(radical) == std::count(pattern.odd.begin(), pattern.odd.end(), 0)) {
    return std::nullopt;
  }
  BasisChange basis = unit_rows(kRationals, pattern.vector_count());
  Marks is_outside = pattern.odd;
  for (const Vector& row : radical) {
    is_outside[row.front().position] = 1;
    basis[row.front().position] = row;
  }
  const std::vector<Index> places = unmarked(is_outside);
  Vectors levi = search.close(places, std::move(radical));
  Marks marks(pattern.dimension());
  for (std::size_t at = 0; at < places.size(); ++at) {
    marks[places[at]] = 1;
    basis[places[at]] = std::move(levi[at]);
  }
  return in_basis(structure, basis, std::move(marks));
}

// By Jacobson's theorem, it is enough that all elements of the radical act semisimply.
bool acts_completely_reducibly(const MarkedStructure& marked) {
  const std::vector<Index> members = marked_positions(marked.in_subalgebra);
  const Structure<Rationals> own = summand(marked.structure, members, false);
  const LeviSearch search(own);
  Vectors radical = radical_of(own.pattern, search, killing_form(own));
  const Vectors brackets = search.brackets(radical);
  const MultiplicationTable table(marked.structure);
  return std::all_of(brackets.begin(), brackets.end(), std::mem_fn(&Vector::empty)) &&
         std::all_of(radical.begin(), radical.end(), [&](Vector element) {
           for (auto& entry : element) {
             entry.position = members[entry.position];
           }
           return acts_semisimply(table, element, marked.structure.pattern.vector_count());
         });
}

}  // namespace lsac
