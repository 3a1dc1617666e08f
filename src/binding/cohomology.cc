// Dimensions and bases.
#include <map>

#include "binding/calls.h"
#include "binding/structures.h"
#include "cohomology/bases.h"
#include "cohomology/dimensions.h"
#include "cohomology/table.h"

namespace lsac {
namespace {

Space read_space(Obj name) {
  const std::map<std::string, Space> spaces{{"cochains", Space::kCochains},
                                            {"cocycles", Space::kCocycles},
                                            {"coboundaries", Space::kCoboundaries},
                                            {"cohomology", Space::kCohomology},
                                            {"cocycle_equations", Space::kCocycleEquations},
                                            {"coboundary_equations", Space::kCoboundaryEquations}};
  const auto space = spaces.find(read_string(name));
  if (space == spaces.end()) {
    refuse("the name of a space of cochains", name);
  }
  return space->second;
}

Obj make_table(const std::vector<TableRow>& table) {
  return make_list(table, [](const TableRow& row) {
    return make_list({make_list(row.homogeneity, ObjInt_Int8), make_integer(row.cochains),
                      make_integer(row.cocycles), make_integer(row.coboundaries),
                      make_integer(row.cohomology)});
  });
}

Obj make_dimensions(const std::vector<Superdimension>& dimensions) {
  return make_list(dimensions,
                   [](const Superdimension& pair) { return make_list(pair, make_integer); });
}

const Call dimensions("dimensions", [](Obj arguments) {
  return with_structure(element(arguments, 0), [arguments](const auto& structure) {
    const Pattern& pattern = structure.pattern;
    return make_dimensions(cohomology_dimensions(
        structure,
        read_list(element(arguments, 1), [&](Obj degree) { return read_degree(degree, pattern); }),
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
