// A source of blocks: what the engine needs of a complex, with its field hidden.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "complexes/modular_differential.h"
#include "complexes/split_complex.h"
#include "fields/rational.h"
#include "linear/row_span.h"
#include "symmetry/automorphisms.h"
#include "symmetry/linear_symmetry.h"

namespace lsac {

// Checkpoints hold these numbers.
enum class SourceKind { kCochains, kChains, kRelative };

class BlockMatrices;

class Source {
 public:
  // How far below the wanted degrees cells are listed: one degree for the coboundaries, one to
  // prove their rank, and one to clear for that.
  static constexpr Index kDepth = 3;

  Source(SourceKind kind, Settings settings) : kind(kind), settings(std::move(settings)) {}
  virtual ~Source() = default;
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;

  [[nodiscard]] virtual const Pattern& pattern() const = 0;
  // For cells up to a degree. Unless `is_whole`, blocks that are known to be exact are left out.
  [[nodiscard]] virtual Splitting splitting(Index highest_degree, bool is_whole) const;
  // Into the blocks that may have cohomology.
  [[nodiscard]] SplitComplex split(DegreeRange wanted) const;
  // Into all blocks of one degree.
  [[nodiscard]] Splitting whole_splitting(Index degree) const;
  [[nodiscard]] SplitComplex split_whole(Splitting splitting, Index degree) const;

  // Of the degrees that are worth listing below a wanted one.
  [[nodiscard]] Index lowest_listed(Index degree) const;

  // Automorphisms of the complex; nullopt if none are sought.
  [[nodiscard]] virtual std::optional<std::vector<SignedPermutation>> permutations(
      double budget) const;
  // These differ where a cell stands for many cochains, on which the automorphisms act.
  [[nodiscard]] virtual WeightMap weight_map(const SignedPermutation& map) const {
    return map.image;
  }
  [[nodiscard]] virtual BlockGroup trivial_group(const Coordinate& witness) const {
    return {pattern(), witness};
  }
  [[nodiscard]] double work_for(double cells) const {
    return settings.budget(cost_of_cell * cells);
  }

  // For whole blocks, or for one sector. The source and the complex must outlive the result.
  [[nodiscard]] virtual std::unique_ptr<BlockMatrices> open(
      const SplitComplex& complex, std::shared_ptr<const Folding> folding) const = 0;

  SourceKind kind;
  Settings settings;
  // Marks the indices that no cell has; may be empty.
  std::vector<std::uint8_t> omitted;
  // Without residues everything is eliminated in the field itself.
  std::optional<Residues> residues;
  std::optional<SignedConstants> signed_constants;  // unless symmetry is not to be used
  // Null over other fields than Q, for which there are fewer shortcuts.
  const Structure<Rationals>* rational = nullptr;
  bool is_prime_field = false;
  double cost_of_cell = 1;  // in cochains
  // The largest absolute value of a constant, if these are all small integers.
  std::optional<std::int64_t> largest_integer;
  // Of the constants, for inner weights: their residues, or see algebra/additive_images.h.
  std::vector<Residues> additive_images;
};

std::optional<std::int64_t> largest_integer(const std::vector<Rational>& constants);

// One thread's view of the differential. Each basis vector of a block is named by a cell, and a
// matrix has a row for each of some names of the block that was listed last.
class BlockMatrices {
 public:
  BlockMatrices(const Source& source, const SplitComplex& complex,
                std::shared_ptr<const Folding> folding);
  virtual ~BlockMatrices() = default;
  BlockMatrices(const BlockMatrices&) = delete;
  BlockMatrices& operator=(const BlockMatrices&) = delete;

  // In the order of coordinates.
  virtual void list(Index block, Index degree, Cells& names);

  struct Image {
    PrimeField field;
    // Whether the exact matrix has the residues of least absolute value as its entries.
    bool is_integral;
    // Whether the next degree costs about as much for each name as this one.
    bool is_cheap_above = true;
  };
  // The rows of d modulo a prime; nullopt if the field has no residues. If `is_numbered`, `columns`
  // has the names of the next degree. Otherwise it is workspace, and only the kernel is that of d.
  virtual std::optional<Image> write(Index degree, const Cells& rows, KeyTable& columns,
                                     bool is_numbered, SparseMatrix<std::uint32_t>& matrix);

  struct Independent {
    std::vector<Index> columns;
    std::vector<Index> free_rows;  // increasing; the others are independent
  };
  // For a field without residues: an invertible submatrix of those rows that is most likely as
  // large as their rank, if that is cheaper to find than the rank. `columns` is null unless it has
  // the next degree.
  virtual std::optional<Independent> independent(Index /*degree*/, const Cells& /*rows*/,
                                                 const KeyTable* /*columns*/) {
    return std::nullopt;
  }

  // The same rows in the field itself.
  virtual Index exact_rank(Index degree, const Cells& rows) = 0;
  // From the kernel of the transpose, on these columns only.
  virtual Index exact_column_rank(Index degree, const Cells& rows, const KeyTable& columns) = 0;
  virtual std::vector<Index> exact_pivot_columns(Index degree, const Cells& rows,
                                                 const KeyTable& columns) = 0;
  virtual Marks exact_leading_columns(Index degree, const Cells& rows, const KeyTable& columns) = 0;

  const Source& source;
  const SplitComplex& complex;

 protected:
  [[nodiscard]] const Moves& moves() const { return folded_ ? *folded_ : complex.moves; }
  [[nodiscard]] const Moves& kernel_moves() const {
    return folded_ ? *folded_ : complex.kernel_moves();
  }

 private:
  std::optional<Moves> folded_;
  std::optional<ModularDifferential> modular_;
  std::optional<ModularDifferential> modular_kernel_;
};

}  // namespace lsac
