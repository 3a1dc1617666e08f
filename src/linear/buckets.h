#pragma once

#include <numeric>
#include <span>
#include <vector>

#include "linear/sparse.h"

namespace lsac {

// The indices 0 .. count-1, sorted stably into buckets. The bucket kNoIndex is thrown away.
template <class BucketOf>
Sparsity bucket_sort(std::size_t count, std::size_t buckets, const BucketOf& bucket_of) {
  Sparsity result;
  result.column_count = to_index(count);
  result.starts.assign(buckets + 2, 0);
  for (Index index = 0; index < count; ++index) {
    if (const Index bucket = bucket_of(index); bucket != kNoIndex) {
      ++result.starts[std::size_t{bucket} + 2];
    }
  }
  std::partial_sum(result.starts.begin(), result.starts.end(), result.starts.begin());
  result.columns.resize(result.starts.back());
  for (Index index = 0; index < count; ++index) {
    poll_rarely(index);
    if (const Index bucket = bucket_of(index); bucket != kNoIndex) {
      result.columns[result.starts[std::size_t{bucket} + 1]++] = index;
    }
  }
  result.starts.pop_back();
  return result;
}

}  // namespace lsac
