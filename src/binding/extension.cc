// The one function that GAP sees, and the one place where C++ exceptions end. It reports by its
// result, because a GAP error is a longjmp that would skip destructors.
#include <algorithm>
#include <array>
#include <map>
#include <new>
#include <string>

#include "binding/calls.h"
#include "linear/error.h"
#include "linear/parallel.h"

namespace lsac {
namespace {

// More would only exhaust the system.
constexpr std::int64_t kMostThreads = 1024;

std::map<std::string, Call::Handler>& handlers() {
  static std::map<std::string, Call::Handler> known;
  return known;
}

std::size_t threads_for(Obj arguments) {
  Obj last = length(arguments) == 0 ? Fail : element(arguments, length(arguments) - 1);
  Obj threads = IS_PREC(last) != 0 ? optional_component(last, "threads") : nullptr;
  if (threads == nullptr) {
    return available_processors();
  }
  const Integer wanted = std::clamp<Integer>(read_integer(threads), 1, kMostThreads);
  return static_cast<std::size_t>(wanted.small_value());
}

Obj dispatch(Obj name, Obj arguments) {
  const auto handler = handlers().find(read_string(name));
  if (handler == handlers().end()) {
    throw Error("the kernel has no call " + read_string(name));
  }
  const Run run(threads_for(arguments), [] { return HaveInterrupt() != 0; });
  return handler->second(arguments);
}

Obj FuncLSAC_KERNEL(Obj /*self*/, Obj name, Obj arguments) {
  std::string message;
  try {
    return dispatch(name, arguments);
  } catch (const Interrupted&) {
  } catch (const std::bad_alloc&) {
    message = "the computation needs more memory than there is";
  } catch (const std::length_error&) {
    message = "the computation needs more memory than can be addressed";
  } catch (const std::exception& error) {
    message = error.what();
  }
  return message.empty() ? make_record({{"interrupted", True}})
                         : make_record({{"error", MakeImmString(message.c_str())}});
}

std::array<StructGVarFunc, 2> functions{{
    {"LSAC_KERNEL", 2, "name, arguments",
     reinterpret_cast<ObjFunc>(reinterpret_cast<void*>(FuncLSAC_KERNEL)), "lsac:LSAC_KERNEL"},
    {},
}};

}  // namespace

Call::Call(const char* name, Handler handler) { handlers()[name] = handler; }

}  // namespace lsac

extern "C" __attribute__((visibility("default"))) StructInitInfo* Init__Dynamic() {
  static init_info module{};
  module.type = MODULE_DYNAMIC;
  module.name = "lsac";
  module.initKernel = [](StructInitInfo*) -> Int {
    InitHdlrFuncsFromTable(lsac::functions.data());
    return 0;
  };
  module.initLibrary = [](StructInitInfo*) -> Int {
    InitGVarFuncsFromTable(lsac::functions.data());
    return 0;
  };
  return &module;
}
