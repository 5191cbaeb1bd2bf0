// Open nodes between the searched problem and the user's own columns.
#pragma once

#include <optional>
#include <vector>

#include "mip/search/tree.h"
#include "model/checkpoint.h"

namespace farkas {

/// Adds bounds and nodes to a checkpoint. A bound that the user's columns cannot express is left out, which only makes
/// a node larger.
class TreeWriter {
 public:
  TreeWriter(const Worker& worker, Checkpoint& checkpoint);

  /// The integers' global bounds, those that presolve has fixed included.
  void add_box();
  void add(const Tree& tree);
  void add(const PortableNode& node);

 private:
  [[nodiscard]] std::optional<Checkpoint::Bound> translated(BoundChange bound) const;
  [[nodiscard]] int extended(int parent, const PathStore::Link& link);
  void add_node(const Node& node, int last_step);

  const Worker& worker_;
  Checkpoint& checkpoint_;
  std::vector<ColumnImage> images_;
  std::vector<int> origin_;  ///< The user's column that each searched one stands for, or -1.
};

/// Adds the open nodes of a checkpoint to the tree. The presolve must have kept every solution within its box.
void graft_nodes(const Checkpoint& checkpoint, Worker& worker, Tree& tree);

/// Tightens the bounds of `model`, whose first columns are the user's, to the box.
void impose_box(const Checkpoint& checkpoint, Model& model);

}  // namespace farkas
