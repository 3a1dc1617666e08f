#include "cohomology/dimensions.h"

#include <algorithm>
#include <numeric>
#include <type_traits>

#include "algebra/adapted_basis.h"
#include "algebra/descent.h"
#include "algebra/duality.h"
#include "algebra/rebase.h"
#include "algebra/summands.h"
#include "cohomology/reductive.h"
#include "runs/answers.h"

namespace lsac {
namespace {

// Covers the degrees by ranges that are each worth one chain of ranks.
std::vector<DegreeRange> ranges_of(std::vector<Index> degrees) {
  std::sort(degrees.begin(), degrees.end());
  std::vector<DegreeRange> ranges;
  for (const Index degree : degrees) {
    if (ranges.empty() || degree > ranges.back().highest + Source::kDepth) {
      ranges.push_back({degree, degree});
    }
    ranges.back().highest = degree;
  }
  return ranges;
}

// About the number of operations that the ranks of all blocks take.
double expected_work(const SplitComplex& complex, const Pattern& pattern) {
  const Blocks& blocks = complex.blocks;
  double cells = 0;
  for (Index block = 0; block < blocks.count(); ++block) {
    cells += blocks.work(block);
  }
  const double entries_in_row = static_cast<double>(pattern.products.size()) *
                                std::min(complex.wanted.highest + 1, pattern.dimension() / 4 + 1) /
                                pattern.vector_count();
  // Where a product has many terms, few pivots can be peeled and kernel vectors are large.
  double pairs = 1;
  for (std::size_t at = 1; at < pattern.products.size(); ++at) {
    const Product& product = pattern.products[at];
    const Product& before = pattern.products[at - 1];
    pairs += product.left != before.left || product.right != before.right ? 1 : 0;
  }
  const double terms = static_cast<double>(pattern.products.size()) / pairs;
  return cells * entries_in_row * terms * terms;
}

Series total(const GradedSeries& graded) {
  Series sum;
  for (const auto& [homogeneity, series] : graded) {
    sum += series;
  }
  return sum;
}

template <class Field>
Series ranks_of(const CochainSource<Field>& source, const SplitComplex& complex,
                std::optional<Index> self_dual) {
  return total(
      series_of(graded_dimensions(source, description_of(source), complex, self_dual, true),
                complex.wanted.lowest));
}

template <class Field>
GradedSeries relative_in_range(const Input<Field>& input, DegreeRange range) {
  if (auto series = reductive_series(input.structure, input.settings, range, input.subalgebra)) {
    return std::move(*series);
  }
  const auto source = input.source();
  return {{{}, ranks_of(*source, source->split(range), {})}};
}

template <class Field>
Series relative_series(Input<Field> input, DegreeRange range) {
  std::optional<Index> top;
  if constexpr (std::is_same_v<Field, Rationals>) {
    top = top_of_relative_duality(input, range);
    if (top && !is_self_dual(input.structure)) {
      range.highest = std::min(range.highest, *top);
      if (range.lowest > *top) {
        return {};
      }
      if (range.lowest + range.highest > *top) {
        input.structure = poincare_dual(input.structure);
        input.settings.grading = {};
        return total(relative_in_range(input, {*top - range.highest, *top - range.lowest}))
            .mirrored(*top);
      }
      top.reset();
    }
  }
  return total(*from_lower_half(top, range,
                                [&](DegreeRange half) { return relative_in_range(input, half); }));
}

// The settings under which the Poincare dual has the dual of the wanted homogeneous part.
// With deg v* = (sum of all deg x_i) - deg v, dual coordinates have opposite homogeneities.
Settings dual_settings(Settings settings, Index dimension) {
  UserGrading& grading = settings.grading;
  for (std::size_t word = 0; grading.homogeneity && word < grading.homogeneity->size(); ++word) {
    std::int64_t sum = 0;
    for (std::size_t vector = 0; vector < grading.degrees.size(); ++vector) {
      std::int64_t& degree = grading.degrees[vector][word];
      if (vector < dimension ? __builtin_add_overflow(sum, degree, &sum)
                             : __builtin_sub_overflow(sum, degree, &degree)) {
        throw Error("the degrees of the grading are too large: their sum must stay below 2^60");
      }
    }
    (*grading.homogeneity)[word] *= -1;
  }
  return settings;
}

// Reduces the dimensions in a range of degrees to those of simpler complexes, and at last to ranks.
template <class Field>
class DimensionPlan {
 public:
  explicit DimensionPlan(Settings settings, bool may_change_basis = true)
      : settings_(std::move(settings)), may_change_basis_(may_change_basis) {}

  [[nodiscard]] Series solve(const Structure<Field>& structure, DegreeRange range) const {
    const Pattern& pattern = structure.pattern;
    const Index dimension = pattern.dimension();
    if (!pattern.has_cochains(range.lowest)) {
      return {};
    }
    if (!pattern.has_odd_part()) {
      range.highest = std::min(range.highest, dimension);
    }
    if (!settings_.shortcuts) {
      return by_ranks(structure, range, {});
    }
    const bool is_whole = !settings_.grading.homogeneity;
    if (is_whole) {
      const Sparsity parts = summands(pattern);
      const bool has_bare_module = parts.row(0).empty() && pattern.module_dimension == 1;
      if (parts.row_count() > (has_bare_module ? 2 : 1)) {
        return by_kuenneth(structure, parts, range);
      }
    }
    if (const auto series = reductive_series(structure, settings_, range, {})) {
      return total(*series);
    }
    // Where the degrees reach the middle, their symmetric hull costs only half the blocks, and
    // the degree above the middle proves ranks for free.
    if (is_whole && 2 * range.lowest <= dimension + 1 && 2 * range.highest + 1 >= dimension &&
        is_self_dual(structure)) {
      const Index lowest = std::min(range.lowest, dimension - range.highest);
      return by_ranks(structure, {lowest, dimension - lowest}, dimension);
    }
    // Clearing runs upwards, and pays most where the degrees below are the smaller ones.
    if (!pattern.has_odd_part() && range.lowest + range.highest > dimension) {
      return DimensionPlan(dual_settings(settings_, dimension), may_change_basis_)
          .solve(poincare_dual(structure), {dimension - range.highest, dimension - range.lowest})
          .mirrored(dimension);
    }
    return by_ranks(structure, range, {});
  }

 private:
  // H(a + b, V) = H(a, V) (x) H(b) if b acts by zero.
  [[nodiscard]] Series by_kuenneth(const Structure<Field>& structure, const Sparsity& parts,
                                   DegreeRange range) const {
    const Pattern& pattern = structure.pattern;
    Series product = Series::one();
    for (Index index = 0; index < parts.row_count(); ++index) {
      const Structure<Field> part = summand(structure, parts.row(index), index == 0);
      const bool rest_is_finite = std::count(pattern.odd.begin(), pattern.odd.end(), 1) ==
                                  std::count(part.pattern.odd.begin(), part.pattern.odd.end(), 1);
      const Index rest = rest_is_finite ? pattern.dimension() - part.pattern.dimension() : kNoIndex;
      const Index lowest = range.lowest - std::min(range.lowest, rest);
      product = product.times(solve(part, {lowest, range.highest}), range.highest);
    }
    return product;
  }

  [[nodiscard]] Series by_ranks(const Structure<Field>& structure, DegreeRange range,
                                std::optional<Index> self_dual) const {
    const CochainSource<Field> source(structure, settings_);
    if (const auto found =
            dimensions_of_many_blocks(source, description_of(source), range, self_dual, true)) {
      return total(series_of(*found, range.lowest));
    }
    const SplitComplex complex = source.split(range);
    if constexpr (std::is_same_v<Field, Rationals>) {
      if (settings_.shortcuts && may_change_basis_) {
        if (auto adapted =
                adapted_structure(structure, settings_.grading,
                                  settings_.budget(expected_work(complex, structure.pattern)),
                                  !continues_format1())) {
          return DimensionPlan(settings_, false)
              .solve(with_integer_constants(std::move(*adapted)), range);
        }
      }
    }
    return ranks_of(source, complex, self_dual);
  }

  Settings settings_;
  bool may_change_basis_;
};

}  // namespace

template <class Field>
std::vector<Superdimension> cohomology_dimensions(Input<Field> input,
                                                  const std::vector<Index>& degrees) {
  const bool is_relative = input.kind == SourceKind::kRelative;
  if constexpr (std::is_same_v<Field, GeneralField>) {
    if (input.settings.shortcuts && !is_relative) {
      if (auto descended = over_prime_field(input.structure); descended && !continues_format1()) {
        const auto solve = [&]<class Prime>(Structure<Prime>& structure) {
          return cohomology_dimensions(
              Input<Prime>{std::move(structure), input.settings, input.kind}, degrees);
        };
        return std::visit(solve, *descended);
      }
      if (input.structure.field.characteristic() > INT32_MAX && !continues_format1()) {
        input.settings.lifted_degree =
            std::accumulate(degrees.begin(), degrees.end(), input.structure.pattern.dimension(),
                            [](Index a, Index b) { return std::max(a, b); });
      }
    }
  }
  if (input.kind == SourceKind::kChains) {
    input.structure = transposed_structure(input.structure);
    input.settings = transposed_settings(input.settings, input.structure.pattern.dimension());
  }
  // Stored relative ranks are split by any grading that is given.
  if (!input.settings.grading.homogeneity && !is_relative) {
    input.settings.grading = {};
  }
  if constexpr (std::is_same_v<Field, Rationals>) {
    if (!is_relative) {
      input.structure = with_integer_constants(std::move(input.structure));
    }
  }
  const DimensionPlan<Field> plan(input.settings);
  std::vector<Superdimension> result(degrees.size());
  for (const DegreeRange range : ranges_of(degrees)) {
    const Series series =
        is_relative ? relative_series(input, range) : plan.solve(input.structure, range);
    for (std::size_t at = 0; at < degrees.size(); ++at) {
      if (range.lowest <= degrees[at] && degrees[at] <= range.highest) {
        result[at] = series[degrees[at]];
      }
    }
  }
  return result;
}

#define LSAC_COMPILE(Field)                                                \
  template std::vector<Superdimension> cohomology_dimensions(Input<Field>, \
                                                             const std::vector<Index>&);
LSAC_FOR_EACH_FIELD(LSAC_COMPILE)
#undef LSAC_COMPILE

}  // namespace lsac
