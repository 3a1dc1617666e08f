#include "complexes/counting.h"

#include <algorithm>
#include <array>

#include "complexes/blocks.h"
#include "system/interrupt.h"

namespace lsac {

Integer count_all_cochains(const Shape& shape, Index degree,
                           const std::vector<std::uint8_t>& omitted) {
  std::array<ulong, 2> vectors{};
  for (Index index = 0; index < shape.dimension(); ++index) {
    vectors.at(shape.odd[index]) += omitted.empty() || omitted[index] == 0 ? 1 : 0;
  }
  const auto [even, odd] = vectors;
  const auto binomial = [](ulong n, ulong k) {
    Integer result;
    fmpz_bin_uiui(result.raw(), n, k);
    return result;
  };
  Integer count = odd == 0 ? binomial(even, degree) : 0;
  for (ulong part = 0; odd > 0 && part <= std::min<ulong>(even, degree); ++part) {
    poll();
    count += binomial(even, part) * binomial(odd - 1 + degree - part, odd - 1);
  }
  return count * shape.module_dimension;
}

std::map<Homogeneity, Integer> count_cochains(const Shape& shape, const Weights& weights,
                                              Index degree,
                                              const std::vector<std::uint8_t>& omitted) {
  const TupleGraph graph(shape, weights, {degree, degree}, omitted);
  std::map<Homogeneity, Integer> counts;
  if (graph.level(degree) == nullptr) {
    return counts;
  }
  const std::vector<Integer> sizes = graph.sizes<Integer>();
  const ModuleWeights module(shape, weights);
  module.combine(weights, *graph.level(degree), [&](const Word* weight, Index node, Index index) {
    counts[weights.homogeneity(weight)] += sizes[node] * to_index(module.members.row(index).size());
  });
  return counts;
}

double most_cochains(const Shape& shape, Index lowest, Index highest) {
  const Index widest =
      shape.has_odd_part() ? highest : std::clamp(shape.dimension() / 2, lowest, highest);
  const Integer count = count_all_cochains(shape, widest, {});
  return count.is_small() ? static_cast<double>(count.small_value()) : 0x1p62;
}

}  // namespace lsac
