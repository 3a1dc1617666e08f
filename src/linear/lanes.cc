#include "linear/lanes.h"

#ifdef __x86_64__
#include <immintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

#include <algorithm>

namespace lsac {
namespace {

using Coefficients = std::span<const std::int32_t>;

// Below this prime, 64 products of centred residues and one more residue sum exactly in a double.
constexpr std::uint32_t kLargestForDoubles = 1U << 24U;
constexpr std::size_t kTermsPerReduction = 64;

// Products have at most 60 bits.
std::size_t terms_in_a_word(std::uint32_t prime) {
  return prime < kLargestForDoubles ? kTermsPerReduction : 7;
}

void combine_portable(Lanes& target, const Lanes* source, const Index* indices,
                      Coefficients coefficients, std::uint32_t prime) {
  const std::int64_t modulus = prime;
  const std::int64_t half = modulus / 2;
  const std::size_t terms = terms_in_a_word(prime);
  for (std::size_t start = 0; start < coefficients.size(); start += terms) {
    std::array<std::int64_t, kLanes> sums{};
    std::copy(target.begin(), target.end(), sums.begin());
    for (std::size_t term = start; term < std::min(start + terms, coefficients.size()); ++term) {
      const Lanes& row = source[indices[term]];
      for (std::size_t lane = 0; lane < kLanes; ++lane) {
        sums[lane] += std::int64_t{coefficients[term]} * row[lane];
      }
    }
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      const std::int64_t rest = sums[lane] % modulus;
      target[lane] = static_cast<std::int32_t>(rest + (rest < -half ? modulus : 0) -
                                               (rest > half ? modulus : 0));
    }
  }
}

#ifdef __x86_64__

// Adding and subtracting this rounds a double to the nearest integer.
constexpr double kRounder = 0x1.8p52;

// No alignment is assumed: without optimisation, GCC 12 can misalign a returned Lanes.
struct Avx2 {
  using Vector = double __attribute__((vector_size(32)));
  __attribute__((target("avx2,fma"))) static void load(Vector& to, const std::int32_t* from) {
    to = _mm256_cvtepi32_pd(_mm_loadu_si128(reinterpret_cast<const __m128i*>(from)));
  }
  __attribute__((target("avx2,fma"))) static void store(std::int32_t* to, const Vector& from) {
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to), _mm256_cvtpd_epi32(from));
  }
};

struct Avx512 {
  using Vector = double __attribute__((vector_size(64)));
  static constexpr __mmask8 kAll = 0xFF;
  __attribute__((target("avx512f"))) static void load(Vector& to, const std::int32_t* from) {
    to = _mm512_maskz_cvtepi32_pd(kAll, _mm256_loadu_si256(reinterpret_cast<const __m256i*>(from)));
  }
  __attribute__((target("avx512f"))) static void store(std::int32_t* to, const Vector& from) {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), _mm512_maskz_cvtpd_epi32(kAll, from));
  }
};

// A larger prime takes two passes, over the high and the low digits of the coefficients. These have
// at most 15 bits, and the residues 30, so again 64 products sum exactly.
enum class Digit { kWhole, kHigh, kLow };
constexpr unsigned kDigitBits = 15;

template <Digit kDigit>
std::int32_t digit(std::int32_t coefficient) {
  if constexpr (kDigit == Digit::kWhole) {
    return coefficient;
  }
  return kDigit == Digit::kHigh ? coefficient >> kDigitBits : coefficient & ((1 << kDigitBits) - 1);
}

template <class Unit>
constexpr std::size_t kWidth = sizeof(typename Unit::Vector) / sizeof(double);

template <class Unit, Digit kDigit>
inline void add_terms(typename Unit::Vector* sums, const Lanes* source, const Index* indices,
                      Coefficients coefficients, double modulus) {
  constexpr std::size_t kParts = kLanes / kWidth<Unit>;
  const double reciprocal = 1 / modulus;
  for (std::size_t start = 0; start < coefficients.size(); start += kTermsPerReduction) {
    const std::size_t end = std::min(start + kTermsPerReduction, coefficients.size());
    for (std::size_t term = start; term < end; ++term) {
      const double coefficient = digit<kDigit>(coefficients[term]);
      const Lanes& row = source[indices[term]];
#pragma GCC unroll 8
      for (std::size_t part = 0; part < kParts; ++part) {
        typename Unit::Vector values;
        Unit::load(values, &row[part * kWidth<Unit>]);
        sums[part] += coefficient * values;
      }
    }
#pragma GCC unroll 8
    for (std::size_t part = 0; part < kParts; ++part) {
      sums[part] -= (sums[part] * reciprocal + kRounder - kRounder) * modulus;
    }
  }
}

// `kLast` is the digit of the last pass.
template <class Unit, Digit kLast>
inline void combine_in_doubles(Lanes& target, const Lanes* source, const Index* indices,
                               Coefficients coefficients, std::uint32_t prime) {
  using Vector = typename Unit::Vector;
  constexpr std::size_t kParts = kLanes / kWidth<Unit>;
  Vector sums[kParts]{};  // NOLINT(*-avoid-c-arrays): std::array drops the vector attribute
  if constexpr (kLast == Digit::kLow) {
    add_terms<Unit, Digit::kHigh>(sums, source, indices, coefficients, prime);
  }
#pragma GCC unroll 8
  for (std::size_t part = 0; part < kParts; ++part) {
    Vector values;
    Unit::load(values, &target[part * kWidth<Unit>]);
    sums[part] = kLast == Digit::kLow ? sums[part] * double{1U << kDigitBits} + values : values;
  }
  add_terms<Unit, kLast>(sums, source, indices, coefficients, prime);
#pragma GCC unroll 8
  for (std::size_t part = 0; part < kParts; ++part) {
    Unit::store(&target[part * kWidth<Unit>], sums[part]);
  }
}

template <Digit kLast>
__attribute__((target("avx2,fma"), flatten)) void combine_avx2(Lanes& target, const Lanes* source,
                                                               const Index* indices,
                                                               Coefficients coefficients,
                                                               std::uint32_t prime) {
  combine_in_doubles<Avx2, kLast>(target, source, indices, coefficients, prime);
}

template <Digit kLast>
__attribute__((target("avx512f"), flatten)) void combine_avx512(Lanes& target, const Lanes* source,
                                                                const Index* indices,
                                                                Coefficients coefficients,
                                                                std::uint32_t prime) {
  combine_in_doubles<Avx512, kLast>(target, source, indices, coefficients, prime);
}

// The square is converted once, and `kRows` rows at a time keep all sums in registers.
template <class Unit, std::size_t kRows>
inline void multiply_in_doubles(Lanes* targets, const Lanes* coefficients,
                                std::span<const Index> rows, const Lanes* square, double modulus) {
  // NOLINTBEGIN(*-avoid-c-arrays): std::array drops the vector attribute
  using Vector = typename Unit::Vector;
  constexpr std::size_t kParts = kLanes / kWidth<Unit>;
  const double reciprocal = 1 / modulus;
  Vector converted[kLanes * kParts];
  for (std::size_t at = 0; at < kLanes * kParts; ++at) {
    Unit::load(converted[at], &square[at / kParts][at % kParts * kWidth<Unit>]);
  }
  for (std::size_t first = 0; first < rows.size(); first += kRows) {
    // The last row may be taken several times, with the same result.
    const auto row_of = [&](std::size_t at) {
      return rows[std::min(first + at / kParts, rows.size() - 1)];
    };
    Vector sums[kRows * kParts];
    double factors[kRows * kLanes];
#pragma GCC unroll 16
    for (std::size_t at = 0; at < kRows * kParts; ++at) {
      Unit::load(sums[at], &coefficients[row_of(at)][at % kParts * kWidth<Unit>]);
      __builtin_memcpy(&factors[at * kWidth<Unit>], &sums[at], sizeof(Vector));
      Unit::load(sums[at], &targets[row_of(at)][at % kParts * kWidth<Unit>]);
    }
    for (std::size_t term = 0; term < kLanes; ++term) {
#pragma GCC unroll 16
      for (std::size_t at = 0; at < kRows * kParts; ++at) {
        sums[at] += factors[at / kParts * kLanes + term] * converted[term * kParts + at % kParts];
      }
    }
#pragma GCC unroll 16
    for (std::size_t at = 0; at < kRows * kParts; ++at) {
      sums[at] -= (sums[at] * reciprocal + kRounder - kRounder) * modulus;
      Unit::store(&targets[row_of(at)][at % kParts * kWidth<Unit>], sums[at]);
    }
  }
  // NOLINTEND(*-avoid-c-arrays)
}

__attribute__((target("avx2,fma"), flatten)) void multiply_avx2(Lanes* targets,
                                                                const Lanes* coefficients,
                                                                std::span<const Index> rows,
                                                                const Lanes* square,
                                                                std::uint32_t prime) {
  multiply_in_doubles<Avx2, 1>(targets, coefficients, rows, square, prime);
}

__attribute__((target("avx512f"), flatten)) void multiply_avx512(Lanes* targets,
                                                                 const Lanes* coefficients,
                                                                 std::span<const Index> rows,
                                                                 const Lanes* square,
                                                                 std::uint32_t prime) {
  multiply_in_doubles<Avx512, 4>(targets, coefficients, rows, square, prime);
}

#elif defined(__aarch64__)

constexpr std::size_t kWidth = 4;
constexpr std::size_t kVectors = kLanes / kWidth;

// The centred residues of four sums. A quotient in doubles errs by less than 2^12 / prime, so the
// rest fits 32 bits, follows from the low halves alone, and is at most one prime off.
int32x4_t centred(int64x2_t low, int64x2_t high, std::int32_t prime, double reciprocal) {
  const auto quotient = [reciprocal](int64x2_t sums) {
    return vcvtnq_s64_f64(vmulq_n_f64(vcvtq_f64_s64(sums), reciprocal));
  };
  const auto low_halves = [](int64x2_t a, int64x2_t b) {
    return vuzp1q_u32(vreinterpretq_u32_s64(a), vreinterpretq_u32_s64(b));
  };
  const uint32x4_t modulus = vdupq_n_u32(static_cast<std::uint32_t>(prime));
  const uint32x4_t rest =
      vmlsq_u32(low_halves(low, high), low_halves(quotient(low), quotient(high)), modulus);
  const uint32x4_t is_above = vcgtq_s32(vreinterpretq_s32_u32(rest), vdupq_n_s32(prime / 2));
  const uint32x4_t is_below = vcltq_s32(vreinterpretq_s32_u32(rest), vdupq_n_s32(-(prime / 2)));
  return vreinterpretq_s32_u32(
      vaddq_u32(vsubq_u32(rest, vandq_u32(is_above, modulus)), vandq_u32(is_below, modulus)));
}

// NEON multiplies 32 bits into 64 and adds in one instruction, so the sums stay integers.
void combine_neon(Lanes& target, const Lanes* source, const Index* indices,
                  Coefficients coefficients, std::uint32_t prime) {
  const std::size_t terms = terms_in_a_word(prime);
  const double reciprocal = 1.0 / prime;
  for (std::size_t start = 0; start < coefficients.size(); start += terms) {
    std::array<int64x2_t, kVectors> low;
    std::array<int64x2_t, kVectors> high;
#pragma GCC unroll 8
    for (std::size_t part = 0; part < kVectors; ++part) {
      const int32x4_t values = vld1q_s32(&target[part * kWidth]);
      low[part] = vmovl_s32(vget_low_s32(values));
      high[part] = vmovl_high_s32(values);
    }
    const std::size_t end = std::min(start + terms, coefficients.size());
    for (std::size_t term = start; term < end; ++term) {
      const Lanes& row = source[indices[term]];
#pragma GCC unroll 8
      for (std::size_t part = 0; part < kVectors; ++part) {
        const int32x4_t values = vld1q_s32(&row[part * kWidth]);
        low[part] = vmlal_n_s32(low[part], vget_low_s32(values), coefficients[term]);
        high[part] = vmlal_high_n_s32(high[part], values, coefficients[term]);
      }
    }
#pragma GCC unroll 8
    for (std::size_t part = 0; part < kVectors; ++part) {
      vst1q_s32(&target[part * kWidth],
                centred(low[part], high[part], static_cast<std::int32_t>(prime), reciprocal));
    }
  }
}

#endif

std::vector<Instructions> detect_instructions() {
  std::vector<Instructions> found{Instructions::kPortable};
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    found.push_back(Instructions::kAvx2);
  }
  if (__builtin_cpu_supports("avx512f")) {
    found.push_back(Instructions::kAvx512);
  }
#elif defined(__aarch64__)
  found.push_back(Instructions::kNeon);
#endif
  return found;
}

}  // namespace

const std::vector<Instructions>& available_instructions() {
  static const std::vector<Instructions> found = detect_instructions();
  return found;
}

LaneArithmetic::LaneArithmetic(std::uint32_t prime, [[maybe_unused]] Instructions instructions)
    : kernel_(combine_portable), prime_(prime) {
#ifdef __x86_64__
  const bool is_small = prime < kLargestForDoubles;
  if (instructions == Instructions::kAvx512) {
    kernel_ = is_small ? combine_avx512<Digit::kWhole> : combine_avx512<Digit::kLow>;
    products_ = is_small ? multiply_avx512 : nullptr;
  } else if (instructions == Instructions::kAvx2) {
    kernel_ = is_small ? combine_avx2<Digit::kWhole> : combine_avx2<Digit::kLow>;
    products_ = is_small ? multiply_avx2 : nullptr;
  }
#elif defined(__aarch64__)
  if (instructions == Instructions::kNeon) {
    kernel_ = combine_neon;
  }
#endif
}

}  // namespace lsac
