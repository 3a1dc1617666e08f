#include "cohomology/job.h"

#include "cohomology/dimensions.h"
#include "runs/checkpoint.h"

namespace lsac {
namespace {

const char* const kExtension = ".job";

}  // namespace

void get(Reader& reader, Space& space) {
  const auto number = take<unsigned>(reader);
  if (number > static_cast<unsigned>(Space::kCoboundaryEquations)) {
    throw Malformed();
  }
  space = static_cast<Space>(number);
}

std::filesystem::path write_job(const std::filesystem::path& directory, const Job& job,
                                const Description& describe) {
  const Settings& settings = job.settings;
  Writer writer;
  put(writer, job.degrees, job.basis, settings.grading.degrees, settings.grading.homogeneity,
      settings.proof, settings.first_prime, settings.shortcuts, settings.eager);
  describe(writer);
  const Digest key = digest_of(writer.bytes);
  RecordFile file(directory, "", ".part");
  file.append(key, writer.bytes);
  return file.publish(hexadecimal(key) + kExtension);
}

std::vector<std::string> read_jobs(const std::filesystem::path& directory) {
  StoredRecords stored(directory, kExtension);
  if (stored.damaged_bytes > 0) {
    throw Error("a job file in " + directory.string() +
                " is damaged or of another format: delete it, and write the job again");
  }
  std::vector<std::string> jobs;
  for (auto& record : stored.records) {
    jobs.push_back(std::move(record.second));
  }
  return jobs;
}

void run_job(const std::string& stored) {
  Reader reader{stored};
  Job job;
  Settings& settings = job.settings;
  get(reader, job.degrees, job.basis, settings.grading.degrees, settings.grading.homogeneity,
      settings.proof, settings.first_prime, settings.shortcuts, settings.eager);
  with_stored_structure(reader, [&job](const auto& structure) {
    cohomology_dimensions(structure, job.degrees, job.settings);
    if (job.basis) {
      canonical_basis(structure, job.basis->first, job.basis->second, job.settings);
    }
  });
}

}  // namespace lsac
