// A complex with too many blocks to list at once, cut by the values of a few gradings. Whoever
// solves a slab lists its blocks, so threads and ranks share the listing.
#pragma once

#include <optional>
#include <vector>

#include "complexes/orbits.h"
#include "complexes/source.h"

namespace lsac {

class Slabs {
 public:
  // nullopt if one list is better. The source must outlive the result. `self_dual` is as for
  // orbits_of. Over a ring no block is known to be exact, and the caller says what to list.
  static std::optional<Slabs> of(const Source& source, DegreeRange wanted,
                                 std::optional<Index> self_dual,
                                 std::optional<Index> lowest_over_ring = {});

  // Each is one slab.
  [[nodiscard]] const Blocks& blocks() const { return coarse_; }
  [[nodiscard]] SplitComplex open(Index slab) const;
  // Those for which a block of this slab stands.
  [[nodiscard]] std::vector<Orbit> orbits(const SplitComplex& slab) const {
    return orbits_led_by(slab.blocks, splitting_.weights, maps_, request_.self_dual);
  }

  // With the slab, these determine its orbits.
  [[nodiscard]] const Splitting& splitting() const { return splitting_; }
  [[nodiscard]] const std::vector<WeightMap>& maps() const { return maps_; }

 private:
  struct Request {
    DegreeRange wanted;
    DegreeRange listed;
    std::optional<Index> self_dual;
  };
  using Cuts = std::vector<std::vector<Word>>;

  Slabs(const Source& source, const Request& request, Splitting splitting, Cuts cuts, Blocks coarse)
      : source_(&source),
        request_(request),
        splitting_(std::move(splitting)),
        cuts_(std::move(cuts)),
        coarse_(std::move(coarse)) {}

  [[nodiscard]] Splitting splitting_of(Index slab) const;
  [[nodiscard]] bool has_many_weights() const;

  const Source* source_;
  Request request_;
  Splitting splitting_;
  Cuts cuts_;  // the last words of the weights of coarse_
  Blocks coarse_;
  std::vector<WeightMap> maps_;
};

}  // namespace lsac
