// The fields of the kernel, and their scalars as GAP values.
#pragma once

#include <optional>
#include <string>

#include "binding/values.h"
#include "linear/error.h"
#include "linear/rational.h"

namespace lsac {

// nullopt if the value is no scalar of the field.
inline std::optional<Rational> read_scalar(const Rationals& /*field*/, Obj value) {
  return read_rational(value);
}
inline Obj make_scalar(const Rationals& /*field*/, const Rational& value) {
  return make_rational(value);
}

// Returns use(field) for the field that the record describes.
template <class Use>
Obj with_field(Obj descriptor, const Use& use) {
  const std::string kind = read_string(component(descriptor, "kind"));
  if (kind == "rationals") {
    return use(kRationals);
  }
  throw Error("the kernel knows no field of kind " + kind);
}

}  // namespace lsac
