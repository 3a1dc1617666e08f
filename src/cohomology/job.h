// A computation in a file, for a program that runs without GAP.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cohomology/bases.h"

namespace lsac {

// The dimensions of the cohomology in some degrees, then perhaps the basis of a space.
struct Job {
  std::vector<Index> degrees;
  std::optional<std::pair<Space, Index>> basis;
  Settings settings;
};

// Writes the job whole or not at all, and returns its file. `describe` puts a Structure.
std::filesystem::path write_job(const std::filesystem::path& directory, const Job& job,
                                const Description& describe);

// The stored jobs, in an order that all readers agree on. An Error if one is damaged.
std::vector<std::string> read_jobs(const std::filesystem::path& directory);

// Only for what it leaves in the checkpoint of the current Supervisor.
void run_job(const std::string& stored);

}  // namespace lsac
