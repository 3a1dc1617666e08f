// One sector of a block as a complex of its own: the cochains modulo c = chi(g) g c, for a group
// of automorphisms g and a character chi with values 1 and -1. An orbit of cells gives one
// coordinate, named by one of them, or none if an element fixes a cell with the wrong sign.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "cochains/cell_layout.h"
#include "symmetry/block_group.h"

namespace lsac {

class Folding {
 public:
  // Each thread needs its own.
  struct Workspace {
    // The module vector of a cell, then its indices from the last to the first.
    std::vector<Index> vectors;
    std::size_t count = 0;
    std::vector<std::int32_t> hashes;
    Cells best;
    Cells image;
  };

  Folding(std::shared_ptr<const BlockGroup> group, unsigned sector, CellLayout layout);

  [[nodiscard]] const BlockGroup& group() const { return *group_; }
  [[nodiscard]] std::size_t order() const { return group_->elements().size(); }
  [[nodiscard]] unsigned sector() const { return sector_; }
  // Determines the sector.
  [[nodiscard]] std::vector<Word> description() const;

  // Replaces a cell by the one that names its orbit, and returns the factor: 1, -1 or 0.
  int fold(Word* cell, Workspace& workspace) const;
  // Appends the images of a cell under all elements, and their signs. Their sum turns a cocycle of
  // the sector into one of the block.
  void unfold(const Word* cell, Workspace& workspace, Cells& images, std::vector<int>& signs) const;
  // Drops all cells but those that name a coordinate.
  void keep_names(Cells& cells) const;

 private:
  void read(const Word* cell, Workspace& workspace) const;
  // Hashes the images of the cell under some elements from `first` on, and returns the least.
  std::int32_t hash_images(std::size_t first, Workspace& workspace) const;
  // Leaves the image of the cell in the workspace, and returns its sign.
  int apply(const BlockGroup::Element& element, Workspace& workspace) const;
  [[nodiscard]] bool may_be_name(const Word* cell, Workspace& workspace) const;

  std::shared_ptr<const BlockGroup> group_;
  unsigned sector_;
  CellLayout layout_;
  std::size_t stride_;
  // A random number for the image of each basis vector under each element. The name of an orbit
  // has the least sum of these, and among equal sums the largest cell.
  std::vector<std::uint32_t> salts_;
};

}  // namespace lsac
