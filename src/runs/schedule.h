// The one walk over the blocks of a complex: on all threads, and under a Supervisor also with
// progress, within the memory limit, on all ranks, and without repeating what was finished before.
#pragma once

#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "runs/archive.h"

namespace lsac {

void run_stage(const Work& work, const TaskResults& results);

template <class Result>
using Solver = std::function<Result(Index task)>;
template <class Result>
using Deliver = std::function<void(Index task, Result)>;
// For records of format 1 that are not one result for each task of a chunk.
template <class Result>
using Format1Reader = std::function<void(Archive&, const Deliver<Result>&)>;

template <class Result>
void read_each_of_format1(Archive& archive, const Work& work, const Deliver<Result>& deliver) {
  archive.read_format1<std::vector<Result>>(work, [&](auto tasks, std::vector<Result> found) {
    for (std::size_t at = 0; found.size() == tasks.size() && at < found.size(); ++at) {
      deliver(tasks[at], std::move(found[at]));
    }
  });
}

// One result for each task; in a Team they are left empty. Each thread makes its own solver and
// holds one block at a time. A task may be started again after an exception. It may read the result
// of the one that it continues, which is empty if that was lost.
template <class Result>
void solve_tasks(const Work& work, const std::function<Solver<Result>()>& make_solver,
                 const Format1Reader<Result>& read_format1, std::vector<Result>& results) {
  results.resize(work.sizes.size());
  TaskResults hidden;
  hidden.make_worker = [&]() -> Task {
    return [&, solve = make_solver()](std::size_t task) {
      results[task] = solve(static_cast<Index>(task));
    };
  };
  hidden.forget = [&](Index task) { results[task] = Result(); };
  hidden.write = [&](Index task, Writer& writer) { put(writer, results[task]); };
  hidden.read = [&](Index task, Reader& reader) { results[task] = take<Result>(reader); };
  hidden.read_format1 = [&](Archive& archive) {
    const Deliver<Result> deliver = [&](Index task, Result result) {
      results.at(task) = std::move(result);
      archive.note_recalled(task);
    };
    if (read_format1) {
      read_format1(archive, deliver);
    } else {
      read_each_of_format1(archive, work, deliver);
    }
  };
  run_stage(work, hidden);
}

template <class Result>
std::vector<Result> solve_tasks(const Work& work,
                                const std::function<Solver<Result>()>& make_solver,
                                const Format1Reader<Result>& read_format1 = nullptr) {
  std::vector<Result> results;
  solve_tasks(work, make_solver, read_format1, results);
  return results;
}

}  // namespace lsac
