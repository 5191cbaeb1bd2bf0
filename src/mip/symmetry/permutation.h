#pragma once

#include <algorithm>
#include <vector>

namespace farkas {

struct Move {
  int from = 0;
  int to = 0;
};

/// The points that a permutation moves, in ascending order of `from`.
using Permutation = std::vector<Move>;

inline int image(const Permutation& permutation, int point) {
  const auto move = std::ranges::lower_bound(permutation, point, {}, &Move::from);
  return move != permutation.end() && move->from == point ? move->to : point;
}

}  // namespace farkas
