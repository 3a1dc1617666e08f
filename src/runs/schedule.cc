#include "runs/schedule.h"

#include <algorithm>
#include <chrono>
#include <new>
#include <numeric>

#include "system/quantities.h"

namespace lsac {
namespace {

// Enough for the last ones to even out what the estimates got wrong.
constexpr double kBatchesPerMember = 64;

using Time = std::chrono::duration<double, std::milli>;

void solve_chunks(const Sparsity& chunks, const TaskResults& results,
                  const std::function<void(std::span<const Index>, const Task&)>& solve_chunk) {
  parallel_workers(chunks.row_count(), [&]() -> Task {
    return [&, solve = results.make_worker()](std::size_t chunk) {
      solve_chunk(chunks.row(static_cast<Index>(chunk)), solve);
    };
  });
}

class Stage {
 public:
  Stage(Supervisor& supervisor, const Work& work, const TaskResults& results)
      : supervisor_(supervisor),
        progress_(supervisor.progress()),
        team_(supervisor.resources().team),
        work_(work),
        results_(results),
        archive_(supervisor, work, results) {
    Supervisor::set_current(nullptr);
  }
  ~Stage() {
    progress_.end_stage();
    Supervisor::set_current(&supervisor_);
  }
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;

  void run() {
    try {
      const std::vector<Index> open =
          team_ == nullptr || team_->is_leader() ? archive_.recall() : std::vector<Index>();
      announce(open);
      if (team_ == nullptr) {
        solve(open);
      } else {
        solve_in_team(open);
      }
      report_times();
    } catch (const std::bad_alloc&) {
      archive_.keep_the_rest();
      throw Error(out_of_memory_text() + ": there are " + work_.summary());
    } catch (...) {
      archive_.keep_the_rest();
      throw;
    }
  }

 private:
  [[nodiscard]] double cost(std::span<const Index> tasks) const {
    return std::accumulate(tasks.begin(), tasks.end(), 0.0,
                           [this](double sum, Index task) { return sum + costs_[task]; });
  }

  void announce(const std::vector<Index>& open) {
    if (supervisor_.has_listener()) {
      supervisor_.announce(work_.summary(), work_.sizes.size(), open.size());
    }
    for (Index task = 0; task < work_.sizes.size(); ++task) {
      costs_.push_back(static_cast<float>(work_.cost(task)));
    }
    const double total = std::accumulate(costs_.begin(), costs_.end(), 0.0);
    progress_.begin_stage(total, total - cost(open));
  }

  // Their ratio is the most that ranks can gain.
  void report_times() {
    if (team_ == nullptr && total_time_ >= std::chrono::seconds(1)) {
      progress_.log("solving took " + count_text(total_time_.count()) + " ms, the longest task " +
                    count_text(longest_time_.count()) + " ms");
    }
  }

  // Out of memory, it halves the threads for the tasks that are about as large as the first
  // unfinished one, and then goes on with all.
  void solve(std::vector<Index> open) {
    const std::size_t all_threads = supervisor_.resources().threads;
    std::size_t threads = all_threads;
    for (bool is_first = true; !open.empty(); is_first = false) {
      Sparsity chunks = work_.chunks(open);
      const Index largest = chunks.columns.front();
      if (is_first) {
        work_.require_room(largest);
        archive_.open_checkpoint();
      }
      while (threads < all_threads &&
             work_.sizes[chunks.row(chunks.row_count() - 1).front()] < work_.sizes[largest] / 2) {
        chunks.starts.pop_back();
      }
      try {
        attempt(chunks, threads);
        threads = all_threads;
      } catch (const std::bad_alloc&) {
        if (threads == 1) {
          throw;
        }
        threads /= 2;
        progress_.log("short of memory; going on with " + count_text(threads) +
                      (threads == 1 ? " thread" : " threads"));
      }
      std::erase_if(open, [this](Index task) { return archive_.is_finished(task); });
    }
    archive_.catch_up();
  }

  Time solve_and_store(std::span<const Index> tasks, const Task& solve) {
    const auto start = std::chrono::steady_clock::now();
    // The leader of a team counts whole batches.
    Instalments instalments(progress_, team_ == nullptr ? cost(tasks) : 0);
    std::for_each(tasks.begin(), tasks.end(), std::cref(solve));
    const Time time = std::chrono::steady_clock::now() - start;
    archive_.finish(tasks);
    instalments.settle();
    return time;
  }

  // A failure cancels only the inner Run.
  void attempt(const Sparsity& chunks, std::size_t threads) {
    poll();
    const Run inner(threads, [outer = Run::current()] { return outer->is_cancelled(); });
    solve_chunks(chunks, results_, [&](std::span<const Index> tasks, const Task& solve) {
      Time time{};
      const std::size_t length = work_.continues(tasks.back()) ? 1 : tasks.size();
      for (std::size_t first = 0; first < tasks.size(); first += length) {
        time += solve_and_store(tasks.subspan(first, length), solve);
      }
      if (team_ != nullptr) {
        std::for_each(tasks.begin(), tasks.end(), std::cref(results_.forget));
      }
      const std::lock_guard lock(time_mutex_);
      total_time_ += time;
      longest_time_ = std::max(longest_time_, time);
    });
  }

  void solve_in_team(const std::vector<Index>& open) {
    const double share = cost(open) / kBatchesPerMember / static_cast<double>(team_->size());
    const Sparsity chunks = work_.chunks(open);
    std::vector<Team::Batch> batches;
    double load = share;
    for (Index chunk = 0; chunk < chunks.row_count(); ++chunk) {
      if (load >= share) {
        batches.emplace_back();
        load = 0;
      }
      const std::span<const Index> tasks = chunks.row(chunk);
      batches.back().insert(batches.back().end(), tasks.begin(), tasks.end());
      load += cost(tasks);
    }
    team_->begin_stage(std::move(batches),
                       [this](const Team::Batch& batch) { progress_.advance(cost(batch)); });
    for (Team::Batch batch; !(batch = team_->next_batch()).empty();) {
      if (*std::max_element(batch.begin(), batch.end()) >= work_.sizes.size()) {
        throw Error("the ranks disagree about the blocks: all must run the same lsac-worker");
      }
      std::sort(batch.begin(), batch.end());
      archive_.recall_steps_before(batch);
      solve(std::move(batch));
    }
  }

  Supervisor& supervisor_;
  Progress& progress_;
  Team* team_;
  const Work& work_;
  const TaskResults& results_;
  Archive archive_;
  std::vector<float> costs_;
  std::mutex time_mutex_;
  Time total_time_{};
  Time longest_time_{};
};

}  // namespace

void run_stage(const Work& work, const TaskResults& results) {
  if (Supervisor::current() == nullptr) {
    solve_chunks(work.chunks(all_tasks(work)), results,
                 [](std::span<const Index> tasks, const Task& solve) {
                   std::for_each(tasks.begin(), tasks.end(), std::cref(solve));
                 });
  } else if (!work.sizes.empty()) {
    Stage(*Supervisor::current(), work, results).run();
  }
}

}  // namespace lsac
