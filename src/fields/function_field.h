#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "fields/general_field.h"
#include "fields/polynomial.h"

namespace lsac {

struct Monomial {
  std::vector<std::uint64_t> exponents;  // one for each parameter
  Rational coefficient;
};

template <class Part>
struct Quotient {
  Part numerator;
  Part denominator;
};

// Q(a_1, ..., a_n). Bodies are quotients of coprime polynomials over Z, whose denominator has a
// positive leading coefficient.
class FunctionField : public Arithmetic {
 public:
  explicit FunctionField(std::size_t parameters);

  [[nodiscard]] std::size_t parameters() const { return parameters_; }

  // Terms may come in any order, and the quotient need not be in lowest terms.
  [[nodiscard]] Scalar element(const Quotient<std::vector<Monomial>>& quotient) const;
  [[nodiscard]] Scalar polynomial(const std::vector<Monomial>& terms) const {
    return element({terms, {{std::vector<std::uint64_t>(parameters_), 1}}});
  }
  [[nodiscard]] Quotient<std::vector<Monomial>> terms(const Scalar& a) const;
  // The total degrees of numerator and denominator, added; 0 for constants only.
  static std::size_t weight(const Scalar& a);
  // For one parameter.
  [[nodiscard]] Quotient<Polynomial> polynomials(const Scalar& a) const;

  [[nodiscard]] bool equal(const Scalar& a, const Scalar& b) const override;
  [[nodiscard]] Scalar add(const Scalar& a, const Scalar& b) const override;
  [[nodiscard]] Scalar multiply(const Scalar& a, const Scalar& b) const override;
  [[nodiscard]] Scalar inverse(const Scalar& a) const override;

  // Evaluates at a random point modulo a working prime.
  [[nodiscard]] std::optional<Residues> residues(const std::vector<Scalar>& values,
                                                 std::size_t first_prime) const override;

 private:
  std::size_t parameters_;
  std::shared_ptr<const class IntegerPolynomialRing> ring_;
};

GeneralField function_field(std::size_t parameters);
// An error for any other kind of field.
const FunctionField& functions_of(const GeneralField& field);

}  // namespace lsac
