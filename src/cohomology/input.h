// What the user hands over, and the source of blocks that it gives.
#pragma once

#include <memory>

#include "complexes/chains.h"
#include "complexes/relative.h"
#include "runs/answers.h"

namespace lsac {

template <class Field>
struct Input {
  Structure<Field> structure;
  Settings settings{};
  SourceKind kind = SourceKind::kCochains;
  // For relative cochains: rows that span a graded subalgebra.
  LinearMap<typename Field::Element> subalgebra{};

  [[nodiscard]] std::unique_ptr<CochainSource<Field>> source() const {
    if (kind == SourceKind::kRelative) {
      return std::make_unique<RelativeSource<Field>>(QuotientStructure(structure, subalgebra),
                                                     settings, !continues_format1());
    }
    if (kind == SourceKind::kChains) {
      return std::make_unique<CochainSource<Field>>(
          transposed_structure(structure),
          transposed_settings(settings, structure.pattern.dimension()), kind);
    }
    return std::make_unique<CochainSource<Field>>(structure, settings);
  }
};

// Writes what the blocks of a source depend on.
template <class Field>
Description description_of(const CochainSource<Field>& source) {
  return [&source](Writer& writer) {
    put(writer, source.structure);
    if (source.kind == SourceKind::kRelative) {
      put(writer, source.omitted);
    }
  };
}

}  // namespace lsac
