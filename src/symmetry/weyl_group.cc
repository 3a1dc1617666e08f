#include "symmetry/weyl_group.h"

#include <map>
#include <numeric>
#include <set>

namespace lsac {

// The group is finite, since it permutes the weights and the simple roots are independent.
WeylGroup::WeylGroup(const std::vector<DerivationRoot>& roots) {
  for (const DerivationRoot& root : roots) {
    Homogeneity& labels = labels_of_roots_.emplace_back();
    for (const DerivationRoot& other : roots) {
      labels.push_back(other.coroot[root.to] - other.coroot[root.from]);
    }
    coroots_.emplace_back(roots.size());
    coroots_.back()[coroots_.size() - 1] = 1;
  }
  std::set<Homogeneity> known;
  for (std::size_t at = 0; at < coroots_.size(); ++at) {
    poll();
    for (std::size_t root = 0; root < roots.size(); ++root) {
      Homogeneity higher = coroots_[at];
      const std::int64_t value = std::inner_product(
          higher.begin(), higher.end(), labels_of_roots_[root].begin(), std::int64_t{0});
      higher[root] -= value;
      if (value < 0 && known.insert(higher).second) {
        coroots_.push_back(std::move(higher));
      }
    }
  }
}

Integer WeylGroup::dimension(std::span<const std::int64_t> labels) const {
  return product(labels, INT64_MAX);
}

Integer WeylGroup::orbit_size(std::span<const std::int64_t> labels) const {
  return product(labels, 1);
}

Integer WeylGroup::product(std::span<const std::int64_t> labels, std::int64_t most) const {
  Integer result = 1;
  Integer heights = 1;
  for (const Homogeneity& coroot : coroots_) {
    if (const auto value =
            std::inner_product(labels.begin(), labels.end(), coroot.begin(), std::int64_t{0});
        value != 0) {
      const std::int64_t height = std::accumulate(coroot.begin(), coroot.end(), std::int64_t{0});
      result *= height + std::min(value, most);
      heights *= height;
    }
  }
  fmpz_divexact(result.raw(), result.raw(), heights.raw());
  return result;
}

// As many exponents are at least h as there are roots of height h.
std::vector<Index> WeylGroup::exponents() const {
  std::vector<Index> result(labels_of_roots_.size());
  std::map<std::int64_t, Index> seen;
  for (const Homogeneity& coroot : coroots_) {
    ++result[seen[std::accumulate(coroot.begin(), coroot.end(), std::int64_t{0})]++];
  }
  return result;
}

}  // namespace lsac
