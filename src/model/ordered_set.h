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

/// The least `size` that a column must be allowed, and still count as zero, for the others to be as few and as close
/// together as the set demands.
template <typename Size>
double set_excess(const OrderedSet& set, Size size) {
  std::vector<double> sizes;
  sizes.reserve(set.columns.size());
  for (const int member : order_by_weight(set)) sizes.push_back(size(set.columns[member]));
  const int count = static_cast<int>(sizes.size());
  const int peak = static_cast<int>(std::ranges::max_element(sizes) - sizes.begin());
  double least = kInfinity;
  for (int first = peak - set.type + 1; first <= peak; ++first) {
    double outside = 0.0;
    for (int k = 0; k < count; ++k) {
      if (k < first || k >= first + set.type) outside = std::max(outside, sizes[k]);
    }
    least = std::min(least, outside);
  }
  return least;
}

}  // namespace farkas
