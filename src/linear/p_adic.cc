#include "linear/p_adic.h"

#include <utility>

#include "linear/interrupt.h"

namespace lsac {

// Most kernel vectors are so small that their residues alone determine them, so the first digit
// comes without the set-up for further ones.
PAdicRelation::PAdicRelation(const PAdicSystem& system, Index free)
    : system_(system), free_(free), modulus_(system.field.prime()) {
  for (const std::uint32_t value : system.factors.relation(free)) {
    values_.emplace_back(value);
  }
}

void PAdicRelation::start() {
  pivot_columns_ = system_.factors.pivot_columns();
  is_pivot_column_.resize(system_.matrix.column_count);
  for (const Index column : pivot_columns_) {
    is_pivot_column_[column] = 1;
  }
  residual_.resize(system_.matrix.column_count);
  add_row(system_.peeling.deferred[free_], 1);
  values_.assign(values_.size(), 0);
  values_[free_] = 1;
  modulus_ = 1;
}

void PAdicRelation::refine() {
  if (digits_ == 0) {
    start();
  }
  for (const std::size_t goal = digits_ + digits_ / 8 + 2; digits_ < goal; ++digits_) {
    add_digit();
  }
}

void PAdicRelation::add_row(Index row, std::int64_t factor) {
  const SparseMatrix<Rational>& matrix = system_.matrix;
  for (std::size_t at = matrix.starts[row]; at < matrix.starts[row + 1]; ++at) {
    const Rational& value = matrix.values[at];
    const std::int64_t multiple = factor * is_pivot_column_[matrix.columns[at]];
    Integer& sum = residual_[matrix.columns[at]];
    std::int64_t product = 0;
    if (value.is_small_integer() &&
        !__builtin_mul_overflow(value.small_value(), multiple, &product)) {
      sum += product;
    } else {
      fmpz_addmul_si(sum.raw(), fmpq_numref(value.raw()), multiple);
    }
  }
}

void PAdicRelation::add_digit() {
  poll();
  const PrimeField& field = system_.field;
  std::vector<std::uint32_t> residues(residual_.size());
  for (const Index column : pivot_columns_) {
    const Integer& value = residual_[column];
    residues[column] = value.is_small()
                           ? field.from_integer(value.small_value())
                           : static_cast<std::uint32_t>(fmpz_fdiv_ui(value.raw(), field.prime()));
  }
  const std::vector<std::uint32_t> digit = system_.factors.cancel(residues);
  for (Index row = 0; row < digit.size(); ++row) {
    if (digit[row] != 0) {
      add_row(row, digit[row]);
    }
  }
  for (const Index column : pivot_columns_) {
    fmpz_divexact_ui(residual_[column].raw(), residual_[column].raw(), field.prime());
  }
  for (std::size_t index = 0; index < values_.size(); ++index) {
    fmpz_addmul_ui(values_[index].raw(), modulus_.raw(), digit[system_.peeling.deferred[index]]);
  }
  modulus_ *= field.prime();
}

// The entries share their denominator, so after the first few no Euclidean algorithm is needed.
std::optional<SparseRow<Rational>> PAdicRelation::reconstruct() const {
  Integer bound;
  fmpz_fdiv_q_2exp(bound.raw(), modulus_.raw(), 1);
  fmpz_sqrt(bound.raw(), bound.raw());
  Integer denominator = 1;
  const auto numerator_of = [&](const Integer& value) {
    Integer product = value * denominator;
    fmpz_smod(product.raw(), product.raw(), modulus_.raw());
    return product;
  };
  for (const Integer& value : values_) {
    Integer numerator = value.is_zero() ? value : numerator_of(value);
    if (fmpz_cmpabs(numerator.raw(), bound.raw()) <= 0) {
      continue;
    }
    poll();
    fmpz_mod(numerator.raw(), numerator.raw(), modulus_.raw());
    Rational fraction;
    if (fmpq_reconstruct_fmpz(fraction.raw(), numerator.raw(), modulus_.raw()) == 0) {
      return std::nullopt;
    }
    denominator *= fraction.denominator();
    if (bound < denominator) {
      return std::nullopt;
    }
  }
  SparseRow<Rational> row;
  for (Index index = 0; index < values_.size(); ++index) {
    if (!values_[index].is_zero()) {
      row.push_back({index, Rational(numerator_of(values_[index]))});
    }
  }
  return row;
}

}  // namespace lsac
