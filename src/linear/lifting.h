// Kernel vectors from an elimination modulo p. Each is checked exactly before it is believed.
#pragma once

#include <optional>
#include <vector>

#include "linear/peeling.h"
#include "linear/prime_field.h"
#include "linear/rational.h"

namespace lsac {

// The reduced basis of the x with x M = 0, or nullopt after bad luck. Without `with_vectors` the
// rows are left empty, and only their number counts.
std::optional<std::vector<SparseRow<Rational>>> kernel_by_residues(
    const Rationals& field, const SparseMatrix<Rational>& matrix, const Peeling& peeling,
    bool with_vectors);

std::optional<std::vector<SparseRow<std::uint32_t>>> kernel_by_residues(
    const PrimeField& field, const SparseMatrix<std::uint32_t>& matrix, const Peeling& peeling,
    bool with_vectors);

}  // namespace lsac
