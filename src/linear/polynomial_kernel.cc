// Elimination over P(a, ...) passes through functions of high degree, though the kernel is mostly
// spanned by polynomial vectors of low degree. Those of a given degree solve a linear system over
// the prime field P. They span the kernel once they are as many as its dimension at one point
// allows, which lies in a finite field.
#include "linear/polynomial_kernel.h"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "fields/function_field.h"
#include "fields/word_images.h"
#include "linear/kernel.h"
#include "linear/mapped.h"
#include "linear/row_span.h"

namespace lsac {
namespace {

using Exponents = std::vector<std::uint64_t>;
using Rows = std::vector<SparseRow<Scalar>>;

// With so few pivots to find, elimination keeps the degrees low.
constexpr std::size_t kFewPivots = 3;
// The unknowns that peeling leaves are eliminated densely, in about a minute for this many.
constexpr std::size_t kMostUnknowns = 16000;

// Those of total degree at most `degree`; empty if there are more than `most`.
std::vector<Exponents> monomials(std::size_t parameters, std::uint64_t degree, std::size_t most) {
  std::vector<Exponents> result;
  Exponents exponents(parameters);
  for (std::uint64_t total = 0; result.size() < most; ++total) {
    result.push_back(exponents);
    std::size_t place = 0;
    for (; total == degree && place < parameters; ++place) {
      total -= std::exchange(exponents[place], 0);
    }
    if (place == parameters) {
      return result;
    }
    ++exponents[place];
  }
  return {};
}

// Scaling columns keeps the kernel.
SparseMatrix<std::vector<Monomial>> without_denominators(const GeneralField& field,
                                                         const SparseMatrix<Scalar>& matrix) {
  const FunctionField& functions = functions_of(field);
  std::vector<Scalar> scales(matrix.column_count, GeneralField::one());
  for (std::size_t at = 0; at < matrix.values.size(); ++at) {
    poll_rarely(at);
    Scalar& scale = scales[matrix.columns[at]];
    scale = field.multiply(
        scale, functions.polynomial(
                   functions.terms(field.multiply(scale, matrix.values[at])).denominator));
  }
  SparseMatrix<std::vector<Monomial>> result{matrix, {}};
  for (std::size_t at = 0; at < matrix.values.size(); ++at) {
    poll_rarely(at);
    result.values.push_back(
        functions.terms(field.multiply(scales[matrix.columns[at]], matrix.values[at])).numerator);
  }
  return result;
}

// One row for each row of the matrix times each monomial, by its coefficients.
SparseMatrix<Scalar> linearised(const SparseMatrix<std::vector<Monomial>>& matrix,
                                const std::vector<Exponents>& factors) {
  std::map<Exponents, std::size_t> numbers;
  SparseMatrix<Scalar> result;
  Exponents product;
  for (Index row = 0; row < matrix.row_count(); ++row) {
    for (const Exponents& factor : factors) {
      poll();
      for (std::size_t at = matrix.starts[row]; at < matrix.starts[row + 1]; ++at) {
        for (const Monomial& term : matrix.values[at]) {
          product = factor;
          std::transform(product.begin(), product.end(), term.exponents.begin(), product.begin(),
                         std::plus<>());
          const std::size_t number = numbers.try_emplace(product, numbers.size()).first->second;
          result.append(to_index(number * matrix.column_count + matrix.columns[at]),
                        Scalar(term.coefficient));
        }
      }
      result.finish_row();
    }
  }
  result.column_count = to_index(numbers.size() * matrix.column_count);
  return result;
}

SparseRow<Scalar> polynomial_vector(const FunctionField& functions,
                                    const SparseRow<Scalar>& solution,
                                    const std::vector<Exponents>& factors) {
  poll();
  SparseRow<Scalar> vector;
  for (auto entry = solution.begin(); entry != solution.end();) {
    const std::size_t position = entry->position / factors.size();
    std::vector<Monomial> terms;
    for (; entry != solution.end() && entry->position / factors.size() == position; ++entry) {
      terms.push_back({factors[entry->position % factors.size()], entry->value.constant()});
    }
    vector.push_back({static_cast<Index>(position), functions.polynomial(terms)});
  }
  return vector;
}

// Calls use(finite field, the matrix at a random point of it), if it finds a point.
template <class Use>
void at_a_point(const GeneralField& field, const SparseMatrix<Scalar>& matrix, const Use& use) {
  if (std::optional<Residues> residues = field.residues(matrix.values)) {
    use(residues->field, SparseMatrix<std::uint32_t>{matrix, std::move(residues->values)});
  } else if (std::optional<WordImages> images = word_images(field, matrix.values)) {
    const SparseMatrix<std::uint64_t> image{matrix, std::move(images->values)};
    use(images->field, mapped(
                           image, [](std::uint64_t a) { return a; }, WordField::is_zero));
  }
}

// Adds those of the candidates to `basis` that are independent of it at one point.
void extend_basis(const GeneralField& field, Index length, Rows candidates, Rows& basis) {
  candidates.insert(candidates.begin(), basis.begin(), basis.end());
  basis.clear();
  at_a_point(field, matrix_of_rows(candidates, length), [&](const auto& finite, const auto& image) {
    Echelon span(finite, length);
    for (Index index = 0; index < image.row_count(); ++index) {
      if (span.insert(image, index)) {
        basis.push_back(std::move(candidates[index]));
      }
    }
  });
}

}  // namespace

std::optional<Rows> kernel_by_polynomials(const GeneralField& field,
                                          const SparseMatrix<Scalar>& matrix,
                                          const Peeling& peeling, bool with_vectors) {
  const FunctionField& functions = functions_of(field);
  std::size_t bound = matrix.row_count();
  at_a_point(field, matrix,
             [&](const auto& finite, const auto& image) { bound -= exact_rank(finite, image); });
  if (bound == 0) {
    return Rows();
  }
  if (peeling.deferred.size() <= bound + kFewPivots) {
    return std::nullopt;
  }
  const auto polynomials = without_denominators(field, matrix);
  Rows basis;
  for (std::uint64_t degree = 0; basis.size() < bound; degree += 1 + degree / 3) {
    const std::vector<Exponents> factors =
        monomials(functions.parameters(), degree, kMostUnknowns / peeling.deferred.size());
    if (factors.empty()) {
      return std::nullopt;
    }
    Rows found;
    for (const auto& solution :
         left_kernel(functions.constants(), linearised(polynomials, factors))) {
      found.push_back(polynomial_vector(functions, solution, factors));
    }
    extend_basis(field, matrix.row_count(), std::move(found), basis);
  }
  return with_vectors ? reduced_basis(field, matrix_of_rows(basis, matrix.row_count()))
                      : Rows(bound);
}

std::optional<std::vector<Index>> pivot_columns_at_a_point(const GeneralField& field,
                                                           const SparseMatrix<Scalar>& matrix) {
  std::vector<Index> columns;
  at_a_point(field, matrix, [&](const auto& finite, const auto& image) {
    columns = Factors(finite, image, peel(image, Order::kFree)).pivot_columns();
  });
  if (columns.size() < std::min(matrix.row_count(), matrix.column_count) &&
      columns.size() < exact_rank(field, matrix)) {
    return std::nullopt;
  }
  return columns;
}

}  // namespace lsac
