// Planted tasks under a Supervisor: each answers with the square of its number.
#include "runs/schedule.h"

#include <atomic>
#include <boost/test/unit_test.hpp>
#include <fstream>
#include <numeric>
#include <thread>

#include "runs/supervisor.h"
#include "support/resources.h"

namespace lsac::test {
namespace {

constexpr Index kTasks = 40;

// One block for each basis vector.
Blocks separate_blocks() {
  const Shape shape{std::vector<std::uint8_t>(kTasks), 1};
  std::vector<Word> degrees(shape.vector_count());
  std::iota(degrees.begin(), degrees.end(), 0);
  Weights weights(shape, {}, 1);
  weights.add_word(Weights::kWrapping, degrees);
  return {shape, weights, {1, 1}, {1, 1}};
}

auto says(const char* words) {
  return [words](const Error& error) {
    return std::string(error.what()).find(words) != std::string::npos;
  };
}

void interrupt_at_30(Index task) {
  if (task == 30) {
    Run::current()->cancel();
    poll();
  }
}

}  // namespace

struct Planted {
  // Returns how many tasks were solved, and checks the answers.
  std::size_t run(const std::function<void(Index)>& before_task = nullptr) {
    Work work(blocks, {1, 1}, question("squares", name));
    for (Index task = 0; task < kTasks; ++task) {
      work.add(task, task < 4 ? 100000 : small_size);
    }
    std::vector<Index> squares;
    solved = 0;
    const auto listen = [this](const std::string& line) {
      log += line + "\n";
      is_alone = line.ends_with("1 thread");
    };
    Supervisor::run(resources, {listen, nullptr}, nullptr, [&] {
      squares = solve_tasks<Index>(work, [&]() -> Solver<Index> {
        return [&](Index task) {
          if (before_task) {
            before_task(task);
          }
          ++solved;
          return task * task;
        };
      });
    });
    for (Index task = 0; task < kTasks; ++task) {
      BOOST_CHECK_EQUAL(squares[task], task * task);
    }
    return solved;
  }

  Blocks blocks = separate_blocks();
  std::string name = boost::unit_test::framework::current_test_case().p_name;
  double small_size = 10000;
  Resources resources;
  std::atomic<std::size_t> solved = 0;
  std::string log;
  std::atomic<bool> is_alone = false;
};

BOOST_FIXTURE_TEST_SUITE(schedule, Planted)

BOOST_AUTO_TEST_CASE(an_interrupt_loses_no_finished_task) {
  resources.threads = 3;
  BOOST_CHECK_THROW(run(interrupt_at_30), Interrupted);
  const std::size_t before = solved;
  BOOST_CHECK_GT(before, 0);
  name += " and another question in between";
  BOOST_CHECK_EQUAL(run(), kTasks);
  name = boost::unit_test::framework::current_test_case().p_name;
  BOOST_CHECK_EQUAL(run(), kTasks - before);
  // Success frees what was kept.
  BOOST_CHECK_EQUAL(run(), kTasks);
}

BOOST_AUTO_TEST_CASE(a_memory_error_loses_no_finished_task) {
  resources.memory_limit = 10 * kMegabyte;
  const auto allocate = [](Index task) {
    BOOST_CHECK(!std::vector<char>(task == 25 ? 20 * kMegabyte : 1).empty());
  };
  BOOST_CHECK_EXCEPTION(run(allocate), Error,
                        says("more memory than the memoryLimit of 10.5 MB: there are 40 cochains"));
  resources.memory_limit = 30 * kMegabyte;
  BOOST_CHECK_EQUAL(run(allocate), kTasks - 25);
}

BOOST_AUTO_TEST_CASE(large_tasks_that_do_not_fit_together_run_alone) {
  resources.threads = 4;
  resources.memory_limit = 10 * kMegabyte;
  // With company, a large task holds its memory until another one has failed for it.
  // A small one waits for company.
  std::atomic<int> small_started = 0;
  const auto crowd = [&](Index task) {
    if (task >= 4) {
      for (++small_started; small_started < 2; poll()) {
        std::this_thread::yield();
      }
      return;
    }
    const std::vector<char> held(6 * kMegabyte);
    while (!is_alone) {
      poll();
      std::this_thread::yield();
    }
  };
  BOOST_CHECK_EQUAL(run(crowd), kTasks);
  BOOST_CHECK(log.find("going on with 2 threads") < log.find("going on with 1 thread"));
}

BOOST_AUTO_TEST_CASE(a_checkpoint_serves_several_questions_with_one_file_each) {
  const TemporaryFolder folder;
  resources.threads = 3;
  resources.checkpoint = folder.path / "made" / "on demand";
  BOOST_CHECK_EQUAL(run(), kTasks);
  BOOST_CHECK_EQUAL(run(), 0);
  name += " again";
  BOOST_CHECK_EQUAL(run(), kTasks);
  BOOST_CHECK_EQUAL(run(), 0);
  const std::filesystem::recursive_directory_iterator entries(folder.path);
  BOOST_CHECK_EQUAL(std::count_if(begin(entries), end(entries),
                                  [](const auto& entry) { return entry.is_regular_file(); }),
                    2);
}

BOOST_AUTO_TEST_CASE(stored_tasks_are_found_however_they_were_bundled) {
  const TemporaryFolder folder;
  resources.checkpoint = folder.path;
  BOOST_CHECK_THROW(run(interrupt_at_30), Interrupted);
  small_size = 1000;
  BOOST_CHECK_EQUAL(run(), kTasks - 30);
}

BOOST_AUTO_TEST_CASE(what_was_kept_in_memory_reaches_a_later_checkpoint) {
  const TemporaryFolder folder;
  BOOST_CHECK_THROW(run(interrupt_at_30), Interrupted);
  std::ofstream(folder.path / "file").put('x');
  resources.checkpoint = folder.path / "file";
  BOOST_CHECK_EXCEPTION(run(), Error, says("cannot write the checkpoint in"));
  BOOST_CHECK_EQUAL(solved, 0);
  resources.checkpoint = folder.path;
  BOOST_CHECK_EQUAL(run(), kTasks - 30);
  BOOST_CHECK_EQUAL(run(), 0);
}

BOOST_AUTO_TEST_CASE(the_longest_starts_first_and_steps_stay_together) {
  Work work(blocks, {1, 1}, nullptr);
  for (const double size : {10.0, 10000.0, 10100.0, 10200.0}) {
    work.add(0, size);
  }
  work.set_step({0.5, false});
  for (const bool continues : {false, true}) {
    work.add(1, 10050);
    work.set_step({0.5, continues});
  }
  const Sparsity chunks = work.chunks(all_tasks(work));
  BOOST_CHECK(chunks.columns == (std::vector<Index>{2, 4, 5, 1, 3, 0}));
  BOOST_CHECK_EQUAL(chunks.row(1).size(), 2);
}

BOOST_AUTO_TEST_CASE(progress_counts_what_earlier_runs_did) {
  Progress progress({});
  progress.begin_stage(200, 50);
  BOOST_CHECK(progress.status().starts_with("25% done") && progress.status().ends_with("unknown"));
  progress.advance(100);
  BOOST_CHECK(progress.status().starts_with("75% done") && progress.status().ends_with("left"));
  {
    const Instalments abandoned(progress, 40);
    Instalments::pay_up_to(0.5);
    BOOST_CHECK(progress.status().starts_with("85% done"));
  }
  BOOST_CHECK(progress.status().starts_with("75% done"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lsac::test
