// Everything around one computation that is not mathematics.
#pragma once

#include <filesystem>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "runs/progress.h"
#include "runs/records.h"
#include "runs/team.h"
#include "system/interrupt.h"
#include "system/memory.h"

namespace lsac {

struct Resources {
  // More would only exhaust the system.
  static constexpr std::int64_t kMostThreads = 1024;

  std::size_t threads = 1;
  std::int64_t memory_limit = kUnlimited;
  std::size_t memory_sharers = 1;
  std::optional<std::filesystem::path> checkpoint;
  Team* team = nullptr;  // needs a checkpoint
};

// While it lives, solve_tasks() on its thread obeys it.
class Supervisor {
 public:
  // Runs the computation. If that ends by an exception, the next one finds its finished blocks.
  // Running out of memory becomes an Error that states the limit.
  static void run(Resources resources, Audience audience, std::function<bool()> wants_stop,
                  const std::function<void()>& computation);

  // Null outside run(), and while blocks are being solved.
  static Supervisor* current();
  static void set_current(Supervisor* supervisor);

  [[nodiscard]] const Resources& resources() const { return resources_; }
  Progress& progress() { return progress_; }

  // For each stage of a question, its summary and the number of its tasks.
  using Stages = std::vector<std::pair<std::string, std::uint64_t>>;
  void begin_question(const Digest& digest);
  // Whether anyone will read the summary.
  [[nodiscard]] bool has_listener() const { return progress_.has_log() || resources_.checkpoint; }
  void announce(const std::string& summary, std::uint64_t tasks, std::uint64_t open_tasks);
  [[nodiscard]] const Stages& stages() const { return stages_; }
  [[nodiscard]] bool has_solved() const { return has_solved_; }
  void report_damage(std::size_t bytes);

  // Results in memory, by their stage. Threads may call keep() at once.
  using Kept = std::multimap<Digest, std::string>;
  static bool has_kept();
  std::vector<const std::string*> find_kept(const Digest& stage);
  void keep(const Digest& stage, std::string payload);

  Digest question{};
  std::optional<bool> has_format1;  // once the checkpoint was searched

 private:
  Supervisor(Resources resources, Audience audience);
  void bequeath(bool has_failed);

  Resources resources_;
  Progress progress_;
  std::mutex mutex_;
  Stages stages_;
  bool has_solved_ = false;
  Kept kept_;
  bool has_inherited_ = false;
};

}  // namespace lsac
