#include "linbox_rank.h"

#include <givaro/modular.h>
#include <linbox/matrix/sparse-matrix.h>
#include <linbox/solutions/rank.h>

std::int64_t linbox_rank(const std::vector<std::size_t>& starts,
                         const std::vector<std::uint32_t>& columns,
                         const std::vector<std::uint32_t>& values, std::size_t column_count,
                         std::uint32_t prime, std::chrono::nanoseconds& spent) {
  if (values.empty()) {
    return 0;
  }
  using Field = Givaro::Modular<double>;
  const Field field(prime);
  LinBox::SparseMatrix<Field, LinBox::SparseMatrixFormat::SparseSeq> matrix(
      field, starts.size() - 1, column_count);
  for (std::size_t row = 0; row + 1 < starts.size(); ++row) {
    for (std::size_t at = starts[row]; at < starts[row + 1]; ++at) {
      matrix.setEntry(row, columns[at], values[at]);
    }
  }
  const auto start = std::chrono::steady_clock::now();
  std::size_t rank = 0;
  LinBox::rankInPlace(rank, matrix, LinBox::Method::SparseElimination());
  spent += std::chrono::steady_clock::now() - start;
  return static_cast<std::int64_t>(rank);
}
