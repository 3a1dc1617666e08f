// dim C^k, Z^k, B^k and H^k, by homogeneity.
#pragma once

#include <vector>

#include "cohomology/input.h"

namespace lsac {

struct TableRow {
  Homogeneity homogeneity;
  Integer cochains;
  Integer cocycles;
  Integer coboundaries;
  Integer cohomology;
  bool operator==(const TableRow&) const = default;
};

// By increasing homogeneity, where there are cochains.
template <class Field>
std::vector<TableRow> homogeneity_table(const Input<Field>& input, Index degree);

}  // namespace lsac
