#pragma once

#include <span>
#include <vector>

#include "linalg/graph.h"

namespace farkas {

inline constexpr int kNoParent = -1;

/// What an order of elimination makes of a symmetric matrix, found without forming the factor. Steps are numbered in
/// a postorder of the tree, which changes no fill.
struct EliminationTree {
  std::vector<int> order;   ///< The node of each step.
  std::vector<int> parent;  ///< The first later step in each step's column of the factor.
  std::vector<int> count;   ///< Entries in each step's column, the diagonal included.
  double entries = 0.0;
  double flops = 0.0;

  EliminationTree() = default;
  EliminationTree(const Graph& graph, std::span<const int> node_order);
};

/// The members of a forest, each after its descendants. Siblings keep their order.
[[nodiscard]] std::vector<int> postorder(std::span<const int> parent);

[[nodiscard]] std::vector<int> inverse_permutation(std::span<const int> permutation);

}  // namespace farkas
