#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "mip/search/node_selection.h"
#include "mip/worker.h"

namespace farkas {

/// An open node on its way to another worker on the same problem.
struct PortableNode {
  Node node;                           ///< Without its path and its basis.
  std::vector<PathStore::Link> steps;  ///< From the root down.
  std::optional<PortableBasis> basis;
};

/// The part of the tree that one worker holds.
class Tree {
 public:
  explicit Tree(Worker& worker) : selection(worker.shared, open), worker_(worker) {}

  PathStore paths;
  OpenNodes open;
  NodeSelection selection;
  std::vector<Node> unsolved;  ///< Those on which numerical trouble made the search give up.
  std::int64_t solved_nodes = 0;
  double closed_weight = 0.0;  ///< The share of the whole tree that was closed here, a node at depth d counting 2^-d.

  /// Reserves `count` numbers for nodes, and gives the first.
  std::int64_t next_numbers(int count) { return (last_number_ += count) - count + 1; }
  void add_root();
  /// Adds a node whose parent was not solved here. It holds a reference to its path.
  void graft(Node node);
  /// Closes every open node.
  void clear();

  [[nodiscard]] PortableNode give(OpenNodes::Handle handle);
  void take(const PortableNode& gift);

  [[nodiscard]] double unsolved_bound() const;

 private:
  Worker& worker_;
  std::int64_t last_number_ = 0;
};

}  // namespace farkas
