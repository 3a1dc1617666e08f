#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "linear/sparse.h"

namespace lsac {

// Disjoint sets, each named by its least member.
class Partition {
 public:
  explicit Partition(Index size) : parents_(size) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  Index find(Index member) {
    while (parents_[member] != member) {
      member = parents_[member] = parents_[parents_[member]];
    }
    return member;
  }

  void join(Index a, Index b) {
    a = find(a);
    b = find(b);
    parents_[std::max(a, b)] = std::min(a, b);
  }

 private:
  std::vector<Index> parents_;
};

}  // namespace lsac
