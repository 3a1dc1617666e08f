#pragma once

#include <map>

#include "algebra/weights.h"
#include "fields/integer.h"

namespace lsac {

// dim C^k without the tuples that have an index marked in `omitted`, by binomial coefficients.
Integer count_all_cochains(const Shape& shape, Index degree,
                           const std::vector<std::uint8_t>& omitted);

// About the most cochains in one of these degrees, of all homogeneities.
double most_cochains(const Shape& shape, Index lowest, Index highest);

// dim C^k for each homogeneity that occurs, counting only the wanted weights and the tuples that
// avoid the indices marked in `omitted`.
std::map<Homogeneity, Integer> count_cochains(const Shape& shape, const Weights& weights,
                                              Index degree,
                                              const std::vector<std::uint8_t>& omitted = {});

}  // namespace lsac
