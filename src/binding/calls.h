#pragma once

#include "binding/values.h"

namespace lsac {

// A static Call makes `handler` answer LSAC_KERNEL(name, arguments). If the last argument is a
// record, the call obeys its components `threads`, `memoryLimit` and `checkpoint`.
struct Call {
  using Handler = Obj (*)(Obj arguments);
  Call(const char* name, Handler handler);
};

}  // namespace lsac
