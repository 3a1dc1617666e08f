// Dimensions and bases.
#include "binding/calls.h"
#include "binding/results.h"
#include "binding/structures.h"
#include "cohomology/bases.h"
#include "cohomology/dimensions.h"
#include "cohomology/table.h"

namespace lsac {
namespace {

const Call dimensions("dimensions", [](Obj arguments) {
  return with_structure(element(arguments, 0), [arguments](const auto& structure) {
    const Pattern& pattern = structure.pattern;
    return make_dimensions(cohomology_dimensions(structure,
                                                 read_degrees(element(arguments, 1), pattern),
                                                 read_settings(element(arguments, 2), pattern)));
  });
});

const Call table("table", [](Obj arguments) {
  return with_structure(element(arguments, 0), [arguments](const auto& structure) {
    const Settings settings = read_settings(element(arguments, 2), structure.pattern);
    return make_table(homogeneity_table(rank_problem(structure, settings),
                                        read_degree(element(arguments, 1), structure.pattern),
                                        settings));
  });
});

const Call basis("basis", [](Obj arguments) {
  return with_structure(element(arguments, 0), [arguments](const auto& structure) {
    return make_rows(structure.field,
                     canonical_basis(structure, read_space(element(arguments, 1)),
                                     read_degree(element(arguments, 2), structure.pattern),
                                     read_settings(element(arguments, 3), structure.pattern)));
  });
});

}  // namespace
}  // namespace lsac
