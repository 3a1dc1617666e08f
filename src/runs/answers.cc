#include "runs/answers.h"

#include <fstream>
#include <new>
#include <utility>

#include "runs/checkpoint.h"
#include "runs/supervisor.h"

namespace lsac {
namespace {

const char* const kAnswerExtension = ".answer";

StoredRecords stored_answer(const std::filesystem::path& directory, const Digest& key) {
  return records_in_file(directory / (hexadecimal(key) + kAnswerExtension));
}

bool recall(Supervisor& supervisor, const GeneralField* field,
            const std::function<void(Reader&)>& read) {
  const StoredRecords stored =
      stored_answer(*supervisor.resources().checkpoint, supervisor.question);
  supervisor.report_damage(stored.damaged_bytes);
  const auto record = stored.records.find(supervisor.question);
  if (record == stored.records.end()) {
    return false;
  }
  try {
    Reader reader{record->second, field};
    const auto stages = take<Supervisor::Stages>(reader);
    read(reader);
    reader.require_end();
    for (const auto& [summary, tasks] : stages) {
      supervisor.announce(summary, tasks, 0);
    }
    return true;
  } catch (const Malformed&) {
    return false;
  }
}

bool has_stage_of_format1(const std::filesystem::path& directory) {
  std::error_code error;
  for (std::filesystem::recursive_directory_iterator at(directory, error);
       at != std::filesystem::end(at); at.increment(error)) {
    poll();
    std::string start(kMarkerOfFormat1.size(), ' ');
    if (at.depth() > 0) {
      at.disable_recursion_pending();
      if (at->is_regular_file(error)) {
        std::ifstream(at->path()).read(start.data(), std::ssize(start));
      }
    }
    if (start == kMarkerOfFormat1) {
      return true;
    }
  }
  return false;
}

}  // namespace

bool has_answer(const std::filesystem::path& directory, const std::string& question) {
  const Digest key = digest_of(question);
  return stored_answer(directory, key).records.contains(key);
}

bool continues_format1() {
  Supervisor* const supervisor = Supervisor::current();
  if (supervisor == nullptr || !supervisor->resources().checkpoint) {
    return false;
  }
  if (!supervisor->has_format1) {
    supervisor->has_format1 = has_stage_of_format1(*supervisor->resources().checkpoint);
  }
  return *supervisor->has_format1;
}

void recall_or_compute(const Description& question, const std::function<void(Reader&)>& read,
                       const std::function<void()>& compute, const Description& write) {
  Supervisor* const supervisor = Supervisor::current();
  if (supervisor == nullptr || !supervisor->resources().checkpoint) {
    compute();
    return;
  }
  Writer writer;
  question(writer);
  supervisor->begin_question(digest_of(std::exchange(writer.bytes, {})));
  // The members of a team have no results, only the checkpoint has.
  if (supervisor->resources().team != nullptr) {
    compute();
    return;
  }
  if (recall(*supervisor, writer.field, read)) {
    return;
  }
  compute();
  try {
    put(writer, supervisor->stages());
    write(writer);
    publish_record(*supervisor->resources().checkpoint, supervisor->question, kAnswerExtension,
                   writer.bytes);
  } catch (const std::bad_alloc&) {
    // Its tasks are stored, and give it again.
  } catch (const Error&) {
    // A finished directory may be read-only.
    if (supervisor->has_solved()) {
      throw;
    }
  }
}

}  // namespace lsac
