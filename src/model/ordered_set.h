#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "farkas/model.h"

namespace farkas {

/// The positions of a set's members in ascending order of weight. Equal weights keep the order they were given in.
inline std::vector<int> order_by_weight(const OrderedSet& set) {
  std::vector<int> order(set.columns.size());
  std::iota(order.begin(), order.end(), 0);
  if (!std::ranges::is_sorted(set.weights)) std::ranges::stable_sort(order, {}, [&](int k) { return set.weights[k]; });
  return order;
}

/// Whether the columns for which `is_nonzero` holds are as few and as close together as the set demands.
template <typename Predicate>
bool set_admits(const OrderedSet& set, Predicate is_nonzero) {
  int first = -1;
  int rank = 0;
  for (const int member : order_by_weight(set)) {
    if (is_nonzero(set.columns[member])) {
      if (first < 0) first = rank;
      if (rank - first >= set.type) return false;
    }
    ++rank;
  }
  return true;
}

}  // namespace farkas
