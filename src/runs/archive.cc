#include "runs/archive.h"

#include <new>
#include <numeric>
#include <span>
#include <utility>

namespace lsac {
namespace {

constexpr double kSecondsWorthKeeping = 0.1;
const char* const kExtension = ".blocks";

}  // namespace

Archive::Archive(Supervisor& supervisor, const Work& work, const Sparsity& chunks,
                 const ChunkResults& results)
    : supervisor_(supervisor),
      work_(work),
      chunks_(chunks),
      results_(results),
      states_(chunks.row_count(), State::kOpen) {}

void Archive::identify() {
  const std::lock_guard lock(identity_mutex_);
  if (!identity_) {
    Writer writer;
    work_.question(writer);
    put(writer, work_.degrees.lowest, work_.degrees.highest);
    put_weights(writer, work_.blocks.weights());
    field_ = writer.field;
    identity_ = digest_of(writer.bytes);
  }
}

Digest Archive::key_of(Index chunk) const {
  Writer writer{std::string(bytes_of(*identity_))};
  for (const Index task : chunks_.row(chunk)) {
    put(writer,
        std::span(work_.blocks.weight(work_.task_blocks[task]), work_.blocks.weights().words()));
    if (work_.detail) {
      work_.detail(writer, task);
    }
  }
  return digest_of(writer.bytes);
}

bool Archive::has_checkpoint() const {
  return work_.question && supervisor_.resources().checkpoint;
}

const std::filesystem::path& Archive::directory() const {
  return *supervisor_.resources().checkpoint;
}

bool Archive::accept(Index chunk, const std::string& payload) {
  Reader reader{payload, field_};
  try {
    results_.read(chunk, reader);
  } catch (const Malformed&) {
    return false;
  }
  return reader.bytes.empty();
}

std::vector<Index> Archive::recall() {
  std::vector<Index> open(chunks_.row_count());
  std::iota(open.begin(), open.end(), 0);
  if (!work_.question || !(has_checkpoint() || Supervisor::has_kept())) {
    return open;
  }
  identify();
  Records on_disk;
  if (has_checkpoint()) {
    StoredRecords stored(directory() / hexadecimal(*identity_), kExtension);
    on_disk = std::move(stored.records);
    if (stored.damaged_bytes > 0) {
      supervisor_.progress().log("ignoring " + std::to_string(stored.damaged_bytes) +
                                 " bytes of the checkpoint that are no intact record");
    }
  }
  if (on_disk.empty() && !Supervisor::has_kept()) {
    return open;
  }
  std::erase_if(open, [&](Index chunk) {
    poll();
    const Digest key = key_of(chunk);
    if (const auto record = on_disk.extract(key); record && accept(chunk, record.mapped())) {
      states_[chunk] = State::kStored;
    } else if (const std::string* kept = supervisor_.find_kept(key);
               kept != nullptr && accept(chunk, *kept)) {
      states_[chunk] = State::kStored;
      if (has_checkpoint()) {
        open_checkpoint();
        file_->append(key, *kept);
      }
    }
    if (supervisor_.resources().team != nullptr) {
      results_.forget(chunk);
    }
    return is_finished(chunk);
  });
  return open;
}

void Archive::open_checkpoint() {
  if (has_checkpoint() && !file_) {
    identify();
    file_.emplace(directory(), hexadecimal(*identity_), kExtension);
  }
}

void Archive::store(Index chunk, bool on_disk) {
  identify();
  Writer writer{{}, field_};
  results_.write(chunk, writer);
  if (on_disk) {
    file_->append(key_of(chunk), writer.bytes);
  } else {
    supervisor_.keep(key_of(chunk), std::move(writer.bytes));
  }
  states_[chunk] = State::kStored;
}

void Archive::finish(Index chunk) {
  // A chunk that misses the checkpoint for want of memory is solved again.
  try {
    if (file_ || (work_.question && supervisor_.progress().age() >= kSecondsWorthKeeping)) {
      store(chunk, file_.has_value());
      return;
    }
  } catch (const std::bad_alloc&) {
    throw;
  } catch (...) {
    states_[chunk] = State::kSolved;
    throw;
  }
  states_[chunk] = State::kSolved;
}

void Archive::keep_the_rest() {
  const Run undisturbed(1);
  try {
    for (Index chunk = 0; work_.question && chunk < states_.size(); ++chunk) {
      if (states_[chunk] == State::kSolved) {
        store(chunk, false);
      }
    }
  } catch (const std::bad_alloc&) {
    // The others will be solved again.
  }
}

}  // namespace lsac
