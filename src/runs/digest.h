#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace lsac {

// The first 16 bytes of the SHA-256 of some bytes.
using Digest = std::array<char, 16>;

Digest digest_of(std::string_view bytes);

inline std::string_view bytes_of(const Digest& digest) { return {digest.data(), digest.size()}; }

std::string hexadecimal(const Digest& digest);

}  // namespace lsac
