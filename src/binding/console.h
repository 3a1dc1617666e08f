// GAP's user during a call: Ctrl-C, the terminal and the log.
#pragma once

#include <functional>

#include "binding/values.h"
#include "runs/progress.h"

namespace lsac {

class Console {
 public:
  // `log` is a GAP function that takes a line, or false.
  explicit Console(Obj log) : log_(log) {}

  bool wants_stop();
  Audience audience();

  // Turns a GAP error inside, which is a longjmp, into Interrupted.
  void guard(const std::function<void()>& body);
  // If there was one, GAP now leaves the call. No destructor may be pending.
  void pass_on_error() const;

 private:
  void log(const std::string& line);

  Obj log_;
  bool is_stopped_ = false;
  bool has_failed_ = false;
};

}  // namespace lsac
