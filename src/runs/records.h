// The unit of every file in a checkpoint directory. It counts whole or not at all:
//   the marker with the format's version | key | length of the payload | payload | checksum
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "runs/digest.h"

namespace lsac {

using Records = std::map<Digest, std::string>;

std::string make_record(const Digest& key, std::string_view payload);

// Adds the intact records of this format among the bytes. Returns the number of other bytes.
std::size_t find_records(std::string_view bytes, Records& records);

}  // namespace lsac
