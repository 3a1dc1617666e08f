// What the calls about any complex ask for and return.
#pragma once

#include <vector>

#include "binding/rows.h"
#include "cohomology/bases.h"
#include "cohomology/cochains.h"
#include "cohomology/dimensions.h"
#include "cohomology/table.h"

namespace lsac {

Space read_space(Obj name);
Obj make_table(const std::vector<TableRow>& table);
Obj make_dimensions(const std::vector<Superdimension>& dimensions);

template <class Field>
Obj make_reductions(const Field& field,
                    const std::vector<Reduction<typename Field::Element>>& reductions) {
  return make_list(reductions, [&](const auto& result) {
    return make_list({make_row(field, result.normal_form), make_row(field, result.primitive)});
  });
}

}  // namespace lsac
