// The finished tasks of one stage, in memory and in the checkpoint directory.
#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <span>
#include <vector>

#include "runs/checkpoint.h"
#include "runs/supervisor.h"
#include "runs/work.h"

namespace lsac {

class Archive;

// The results of the tasks, with their type hidden.
struct TaskResults {
  std::function<Task()> make_worker;
  std::function<void(Index, Writer&)> write;
  std::function<void(Index, Reader&)> read;
  std::function<void(Index)> forget;
  // Sets those that the archive has in format 1, and tells it.
  std::function<void(Archive&)> read_format1;
};

class Archive {
 public:
  // All must outlive it.
  Archive(Supervisor& supervisor, const Work& work, const TaskResults& results);

  // Reads the results that earlier runs have left, and returns the other tasks.
  std::vector<Index> recall();
  // For a member of a team, which has no results: reads those that these tasks continue.
  void recall_steps_before(const std::vector<Index>& tasks);
  // Fails before any work is done if the checkpoint cannot be written.
  void open_checkpoint();

  // Threads may call it at once. A call of a moment stores nothing without a checkpoint.
  void finish(std::span<const Index> tasks);
  [[nodiscard]] bool is_finished(Index task) const { return states_[task] != State::kOpen; }
  // After a success: stores what finish() has put off, if there is a checkpoint.
  void catch_up();
  // After a failure: keeps what finish() has put off, as far as memory allows.
  void keep_the_rest();

  // A record of format 1 does not name its tasks. Its key is a digest of one chunk of the work, so
  // the tasks must be listed as they were then. Calls use(tasks, payload) for the chunks that are
  // found, and returns whether all are.
  template <class Payload, class Use>
  bool read_format1(const Work& work, const Use& use) {
    return for_each_chunk_of_format1(work, [&use](std::span<const Index> tasks, Reader& reader) {
      auto payload = take<Payload>(reader);
      reader.require_end();
      use(tasks, std::move(payload));
    });
  }
  void note_recalled(Index task);

 private:
  enum class State : std::uint8_t { kOpen, kSolved, kStored };

  // Most calls are over before anything has to be hashed.
  void identify();
  [[nodiscard]] bool has_checkpoint() const;
  StoredRecords& stored(const Digest& stage);
  bool for_each_chunk_of_format1(const Work& work,
                                 const std::function<void(std::span<const Index>, Reader&)>& read);
  bool accept(const std::string& payload, const Sparsity& tasks_of_block);
  void store(std::span<const Index> tasks, bool on_disk);

  Supervisor& supervisor_;
  const Work& work_;
  const TaskResults& results_;
  std::vector<State> states_;
  std::mutex identity_mutex_;
  std::optional<Digest> identity_;
  const GeneralField* field_ = nullptr;
  std::map<Digest, StoredRecords> folders_;  // during recall()
  std::optional<RecordFile> file_;
};

}  // namespace lsac
