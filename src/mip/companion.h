// How a search is saved, or linked to searches in other processes.
#pragma once

#include <cstdint>
#include <optional>

#include "mip/incumbent.h"
#include "model/checkpoint.h"

namespace farkas {

/// How much of a search lies in one place.
struct SearchShare {
  std::int64_t solved_nodes = 0;
  std::int64_t open_nodes = 0;
  std::int64_t iterations = 0;
  double least_bound = kInfinity;  ///< Of the nodes that are open or unsolved.
};

/// The search of this process with all its threads, between two steps.
class SearchAccess {
 public:
  virtual ~SearchAccess() = default;

  [[nodiscard]] virtual Incumbent& incumbent() = 0;
  [[nodiscard]] virtual SearchShare share() const = 0;
  /// False at the root. The members below need a tree.
  [[nodiscard]] virtual bool has_tree() const = 0;

  /// Leaves the search as it is. Gives nothing if the deadline expires before the threads can be held still.
  [[nodiscard]] virtual std::optional<Checkpoint> copy() = 0;
  /// Removes up to `count` good nodes, and leaves at least as many.
  [[nodiscard]] virtual Checkpoint give(int count) = 0;
  /// Only for a resumed search.
  virtual void take(const Checkpoint& nodes) = 0;
};

/// All its members are called on the caller's thread.
class Companion {
 public:
  virtual ~Companion() = default;

  /// Before each node, and now and then at the root.
  virtual void attend(SearchAccess& search) = 0;
  /// When a limit or an interrupt ends a tree.
  virtual void tree_stopped(SearchAccess& search) = 0;
  /// The rest of the tree, if there is any. Then the search waits for nodes when it has none, until it is stopped.
  [[nodiscard]] virtual std::optional<SearchShare> elsewhere() const { return std::nullopt; }
};

}  // namespace farkas
