#include "cohomology/nilpotent.h"

#include <algorithm>

#include "algebra/duality.h"
#include "cohomology/input.h"
#include "cohomology/ranks.h"
#include "reductive/characters.h"
#include "reductive/laplacian.h"
#include "symmetry/borel_part.h"
#include "symmetry/derivation_roots.h"

namespace lsac {
namespace {

enum class Counted { kVectors, kModules };

std::optional<GradedSeries> by_characters(const Structure<Rationals>& structure,
                                          const UserGrading& grading,
                                          const DerivationAlgebra& algebra, DegreeRange range,
                                          Counted counted, double budget) {
  const WeylGroup group(algebra.roots);
  std::optional<Laplacians> laplacians;
  // A weight that stays open mostly has its like in a low degree, of whatever homogeneity, where it
  // is found quickly.
  for (std::size_t trial = 1;; trial *= 3) {
    const bool is_last = 2 * trial >= range.highest;
    const DegreeRange part = is_last ? range : DegreeRange{0, to_index(trial)};
    const auto character =
        Character::of_cochains(structure.pattern, grading, algebra, part.highest + 1, budget);
    if (!character) {
      return std::nullopt;
    }
    GradedSeries result;
    for (Index at = 0; at < character->size(); ++at) {
      poll_rarely(at);
      const auto [labels, weight, degrees, is_odd, degree, count] = (*character)[at];
      const Homogeneity homogeneity(degrees.begin(), degrees.end());
      if (count.is_zero() || degree < part.lowest || degree > part.highest ||
          (is_last && homogeneity != grading.homogeneity.value_or(homogeneity))) {
        continue;
      }
      if (!character->has_neighbour(at)) {
        result[homogeneity].add(
            degree, is_odd, counted == Counted::kModules ? count : count * group.dimension(labels));
      } else if (!(laplacians ? *laplacians : laplacians.emplace(structure, algebra, budget))
                      .exclude(weight)) {
        return std::nullopt;
      }
    }
    if (is_last) {
      return result;
    }
  }
}

// The number of irreducible modules in the cohomology, from its weights.
GradedSeries modules_by_ranks(const BorelPart& part, Settings settings, DegreeRange range) {
  settings.grading.degrees.resize(part.ideal.pattern.vector_count());
  for (const DerivationRoot& root : part.algebra.roots) {
    for (std::size_t vector = 0; vector < root.coroot.size(); ++vector) {
      settings.grading.degrees[vector].push_back(root.coroot[vector]);
    }
  }
  const CochainSource<Rationals> source(part.ideal, settings);
  const WeylGroup group(part.algebra.roots);
  Series modules;
  for (const auto& [key, dimensions] :
       graded_dimensions(source, description_of(source), source.split(range), {}, true)) {
    Homogeneity labels = key.first;
    const int sign = group.straighten(labels, [](std::size_t, std::int64_t) {});
    for (Index at = 0; at < dimensions.size(); ++at) {
      modules.add(range.lowest + at, key.second,
                  sign * static_cast<std::int64_t>(dimensions[at].cohomology));
    }
  }
  return {{{}, modules}};
}

// For g = n + u, the complex is that of n with values in the complex of u. As a complex of modules
// of s, that one splits off its cohomology. By Kostant, each irreducible module in it gives one
// class of n for each element of the Weyl group, in the degree of its length.
std::optional<GradedSeries> by_borel_part(const BorelPart& part, DegreeRange range,
                                          const RangeSolver& count_modules) {
  const WeylGroup group(part.algebra.roots);
  const Index lowest = range.lowest - std::min(range.lowest, to_index(group.positive_root_count()));
  auto result =
      from_lower_half(top_of_duality(part.ideal, {}), {lowest, range.highest}, count_modules);
  for (const Index exponent : result ? group.exponents() : std::vector<Index>()) {
    Series factor;
    for (Index length = 0; length <= exponent; ++length) {
      factor.add(length, false, 1);
    }
    *result = times(std::move(*result), factor, range.highest);
  }
  return result;
}

}  // namespace

std::optional<GradedSeries> nilpotent_series(const Structure<Rationals>& structure,
                                             const Settings& settings, DegreeRange range,
                                             double budget) {
  const UserGrading& grading = settings.grading;
  // Inner weights dismiss most of the complex, and these ways know nothing of them.
  const auto is_diagonal = [](const Product& at) {
    return at.result == at.left || at.result == at.right;
  };
  const std::vector<Product>& products = structure.pattern.products;
  if (std::any_of(products.begin(), products.end(), is_diagonal)) {
    return std::nullopt;
  }
  const Weights kept(structure.pattern, grading, range.highest + 1);
  const auto part = grading.degrees.empty() ? borel_part(structure, budget) : std::nullopt;
  std::optional<GradedSeries> result;
  if (part) {
    result = by_borel_part(*part, range, [&](DegreeRange degrees) {
      return by_characters(part->ideal, {}, part->algebra, degrees, Counted::kModules, budget);
    });
  }
  if (const DerivationAlgebra algebra =
          result ? DerivationAlgebra() : derivation_roots(structure, kept, budget);
      !algebra.weights.empty()) {
    result = from_lower_half(top_of_duality(structure, grading), range, [&](DegreeRange degrees) {
      return by_characters(structure, grading, algebra, degrees, Counted::kVectors, budget);
    });
  }
  if (part && !result) {
    result = by_borel_part(*part, range, [&](DegreeRange degrees) {
      return modules_by_ranks(*part, settings, degrees);
    });
  }
  return result;
}

}  // namespace lsac
