#include "symmetry/block_group.h"

#include <algorithm>
#include <map>
#include <utility>

namespace lsac {

BlockGroup::BlockGroup(Shape shape, Coordinate witness, Sparsity alike)
    : shape_(std::move(shape)),
      witness_(std::move(witness)),
      alike_(std::move(alike)),
      elements_{{SignedPermutation::identity(shape_.vector_count()), 0}} {}

bool BlockGroup::add_unmarked(const SignedPermutation& map, std::size_t limit) {
  return add({map, 0}, limit);
}

bool BlockGroup::add_marked(const SignedPermutation& map) {
  const bool added = add({map, sector_count()}, 2 * elements_.size());
  mark_count_ += added ? 1 : 0;
  return added;
}

// They differ only in signs.
bool BlockGroup::act_alike(const SignedPermutation& a, const SignedPermutation& b) const {
  const auto differs = [&](Index vector) { return a.negative[vector] != b.negative[vector]; };
  for (Index row = 0; row < alike_.row_count(); ++row) {
    const auto vectors = alike_.row(row);
    if (std::any_of(vectors.begin(), vectors.end(), differs) !=
        std::all_of(vectors.begin(), vectors.end(), differs)) {
      return false;
    }
  }
  return a.negates(shape_, witness_) == b.negates(shape_, witness_);
}

bool BlockGroup::add(Element generator, std::size_t limit) {
  if (std::any_of(elements_.begin(), elements_.end(), [&](const Element& element) {
        return element.map.image == generator.map.image;
      })) {
    return false;
  }
  std::vector<Element> generators = generators_;
  generators.push_back(std::move(generator));
  std::vector<Element> elements{elements_.front()};
  std::map<std::vector<Index>, std::size_t> places{{elements.front().map.image, 0}};
  for (std::size_t at = 0; at < elements.size(); ++at) {
    poll();
    for (const Element& factor : generators) {
      Element product{elements[at].map.then(factor.map), elements[at].marks ^ factor.marks};
      const auto [place, is_new] = places.emplace(product.map.image, elements.size());
      if (is_new) {
        elements.push_back(std::move(product));
        continue;
      }
      const Element& known = elements[place->second];
      if (known.marks != product.marks || !act_alike(known.map, product.map)) {
        return false;
      }
    }
    if (elements.size() > limit) {
      return false;
    }
  }
  generators_ = std::move(generators);
  elements_ = std::move(elements);
  return true;
}

}  // namespace lsac
