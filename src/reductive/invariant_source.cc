#include "reductive/invariant_source.h"

#include <algorithm>

#include "complexes/chains.h"
#include "reductive/block_monomials.h"

namespace lsac {
namespace {

// At least, where the ranks take long.
constexpr double kCochainsInMonomial = 4;

bool is_in(const Marks& marks, Index vector) { return vector < marks.size() && marks[vector] != 0; }

Structure<Rationals> without_subalgebra(const MarkedStructure& marked) {
  const Pattern& pattern = marked.structure.pattern;
  Constants<Rational> constants;
  for (std::size_t index = 0; index < pattern.products.size(); ++index) {
    const Product& at = pattern.products[index];
    const Marks& marks = marked.in_subalgebra;
    if (!is_in(marks, at.left) && !is_in(marks, at.right) && !is_in(marks, at.result)) {
      constants.push_back({at, marked.structure.constants[index]});
    }
  }
  return make_structure(kRationals, pattern, pattern.module_odd, std::move(constants));
}

// For each vector of the spelled structure, value(a vector of its letter); `none` for the counter.
template <class Value, class ValueOf>
std::vector<Value> by_letter(const Letters& letters, const Value& none, const ValueOf& value) {
  std::vector<Value> result;
  for (Index letter = 0; letter < letters.members().row_count(); ++letter) {
    result.push_back(value(letters.members().row(letter).front()));
  }
  result.insert(result.begin() + letters.count_in_algebra(), none);
  return result;
}

Index spelled_number(const Letters& letters, Index vector) {
  const Index letter = letters.of(vector);
  const Index counter = letters.count_in_algebra();
  return letter == kNoIndex ? counter : letter + (letter >= counter ? 1 : 0);
}

Settings spelled_settings(const Letters& letters, Settings settings) {
  auto& degrees = settings.grading.degrees;
  if (!degrees.empty()) {
    degrees = by_letter(letters, Homogeneity(degrees.front().size()),
                        [&degrees](Index vector) { return degrees[vector]; });
  }
  settings.proof = true;
  settings.first_prime = 0;
  return settings;
}

}  // namespace

InvariantComplex::InvariantComplex(const MarkedStructure& given, bool is_whole, bool is_eager)
    : marked(given),
      action(given, is_whole),
      letters(given.structure.pattern, action, is_eager),
      transposed(transposed_structure(without_subalgebra(given))) {}

bool InvariantComplex::respects(const UserGrading& grading) const {
  for (Index vector = 0; vector < grading.degrees.size(); ++vector) {
    const Index letter = letters.of(vector);
    if (grading.degrees[vector] != (letter == kNoIndex
                                        ? Homogeneity(grading.degrees[vector].size())
                                        : grading.degrees[letters.members().row(letter).front()])) {
      return false;
    }
  }
  return true;
}

// A letter of several vectors may repeat, and so counts as odd here.
Structure<Rationals> InvariantComplex::spelled() const {
  const Pattern& pattern = marked.structure.pattern;
  const Index counter = letters.count_in_algebra();
  Shape shape{by_letter<std::uint8_t>(letters, 1,
                                      [&](Index vector) {
                                        return letters.members().row(letters.of(vector)).size() > 1
                                                   ? 1
                                                   : pattern.parity(vector);
                                      }),
              letters.members().row_count() - counter};
  shape.odd.resize(counter + 1);
  Constants<Rational> constants{{{counter, counter, counter}, 1}};
  for (const Product& at : pattern.products) {
    const Index left = spelled_number(letters, at.left);
    const Index right = spelled_number(letters, at.right);
    const Index result = spelled_number(letters, at.result);
    if (left != counter && right != counter && (result != counter || !forms.empty())) {
      constants.push_back({{std::min(left, right), std::max(left, right), result}, 1});
    }
  }
  return make_structure(kRationals, shape, {}, std::move(constants));
}

InvariantSource::InvariantSource(const InvariantComplex& invariants, const Settings& options)
    : CochainSource(invariants.spelled(), spelled_settings(invariants.letters, options),
                    SourceKind::kRelative),
      invariants_(invariants),
      kept_grading_(options.grading.homogeneity && invariants.has_sectors() ? UserGrading()
                                                                            : options.grading) {
  rational = nullptr;
  cost_of_cell = kCochainsInMonomial;
  omitted.resize(structure.pattern.dimension());
  omitted.back() = invariants.forms.empty() ? 1 : 0;
}

// A weight that is constant on each letter must already vanish on a monomial.
Splitting InvariantSource::splitting(Index highest_degree, bool /*is_whole*/) const {
  const Letters& letters = invariants_.letters;
  const Pattern& given = invariants_.marked.structure.pattern;
  Splitting result(structure.pattern, settings.grading, highest_degree + 1, nullptr);
  if (!given.module_odd.empty()) {
    result.parity_word = result.weights.add_word(
        Weights::kBits, by_letter<Word>(letters, 0, [&](Index at) { return given.parity(at); }));
  }
  for (std::size_t word = 0; word < invariants_.action.weight_words(); ++word) {
    bool is_constant = true;
    auto degrees = by_letter<Word>(letters, 0, [&](Index vector) {
      const std::vector<Homogeneity>& weights = letters.module(letters.of(vector)).weights;
      for (const Homogeneity& weight : weights) {
        is_constant &= weight[word] == weights.front()[word];
      }
      return static_cast<Word>(weights.front()[word]);
    });
    if (is_constant) {
      result.weights.add_word(Weights::kWrapping, std::move(degrees), 0);
    }
  }
  return result;
}

// Automorphisms that keep h permute its components.
std::optional<std::vector<SignedPermutation>> InvariantSource::permutations(double budget) const {
  // The algebra is so much larger than its letters.
  constexpr double kLongerSearch = 25;
  const MarkedStructure& marked = invariants_.marked;
  const auto constants = classify_constants(marked.structure);
  if (!constants) {
    return std::nullopt;
  }
  const UserGrading colours =
      with_marks(kept_grading_, marked.structure.pattern, marked.in_subalgebra);
  return find_symmetries(marked.structure.pattern, *constants, colours, kLongerSearch * budget);
}

WeightMap InvariantSource::weight_map(const SignedPermutation& map) const {
  const Letters& letters = invariants_.letters;
  return by_letter<Index>(letters, letters.count_in_algebra(),
                          [&](Index vector) { return spelled_number(letters, map.image[vector]); });
}

BlockGroup InvariantSource::trivial_group(const Coordinate& witness) const {
  const Sparsity& members = invariants_.letters.members();
  const Index counter = invariants_.letters.count_in_algebra();
  const Pattern& given = invariants_.marked.structure.pattern;
  Coordinate first{{}, members.row(counter + witness.module_index).front() - given.dimension()};
  for (const Index letter : witness.tuple) {
    if (letter != counter) {
      first.tuple.push_back(members.row(letter).front());
    }
  }
  return {given, std::move(first), members};
}

std::unique_ptr<BlockCochains<Rationals>> InvariantSource::open_cochains(
    const SplitComplex& complex, std::shared_ptr<const Folding> folding) const {
  return std::make_unique<BlockMonomials>(*this, complex, invariants_, std::move(folding));
}

}  // namespace lsac
