#include "complex/folding.h"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "linear/random.h"

namespace lsac {
namespace {

// Elements are taken this many at a time, which the compiler turns into vector instructions.
constexpr std::size_t kElementsAtOnce = 8;

}  // namespace

Folding::Folding(std::shared_ptr<const BlockGroup> group, unsigned sector, CellLayout layout)
    : group_(std::move(group)),
      sector_(sector),
      layout_(std::move(layout)),
      stride_((order() + kElementsAtOnce - 1) / kElementsAtOnce * kElementsAtOnce) {
  for (Index vector = 0; vector < group_->shape().vector_count(); ++vector) {
    for (std::size_t at = 0; at < stride_; ++at) {
      const Index image = group_->elements()[at % order()].map.image[vector];
      salts_.push_back(static_cast<std::uint32_t>(Random(image).next()));
    }
  }
}

std::vector<Word> Folding::description() const {
  std::vector<Word> words{sector_};
  for (const BlockGroup::Element& generator : group_->generators()) {
    words.push_back(generator.marks);
    for (std::size_t vector = 0; vector < generator.map.image.size(); ++vector) {
      words.push_back(Word{generator.map.image[vector]} << 1U | generator.map.negative[vector]);
    }
  }
  return words;
}

void Folding::hash_images(std::size_t first, std::size_t end, Workspace& workspace) const {
  const Coordinate& coordinate = workspace.coordinate;
  workspace.hashes.resize(stride_);
  const std::size_t module_vector = group_->shape().dimension() + coordinate.module_index;
  for (std::size_t at = first; at < end; at += kElementsAtOnce) {
    std::array<std::uint32_t, kElementsAtOnce> sums;
    std::copy_n(&salts_[module_vector * stride_ + at], kElementsAtOnce, sums.begin());
    for (const Index index : coordinate.tuple) {
      const std::uint32_t* salts = &salts_[index * stride_ + at];
#pragma GCC unroll 8
      for (std::size_t lane = 0; lane < kElementsAtOnce; ++lane) {
        sums[lane] += salts[lane];
      }
    }
    std::copy(sums.begin(), sums.end(), &workspace.hashes[at]);
  }
}

int Folding::fold(Word* cell, Workspace& workspace) const {
  const Shape& shape = group_->shape();
  const Coordinate& coordinate = workspace.coordinate;
  layout_.decode(cell, workspace.coordinate);
  hash_images(0, stride_, workspace);
  const std::uint32_t least = *std::min_element(workspace.hashes.begin(), workspace.hashes.end());

  int factor = 0;
  workspace.best.clear();
  for (std::size_t at = 0; at < order(); ++at) {
    if (workspace.hashes[at] != least) {
      continue;
    }
    const BlockGroup::Element& element = group_->elements()[at];
    Cells& image = workspace.image;
    image.assign(layout_.words(), 0);
    image.back() = layout_.module_bits(
        element.map.image[shape.dimension() + coordinate.module_index] - shape.dimension());
    for (const Index index : coordinate.tuple) {
      const CellLayout::Slot& slot = layout_.slot(element.map.image[index]);
      image[slot.word] += slot.unit();
    }
    const bool negates = (at != 0 && element.map.negates(shape, coordinate)) !=
                         (std::popcount(element.marks & sector_) % 2 == 1);
    const int sign = negates ? -1 : 1;
    if (image > workspace.best) {
      std::swap(image, workspace.best);
      factor = sign;
    } else if (image == workspace.best && sign != factor) {
      return 0;
    }
  }
  std::copy(workspace.best.begin(), workspace.best.end(), cell);
  return factor;
}

// Most cells are beaten by one of the first elements.
bool Folding::may_be_name(const Word* cell, Workspace& workspace) const {
  layout_.decode(cell, workspace.coordinate);
  for (std::size_t at = 0; at < stride_; at += kElementsAtOnce) {
    hash_images(at, at + kElementsAtOnce, workspace);
    const std::uint32_t* hashes = &workspace.hashes[at];
    if (*std::min_element(hashes, hashes + kElementsAtOnce) < workspace.hashes.front()) {
      return false;
    }
  }
  return true;
}

void Folding::keep_names(Cells& cells) const {
  const std::size_t words = layout_.words();
  Workspace workspace;
  Cells name(words);
  std::size_t kept = 0;
  for (std::size_t start = 0; start < cells.size(); start += words) {
    poll_rarely(start / words);
    if (may_be_name(&cells[start], workspace)) {
      std::copy_n(&cells[start], words, name.begin());
      if (fold(name.data(), workspace) != 0 &&
          std::equal(name.begin(), name.end(), &cells[start])) {
        std::copy(name.begin(), name.end(), &cells[kept]);
        kept += words;
      }
    }
  }
  cells.resize(kept);
}

}  // namespace lsac
