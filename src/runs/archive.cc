#include "runs/archive.h"

#include <algorithm>
#include <new>
#include <utility>

#include "linear/buckets.h"

namespace lsac {
namespace {

constexpr double kSecondsWorthKeeping = 0.1;
const char* const kBlocksExtension = ".blocks";

// Its digest names the folder of the stage.
Writer description_of_stage(const Work& work) {
  Writer writer;
  work.question(writer);
  put(writer, work.degrees.lowest, work.degrees.highest);
  put_weights(writer, work.blocks.weights());
  return writer;
}

// The weight of the block, then the detail.
void put_name(Writer& writer, const Work& work, Index task) {
  put(writer, std::span(work.blocks.weight(work.task_blocks[task]), work.blocks.weights().words()));
  if (work.detail) {
    work.detail(writer, task);
  }
}

std::string_view take_bytes(Reader& reader) {
  const std::size_t length = get_length(reader);
  const std::string_view bytes = reader.bytes.substr(0, length);
  reader.bytes.remove_prefix(length);
  return bytes;
}

}  // namespace

Archive::Archive(Supervisor& supervisor, const Work& work, const TaskResults& results)
    : supervisor_(supervisor),
      work_(work),
      results_(results),
      states_(work.sizes.size(), State::kOpen) {}

void Archive::identify() {
  const std::lock_guard lock(identity_mutex_);
  if (!identity_) {
    const Writer writer = description_of_stage(work_);
    field_ = writer.field;
    identity_ = digest_of(writer.bytes);
  }
}

bool Archive::has_checkpoint() const {
  return work_.question && supervisor_.resources().checkpoint;
}

StoredRecords& Archive::stored(const Digest& stage) {
  const auto [folder, is_new] = folders_.try_emplace(stage);
  if (is_new) {
    folder->second = records_in_folder(*supervisor_.resources().checkpoint / hexadecimal(stage),
                                       kBlocksExtension);
    supervisor_.report_damage(folder->second.damaged_bytes);
  }
  return folder->second;
}

bool Archive::for_each_chunk_of_format1(
    const Work& work, const std::function<void(std::span<const Index>, Reader&)>& read) {
  const Writer description = description_of_stage(work);
  const Digest stage = digest_of(description.bytes);
  Records& records = stored(stage).format1;
  if (records.empty()) {
    return false;
  }
  const Sparsity chunks = make_chunks(work.sizes, all_tasks(work));
  bool is_complete = true;
  for (Index chunk = 0; chunk < chunks.row_count(); ++chunk) {
    poll();
    Writer names{std::string(bytes_of(stage))};
    for (const Index task : chunks.row(chunk)) {
      put_name(names, work, task);
    }
    const auto record = records.extract(digest_of(names.bytes));
    is_complete &= !record.empty();
    try {
      if (record) {
        Reader reader{record.mapped(), description.field};
        read(chunks.row(chunk), reader);
      }
    } catch (const Malformed&) {
      is_complete = false;
    }
  }
  return is_complete;
}

void Archive::note_recalled(Index task) {
  states_[task] = State::kStored;
  if (supervisor_.resources().team != nullptr && !work_.continues(task + 1)) {
    results_.forget(task);
  }
}

// Whether the payload settles an open task.
bool Archive::accept(const std::string& payload, const Sparsity& tasks_of_block) {
  bool accepted = false;
  Reader reader{payload};
  std::vector<Word> weight;
  Writer own;
  try {
    const bool is_of_stage = take_bytes(reader) == bytes_of(*identity_);
    for (std::size_t count = is_of_stage ? get_length(reader) : 0; count > 0; --count) {
      poll_rarely(count);
      const std::string_view name = take_bytes(reader);
      Reader result{take_bytes(reader), field_};
      Reader start{name};
      get(start, weight);
      const Index block = weight.size() == work_.blocks.weights().words()
                              ? work_.blocks.find(weight.data())
                              : kNoIndex;
      for (const Index task : block == kNoIndex ? std::span<Index>() : tasks_of_block.row(block)) {
        own.bytes.clear();
        put_name(own, work_, task);
        if (own.bytes == name && !is_finished(task)) {
          results_.read(task, result);
          result.require_end();
          note_recalled(task);
          accepted = true;
        }
      }
    }
  } catch (const Malformed&) {
    // The rest is solved again.
  }
  return accepted;
}

std::vector<Index> Archive::recall() {
  std::vector<Index> open = all_tasks(work_);
  if (!work_.question || !(has_checkpoint() || Supervisor::has_kept())) {
    return open;
  }
  identify();
  const Sparsity tasks_of_block = bucket_sort(
      open.size(), work_.blocks.count(), [this](Index task) { return work_.task_blocks[task]; });
  if (has_checkpoint()) {
    results_.read_format1(*this);
    for (Records& records = stored(*identity_).records; !records.empty();) {
      accept(records.extract(records.begin()).mapped(), tasks_of_block);
    }
    folders_.clear();
  }
  for (const std::string* kept : supervisor_.find_kept(*identity_)) {
    if (accept(*kept, tasks_of_block) && has_checkpoint()) {
      open_checkpoint();
      file_->append(digest_of(*kept), *kept);
    }
  }
  for (auto step = work_.steps.rbegin(); step != work_.steps.rend(); ++step) {
    if (step->second.continues && is_finished(step->first)) {
      states_[step->first - 1] = State::kStored;
    }
  }
  std::erase_if(open, [this](Index task) { return is_finished(task); });
  return open;
}

void Archive::recall_steps_before(const std::vector<Index>& tasks) {
  if (std::any_of(tasks.begin(), tasks.end(), [&](Index task) {
        return work_.continues(task) && !is_finished(task - 1) &&
               !std::binary_search(tasks.begin(), tasks.end(), task - 1);
      })) {
    recall();
  }
}

// Each file starts with a record that says what its stage is, and which question it serves.
void Archive::open_checkpoint() {
  if (has_checkpoint() && !file_) {
    identify();
    Writer heading;
    put(heading, std::string(), description_of_stage(work_).bytes);
    file_.emplace(*supervisor_.resources().checkpoint, hexadecimal(*identity_), kBlocksExtension,
                  make_record(supervisor_.question, heading.bytes));
  }
}

void Archive::store(std::span<const Index> tasks, bool on_disk) {
  identify();
  Writer payload;
  Writer names{std::string(bytes_of(*identity_))};
  Writer item{{}, field_};
  put(payload, names.bytes, tasks.size());
  for (const Index task : tasks) {
    item.bytes.clear();
    put_name(item, work_, task);
    put(payload, item.bytes);
    names.bytes += item.bytes;
    item.bytes.clear();
    results_.write(task, item);
    put(payload, item.bytes);
  }
  if (on_disk) {
    file_->append(digest_of(names.bytes), payload.bytes);
  } else {
    supervisor_.keep(*identity_, std::move(payload.bytes));
  }
  for (const Index task : tasks) {
    states_[task] = State::kStored;
  }
}

void Archive::finish(std::span<const Index> tasks) {
  const auto put_off = [&] {
    for (const Index task : tasks) {
      states_[task] = State::kSolved;
    }
  };
  // Tasks that miss the checkpoint for want of memory are solved again.
  try {
    if (file_ || (work_.question && supervisor_.progress().age() >= kSecondsWorthKeeping)) {
      store(tasks, file_.has_value());
      return;
    }
  } catch (const std::bad_alloc&) {
    throw;
  } catch (...) {
    put_off();
    throw;
  }
  put_off();
}

void Archive::catch_up() {
  for (Index task = 0; file_ && task < states_.size(); ++task) {
    if (states_[task] == State::kSolved) {
      store({&task, 1}, true);
    }
  }
}

void Archive::keep_the_rest() {
  const Run undisturbed(1);
  try {
    for (Index task = 0; work_.question && task < states_.size(); ++task) {
      if (states_[task] == State::kSolved) {
        store({&task, 1}, false);
      }
    }
  } catch (const std::bad_alloc&) {
    // The others will be solved again.
  }
}

}  // namespace lsac
