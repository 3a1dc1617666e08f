// The differentials of one block, from low degrees up.
//
// Clearing: if B^k projects onto the coordinates of some cells, then by d d = 0 their rows of d^k
// are combinations of the other rows, and are never made.
//
// Proof: a rank modulo p is a lower bound. Since dim H^k = dim C^k - rank d^k - rank d^(k-1) is
// never negative, rank d^k is exact as soon as the bounds give zero for H^k or for H^(k+1). The
// remaining ranks are proved by exact cocycles for the classes of degree k, or by exact cycles for
// those of degree k + 1 if these are fewer. At the last wanted degree, the next one is computed for
// this purpose if the cocycles turn out to have large entries.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "complexes/source.h"
#include "linear/modular_factors.h"
#include "runs/bytes.h"

namespace lsac {

struct Dimensions {
  std::uint64_t cochains = 0;
  std::uint64_t coboundaries = 0;
  std::uint64_t cohomology = 0;
  bool operator==(const Dimensions&) const = default;
};

inline void put(Writer& writer, const Dimensions& dimensions) {
  put(writer, dimensions.cochains, dimensions.coboundaries, dimensions.cohomology);
}
inline void get(Reader& reader, Dimensions& dimensions) {
  get(reader, dimensions.cochains, dimensions.coboundaries, dimensions.cohomology);
}

// One thread's workspace.
class RankChain {
 public:
  // The matrices must outlive it. Wanted degrees above `highest` are left out.
  explicit RankChain(BlockMatrices& matrices, Index highest = kNoIndex);

  // Finds lower bounds of the ranks; with `proof`, those that the wanted degrees depend on are
  // exact. `self_dual` is dim g if the block is isomorphic to its Poincare dual and the wanted
  // degrees are symmetric.
  void solve(Index block, bool proof, std::optional<Index> self_dual = {});

  // The same in steps: number 2k bounds the rank of d^k, and 2k + 1 has the proofs after it.
  static constexpr Index kAllSteps = kNoIndex;
  void begin(Index block, bool proof, std::optional<Index> self_dual);
  void advance_through(Index step);
  // What the later steps need. It holds for any source whose names are cells.
  [[nodiscard]] std::string state() const;
  // After begin(), goes on from there. Anything but a state is ignored.
  void restore(std::string_view state);

  [[nodiscard]] Dimensions dimensions(Index degree) const;
  // The cocycles on these cells span Z^degree together with B^degree.
  [[nodiscard]] const Cells& uncleared_cells(Index degree) const {
    return steps_[degree - first_].rows;
  }

  // Any pivots serve for ranks. But with the leading positions as pivots, most uncleared rows lead
  // at positions of their own, and echelon forms in the order of coordinates stay sparse. These two
  // clear so, instead of solve(); unless `is_exact`, modulo a prime.
  //
  // The cells at which no coboundary starts.
  Cells cells_not_leading(Index block, Index degree, bool is_exact);
  // Those at which one ends.
  Cells cells_ending(Index block, Index degree, bool is_exact);

 private:
  struct Step {
    Cells rows;
    Marks is_cleared;              // of all its cells
    std::vector<Index> free_rows;  // the other rows are independent
    std::uint64_t size = 0;
    std::uint64_t rank = 0;
    bool is_proved = false;
  };
  struct Elimination {
    SparseMatrix<std::uint32_t> matrix;
    Peeling peeling;
    std::optional<ModularFactors> factors;
    bool is_integral = false;
    bool is_cheap_above = true;

    void release() {
      factors.reset();
      matrix = {};
    }
  };

  [[nodiscard]] bool covers(Index degree) const { return first_ <= degree && degree < end_; }
  Step& at(Index degree) { return steps_[degree - first_]; }
  [[nodiscard]] Index first_degree() const;
  [[nodiscard]] bool is_in_use(Index degree) const;
  void bound(Index degree);
  void prove(Index degree);
  void list(Index degree, Step& step);
  std::vector<Index> bound_rank(Index degree, Step& step, bool is_numbered);
  void bound_and_clear(Index degree, Step& next);
  void clear(const Marks& pivots, Cells& cells) const;
  Marks leading_pivots(Index block, Index degree, bool is_reversed, bool is_exact, Cells& cells);
  void mirror_ranks();

  [[nodiscard]] bool needs_proof(Index degree) const;
  void prove_last(Index degree);
  bool prove_by_cocycles(const Elimination& elimination, std::int64_t digits = INT64_MAX) const;
  bool prove_by_cycles(Index degree, const Step& above);
  void prove_exactly(Index degree);

  BlockMatrices& matrices_;
  const Blocks& blocks_;
  DegreeRange wanted_;
  KeyTable columns_;
  // The factors of a degree with classes are kept until the next degree shows if they are needed.
  std::array<Elimination, 2> eliminations_;
  Elimination* current_ = eliminations_.data();
  Elimination* previous_ = current_ + 1;
  std::vector<Step> steps_;  // for the degrees from first_ to before end_
  Index block_ = 0;
  Index first_ = 0;
  Index end_ = 0;
  Index end_of_computed_ = 0;
  std::optional<Index> self_dual_;
  bool proof_ = true;
  bool has_lost_factors_ = false;
  Index next_step_ = 0;
};

}  // namespace lsac
