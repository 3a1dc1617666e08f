#include "cohomology/bases.h"

#include <algorithm>
#include <atomic>
#include <iterator>
#include <memory>

#include "cohomology/format1.h"
#include "cohomology/reductive.h"
#include "cohomology/spaces.h"
#include "complexes/pieces.h"
#include "runs/schedule.h"

namespace lsac {
namespace {

template <class Field>
using Basis = std::vector<Cochain<typename Field::Element>>;

// Isomorphic blocks have different bases, but if one has no classes, none has. Without `leaders`,
// no two blocks are compared.
template <class Field>
Basis<Field> basis_of_blocks(const CochainSource<Field>& source, const SplitComplex& complex,
                             Space space, const Work& work, bool uses_orbits,
                             const Format1Reader<Basis<Field>>& read_format1) {
  enum Verdict : std::uint8_t { kUnknown, kExact, kHasClasses };
  std::optional<Symmetries> symmetries;
  if (space == Space::kCohomology) {
    symmetries.emplace(source, complex);
  }
  const std::vector<Index> leaders = uses_orbits ? symmetries->leaders() : std::vector<Index>();
  std::vector<std::atomic<Verdict>> verdicts(complex.blocks.count());
  const auto make_solver = [&]() -> Solver<Basis<Field>> {
    return [&, spaces = std::make_shared<BlockSpaces<Field>>(source, complex)](Index task) {
      const Index block = work.task_blocks[task];
      std::atomic<Verdict>& verdict = verdicts[uses_orbits ? leaders[block] : block];
      Basis<Field> part;
      if (verdict != kExact) {
        part =
            spaces->basis(block, space, symmetries ? symmetries->invariant_sector(block) : nullptr,
                          verdict == kHasClasses);
        verdict = part.empty() ? kExact : kHasClasses;
      }
      return part;
    };
  };
  Basis<Field> basis;
  for (Basis<Field>& part : solve_tasks<Basis<Field>>(work, make_solver, read_format1)) {
    std::move(part.begin(), part.end(), std::back_inserter(basis));
    part = Basis<Field>();
  }
  std::size_t comparisons = 0;
  std::sort(basis.begin(), basis.end(), [&comparisons](const auto& a, const auto& b) {
    poll_rarely(comparisons++);
    return a.front().position < b.front().position;
  });
  source.lift(complex.wanted.lowest, basis);
  return basis;
}

// The members of a team have no results to look at.
template <class Field>
bool is_known_to_vanish(const Input<Field>& input, const CochainSource<Field>& source,
                        Index degree) {
  const Supervisor* const supervisor = Supervisor::current();
  if (supervisor != nullptr && supervisor->resources().team != nullptr) {
    return false;
  }
  const auto found =
      reductive_series(input.kind == SourceKind::kChains ? source.structure : input.structure,
                       source.settings, {degree, degree}, input.subalgebra, Purpose::kVanishing);
  return found && std::all_of(found->begin(), found->end(), [degree](const auto& part) {
           return part.second[degree] == Superdimension();
         });
}

const char* stage_name(SourceKind kind, Space space) {
  switch (kind) {
    case SourceKind::kRelative:
      return "relative basis";
    case SourceKind::kChains:
      return space == Space::kCohomology ? "cycles" : "chain basis";
    default:
      return space == Space::kCohomology ? "basis" : "cochain basis";
  }
}

bool is_dominant(const std::vector<Coroot>& coroots, Index dimension,
                 const Coordinate& coordinate) {
  return std::all_of(coroots.begin(), coroots.end(), [&](const Coroot& coroot) {
    Integer weight = coroot[dimension + coordinate.module_index];
    for (const Index index : coordinate.tuple) {
      weight -= coroot[index];
    }
    return !(weight < 0);
  });
}

}  // namespace

template <class Field>
std::vector<Cochain<typename Field::Element>> canonical_basis(const Input<Field>& input,
                                                              Space space, Index degree) {
  if (input.kind == SourceKind::kRelative &&
      (space == Space::kCocycleEquations || space == Space::kCoboundaryEquations)) {
    throw Error("the equations of relative cochains do not come from g/h");
  }
  if (!input.structure.pattern.has_cochains(degree)) {
    return {};
  }
  const auto source = input.source();
  const bool of_classes = space == Space::kCohomology;
  if (of_classes && is_known_to_vanish(input, *source, degree)) {
    return {};
  }
  const SplitComplex complex = of_classes
                                   ? source->split({degree, degree})
                                   : source->split_whole(source->whole_splitting(degree), degree);
  Work work(complex.blocks, complex.wanted, [&](Writer& writer) {
    put(writer, std::string(stage_name(input.kind, space)));
    if (input.kind == SourceKind::kChains) {
      put(writer, input.structure);
    } else {
      description_of (*source)(writer);
    }
    put(writer, space);
  });
  work.add_all(of_classes || input.kind == SourceKind::kRelative ? complex.listed
               : input.kind == SourceKind::kChains               ? DegreeRange{degree, degree + 1}
                                                   : DegreeRange{std::max(degree, 1U) - 1, degree});
  return basis_of_blocks(*source, complex, space, work, of_classes,
                         of_classes ? classes_in_format1(input, *source, work) : nullptr);
}

template <class Field>
std::vector<Cochain<typename Field::Element>> dominant_classes(const Input<Field>& input,
                                                               Index degree,
                                                               const std::vector<Coroot>& coroots) {
  const Pattern& pattern = input.structure.pattern;
  for (const Coroot& coroot : coroots) {
    const auto is_graded = [&coroot](const Product& product) {
      return Integer(coroot[product.left]) + coroot[product.right] == coroot[product.result];
    };
    if (input.kind != SourceKind::kCochains || coroot.size() != pattern.vector_count() ||
        !std::all_of(pattern.products.begin(), pattern.products.end(), is_graded)) {
      throw Error("a coroot is no derivation of the bracket and the action");
    }
  }
  if (!pattern.has_cochains(degree)) {
    return {};
  }
  const auto source = input.source();
  const SplitComplex complex = source->split({degree, degree});
  Work chosen(complex.blocks, complex.wanted, question("classes by block", input.structure));
  Coordinate coordinate;
  for (Index block = 0; block < complex.blocks.count(); ++block) {
    poll_rarely(block);
    complex.blocks.some_coordinate(block, coordinate);
    // A block of a coarser grading may have several weights.
    if (!complex.splitting.is_finest || is_dominant(coroots, pattern.dimension(), coordinate)) {
      chosen.add(block);
    }
  }
  return basis_of_blocks(*source, complex, Space::kCohomology, chosen, false, nullptr);
}

#define LSAC_COMPILE(Field)                                                 \
  template Basis<Field> canonical_basis(const Input<Field>&, Space, Index); \
  template Basis<Field> dominant_classes(const Input<Field>&, Index, const std::vector<Coroot>&);
LSAC_FOR_EACH_FIELD(LSAC_COMPILE)
#undef LSAC_COMPILE

}  // namespace lsac
