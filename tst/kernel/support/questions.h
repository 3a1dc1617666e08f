// Questions about the cochains of a structure.
#pragma once

#include "cohomology/dimensions.h"
#include "cohomology/questions.h"
#include "cohomology/reductions.h"

namespace lsac::test {

inline Settings without_shortcuts(Settings settings = {}) {
  settings.shortcuts = false;
  return settings;
}

template <class Field>
auto dimensions_of(const Structure<Field>& structure, const std::vector<Index>& degrees,
                   const Settings& settings) {
  return cohomology_dimensions(Input<Field>{structure, settings}, degrees);
}

template <class Field>
auto basis_of(const Structure<Field>& structure, Space space, Index degree,
              const Settings& settings) {
  return canonical_basis(Input<Field>{structure, settings}, space, degree);
}

template <class Field>
std::vector<TableRow> table_of(const Input<Field>& input, Index degree) {
  return std::get<std::vector<TableRow>>(answer(input, {Subject::kTable, {degree}}));
}

// While it lives, ranks often drop and leading positions often move modulo the working primes.
struct SmallestPrimes {
  SmallestPrimes() { uses_smallest_primes = true; }
  ~SmallestPrimes() { uses_smallest_primes = false; }
  SmallestPrimes(const SmallestPrimes&) = delete;
  SmallestPrimes& operator=(const SmallestPrimes&) = delete;
};

}  // namespace lsac::test
