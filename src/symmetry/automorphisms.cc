// Individualisation and refinement, as in programs for graph automorphisms. Colours are hashes;
// they only propose permutations.
#include "symmetry/automorphisms.h"

#include <algorithm>
#include <numeric>

#include "linear/parity_system.h"
#include "linear/partition.h"
#include "system/random.h"

namespace lsac {
namespace {

using Permutation = std::vector<Index>;

struct Colouring {
  std::vector<Word> colours;
  Word summary = 0;  // equal for colourings that an automorphism can match
  Word branch = 0;   // the colour to split next
  bool is_discrete = false;
};

class Search {
 public:
  Search(const Pattern& pattern, const SignedConstants& constants, const UserGrading& grading,
         double budget)
      : pattern_(pattern), constants_(constants), grading_(grading), budget_(budget) {}

  std::vector<SignedPermutation> run() {
    path_.push_back(refined(first_colours()));
    std::vector<Index> base;
    while (!path_.back().is_discrete && budget_ > 0) {
      base.push_back(branches(path_.back()).front());
      path_.push_back(with_marked(path_.back(), base.back()));
    }
    // From the stabiliser of the whole base upwards, one generator for each new orbit point.
    std::vector<SignedPermutation> generators;
    Partition orbits(pattern_.vector_count());
    for (std::size_t depth = base.size(); depth-- > 0;) {
      for (const Index vector : branches(path_[depth])) {
        if (budget_ <= 0 || orbits.find(vector) == orbits.find(base[depth])) {
          continue;
        }
        leaves_left_ = kLeavesForOneImage;
        if (auto found = complete(with_marked(path_[depth], vector), depth + 1)) {
          for (Index from = 0; from < found->image.size(); ++from) {
            orbits.join(from, found->image[from]);
          }
          generators.push_back(std::move(*found));
        }
      }
    }
    return generators;
  }

 private:
  static constexpr int kLeavesForOneImage = 8;

  [[nodiscard]] std::vector<Word> first_colours() const {
    std::vector<Word> colours;
    for (Index vector = 0; vector < pattern_.vector_count(); ++vector) {
      Word colour =
          Random::mix(1 + pattern_.parity(vector) + (vector < pattern_.dimension() ? 2 : 0));
      if (!grading_.degrees.empty()) {
        for (const std::int64_t degree : grading_.degrees[vector]) {
          colour = Random::mix(colour + static_cast<Word>(degree));
        }
      }
      colours.push_back(colour);
    }
    return colours;
  }

  Colouring refined(std::vector<Word> colours) {
    Colouring result{std::move(colours)};
    for (std::size_t before = 0, classes = 1; classes > before && !result.is_discrete;) {
      poll();
      budget_ -= static_cast<double>(pattern_.products.size() + 4 * result.colours.size());
      std::vector<Word> next = result.colours;
      for (std::size_t index = 0; index < pattern_.products.size(); ++index) {
        const Product& product = pattern_.products[index];
        const Word hash =
            Random::mix(result.colours[product.left] + result.colours[product.right] +
                        3 * result.colours[product.result] + constants_.classes[index].number);
        next[product.left] += hash;
        next[product.right] += hash;
        next[product.result] += hash >> 1U;
      }
      std::transform(next.begin(), next.end(), result.colours.begin(), Random::mix);
      before = std::exchange(classes, summarise(result));
    }
    return result;
  }

  // Branching on a largest class keeps the path short. Returns the number of classes.
  static std::size_t summarise(Colouring& colouring) {
    std::vector<Word> sorted = colouring.colours;
    std::sort(sorted.begin(), sorted.end());
    colouring.summary = std::accumulate(sorted.begin(), sorted.end(), Word{0});
    std::size_t classes = 0;
    std::ptrdiff_t largest = 0;
    for (auto first = sorted.begin(); first != sorted.end(); ++classes) {
      const auto last = std::upper_bound(first, sorted.end(), *first);
      if (last - first > largest) {
        largest = last - first;
        colouring.branch = *first;
      }
      first = last;
    }
    colouring.is_discrete = largest <= 1;
    return classes + 1;
  }

  static std::vector<Index> branches(const Colouring& colouring) {
    std::vector<Index> vectors;
    for (Index vector = 0; vector < colouring.colours.size(); ++vector) {
      if (colouring.colours[vector] == colouring.branch) {
        vectors.push_back(vector);
      }
    }
    return vectors;
  }

  Colouring with_marked(const Colouring& colouring, Index vector) {
    std::vector<Word> colours = colouring.colours;
    colours[vector] = Random::mix(colours[vector] + 1);
    return refined(std::move(colours));
  }

  // An automorphism that carries the first path to one through this colouring.
  std::optional<SignedPermutation> complete(const Colouring& colouring, std::size_t depth) {
    if (colouring.summary != path_[depth].summary) {
      --leaves_left_;
      return std::nullopt;
    }
    if (depth + 1 == path_.size()) {
      --leaves_left_;
      return with_signs(match(path_.back(), colouring));
    }
    for (const Index vector : branches(colouring)) {
      if (budget_ <= 0 || leaves_left_ <= 0) {
        break;
      }
      if (auto found = complete(with_marked(colouring, vector), depth + 1)) {
        return found;
      }
    }
    return std::nullopt;
  }

  static Permutation match(const Colouring& from, const Colouring& to) {
    const auto by_colour = [](const Colouring& colouring) {
      std::vector<Index> order(colouring.colours.size());
      std::iota(order.begin(), order.end(), 0);
      std::sort(order.begin(), order.end(),
                [&](Index a, Index b) { return colouring.colours[a] < colouring.colours[b]; });
      return order;
    };
    const std::vector<Index> sources = by_colour(from);
    const std::vector<Index> images = by_colour(to);
    Permutation permutation(sources.size());
    for (std::size_t at = 0; at < sources.size(); ++at) {
      permutation[sources[at]] = images[at];
    }
    return permutation;
  }

  [[nodiscard]] bool keeps_kinds(const Permutation& image) const {
    for (Index vector = 0; vector < image.size(); ++vector) {
      if ((vector < pattern_.dimension()) != (image[vector] < pattern_.dimension()) ||
          pattern_.parity(vector) != pattern_.parity(image[vector]) ||
          (!grading_.degrees.empty() &&
           grading_.degrees[vector] != grading_.degrees[image[vector]])) {
        return false;
      }
    }
    return true;
  }

  // The signs s of the basis vectors must solve s_left + s_right + s_result = (change of sign of
  // the constant) over GF(2).
  std::optional<SignedPermutation> with_signs(const Permutation& image) {
    const double size = pattern_.vector_count();
    budget_ -= 10 * static_cast<double>(pattern_.products.size()) + size * size / 4;
    if (!keeps_kinds(image)) {
      return std::nullopt;
    }
    ParitySystem signs(pattern_.vector_count());
    const std::vector<Product>& products = pattern_.products;
    for (std::size_t index = 0; index < products.size(); ++index) {
      const Product& product = products[index];
      Product moved{image[product.left], image[product.right], image[product.result]};
      bool flips = constants_.classes[index].negative;
      if (moved.left > moved.right) {
        std::swap(moved.left, moved.right);
        flips ^= pattern_.anticommute(moved.left, moved.right);
      }
      const auto twin = std::lower_bound(products.begin(), products.end(), moved);
      if (twin == products.end() || *twin != moved) {
        return std::nullopt;
      }
      const SignedClass& target = constants_.classes[to_index(twin - products.begin())];
      if (target.number != constants_.classes[index].number ||
          !signs.add({product.left, product.right, product.result},
                     constants_.signs_matter && flips != target.negative)) {
        return std::nullopt;
      }
    }
    return SignedPermutation{image, signs.solution()};
  }

  const Pattern& pattern_;
  const SignedConstants& constants_;
  const UserGrading& grading_;
  double budget_;
  int leaves_left_ = 0;
  std::vector<Colouring> path_;
};

}  // namespace

std::vector<SignedPermutation> find_symmetries(const Pattern& pattern,
                                               const SignedConstants& constants,
                                               const UserGrading& grading, double budget) {
  return Search(pattern, constants, grading, budget).run();
}

UserGrading with_marks(UserGrading grading, const Shape& shape,
                       const std::vector<std::uint8_t>& marks) {
  for (Index vector = 0; !marks.empty() && vector < shape.vector_count(); ++vector) {
    grading.degrees.resize(shape.vector_count());
    grading.degrees[vector].push_back(vector < marks.size() ? marks[vector] : 0);
  }
  return grading;
}

}  // namespace lsac
