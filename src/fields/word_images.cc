#include "fields/word_images.h"

#include <algorithm>

#include "fields/extension.h"
#include "fields/function_field.h"
#include "system/interrupt.h"
#include "system/random.h"

namespace lsac {
namespace {

constexpr std::uint64_t kEnoughPoints = 1U << 20U;
// The generator of the constants is found in a larger field by trying all their elements.
constexpr std::uint64_t kMostConstantsToTry = 1U << 13U;
constexpr int kPointsToTry = 8;

WordField with_enough_points(const WordField& constants, Random& random) {
  if (uses_smallest_primes ||
      constants.order() >= (constants.degree() == 1 ? kEnoughPoints : kMostConstantsToTry)) {
    return constants;
  }
  std::vector<std::uint64_t> modulus{1};
  for (std::uint64_t order = 1; order < kEnoughPoints; order *= constants.order()) {
    modulus.resize(modulus.size() + constants.degree(), 1);
  }
  while (true) {
    std::generate(modulus.begin(), modulus.end() - 1,
                  [&] { return random.below(constants.prime()); });
    if (const std::optional<WordField> field = WordField::of(constants.prime(), modulus)) {
      return *field;
    }
  }
}

// A zero in `field` of the modulus of the constants, which are a proper extension.
std::uint64_t generator_in(const WordField& field, const WordField& constants, Random& random) {
  const auto is_zero_of_modulus = [&](std::uint64_t x) {
    std::uint64_t sum = 1;
    for (unsigned power = constants.degree(); power-- > 0;) {
      sum = field.subtract(field.multiply(sum, x), constants.digit(constants.overflow(), power));
    }
    return sum == 0;
  };
  if (field.degree() == constants.degree()) {
    return field.numbered(field.prime());
  }
  while (true) {
    poll();
    const std::uint64_t norm =
        field.power(field.numbered(random.next()), (field.order() - 1) / (constants.order() - 1));
    for (std::uint64_t x = norm; x > 1; x = field.multiply(x, norm)) {
      if (is_zero_of_modulus(x)) {
        return x;
      }
    }
  }
}

}  // namespace

std::optional<WordImages> word_images(const GeneralField& field,
                                      const std::vector<Scalar>& values) {
  if (const WordField* words = words_of(field)) {
    WordImages images{*words, {}};
    for (const Scalar& value : values) {
      images.values.push_back(Extension::word(*words, value));
    }
    return images;
  }
  const auto* functions = field.as<Fractions>();
  const WordField* constants = functions == nullptr ? nullptr : words_of(functions->constants());
  if (constants == nullptr) {
    return std::nullopt;
  }
  Random random;
  const WordField words = with_enough_points(*constants, random);
  std::vector<std::uint64_t> point(functions->parameters());
  if (constants->degree() > 1) {
    point.push_back(generator_in(words, *constants, random));
  }
  const auto at_point = [&](const std::vector<Monomial>& terms) {
    std::uint64_t sum = 0;
    for (const Monomial& term : terms) {
      std::uint64_t product = fmpz_get_ui(fmpq_numref(term.coefficient.raw()));
      for (std::size_t index = 0; index < point.size(); ++index) {
        product = words.multiply(product, words.power(point[index], term.exponents[index]));
      }
      sum = words.add(sum, product);
    }
    return sum;
  };
  for (int attempt = 0; attempt < kPointsToTry; ++attempt) {
    std::generate_n(point.begin(), functions->parameters(),
                    [&] { return words.numbered(random.next()); });
    WordImages images{words, {}};
    for (const Scalar& value : values) {
      poll();
      if (value.is_constant()) {
        images.values.push_back(Extension::word(words, value));
        continue;
      }
      const Quotient<std::vector<Monomial>> parts = functions->terms(value);
      const std::uint64_t denominator = at_point(parts.denominator);
      if (denominator == 0) {
        break;
      }
      images.values.push_back(
          words.multiply(at_point(parts.numerator), words.inverse(denominator)));
    }
    if (images.values.size() == values.size()) {
      return images;
    }
  }
  return std::nullopt;
}

}  // namespace lsac
