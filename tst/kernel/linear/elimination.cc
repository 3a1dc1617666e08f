#include <boost/test/unit_test.hpp>

#include "fields/extension.h"
#include "linear/kernel.h"
#include "linear/modular_factors.h"
#include "linear/row_span.h"
#include "support/dense.h"
#include "support/questions.h"

namespace lsac::test {
namespace {

template <class Field>
void check_against_dense(const Field& field, const Dense<Field>& dense, Index columns) {
  const auto matrix = matrix_of_rows(sparse(field, dense), columns);
  const auto expected = sparse(field, kernel(field, dense));
  BOOST_CHECK(reduced_basis(field, matrix) == sparse(field, reduced(field, dense)));
  BOOST_CHECK(left_kernel(field, matrix) == expected);
  BOOST_CHECK(kernel_by_elimination(field, matrix, peel(matrix), true) == expected);
  BOOST_CHECK_EQUAL(exact_rank(field, matrix), dense.size() - expected.size());
}

template <class Field>
void check_random_matrices(const Field& field, Index largest, int count) {
  Random random(largest);
  for (int round = 0; round < count; ++round) {
    const Index rows = round < 3 ? round : random.below(largest);
    const Index columns = random.below(largest);
    const Index inner = random.below(largest);
    check_against_dense(
        field, random_matrix(field, random, rows, inner, columns, 5 + random.below(40)), columns);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(elimination)

BOOST_AUTO_TEST_CASE(agrees_with_dense_elimination_over_the_rationals) {
  check_random_matrices(kRationals, 30, 40);
}

BOOST_AUTO_TEST_CASE(agrees_with_dense_elimination_over_prime_fields) {
  for (const std::uint32_t prime : {2U, 3U, working_prime(0), 2147483647U}) {
    check_random_matrices(PrimeField(prime), 110, 8);
  }
}

BOOST_AUTO_TEST_CASE(an_elimination_that_stops_early_is_noticed) {
  const SmallestPrimes unlucky;
  check_random_matrices(PrimeField(2), 60, 30);
  const GeneralField field = extension_field(2, Polynomial({1, 1, 1}));
  Random random(6);
  for (int round = 0; round < 30; ++round) {
    const auto dense = random_matrix(field, random, 40, 10 + random.below(30), 40, 30);
    const auto matrix = matrix_of_rows(sparse(field, dense), 40);
    const std::size_t rank = reduced(field, dense).size();
    BOOST_CHECK(exact_rank(field, matrix) == rank && pivot_columns(field, matrix).size() == rank);
  }
}

BOOST_AUTO_TEST_CASE(a_free_order_defers_fewer_rows_and_keeps_the_triangle) {
  constexpr Index kRows = 3000;
  Random random(5);
  Sparsity equations;
  equations.column_count = kRows;
  for (Index column = 0; column < kRows * 5 / 4; ++column) {
    for (Index part = 0; part < 6; ++part) {
      equations.columns.push_back(part * kRows / 6 + random.below(kRows / 6));
    }
    equations.finish_row();
  }
  const Sparsity matrix = transposed_sparsity(equations, [](std::size_t, std::size_t) {});
  const Peeling peeling = peel(matrix, Order::kFree);
  BOOST_CHECK_LT(3 * peeling.deferred.size(), 2 * peel(matrix).deferred.size());
  Marks is_known(kRows);
  for (const Index row : peeling.deferred) {
    is_known[row] = 1;
  }
  for (const Peeling::Pivot& pivot : peeling.pivots) {
    BOOST_REQUIRE(matrix.columns[pivot.entry] == pivot.column);
    for (const Index row : equations.row(pivot.column)) {
      BOOST_REQUIRE(is_known[row] == (row == pivot.row ? 0 : 1));
    }
    is_known[pivot.row] = 1;
  }
  BOOST_CHECK(unmarked(is_known).empty());
}

BOOST_AUTO_TEST_CASE(lifts_through_several_panels_and_many_digits) {
  Random random(1);
  const auto dense = random_matrix(kRationals, random, 44, 40, 50, 60);
  const auto matrix = matrix_of_rows(sparse(kRationals, dense), 50);
  const auto lifted = kernel_by_residues(kRationals, matrix, peel(matrix), true);
  BOOST_REQUIRE(lifted.has_value());
  BOOST_CHECK(*lifted == sparse(kRationals, kernel(kRationals, dense)));
}

// Rows with unrelated denominators follow rows that share one, and entries have several digits.
BOOST_AUTO_TEST_CASE(lifts_many_vectors_with_large_entries) {
  Random random(4);
  for (const std::int64_t largest : {3L, 1L << 22, 1L << 61}) {
    Dense<Rationals> dense(60, std::vector<Rational>(30));
    for (Index at = 0; at < 60 * 30; ++at) {
      const Index row = at / 30;
      const Index column = at % 30;
      const bool is_entry = row >= 30 ? column == row - 30 || (row >= 50 && column >= 20)
                                      : column == row || (row < 16 && column >= 20);
      dense[row][column] = is_entry ? 1 + static_cast<std::int64_t>(random.next() % largest) : 0;
    }
    const auto matrix = matrix_of_rows(sparse(kRationals, dense), 30);
    BOOST_CHECK(kernel_by_residues(kRationals, matrix, peel(matrix), true) ==
                sparse(kRationals, kernel(kRationals, dense)));
  }
}

// A multiple of the working primes, added to one entry, changes the rank or the leading positions
// of the kernel over Q and not modulo these primes.
BOOST_AUTO_TEST_CASE(survives_unlucky_primes) {
  Random random(2);
  Integer product = 1;
  for (std::size_t primes = 0; primes < 4; ++primes) {
    product *= working_prime(primes);
    auto dense = random_matrix(kRationals, random, 16, 5, 12, 90);
    dense[7][3] = Rationals::add(dense[7][3], Rational(product));
    check_against_dense(kRationals, dense, 12);
    dense[15] = dense[14];
    dense[15][0] = Rationals::add(dense[15][0], Rational(product));
    dense[2][5] = Rational(1, product);
    check_against_dense(kRationals, dense, 12);
  }
}

// Modulo p the relation is (1, 3), which is small, but not small enough for these entries.
BOOST_AUTO_TEST_CASE(small_residues_prove_nothing_beside_large_entries) {
  const std::int64_t second = (1 << 22) + 1;
  const std::int64_t first = working_prime(0) - 3 * second;
  const auto matrix = matrix_of_rows<Rational>({{{0, first}}, {{0, second}}}, 1);
  const std::vector<SparseRow<Rational>> expected{{{0, 1}, {1, Rational(-first, second)}}};
  BOOST_CHECK(kernel_by_residues(kRationals, matrix, peel(matrix), true) == expected);
}

BOOST_AUTO_TEST_CASE(a_rank_that_drops_modulo_p_is_not_proved) {
  const PrimeField field(101);
  const auto factors_are_complete = [&](std::uint32_t corner) {
    const auto matrix =
        matrix_of_rows<std::uint32_t>({{{0, 10}, {1, 1}}, {{0, corner}, {1, 10}}}, 2);
    const Peeling peeling = peel(matrix);
    const ModularFactors factors(field, matrix, peeling);
    BOOST_CHECK(has_full_rank_modulo_p(factors));
    return has_full_rank_over_integers(factors);
  };
  BOOST_CHECK(!factors_are_complete(100));  // the determinant is 10 * 10 + 1
  BOOST_CHECK(factors_are_complete(2));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lsac::test
