// The Weyl group of an algebra of derivations. A weight is given by its *labels*, the values of the
// simple coroots.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "symmetry/derivation_algebra.h"

namespace lsac {

class WeylGroup {
 public:
  explicit WeylGroup(const std::vector<DerivationRoot>& roots);

  // Brauer and Klimyk: the weight m counts for the highest weight l with the sign of w if
  // w(m + rho) = l + rho, and for none if m + rho lies on a wall. Turns m into l and returns that
  // sign, or 0. Calls step(root, times) for each multiple of a simple root that it adds.
  template <class Step>
  int straighten(std::span<std::int64_t> labels, const Step& step) const {
    for (int sign = 1;; sign = -sign) {
      const auto negative =
          std::find_if(labels.begin(), labels.end(), [](std::int64_t label) { return label < 0; });
      if (negative == labels.end() || *negative == -1) {
        return negative == labels.end() ? sign : 0;
      }
      const auto root = static_cast<std::size_t>(negative - labels.begin());
      const std::int64_t times = -*negative - 1;
      for (std::size_t at = 0; at < labels.size(); ++at) {
        labels[at] += times * labels_of_roots_[root][at];
      }
      step(root, times);
    }
  }

  // Of the irreducible module, by Weyl's formula.
  [[nodiscard]] Integer dimension(std::span<const std::int64_t> labels) const;
  // Of a dominant weight, by Macdonald's formula for the orders of the group and its stabiliser.
  [[nodiscard]] Integer orbit_size(std::span<const std::int64_t> labels) const;
  [[nodiscard]] std::size_t positive_root_count() const { return coroots_.size(); }
  // The number of elements of each length is the coefficient in the product of 1 + t + ... + t^e.
  [[nodiscard]] std::vector<Index> exponents() const;

 private:
  // Over the positive coroots, of (height + min(value, most)) / height.
  [[nodiscard]] Integer product(std::span<const std::int64_t> labels, std::int64_t most) const;

  std::vector<Homogeneity> labels_of_roots_;
  std::vector<Homogeneity> coroots_;  // the positive ones, in terms of the simple ones
};

}  // namespace lsac
