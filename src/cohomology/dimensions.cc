#include "cohomology/dimensions.h"

namespace lsac {

std::vector<DegreeRange> ranges_of(std::vector<Index> degrees) {
  std::sort(degrees.begin(), degrees.end());
  std::vector<DegreeRange> ranges;
  for (const Index degree : degrees) {
    if (ranges.empty() || degree > ranges.back().highest + RankChain::kDepth) {
      ranges.push_back({degree, degree});
    }
    ranges.back().highest = degree;
  }
  return ranges;
}

double expected_work(const SplitComplex& complex, const Pattern& pattern) {
  // From about this size on, the dense tail of a block costs more than writing its rows.
  constexpr double kCellsForDenseTail = 2000;
  const Blocks& blocks = complex.blocks;
  double cells = 0;
  for (Index block = 0; block < blocks.count(); ++block) {
    cells += blocks.size(block) * (1 + blocks.size(block) / kCellsForDenseTail);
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

Series series_of(const Survey& survey, DegreeRange range) {
  Series series;
  for (const auto& [key, sums] : survey) {
    for (Index at = 0; at < sums.size(); ++at) {
      series.add(range.lowest + at, key.second, static_cast<std::int64_t>(sums[at].cohomology));
    }
  }
  return series;
}

// With deg v* = (sum of all deg x_i) - deg v, dual coordinates have opposite homogeneities.
Settings dual_settings(Settings settings, Index dimension) {
  UserGrading& grading = settings.grading;
  for (std::size_t word = 0; grading.homogeneity && word < grading.homogeneity->size(); ++word) {
    std::int64_t total = 0;
    for (std::size_t vector = 0; vector < grading.degrees.size(); ++vector) {
      std::int64_t& degree = grading.degrees[vector][word];
      if (vector < dimension ? __builtin_add_overflow(total, degree, &total)
                             : __builtin_sub_overflow(total, degree, &degree)) {
        throw Error("the degrees of the grading are too large: their sum must stay below 2^60");
      }
    }
    (*grading.homogeneity)[word] *= -1;
  }
  return settings;
}

}  // namespace lsac
