#include "reductive/block_monomials.h"

#include <algorithm>
#include <bit>

#include "complexes/chains.h"
#include "complexes/single_cochains.h"
#include "system/parallel.h"

namespace lsac {
namespace {

// Calls visit(set) for the sets of generators from `first` on that have this degree.
template <class Visit>
void for_each_set(const std::vector<CharacteristicForm>& forms, std::size_t first, Index degree,
                  Word set, const Visit& visit) {
  if (degree == 0) {
    visit(set);
  }
  for (std::size_t at = first; at < forms.size() && forms[at].degree <= degree + 1; ++at) {
    for_each_set(forms, at + 1, degree + 1 - forms[at].degree, set | Word{1} << at, visit);
  }
}

// Calls visit() with `taken` and `rest` for each way to take so many of the indices.
template <class Visit>
void for_each_split(std::span<const Index> indices, std::size_t count, Tuple& taken, Tuple& rest,
                    const Visit& visit) {
  if (indices.empty() || count > indices.size()) {
    if (count == 0) {
      visit();
    }
    return;
  }
  const auto run = static_cast<std::size_t>(std::count(indices.begin(), indices.end(), indices[0]));
  for (std::size_t copies = 0; copies <= std::min(run, count); ++copies) {
    taken.insert(taken.end(), copies, indices[0]);
    rest.insert(rest.end(), run - copies, indices[0]);
    for_each_split(indices.subspan(run), count - copies, taken, rest, visit);
    taken.resize(taken.size() - copies);
    rest.resize(rest.size() - (run - copies));
  }
}

// On threads, shuffled: neighbours mostly share their invariants, and would wait for each other.
template <class Parts, class Visit>
void for_each_part(Parts& parts, const Visit& visit) {
  std::vector<typename Parts::value_type*> order;
  Random random;
  for (auto& part : parts) {
    order.push_back(&part);
    std::swap(order.back(), order[random.below(order.size())]);
  }
  parallel_for(order.size(), [&](std::size_t at) { visit(*order[at]); });
}

}  // namespace

// One thread's workspace for the values of the differentials of all basis vectors at a name:
// d(f x_S) = (df) x_S + (-1)^(deg f) sum over i in S of +-(form_i f) x_(S - i).
class BlockMonomials::Column {
 public:
  Column(const InvariantComplex& invariants, const Degree& sources)
      : invariants_(invariants), sources_(sources), sum_(kRationals, sources.size) {}

  SparseRow<Rational> at(const Coordinate& name, Word set) {
    const Pattern& pattern = invariants_.transposed.pattern;
    const bool is_negated = is_negated_in_transpose(pattern, name.tuple);
    emit_boundary(invariants_.transposed, name, [&](const Coordinate& term, const Rational& value) {
      add(term, set, value, is_negated != is_negated_in_transpose(pattern, term.tuple));
    });
    Tuple taken;
    Tuple product;
    Coordinate rest{{}, name.module_index};
    for (std::size_t number = 0; number < invariants_.forms.size(); ++number) {
      const Word bit = Word{1} << number;
      const CharacteristicForm& form = invariants_.forms[number];
      if ((set & bit) != 0 || form.values.empty()) {
        continue;
      }
      for_each_split(name.tuple, form.degree, taken, rest.tuple, [&] {
        poll();
        if (const auto term = form.values.find(taken); term != form.values.end()) {
          const Rational n(shuffle(pattern, taken, rest.tuple, product));
          add(rest, set | bit, Rationals::multiply(n, term->second),
              (rest.tuple.size() + std::popcount(set & (bit - 1))) % 2 != 0);
        }
      });
    }
    return take();
  }

  // The values of all invariants, after the projection onto a sector.
  SparseRow<Rational> projected(const Coordinate& name, const Folding& sector) {
    const Pattern& pattern = invariants_.marked.structure.pattern;
    add(name, 0, 1, false);
    const Rational sign = take().front().value;
    for (const auto& [map, marks] : sector.group().elements()) {
      Coordinate image{{},
                       map.image[pattern.dimension() + name.module_index] - pattern.dimension()};
      for (const Index index : name.tuple) {
        image.tuple.push_back(map.image[index]);
      }
      std::sort(image.tuple.begin(), image.tuple.end());
      add(image, 0, sign,
          map.negates(pattern, name) != (std::popcount(marks & sector.sector()) % 2 != 0));
    }
    return take();
  }

 private:
  SparseRow<Rational> take() {
    SparseRow<Rational> column;
    sum_.take_all(column);
    return column;
  }

  void add(const Coordinate& term, Word set, const Rational& factor, bool is_subtracted) {
    poll();
    invariants_.letters.spell(term, key_.first);
    key_.second = set;
    const auto part = sources_.parts.find(key_);
    if (part == sources_.parts.end()) {
      return;
    }
    const auto& [invariants, first] = part->second;
    invariants.subtract(term, with_sign(kRationals, factor, !is_subtracted), first, sum_, scratch_);
  }

  const InvariantComplex& invariants_;
  const Degree& sources_;
  Accumulator<Rationals> sum_;
  std::pair<Tuple, Word> key_;
  Coordinate scratch_;
};

BlockMonomials::Matrix BlockMonomials::evaluate(Degree& sources, const Degree& targets,
                                                const Evaluate& values) const {
  std::vector<const Parts::value_type*> owners;
  for (const auto& part : targets.parts) {
    owners.resize(owners.size() + part.second.invariants.count(), &part);
  }
  if (targets.count() > 0) {
    for_each_part(sources.parts, [](auto& part) { part.second.invariants.prepare(); });
  }
  Rows columns(targets.count());
  parallel_workers(columns.size(), [&]() -> Task {
    return [&, column = std::make_shared<Column>(invariants_, sources)](std::size_t at) {
      const Index number = targets.basis ? (*targets.basis)[at].front().position : to_index(at);
      const auto& [key, part] = *owners[number];
      columns[at] = values(*column, part.invariants.name(number - part.first), key.second);
    };
  });
  return transposed(matrix_of_rows(std::exchange(columns, {}), sources.size));
}

// The projection mixes only the invariants of one orbit of monomials, so the basis stays sparse.
BlockMonomials::Rows BlockMonomials::basis_of_sector(Degree& degree) const {
  const Matrix projection =
      evaluate(degree, degree, [this](Column& column, const Coordinate& name, Word) {
        return column.projected(name, *sector_);
      });
  Echelon<Rationals> echelon(kRationals, degree.size);
  for (const auto& [key, part] : degree.parts) {
    for (Index row = part.first; row < part.first + part.invariants.count(); ++row) {
      // The first monomial of the orbit has all projections.
      if (!projection.row(row).empty() && projection.row(row).front() >= part.first) {
        echelon.insert(projection, row);
      }
    }
  }
  return std::move(echelon).reduced_basis();
}

BlockMonomials::Degree& BlockMonomials::at(Index degree) {
  if (const auto known = degrees_.find(degree); known != degrees_.end()) {
    return known->second;
  }
  Cells cells;
  complex.list(block_, degree, cells);
  const Index counter = invariants_.letters.count_in_algebra();
  Degree result;
  Coordinate monomial;
  for (std::size_t start = 0; start < cells.size(); start += complex.layout().words()) {
    poll();
    complex.layout().decode(&cells[start], monomial);
    const Index of_generators = to_index(std::erase(monomial.tuple, counter));
    monomial.tuple.push_back(counter + monomial.module_index);
    for_each_set(invariants_.forms, 0, of_generators, 0, [&](Word set) {
      result.parts.try_emplace({monomial.tuple, set});
    });
  }
  for_each_part(result.parts, [this](auto& part) {
    part.second.invariants = invariants_.letters.invariants(part.first.first);
  });
  std::erase_if(result.parts, [](const auto& part) { return part.second.invariants.count() == 0; });
  for (auto& [key, part] : result.parts) {
    part.first = result.size;
    result.size = to_index(std::size_t{result.size} + part.invariants.count());
  }
  if (sector_) {
    result.basis = basis_of_sector(result);
  }
  return degrees_.emplace(degree, std::move(result)).first->second;
}

void BlockMonomials::list(Index block, Index degree, Cells& names) {
  if (std::exchange(block_, block) != block) {
    degrees_.clear();
    differentials_.clear();
  }
  const std::size_t words = complex.layout().words();
  names.assign(at(degree).count() * words, 0);
  for (Word number = 0; number < at(degree).count(); ++number) {
    names[number * words] = number;
  }
}

const BlockMonomials::Matrix& BlockMonomials::differential(Index degree) {
  if (const auto known = differentials_.find(degree); known != differentials_.end()) {
    return known->second;
  }
  std::erase_if(differentials_, [degree](const auto& old) { return old.first + 1 < degree; });
  Degree& sources = at(degree);
  Matrix all = evaluate(sources, at(degree + 1), std::mem_fn(&Column::at));
  return differentials_[degree] =
             sources.basis ? product(kRationals, *sources.basis, all) : std::move(all);
}

BlockMonomials::Matrix BlockMonomials::kernel_matrix(Index degree, std::span<const Word> rows) {
  const Matrix& all = differential(degree);
  Matrix result;
  result.column_count = all.column_count;
  for (std::size_t start = 0; start < rows.size(); start += complex.layout().words()) {
    result.append_row(all.sparse_row(static_cast<Index>(rows[start])));
  }
  return result;
}

BlockMonomials::Matrix BlockMonomials::matrix(Index degree, std::span<const Word> rows,
                                              const KeyTable& columns) {
  std::vector<Index> numbers;
  for (Index column = 0; column < columns.size(); ++column) {
    numbers.push_back(static_cast<Index>(*columns.key(column)));
  }
  return select_columns(kernel_matrix(degree, rows), numbers);
}

}  // namespace lsac
