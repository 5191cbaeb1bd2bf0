#pragma once

#include <span>
#include <vector>

#include "mip/search/path_store.h"
#include "mip/worker.h"

namespace farkas {

/// Where in the tree a worker's domain stands. Moving to another node undoes and redoes only the part of the path that
/// the two do not have in common.
class Position {
 public:
  Position(Worker& worker, PathStore& paths) : worker_(worker), paths_(paths) {}

  /// Returns false if the node turns out infeasible on the way.
  bool move_to(PathStore::Path path);
  /// Returns false if no better solution is left anywhere.
  bool move_to_root();

  /// Imposes bounds that hold in the whole subtree, and makes them part of the path.
  void deduce(std::span<const BoundChange> bounds);

  [[nodiscard]] PathStore::Path path() const { return applied_.empty() ? PathStore::kRoot : applied_.back(); }
  /// The branching decisions on the path.
  [[nodiscard]] std::span<const BoundChange> decisions();
  /// How many trail entries the last decision brought with it.
  [[nodiscard]] int last_inferences() const { return last_inferences_; }

 private:
  void shorten(int links);

  Worker& worker_;
  PathStore& paths_;
  std::vector<PathStore::Path> applied_;  ///< From the root down; holds a reference to the last.
  std::vector<int> level_starts_;         ///< Places in `applied_`.
  std::vector<PathStore::Path> route_;
  std::vector<BoundChange> decisions_;
  int last_inferences_ = 0;
};

}  // namespace farkas
