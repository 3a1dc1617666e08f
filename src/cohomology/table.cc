#include "cohomology/table.h"

#include <map>
#include <type_traits>

#include "cohomology/reductive.h"
#include "complexes/chains.h"
#include "complexes/counting.h"

namespace lsac {
namespace {

Integer integer(std::uint64_t count) { return static_cast<std::int64_t>(count); }

// dim B^k of the exact blocks that were left out. A diagonal element h has weight zero, so such a
// block is a sum of pieces {c, h* ^ c}, with c free of h, and each piece adds one to the rank.
std::map<Homogeneity, Integer> coboundaries_left_out(const Pattern& pattern,
                                                     const Splitting& splitting,
                                                     const Weights& all_weights, Index degree) {
  if (splitting.inner_element == kNoIndex || degree == 0) {
    return {};
  }
  std::vector<std::uint8_t> omitted(pattern.dimension());
  omitted[splitting.inner_element] = 1;
  auto counts = count_cochains(pattern, all_weights, degree - 1, omitted);
  for (const auto& [homogeneity, kept] :
       count_cochains(pattern, splitting.weights, degree - 1, omitted)) {
    counts[homogeneity] -= kept;
  }
  return counts;
}

using Counts = std::map<Homogeneity, Integer>;

struct Columns {
  Counts cochains;
  Counts coboundaries;
  Counts cohomology;

  void add(const GradedDimensions& found) {
    for (const auto& [key, dimensions] : found) {
      cochains[key.first] += integer(dimensions.front().cochains);
      coboundaries[key.first] += integer(dimensions.front().coboundaries);
      cohomology[key.first] += integer(dimensions.front().cohomology);
    }
  }
};

// dim B^(j+1) = dim C^j - dim H^j - dim B^j.
Columns columns_from_series(const Source& source, const GradedSeries& graded, Index degree) {
  const Weights weights(source.pattern(), source.settings.grading, degree);
  Columns columns;
  for (Index at = 0; at <= degree; ++at) {
    for (auto& [homogeneity, count] : columns.coboundaries) {
      count = columns.cochains[homogeneity] - columns.cohomology[homogeneity] - count;
    }
    columns.cochains = count_cochains(source.pattern(), weights, at);
    columns.cohomology.clear();
    for (const auto& [homogeneity, count] : columns.cochains) {
      columns.coboundaries.try_emplace(homogeneity);
    }
    for (const auto& [homogeneity, series] : graded) {
      columns.cohomology[homogeneity] = series[at][0] + series[at][1];
    }
  }
  return columns;
}

Columns columns_from_ranks(const Source& source, const Description& describe, Index degree) {
  const Weights weights(source.pattern(), source.settings.grading, degree);
  Columns columns;
  if (const auto found = dimensions_of_many_blocks(source, describe, {degree, degree}, {}, false)) {
    columns.add(*found);
    return columns;
  }
  const SplitComplex complex = source.split({degree, degree});
  columns.coboundaries =
      coboundaries_left_out(source.pattern(), complex.splitting, weights, degree);
  columns.add(graded_dimensions(source, describe, complex, {}, false));
  // Only invariants cannot be counted, and only their blocks are never left out.
  if (source.kind != SourceKind::kRelative) {
    columns.cochains = count_cochains(source.pattern(), weights, degree);
  }
  return columns;
}

template <class Field>
Columns columns_of(const Input<Field>& input, Index degree) {
  if constexpr (std::is_same_v<Field, Rationals>) {
    if (const auto found = input.kind == SourceKind::kRelative
                               ? invariant_dimensions(input, {degree, degree})
                               : std::nullopt) {
      Columns columns;
      columns.add(*found);
      return columns;
    }
  }
  const auto source = input.source();
  const auto series = input.kind == SourceKind::kRelative
                          ? std::nullopt
                          : reductive_series(source->structure, source->settings, {degree, degree},
                                             {}, Purpose::kTable);
  return series ? columns_from_series(*source, *series, degree)
                : columns_from_ranks(*source, description_of(*source), degree);
}

}  // namespace

template <class Field>
std::vector<TableRow> homogeneity_table(const Input<Field>& input, Index degree) {
  if (!input.structure.pattern.has_cochains(degree)) {
    return {};
  }
  auto [cochains, coboundaries, cohomology] = columns_of(input, degree);
  std::vector<TableRow> table;
  for (const auto& [homogeneity, count] : cochains) {
    if (!count.is_zero()) {
      table.push_back({homogeneity, count, coboundaries[homogeneity] + cohomology[homogeneity],
                       coboundaries[homogeneity], cohomology[homogeneity]});
    }
  }
  // Cycles are the common zeros of the coboundaries, and boundaries those of the cocycles.
  if (input.kind == SourceKind::kChains) {
    std::reverse(table.begin(), table.end());
    for (TableRow& row : table) {
      negate(row.homogeneity);
      row.cocycles = row.cochains - row.coboundaries;
      row.coboundaries = row.cocycles - row.cohomology;
    }
  }
  return table;
}

#define LSAC_COMPILE(Field) \
  template std::vector<TableRow> homogeneity_table(const Input<Field>&, Index);
LSAC_FOR_EACH_FIELD(LSAC_COMPILE)
#undef LSAC_COMPILE

}  // namespace lsac
