// Algebras with modules, from their definitions.
#pragma once

#include <functional>
#include <vector>

#include "algebra/structure.h"
#include "fields/prime_field.h"
#include "fields/rational.h"
#include "system/random.h"

namespace lsac::test {

enum class Module { kTrivial, kNatural, kAdjoint, kTwistedNatural };

// The span of the matrix units E_ij with contains(i, j), a transitive relation, in gl of a space
// with these parities.
Structure<Rationals> matrix_algebra(const std::vector<std::uint8_t>& parities,
                                    const std::function<bool(Index, Index)>& contains,
                                    Module module);

// One of these, of at most this dimension, with or without odd part and seldom unimodular.
Structure<Rationals> random_algebra(Random& random, Index largest);

// Matrices of at most this size above some diagonal blocks, of which the first may belong to it.
// Each block that does not gives outer derivations.
Structure<Rationals> random_nilradical(Random& random, Index largest);

// [e_i, e_j] = (j - i) e_(i+j) for i + j <= n, with trivial coefficients.
Structure<Rationals> witt(Index n);

// Dense constants of size 1 and 2, so that 3 is a working prime and often an unlucky one. In the
// first, one vector acts on an abelian ideal; in the second, all brackets are central.
Structure<Rationals> random_semidirect(Random& random, Index ideal);
Structure<Rationals> random_two_step(Random& random, Index generators, Index centre);

// In a basis of g and V that mixes all vectors of one kind and parity.
Structure<Rationals> scrambled(const Structure<Rationals>& structure, Random& random);

// The constants must be integers.
Structure<PrimeField> modulo(const Structure<Rationals>& structure, std::uint32_t prime);

}  // namespace lsac::test
