// A split semisimple algebra of derivations of g and V, inner or not, whose Cartan subalgebra
// consists of gradings that the basis shows.
#pragma once

#include <map>
#include <tuple>
#include <vector>

#include "algebra/derivations.h"
#include "algebra/rebase.h"

namespace lsac {

struct DerivationRoot {
  std::vector<std::int64_t> coroot;  // its value on each basis vector
  Index from;                        // the root is the weight of `to` less that of `from`
  Index to;
  BasisChange raising;  // the images of the basis vectors
  BasisChange lowering;
};

// Its simple roots. Their operators satisfy Chevalley's relations.
struct DerivationAlgebra {
  std::vector<Homogeneity> weights;  // of each basis vector
  std::vector<DerivationRoot> roots;
};

// Keeps all sums and multiples of weights within a word.
bool is_modest(const Rational& degree);
// Of each basis vector, under a basis of all gradings; empty if they are too large.
std::vector<Homogeneity> integer_weights(const Pattern& pattern);

BasisChange commutator(const BasisChange& first, const BasisChange& second);

class DerivationBuilder {
 public:
  // The structure must outlive it, and the weights must grade it.
  DerivationBuilder(const Structure<Rationals>& structure, std::vector<Homogeneity> weights);

  [[nodiscard]] const DerivationAlgebra& algebra() const { return algebra_; }
  // By whether they lie in g, their parity and their weight.
  using Key = std::tuple<bool, bool, Homogeneity>;
  [[nodiscard]] const std::map<Key, std::vector<Index>>& spaces() const { return spaces_; }
  // Whether some vector of its kind has the weight of this one plus a multiple of the root.
  [[nodiscard]] bool has_shifted(Index vector, std::int64_t times, const Homogeneity& root) const;

  // A basis of those of this weight, and about the number of operations that it takes.
  std::vector<BasisChange> derivations(const Homogeneity& weight);
  [[nodiscard]] double cost() const { return derivations_.cost(); }
  // Takes a derivation of one weight as the next simple root vector, if it has a partner with which
  // the relations hold.
  bool add(BasisChange raising);

 private:
  [[nodiscard]] Key key(Index vector, Homogeneity weight) const;
  Sparsity find_spaces();

  const Structure<Rationals>& structure_;
  DerivationAlgebra algebra_;
  std::map<Key, std::vector<Index>> spaces_;
  Derivations derivations_;
};

}  // namespace lsac
