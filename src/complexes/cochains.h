// The cochains of a structure as a source of blocks, in their field.
#pragma once

#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include "algebra/additive_images.h"
#include "cochains/positions.h"
#include "complexes/source.h"
#include "fields/extension.h"
#include "fields/word_images.h"
#include "linear/kernel.h"

namespace lsac {

template <class Field>
class BlockCochains : public BlockMatrices {
 public:
  using Element = typename Field::Element;
  using Matrix = SparseMatrix<Element>;
  using Rows = std::vector<SparseRow<Element>>;

  BlockCochains(const Source& source, const Structure<Field>& structure,
                const SplitComplex& complex, std::shared_ptr<const Folding> folding)
      : BlockMatrices(source, complex, std::move(folding)),
        field(structure.field),
        differential_(field, structure.constants, moves()),
        kernel_differential_(field, structure.constants, kernel_moves()) {}

  // The rows of d, on the columns that the table has.
  virtual Matrix matrix(Index /*degree*/, std::span<const Word> rows, const KeyTable& columns) {
    return differential_.matrix_on(rows, columns);
  }
  // Rows with the same relations.
  virtual Matrix kernel_matrix(Index /*degree*/, std::span<const Word> rows) {
    return kernel_differential_.matrix(rows);
  }
  // From rows over some names, in their order, to the public coordinates.
  virtual std::vector<Cochain<Element>> cochains(const Coordinates& coordinates, Rows rows,
                                                 std::span<const Word> names) {
    CellPositions positions(coordinates, complex.layout(), names);
    std::vector<Cochain<Element>> result;
    result.reserve(rows.size());
    for (auto& row : rows) {
      poll();
      result.push_back(positions.cochain(std::move(row)));
    }
    return result;
  }
  // The names among which primitives are sought, if the source has a rule of its own. It holds
  // until another block is listed.
  virtual std::optional<Cells> restrict_to_primitives(Index /*block*/, Index /*degree*/) {
    return std::nullopt;
  }

  // The span of these rows of d. The arguments must outlive it.
  RowSpan<Field> coboundaries(Index degree, const Cells& rows, const KeyTable& columns) {
    const std::size_t words = columns.words();
    RowSpan<Field> span(field, to_index(rows.size() / words), columns.size(),
                        [this, degree, words, &rows, &columns](Index first, Index end) {
                          return matrix(
                              degree, std::span(rows).subspan(first * words, (end - first) * words),
                              columns);
                        });
    span.equations = [this, degree, &columns] { return kernel_matrix(degree + 1, columns.keys()); };
    return span;
  }

  Index exact_rank(Index degree, const Cells& rows) override {
    return lsac::exact_rank(field, kernel_matrix(degree, rows));
  }
  Index exact_column_rank(Index degree, const Cells& rows, const KeyTable& columns) override {
    return lsac::exact_rank(field, transposed(matrix(degree, rows, columns)));
  }
  std::vector<Index> exact_pivot_columns(Index degree, const Cells& rows,
                                         const KeyTable& columns) override {
    return pivot_columns(field, matrix(degree, rows, columns));
  }
  Marks exact_leading_columns(Index degree, const Cells& rows, const KeyTable& columns) override {
    return coboundaries(degree, rows, columns).leading_positions();
  }

  const Field& field;

 protected:
  // write() by way of the matrix in the field.
  std::optional<Image> write_exactly(Index degree, const Cells& rows, const KeyTable& columns,
                                     bool is_numbered, SparseMatrix<std::uint32_t>& image) {
    if (!source.residues) {
      return std::nullopt;
    }
    const Matrix exact = is_numbered ? matrix(degree, rows, columns) : kernel_matrix(degree, rows);
    std::optional<Residues> residues = field.residues(exact.values, 0);
    if (!residues) {
      return std::nullopt;
    }
    image = {exact, std::move(residues->values)};
    return Image{residues->field, false, false};
  }

  Differential<Field> differential_;

 private:
  Differential<Field> kernel_differential_;
};

// Ranks from the images of the constants in machine words, without a matrix of general scalars.
// They are exact over a finite field, and lower bounds over a function field.
template <class Field>
class WordCochains : public BlockCochains<Field> {
 public:
  WordCochains(const Source& source, const Structure<Field>& structure, const SplitComplex& complex,
               std::shared_ptr<const Folding> folding, const WordImages& images)
      : BlockCochains<Field>(source, structure, complex, std::move(folding)),
        words_(images.field),
        is_exact_(words_of(structure.field) != nullptr),
        in_words_(words_, images.values, this->moves()),
        in_words_for_kernels_(words_, images.values, this->kernel_moves()) {}

  std::optional<BlockMatrices::Independent> independent(Index degree, const Cells& rows,
                                                        const KeyTable* columns) override {
    const Index lowest = this->complex.wanted.lowest;
    // There a proof costs less than a second elimination.
    if (is_exact_ && degree + 1 >= lowest) {
      return std::nullopt;
    }
    const auto matrix = columns == nullptr ? in_words_for_kernels_.matrix(rows)
                                           : in_words_.matrix_on(rows, *columns);
    const Peeling peeling = peel(matrix, Order::kFree);
    if (peeling.deferred.empty() || degree + Source::kDepth == lowest) {
      return {{peeling.columns(), peeling.deferred}};
    }
    const Factors<WordField> factors(words_, matrix, peeling);
    return {{factors.pivot_columns(), factors.free_rows()}};
  }
  Index exact_rank(Index degree, const Cells& rows) override {
    return is_exact_ ? lsac::exact_rank(words_, in_words_for_kernels_.matrix(rows))
                     : BlockCochains<Field>::exact_rank(degree, rows);
  }
  std::vector<Index> exact_pivot_columns(Index degree, const Cells& rows,
                                         const KeyTable& columns) override {
    return is_exact_ ? pivot_columns(words_, in_words_.matrix_on(rows, columns))
                     : BlockCochains<Field>::exact_pivot_columns(degree, rows, columns);
  }

 private:
  const WordField& words_;
  bool is_exact_;
  Differential<WordField> in_words_;
  Differential<WordField> in_words_for_kernels_;
};

template <class Field>
class CochainSource : public Source {
 public:
  using Cochains = std::vector<Cochain<typename Field::Element>>;

  CochainSource(Structure<Field> given, Settings options, SourceKind kind = SourceKind::kCochains)
      : Source(kind, std::move(options)), structure(std::move(given)) {
    residues = structure.field.residues(structure.constants, settings.first_prime);
    if (settings.shortcuts && kind != SourceKind::kRelative) {
      signed_constants = classify_constants(structure);
    }
    is_prime_field = std::is_same_v<Field, PrimeField>;
    if constexpr (std::is_same_v<Field, Rationals>) {
      rational = &structure;
      largest_integer = lsac::largest_integer(structure.constants);
    }
    if (residues) {
      additive_images = {*residues};
    } else if constexpr (std::is_same_v<Field, GeneralField>) {
      words_ = word_images(structure.field, structure.constants);
      additive_images = lsac::additive_images(structure, words_, settings.lifted_degree);
    }
  }

  [[nodiscard]] const Pattern& pattern() const override { return structure.pattern; }

  [[nodiscard]] virtual std::unique_ptr<BlockCochains<Field>> open_cochains(
      const SplitComplex& complex, std::shared_ptr<const Folding> folding) const {
    if constexpr (std::is_same_v<Field, GeneralField>) {
      if (words_) {
        return std::make_unique<WordCochains<Field>>(*this, structure, complex, std::move(folding),
                                                     *words_);
      }
    }
    return std::make_unique<BlockCochains<Field>>(*this, structure, complex, std::move(folding));
  }
  [[nodiscard]] std::unique_ptr<BlockMatrices> open(
      const SplitComplex& complex, std::shared_ptr<const Folding> folding) const override {
    return open_cochains(complex, std::move(folding));
  }

  // From cochains of the blocks to those of the user's algebra.
  virtual void lift(Index /*degree*/, Cochains& /*cochains*/) const {}

  const Structure<Field> structure;

 private:
  std::optional<WordImages> words_;
};

}  // namespace lsac
