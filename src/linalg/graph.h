#pragma once

#include <span>
#include <vector>

#include "base/index.h"

namespace farkas {

/// The pattern of a symmetric matrix without its diagonal: each edge is listed at both of its ends, once at each.
struct Graph {
  std::vector<int> start = {0};
  std::vector<int> adjacent;

  [[nodiscard]] int nodes() const { return size_of(start) - 1; }
  [[nodiscard]] std::span<const int> neighbours(int node) const {
    return {adjacent.data() + start[node], adjacent.data() + start[node + 1]};
  }
  /// Completes the node whose neighbours were just appended to `adjacent`.
  void close_node() { start.push_back(size_of(adjacent)); }
};

}  // namespace farkas
