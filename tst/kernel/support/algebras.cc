#include "support/algebras.h"

#include <algorithm>
#include <utility>

#include "algebra/rebase.h"

namespace lsac::test {

Structure<Rationals> matrix_algebra(const std::vector<std::uint8_t>& parities,
                                    const std::function<bool(Index, Index)>& contains,
                                    Module module) {
  const auto size = static_cast<Index>(parities.size());
  std::vector<std::pair<Index, Index>> units;
  Shape shape;
  for (Index at = 0; at < size * size; ++at) {
    if (contains(at / size, at % size)) {
      units.emplace_back(at / size, at % size);
      shape.odd.push_back(parities[at / size] ^ parities[at % size]);
    }
  }
  const auto number = [&](Index i, Index j) {
    return static_cast<Index>(std::find(units.begin(), units.end(), std::pair(i, j)) -
                              units.begin());
  };
  const Index m = shape.dimension();
  Constants<Rational> constants;
  const auto add_bracket = [&](Index a, Index b, Index result, int sign) {
    constants.push_back({{a, b, result}, sign});
    if (module == Module::kAdjoint) {
      constants.push_back({{a, m + b, m + result}, sign});
    }
  };
  for (Index a = 0; a < m; ++a) {
    const auto [i, j] = units[a];
    for (Index b = 0; b < m; ++b) {
      const auto [k, l] = units[b];
      if (j == k) {
        add_bracket(a, b, number(i, l), 1);
      }
      if (l == i) {
        add_bracket(a, b, number(k, j), shape.anticommute(a, b) ? -1 : 1);
      }
    }
    if (module == Module::kNatural || module == Module::kTwistedNatural) {
      constants.push_back({{a, m + j, m + i}, 1});
    }
    // The supertrace is a character.
    for (Index v = 0; module == Module::kTwistedNatural && i == j && v < size; ++v) {
      constants.push_back({{a, m + v, m + v}, parities[i] == 0 ? -1 : 1});
    }
  }
  std::vector<std::uint8_t> module_odd = module == Module::kAdjoint ? shape.odd : parities;
  if (module == Module::kTrivial) {
    module_odd = {0};
  }
  shape.module_dimension = static_cast<Index>(module_odd.size());
  return make_structure(kRationals, shape, std::move(module_odd), std::move(constants));
}

Structure<Rationals> random_algebra(Random& random, Index largest) {
  for (;;) {
    const Index size = 2 + random.below(4);
    const bool is_super = random.below(2) == 0;
    std::vector<std::uint8_t> parities;
    std::vector<std::vector<bool>> related(size, std::vector<bool>(size));
    for (Index i = 0; i < size; ++i) {
      parities.push_back(is_super ? static_cast<std::uint8_t>(random.below(2)) : 0);
      for (Index j = 0; j < size; ++j) {
        related[i][j] = random.below(12) < (i < j ? 8U : i == j ? 3U : 1U);
      }
    }
    for (Index at = 0; at < size * size * size; ++at) {
      const Index via = at / size / size;
      const Index i = at / size % size;
      related[i][at % size] = related[i][at % size] || (related[i][via] && related[via][at % size]);
    }
    Structure<Rationals> structure = matrix_algebra(
        parities, [&](Index i, Index j) { return related[i][j]; },
        static_cast<Module>(random.below(4)));
    if (structure.pattern.dimension() <= largest) {
      return structure;
    }
  }
}

Structure<Rationals> random_nilradical(Random& random, Index largest) {
  const Index size = 3 + random.below(largest - 2);
  std::vector<Index> block(size);
  std::vector<std::uint8_t> parities(size);
  for (Index at = 1; at < size; ++at) {
    block[at] = block[at - 1] + (random.below(2) == 0 || (at == 2 && block[1] == 0) ? 1 : 0);
    parities[at] = parities[at - 1] ^ (random.below(6) == 0 ? 1 : 0);
  }
  const bool has_first = random.below(3) == 0;
  const auto contains = [&](Index i, Index j) {
    return block[i] < block[j] || (has_first && block[i] == 0 && block[j] == 0);
  };
  return matrix_algebra(parities, contains, static_cast<Module>(random.below(4)));
}

Structure<Rationals> witt(Index n) {
  Constants<Rational> constants;
  for (Index i = 1; i <= n; ++i) {
    for (Index j = i + 1; i + j <= n; ++j) {
      constants.push_back({{i - 1, j - 1, i + j - 1}, j - i});
    }
  }
  return make_structure(kRationals, {std::vector<std::uint8_t>(n), 1}, {}, std::move(constants));
}

// Adding a multiple of one vector to another, many times, keeps the determinant 1.
Structure<Rationals> random_semidirect(Random& random, Index ideal) {
  Constants<Rational> constants;
  for (Index at = 0; at < ideal * ideal; ++at) {
    const Index from = 1 + at / ideal;
    const Index to = 1 + at % ideal;
    constants.push_back({{0, from, to}, from <= to ? random.below(5) - 2L : 0});
  }
  return make_structure(kRationals, {std::vector<std::uint8_t>(ideal + 1), 1}, {}, constants);
}

Structure<Rationals> random_two_step(Random& random, Index generators, Index centre) {
  Constants<Rational> constants;
  for (Index at = 0; at < generators * generators * centre; ++at) {
    const Product product{at % generators, at / generators % generators,
                          generators + at / generators / generators};
    constants.push_back({product, product.left < product.right ? random.below(5) - 2L : 0});
  }
  return make_structure(kRationals, {std::vector<std::uint8_t>(generators + centre), 1}, {},
                        constants);
}

Structure<Rationals> scrambled(const Structure<Rationals>& structure, Random& random) {
  const Pattern& pattern = structure.pattern;
  const Index size = pattern.vector_count();
  BasisChange basis;
  for (Index vector = 0; vector < size; ++vector) {
    basis.push_back({{vector, 1}});
  }
  for (Index step = 0; step < 6 * size; ++step) {
    const Index to = random.below(size);
    const Index from = random.below(size);
    if (to != from && (to < pattern.dimension()) == (from < pattern.dimension()) &&
        pattern.parity(to) == pattern.parity(from)) {
      for (const auto& entry : basis[from]) {
        basis[to].push_back(
            {entry.position, step % 2 == 0 ? entry.value : Rationals::negate(entry.value)});
      }
      normalise(kRationals, basis[to]);
    }
  }
  return rebased(structure, basis);
}

Structure<PrimeField> modulo(const Structure<Rationals>& structure, std::uint32_t prime) {
  const PrimeField field(prime);
  Constants<std::uint32_t> constants;
  for (const auto& constant : all_constants(structure)) {
    constants.push_back({constant.position, residue(field, constant.value).value()});
  }
  return make_structure(field, structure.pattern, structure.pattern.module_odd,
                        std::move(constants));
}

}  // namespace lsac::test
