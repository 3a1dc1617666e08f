// The finished chunks of one stage, in memory and in the checkpoint directory.
#pragma once

#include <mutex>
#include <optional>
#include <vector>

#include "runs/checkpoint.h"
#include "runs/schedule.h"
#include "runs/supervisor.h"

namespace lsac {

class Archive {
 public:
  // All must outlive it.
  Archive(Supervisor& supervisor, const Work& work, const Sparsity& chunks,
          const ChunkResults& results);

  // Reads the results that earlier runs have left, and returns the other chunks.
  std::vector<Index> recall();
  // Fails before any work is done if the checkpoint cannot be written.
  void open_checkpoint();

  // Threads may call it at once. A call of a moment stores nothing without a checkpoint.
  void finish(Index chunk);
  [[nodiscard]] bool is_finished(Index chunk) const { return states_[chunk] != State::kOpen; }
  // After a failure: keeps what finish() has put off, as far as memory allows.
  void keep_the_rest();

 private:
  enum class State : std::uint8_t { kOpen, kSolved, kStored };

  // Most calls are over before anything has to be hashed.
  void identify();
  [[nodiscard]] Digest key_of(Index chunk) const;
  [[nodiscard]] const std::filesystem::path& directory() const;
  [[nodiscard]] bool has_checkpoint() const;
  bool accept(Index chunk, const std::string& payload);
  void store(Index chunk, bool on_disk);

  Supervisor& supervisor_;
  const Work& work_;
  const Sparsity& chunks_;
  const ChunkResults& results_;
  std::vector<State> states_;
  std::mutex identity_mutex_;
  std::optional<Digest> identity_;
  const GeneralField* field_ = nullptr;
  std::optional<RecordFile> file_;
};

}  // namespace lsac
