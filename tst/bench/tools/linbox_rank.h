// LinBox's headers do not compile as C++20, so they stay behind this function.
#pragma once

#include <chrono>
#include <cstdint>
#include <vector>

// The rank modulo a prime of a matrix in compressed rows. Adds the time of the elimination alone.
std::int64_t linbox_rank(const std::vector<std::size_t>& starts,
                         const std::vector<std::uint32_t>& columns,
                         const std::vector<std::uint32_t>& values, std::size_t column_count,
                         std::uint32_t prime, std::chrono::nanoseconds& spent);
