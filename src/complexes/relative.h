// Relative cochains as a source of blocks. They are the cochains of g/h whose differential vanishes
// on h too, so the columns of d that meet h are their equations. An invariant is known by its
// values at the leading cells of their reduced basis, and these name the basis vectors.
#pragma once

#include <algorithm>
#include <map>
#include <memory>
#include <utility>
#include <vector>

#include "algebra/gradings.h"
#include "complexes/cochains.h"
#include "complexes/quotient.h"

namespace lsac {

template <class Field>
class BlockInvariants : public BlockCochains<Field> {
 public:
  using Base = BlockCochains<Field>;
  using Base::complex;
  using Base::field;
  using typename Base::Element;
  using typename Base::Matrix;
  using typename Base::Rows;

  BlockInvariants(const CochainSource<Field>& source, const SplitComplex& split,
                  std::shared_ptr<const Folding> folding)
      : Base(source, source.structure, split, std::move(folding)),
        action_(this->moves().restricted_to(marked_positions(source.omitted))),
        equations_(source.structure.field, source.structure.constants, action_) {}

  void list(Index block, Index degree, Cells& names) override {
    if (std::exchange(block_, block) != block) {
      degrees_.clear();
    }
    if (!degrees_.contains(degree)) {
      Base::list(block, degree, names);
      degrees_.emplace(degree, invariants_on(std::move(names)));
    }
    names = degrees_.at(degree).names();
  }

  std::optional<BlockMatrices::Image> write(Index degree, const Cells& rows, KeyTable& columns,
                                            bool is_numbered,
                                            SparseMatrix<std::uint32_t>& image) override {
    if (degrees_.at(degree).is_all && (!is_numbered || degrees_.at(degree + 1).is_all)) {
      return Base::write(degree, rows, columns, is_numbered, image);
    }
    return this->write_exactly(degree, rows, columns, is_numbered, image);
  }

  Matrix matrix(Index degree, std::span<const Word> rows, const KeyTable& columns) override {
    return images(degree, rows, [&](std::span<const Word> cells) {
      return Base::matrix(degree, cells, columns);
    });
  }
  Matrix kernel_matrix(Index degree, std::span<const Word> rows) override {
    return images(degree, rows,
                  [&](std::span<const Word> cells) { return Base::kernel_matrix(degree, cells); });
  }

  std::vector<Cochain<Element>> cochains(const Coordinates& coordinates, Rows rows,
                                         std::span<const Word> names) override {
    if (names.empty() || degrees_.at(coordinates.degree()).is_all) {
      return Base::cochains(coordinates, std::move(rows), names);
    }
    const Invariants& all = degrees_.at(coordinates.degree());
    const Matrix sums = product(field, rows, matrix_of_rows(all.named(names), all.count()));
    for (Index row = 0; row < rows.size(); ++row) {
      rows[row] = sums.sparse_row(row);
    }
    return Base::cochains(coordinates, std::move(rows), all.cells);
  }

  // A relative primitive vanishes on the pivots of this one elimination. Any others would serve,
  // but would change the cochains that users have been given.
  std::optional<Cells> restrict_to_primitives(Index block, Index degree) override {
    // Its pivots depend on the number of threads.
    const Run alone(1,
                    [outer = Run::current()] { return outer != nullptr && outer->is_cancelled(); });
    KeyTable columns(complex.layout().words());
    std::vector<Index> pivots;
    for (Index below = complex.listed.lowest;; ++below) {
      Cells cells;
      Base::list(block, below, cells);
      std::sort(pivots.begin(), pivots.end());
      keep_cells(cells, columns.words(), [&](Index at) {
        return !std::binary_search(pivots.begin(), pivots.end(),
                                   columns.find(&cells[at * columns.words()]));
      });
      Invariants found = invariants_on(std::move(cells));
      if (below == degree) {
        return degrees_.insert_or_assign(degree, std::move(found)).first->second.names();
      }
      columns.reset(0);
      Matrix images = this->differential_.matrix(found.cells, columns);
      pivots = probable_pivot_columns(field, product(field, found.named(found.names()), images));
    }
  }

 private:
  struct Invariants {
    Cells cells;
    KeyTable leads;
    bool is_all;  // then each cell is one, and there is no basis
    Rows basis;

    [[nodiscard]] Index count() const { return to_index(cells.size() / leads.words()); }
    [[nodiscard]] Cells names() const {
      return is_all ? cells : Cells(leads.key(0), leads.key(leads.size()));
    }
    // If all cells are invariant, only for all their names.
    [[nodiscard]] Rows named(std::span<const Word> wanted) const {
      Rows rows;
      for (std::size_t start = 0; start < wanted.size(); start += leads.words()) {
        rows.push_back(is_all ? SparseRow<Element>{{to_index(rows.size()), Field::one()}}
                              : basis[leads.find(&wanted[start])]);
      }
      return rows;
    }
  };

  Invariants invariants_on(Cells cells) {
    const std::size_t words = complex.layout().words();
    const Matrix equations = equations_.matrix(cells);
    Invariants result{std::move(cells), KeyTable(words), equations.values.empty(), {}};
    if (!result.is_all) {
      result.basis = left_kernel(field, equations);
    }
    for (const auto& invariant : result.basis) {
      result.leads.insert(&result.cells[invariant.front().position * words]);
    }
    return result;
  }

  // d of the invariants with these names, from write(cells), which is d of cells.
  template <class Write>
  Matrix images(Index degree, std::span<const Word> names, const Write& write) {
    if (names.empty() || degrees_.at(degree).is_all) {
      return write(names);
    }
    const Invariants& all = degrees_.at(degree);
    Rows rows = all.named(names);
    KeyTable support(all.leads.words());
    for (auto& row : rows) {
      for (auto& entry : row) {
        entry.position = support.insert(&all.cells[entry.position * support.words()]);
      }
    }
    return product(field, rows, write(support.keys()));
  }

  Moves action_;
  Differential<Field> equations_;
  Index block_ = kNoIndex;
  std::map<Index, Invariants> degrees_;
};

template <class Field>
class RelativeSource : public CochainSource<Field> {
 public:
  using CochainSource<Field>::structure;

  RelativeSource(QuotientStructure<Field> quotient, Settings options, bool uses_symmetry)
      : CochainSource<Field>(quotient.structure(), proved(std::move(options)),
                             SourceKind::kRelative),
        quotient_(std::move(quotient)) {
    this->omitted = quotient_.in_subalgebra();
    // Its constants are those of no algebra.
    this->rational = nullptr;
    if (uses_symmetry && this->settings.shortcuts) {
      this->signed_constants = classify_constants(structure);
    }
  }

  // Invariant cochains have weight zero under the diagonal elements of h; no others are listed.
  [[nodiscard]] Splitting splitting(Index highest_degree, bool /*is_whole*/) const override {
    Splitting result(structure.pattern, this->settings.grading, highest_degree, nullptr);
    if (this->settings.shortcuts) {
      const Structure<Field> torus = quotient_.torus();
      if (const auto eigenvalues = torus.field.residues(torus.constants, 0)) {
        keep_inner_weight_zero(result.weights, torus.pattern, *eigenvalues);
      }
    }
    return result;
  }

  [[nodiscard]] std::unique_ptr<BlockCochains<Field>> open_cochains(
      const SplitComplex& complex, std::shared_ptr<const Folding> folding) const override {
    return std::make_unique<BlockInvariants<Field>>(*this, complex, std::move(folding));
  }

  // From g/h to g.
  void lift(Index degree, typename CochainSource<Field>::Cochains& cochains) const override {
    const Pattern& shape = structure.pattern;
    const Pullback pullback(structure.field, shape, shape, degree, quotient_.projection(),
                            unit_rows(structure.field, shape.module_dimension));
    parallel_for(cochains.size(), [&](std::size_t at) { cochains[at] = pullback(cochains[at]); });
  }

 private:
  // The invariants are exact anyway, and stored ranks do not say whether they are proved.
  static Settings proved(Settings options) {
    options.proof = true;
    options.first_prime = 0;
    return options;
  }

  QuotientStructure<Field> quotient_;
};

}  // namespace lsac
