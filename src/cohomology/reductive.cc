#include "cohomology/reductive.h"

#include <algorithm>
#include <type_traits>

#include "algebra/adapted_basis.h"
#include "algebra/duality.h"
#include "algebra/rebase.h"
#include "algebra/summands.h"
#include "algebra/window.h"
#include "cohomology/nilpotent.h"
#include "complexes/counting.h"
#include "reductive/cartan_type.h"
#include "reductive/invariant_source.h"
#include "runs/answers.h"

namespace lsac {
namespace {

// Invariants cost more for each cell than plain ranks do, so they must have this many times fewer.
constexpr double kLeastGain = 6;

// About the most cochains in one of the degrees, counted without the marked vectors.
double peak(const Shape& shape, const UserGrading& grading, DegreeRange range,
            const Marks& omitted = {}) {
  constexpr Index kSamples = 4;
  Integer most = 0;
  const Index step = 1 + (range.highest - range.lowest) / kSamples;
  for (Index below = 0; below <= range.highest - range.lowest; below += step) {
    const Index degree = range.highest - below;
    most =
        std::max(most, grading.homogeneity ? count_cochains(shape, Weights(shape, grading, degree),
                                                            degree, omitted)[*grading.homogeneity]
                                           : count_all_cochains(shape, degree, omitted));
  }
  return most < Integer(INT64_MAX / 4) ? static_cast<double>(most.small_value()) : 1e30;
}

// Looking at the structure takes about as long as so many cochains do.
bool is_worth_looking(const Pattern& pattern, const Settings& settings, DegreeRange range,
                      bool is_relative) {
  const double dimension = pattern.dimension();
  const double cost = 3000 + (is_relative ? 0 : 20 * dimension * dimension);
  return settings.shortcuts && settings.structure_theory &&
         settings.budget(peak(pattern, {}, range)) >= cost &&
         settings.budget(peak(pattern, settings.grading, range)) >= cost && !continues_format1();
}

// On generators of the degrees 2d - 1.
Series exterior_algebra(const std::vector<Index>& degrees, Index highest) {
  Series series = Series::one();
  for (const Index degree : degrees) {
    Series factor = Series::one();
    factor.add(2 * degree - 1, false, 1);
    series = series.times(factor, highest);
  }
  return series;
}

// Borel's formula: the product of (1 - t^2d) / (1 - t^2e) over the degrees of g and of h.
Series homogeneous_space(const InvariantDegrees& degrees, Index highest) {
  Series series = Series::one();
  for (std::size_t at = 0; at < degrees.of_algebra.size(); ++at) {
    Series factor;
    for (Index power = 0; power <= highest; power += 2 * degrees.of_subalgebra[at]) {
      factor.add(power, false, 1);
      factor.add(power + 2 * degrees.of_algebra[at], false, -1);
    }
    series = series.times(factor, highest);
  }
  return series;
}

// Hopf, Whitehead and Borel: for a reductive g and a semisimple V, only the invariants of V count.
template <class Field>
std::optional<GradedSeries> by_type(const Structure<Field>& structure, const Settings& settings,
                                    Index highest,
                                    const LinearMap<typename Field::Element>& subalgebra) {
  const Pattern& pattern = structure.pattern;
  const auto type = pattern.has_odd_part() || !keeps_all_axioms(structure, settings.grading)
                        ? std::nullopt
                        : type_of(structure, subalgebra);
  if (!type) {
    return std::nullopt;
  }
  // A centre need not act semisimply, and its classes may have any homogeneity.
  const auto is_action = [&pattern](const Product& at) { return pattern.is_action(at); };
  if (type->of_algebra.front() == 1 &&
      (!settings.grading.degrees.empty() ||
       std::any_of(pattern.products.begin(), pattern.products.end(), is_action))) {
    return std::nullopt;
  }
  const CochainSource<Field> source(structure, settings);
  highest = std::min(highest, pattern.dimension());
  return times(
      series_of(graded_dimensions(source, description_of(source), source.split({0, 0}), {}, true),
                0),
      subalgebra.empty() ? exterior_algebra(type->of_algebra, highest)
                         : homogeneous_space(*type, highest),
      highest);
}

// `rival` is the number of cochains without this reduction.
bool pays(const InvariantComplex& invariants, const Settings& settings, DegreeRange range,
          double rival) {
  if (invariants.action.operator_count().needed == 0 || !invariants.respects(settings.grading)) {
    return false;
  }
  const InvariantSource source(invariants, settings);
  return settings.eager ||
         kLeastGain * peak(source.pattern(), source.settings.grading, range, source.omitted) <=
             rival;
}

GradedDimensions dimensions_on(const InvariantComplex& invariants, const Settings& settings,
                               DegreeRange range, bool is_whole) {
  const InvariantSource source(invariants, settings);
  const Description description = [&](Writer& writer) {
    put(writer, std::string("invariants"), invariants.marked.structure,
        invariants.marked.in_subalgebra, invariants.forms.size(), is_whole);
  };
  return graded_dimensions(source, description, source.split(range), {},
                           !is_whole && invariants.has_sectors());
}

std::optional<GradedDimensions> by_invariants(const Structure<Rationals>& structure,
                                              const Settings& settings, DegreeRange range,
                                              const LinearMap<Rational>& subalgebra,
                                              bool is_whole) {
  const MarkedStructure marked = with_subalgebra(structure, subalgebra);
  const Pattern& pattern = marked.structure.pattern;
  for (const Index member : marked_positions(marked.in_subalgebra)) {
    if (pattern.odd[member] != 0) {
      return std::nullopt;
    }
  }
  const InvariantComplex invariants(marked, is_whole, settings.eager);
  if (!pays(invariants, settings, range,
            peak(pattern, settings.grading, range, marked.in_subalgebra))) {
    return std::nullopt;
  }
  return dimensions_on(invariants, settings, range, is_whole);
}

// Hochschild and Serre: H(g,V) = H(s) (x) H(g,s;V), unless other brackets reach s.
std::optional<GradedSeries> by_levi(const Structure<Rationals>& structure, const Settings& settings,
                                    DegreeRange range, double all, bool may_change_basis = true) {
  const auto marked = with_levi_subalgebra(structure, settings.grading);
  if (!marked) {
    return std::nullopt;
  }
  const Pattern& pattern = structure.pattern;
  InvariantComplex invariants(*marked, false, settings.eager);
  const double outside =
      peak(pattern, settings.grading, {0, range.highest + 1}, marked->in_subalgebra);
  if (!invariants.action.has_torus() && may_change_basis) {
    const auto entries = static_cast<double>(pattern.products.size());
    if (auto adapted =
            adapted_structure(structure, settings.grading, settings.budget(outside * entries))) {
      return by_levi(with_integer_constants(std::move(*adapted)), settings, range, all, false);
    }
  }
  const std::vector<Index> levi = marked_positions(marked->in_subalgebra);
  const bool is_curved = has_curvature(*marked);
  const Index lowest =
      range.lowest - (is_curved ? 0 : std::min(range.lowest, to_index(levi.size())));
  // Plain ranks gain nearly as much from a torus of sl(2) alone.
  if ((invariants.action.has_torus() && !settings.eager && 2 * kLeastGain * outside > all) ||
      !pays(invariants, settings, {lowest, range.highest}, all)) {
    return std::nullopt;
  }
  const auto type = type_of(summand(marked->structure, levi, false), {});
  if (!type) {
    return std::nullopt;
  }
  std::vector<Index> degrees = type->of_algebra;
  if (is_curved) {
    std::erase_if(degrees, [&range](Index degree) { return 2 * degree > range.highest + 1; });
    const Representation adjoint = invariants.action.on(levi);
    const Power polynomials{&adjoint, degrees.empty() ? 0 : degrees.back(), true};
    if (degrees.size() > InvariantComplex::kMostForms ||
        kLeastGain * polynomials.dimension() > settings.budget(all)) {
      return std::nullopt;
    }
    invariants.forms = characteristic_forms(*marked, invariants.action, degrees);
    return series_of(dimensions_on(invariants, settings, range, false), range.lowest);
  }
  const auto relative = from_lower_half(
      top_of_duality(structure, settings.grading, to_index(levi.size())), {lowest, range.highest},
      [&](DegreeRange half) {
        return series_of(dimensions_on(invariants, settings, half, false), half.lowest);
      });
  return times(*relative, exterior_algebra(degrees, range.highest), range.highest);
}

}  // namespace

template <class Field>
std::optional<GradedSeries> reductive_series(const Structure<Field>& structure,
                                             const Settings& settings, DegreeRange range,
                                             const LinearMap<typename Field::Element>& subalgebra,
                                             Purpose purpose) {
  if (structure.field.characteristic() != 0 ||
      !is_worth_looking(structure.pattern, settings, range, !subalgebra.empty())) {
    return std::nullopt;
  }
  if (auto series = by_type(structure, settings, range.highest, subalgebra)) {
    return series;
  }
  if constexpr (std::is_same_v<Field, Rationals>) {
    if (subalgebra.empty()) {
      // An operation on highest weights takes about as long as a cochain does.
      constexpr double kShareForSearch = 0.25;
      const double all = peak(structure.pattern, settings.grading, range);
      range.lowest = purpose == Purpose::kTable ? 0 : range.lowest;
      auto series = by_levi(structure, settings, range, all);
      return series || purpose == Purpose::kVanishing
                 ? series
                 : nilpotent_series(structure, settings, range,
                                    kShareForSearch * settings.budget(all));
    }
    if (const auto dimensions = by_invariants(structure, settings, range, subalgebra, false)) {
      return series_of(*dimensions, range.lowest);
    }
  }
  return std::nullopt;
}

std::optional<GradedDimensions> invariant_dimensions(const Input<Rationals>& input,
                                                     DegreeRange range) {
  if (!is_worth_looking(input.structure.pattern, input.settings, range, true)) {
    return std::nullopt;
  }
  return by_invariants(input.structure, input.settings, range, input.subalgebra, true);
}

std::optional<Index> top_of_relative_duality(const Input<Rationals>& input, DegreeRange range) {
  const Pattern& pattern = input.structure.pattern;
  const Index least =
      pattern.dimension() - std::min(pattern.dimension(), to_index(input.subalgebra.size()));
  if (pattern.has_odd_part() || input.settings.grading.homogeneity || range.highest <= least / 2 ||
      !is_worth_looking(pattern, input.settings, range, true)) {
    return std::nullopt;
  }
  const MarkedStructure marked = with_subalgebra(input.structure, input.subalgebra);
  return acts_completely_reducibly(marked)
             ? std::optional(to_index(unmarked(marked.in_subalgebra).size()))
             : std::nullopt;
}

#define LSAC_COMPILE(Field)                                                                    \
  template std::optional<GradedSeries> reductive_series(                                       \
      const Structure<Field>&, const Settings&, DegreeRange, const LinearMap<Field::Element>&, \
      Purpose);
LSAC_FOR_EACH_FIELD(LSAC_COMPILE)
#undef LSAC_COMPILE

}  // namespace lsac
