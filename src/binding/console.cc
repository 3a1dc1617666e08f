#include "binding/console.h"

#include <unistd.h>

#include <csignal>
#include <exception>

namespace lsac {
namespace {

const pid_t loading_process = getpid();

// Forked children would write over each other, and Test reads its input from a stream.
bool is_at_terminal() {
  if (isatty(STDOUT_FILENO) == 0 || isatty(STDERR_FILENO) == 0 || getpid() != loading_process) {
    return false;
  }
  Obj input = CALL_0ARGS(ValGVar(GVarName("INPUT_FILENAME")));
  return IS_STRING_REP(input) == 0 || read_string(input) != "stream";
}

// No C++ exception may leave the body.
bool returns_normally(const std::function<void()>& body) {
  volatile bool has_returned = true;
  GAP_TRY { body(); }
  GAP_CATCH { has_returned = false; }
  return has_returned;
}

}  // namespace

// GAP clears its flag when asked, but still opens the break loop at its next statement.
bool Console::wants_stop() {
  is_stopped_ = is_stopped_ || HaveInterrupt() != 0;
  return is_stopped_;
}

Audience Console::audience() {
  Audience audience{nullptr, is_at_terminal};
  if (IS_FUNC(log_) != 0) {
    audience.log = [this](const std::string& line) { log(line); };
  }
  return audience;
}

// That break loop must not open while threads are at work, so Ctrl-C waits for the log function.
void Console::log(const std::string& line) {
  sigset_t interrupt;
  sigset_t before;
  sigemptyset(&interrupt);
  sigaddset(&interrupt, SIGINT);
  pthread_sigmask(SIG_BLOCK, &interrupt, &before);
  if (!wants_stop() && !returns_normally([&] { CALL_1ARGS(log_, MakeString(line.c_str())); })) {
    is_stopped_ = has_failed_ = true;
  }
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
}

void Console::guard(const std::function<void()>& body) {
  std::exception_ptr failure;
  const auto catching = [&] {
    try {
      body();
    } catch (...) {
      failure = std::current_exception();
    }
  };
  if (!returns_normally(catching)) {
    has_failed_ = true;
    throw Interrupted();
  }
  if (failure) {
    std::rethrow_exception(failure);
  }
}

void Console::pass_on_error() const {
  if (has_failed_) {
    GAP_THROW();
  }
}

}  // namespace lsac
