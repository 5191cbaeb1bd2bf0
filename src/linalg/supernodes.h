#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "linalg/elimination_tree.h"
#include "linalg/graph.h"

namespace farkas {

/// Consecutive columns of a factor that share one list of rows, and so are stored as one dense panel. The list begins
/// with the panel's own columns and ascends.
struct Supernode {
  int first = 0;  ///< Column.
  int width = 0;
  int height = 0;
  int parent = kNoParent;
  std::int64_t rows = 0;    ///< Where its list starts in `Supernodes::rows`.
  std::int64_t values = 0;  ///< Where its panel starts among the factor's values.
};

/// Rows `offset..offset + count` of the list of `source` are columns of the supernode that it updates.
struct SupernodeUpdate {
  int source = 0;
  int offset = 0;
  int count = 0;
};

/// The structure of a supernodal factor. Rows and columns are steps of the elimination.
struct Supernodes {
  static constexpr int kWidest = 256;

  std::vector<int> order;  ///< The node of the graph at each step.
  std::vector<Supernode> nodes;
  std::vector<int> rows;
  std::vector<std::int64_t> update_start;  ///< For each supernode, into `updates`.
  std::vector<SupernodeUpdate> updates;    ///< Those of one supernode ascend by source.
  std::int64_t values = 0;
  int tallest = 0;

  Supernodes() = default;
  Supernodes(const Graph& graph, const EliminationTree& tree);

  [[nodiscard]] const int* rows_of(const Supernode& node) const { return rows.data() + node.rows; }
  [[nodiscard]] std::span<const SupernodeUpdate> updates_of(int target) const {
    return {updates.data() + update_start[target], updates.data() + update_start[target + 1]};
  }
};

}  // namespace farkas
