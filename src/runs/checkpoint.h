// The files of a checkpoint directory. Each writer has a file of its own and only appends, so
// processes need no locks, not even on a network file system.
#pragma once

#include <chrono>
#include <filesystem>
#include <mutex>
#include <string>
#include <string_view>

#include "runs/records.h"

namespace lsac {

// The records of all files in a folder that have this extension. What cannot be read is absent.
struct StoredRecords {
  StoredRecords(const std::filesystem::path& folder, const std::string& extension);

  Records records;
  std::size_t damaged_bytes = 0;
};

// A new file with a random name. Every failure is an Error that names the directory and the cause.
class RecordFile {
 public:
  RecordFile(std::filesystem::path directory, const std::string& subfolder,
             const std::string& extension);
  // Removes the file if it stayed empty.
  ~RecordFile();
  RecordFile(const RecordFile&) = delete;
  RecordFile& operator=(const RecordFile&) = delete;

  // Threads may call it at once. The record survives the death of the process from now on; it is
  // forced onto the disk unless that was done in the last few seconds.
  void append(const Digest& key, std::string_view payload);
  // Forces everything onto the disk, and gives the file its final name at once.
  std::filesystem::path publish(const std::string& name);

 private:
  [[noreturn]] void fail(int error) const;

  std::filesystem::path directory_;
  std::filesystem::path path_;
  int descriptor_ = -1;
  std::mutex mutex_;
  std::size_t size_ = 0;
  std::chrono::steady_clock::time_point last_sync_ = std::chrono::steady_clock::now();
};

}  // namespace lsac
