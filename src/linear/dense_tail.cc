#include "linear/dense_tail.h"

#include <algorithm>
#include <numeric>
#include <type_traits>
#include <utility>

#include "system/interrupt.h"

namespace lsac {
namespace {

constexpr std::array<Index, kLanes> kInOrder = [] {
  std::array<Index, kLanes> indices{};
  for (Index lane = 0; lane < kLanes; ++lane) {
    indices[lane] = lane;
  }
  return indices;
}();

}  // namespace

template <class Field>
auto DenseTail<Field>::select(const Values& row, const std::vector<Index>& lanes,
                              bool negates) const -> Values {
  Values result{};
  for (std::size_t at = 0; at < lanes.size(); ++at) {
    result[at] = negates ? negate(row[lanes[at]]) : row[lanes[at]];
  }
  return result;
}

template <class Field>
DenseTail<Field>::DenseTail(const Field& field, Index rows)
    : field_(field), arithmetic_(field), panel_of_row_(rows, kNoIndex) {}

template <class Field>
void DenseTail<Field>::reduce(Batch& batch, std::size_t first_panel) const {
  std::array<Values, kLanes> negated{};
  std::vector<Index> rows(first_panel < panels_.size() ? batch.size() : 0);
  std::iota(rows.begin(), rows.end(), 0);
  for (std::size_t index = first_panel; index < panels_.size(); ++index) {
    poll();
    const Panel& panel = panels_[index];
    for (std::size_t at = 0; at < panel.rows.size(); ++at) {
      negated[at] = scaled(batch[panel.rows[at]], negate(1));
    }
    std::erase_if(rows, [&](Index row) { return panel_of_row_[row] <= index; });
    if constexpr (std::is_same_v<Field, PrimeField>) {
      // The other coefficients are zero.
      if (2 * panel.rows.size() > kLanes &&
          arithmetic_.add_products(batch.data(), panel.entries.data(), rows, negated.data())) {
        continue;
      }
    }
    for (const Index row : rows) {
      arithmetic_.add_combination(batch[row], negated.data(), kInOrder.data(),
                                  {panel.entries[row].data(), panel.rows.size()});
    }
  }
}

template <class Field>
auto DenseTail<Field>::scaled(const Values& row, Value factor) const -> Values {
  Values result{};
  arithmetic_.add_combination(result, &row, kInOrder.data(), {&factor, 1});
  return result;
}

template <class Field>
auto DenseTail<Field>::coefficients_in(const Panel& panel, const Values& row) const -> Values {
  Values result{};
  arithmetic_.add_combination(result, panel.inverse.data(), kInOrder.data(),
                              {select(row, panel.lanes, false).data(), panel.lanes.size()});
  return result;
}

// Gauss-Jordan on the free rows. `basis` is the reduced basis of the rows seen, and row j of the
// inverse expresses basis[j] in the pivot rows.
template <class Field>
void DenseTail<Field>::find_pivots(Panel& panel) const {
  std::vector<Values> basis;
  for (auto row = static_cast<Index>(panel.entries.size()); row-- > 0 && basis.size() < kLanes;) {
    if (!is_free(row)) {
      continue;
    }
    Values rest = panel.entries[row];
    const Values negated = select(rest, panel.lanes, true);
    const std::span<const Value> factors(negated.data(), basis.size());
    arithmetic_.add_combination(rest, basis.data(), kInOrder.data(), factors);
    const auto lane = static_cast<Index>(
        std::find_if(rest.begin(), rest.end(), [](Value value) { return value != 0; }) -
        rest.begin());
    if (lane == kLanes) {
      continue;
    }
    Values origin{};
    origin[basis.size()] = 1;
    arithmetic_.add_combination(origin, panel.inverse.data(), kInOrder.data(), factors);
    const Value scale = Vectorised<Field>::value(
        field_, field_.inverse(Vectorised<Field>::element(field_, rest[lane])));
    rest = scaled(rest, scale);
    origin = scaled(origin, scale);
    for (std::size_t at = 0; at < basis.size(); ++at) {
      const Value factor = negate(basis[at][lane]);
      arithmetic_.add_combination(basis[at], &rest, kInOrder.data(), {&factor, 1});
      arithmetic_.add_combination(panel.inverse[at], &origin, kInOrder.data(), {&factor, 1});
    }
    basis.push_back(rest);
    panel.inverse.push_back(origin);
    panel.rows.push_back(row);
    panel.lanes.push_back(lane);
  }
}

template <class Field>
std::vector<Index> DenseTail<Field>::adopt(Batch batch) {
  Panel panel;
  panel.entries = std::move(batch);
  find_pivots(panel);
  if (panel.rows.empty()) {
    return {};
  }
  for (const Index row : panel.rows) {
    panel_of_row_[row] = static_cast<Index>(panels_.size());
  }
  for (Index row = 0; row < panel.entries.size(); ++row) {
    if (is_free(row)) {
      panel.entries[row] = coefficients_in(panel, panel.entries[row]);
    }
  }
  rank_ += static_cast<Index>(panel.rows.size());
  panels_.push_back(std::move(panel));
  return panels_.back().lanes;
}

template <class Field>
void DenseTail<Field>::solve(std::vector<Element>& x, std::span<const Value> b) const {
  std::vector<Index> known;
  std::vector<Value> negated;
  known.reserve(rank_);
  negated.reserve(rank_);
  const auto remember = [&](Index row, Value value) {
    if (value != 0) {
      known.push_back(row);
      negated.push_back(negate(value));
    }
  };

  // Forwards: b in terms of the reduced pivot rows.
  std::vector<Values> parts(panels_.size(), Values{});
  for (std::size_t index = 0, next = 0; index < panels_.size() && !b.empty(); ++index) {
    const Panel& panel = panels_[index];
    Values rest{};
    for (const Index lane : panel.lanes) {
      rest[lane] = b[next++];
    }
    arithmetic_.add_combination(rest, panel.entries.data(), known.data(), negated);
    parts[index] = coefficients_in(panel, rest);
    for (std::size_t at = 0; at < panel.rows.size(); ++at) {
      remember(panel.rows[at], parts[index][at]);
    }
  }

  // Backwards: in terms of the rows themselves.
  known.clear();
  negated.clear();
  for (Index row = 0; row < x.size() && b.empty(); ++row) {
    remember(row, is_free(row) ? Vectorised<Field>::value(field_, x[row]) : 0);
  }
  for (std::size_t index = panels_.size(); index-- > 0;) {
    const Panel& panel = panels_[index];
    arithmetic_.add_combination(parts[index], panel.entries.data(), known.data(), negated);
    for (std::size_t at = 0; at < panel.rows.size(); ++at) {
      x[panel.rows[at]] = Vectorised<Field>::element(field_, parts[index][at]);
      remember(panel.rows[at], parts[index][at]);
    }
  }
}

template class DenseTail<PrimeField>;
template class DenseTail<WordField>;

}  // namespace lsac
