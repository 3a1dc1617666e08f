#include "complexes/dominant.h"

#include <algorithm>

#include "complexes/counting.h"
#include "symmetry/derivation_roots.h"
#include "symmetry/weyl_group.h"

namespace lsac {

std::vector<DerivationRoot> roots_of(const Source& source, const Splitting& splitting,
                                     double budget) {
  if (source.rational == nullptr || !source.settings.shortcuts ||
      !source.settings.structure_theory || !splitting.is_finest) {
    return {};
  }
  return derivation_roots(*source.rational, splitting.weights, budget).roots;
}

std::optional<DominantBlocks> dominant_blocks(const Source& source, DegreeRange wanted) {
  constexpr double kFewestCochains = 1 << 18;
  constexpr std::size_t kFewestPositiveRoots = 6;
  // Listing a block takes as long as the ranks of so many cells.
  constexpr double kCellsInListing = 4;
  // Sums of dimensions must fit a word, and counts be exact.
  constexpr double kMostCells = 0x1p53;
  const Settings& settings = source.settings;
  const double cochains = most_cochains(source.pattern(), wanted.lowest, wanted.highest);
  if (source.rational == nullptr || settings.budget(cochains) < kFewestCochains ||
      cochains * (wanted.highest - wanted.lowest + 1) >= kMostCells) {
    return std::nullopt;
  }
  Splitting splitting = source.splitting(wanted.highest + 1, false);
  // Then the blocks are few anyway.
  if (splitting.inner_element != kNoIndex) {
    return std::nullopt;
  }
  const std::vector<DerivationRoot> roots =
      roots_of(source, splitting, settings.budget(cochains) / 4);
  const WeylGroup group(roots);
  if (group.positive_root_count() < (settings.eager_listing ? 1 : kFewestPositiveRoots)) {
    return std::nullopt;
  }
  for (const DerivationRoot& root : roots) {
    splitting.weights.add_floor({root.coroot.begin(), root.coroot.end()});
  }
  DominantBlocks result{{source.pattern(),
                         std::move(splitting),
                         wanted,
                         {source.lowest_listed(wanted.lowest), wanted.highest},
                         {}},
                        {}};
  const Blocks& blocks = result.complex.blocks;
  double listing = 0;
  double ranks = 0;
  for (Index block = 0; block < blocks.count(); ++block) {
    poll_rarely(block);
    const Word* const end = blocks.weight(block) + blocks.weights().words();
    const std::int64_t size = group.orbit_size(Homogeneity(end - roots.size(), end)).small_value();
    result.orbits.push_back({block, static_cast<std::uint64_t>(size), Orbit::Dual::kUnused});
    listing += kCellsInListing * static_cast<double>(size);
    ranks += blocks.work(block);
  }
  if (ranks > listing && !settings.eager_listing) {
    return std::nullopt;
  }
  result.complex.drop_redundant_columns(source.pattern(), settings);
  return result;
}

}  // namespace lsac
