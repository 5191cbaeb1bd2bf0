#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/work.h"
#include "linalg/growing_lists.h"
#include "mip/domain/trail.h"

namespace farkas {

/// Sets of bounds that never hold all at once in a solution below the cutoff. Two bounds of each that do not hold are
/// watched, so backtracking costs nothing (Moskewicz et al., "Chaff", 2001).
class ConflictPool {
 public:
  static constexpr int kNone = -1;

  explicit ConflictPool(int columns);

  /// At least two bounds, with the two that came to hold last in front.
  void add(std::span<const BoundChange> bounds);
  [[nodiscard]] int size() const { return size_of(conflicts_); }
  /// At level 0: keeps the `count` conflicts that were useful most recently.
  void reduce(const Trail& trail, int count);

  /// Follows a new bound. Returns a conflict that now holds in full, or `kNone`.
  int propagate(Trail& trail, BoundChange change);
  /// Likewise for the conflicts that were added since the last call.
  int propagate_recent(Trail& trail);

  /// Appends the positions of the conflict's bounds that held before `position`.
  void explain(const Trail& trail, int conflict, int position, std::vector<int>& causes);

  [[nodiscard]] Work work() const { return work_; }

 private:
  struct Conflict {
    int start;
    int size;
    Work last_useful;
  };

  [[nodiscard]] std::span<BoundChange> bounds(int conflict) {
    return {bounds_.data() + conflicts_[conflict].start, static_cast<std::size_t>(conflicts_[conflict].size)};
  }
  void watch(int conflict, BoundChange bound);
  bool refute_last(Trail& trail, int conflict, BoundChange last);

  std::vector<Conflict> conflicts_;
  std::vector<BoundChange> bounds_;
  GrowingLists<true> watchers_;  ///< For bound `2 * column + is_upper`: conflicts, with the value that they watch.
  int first_recent_ = 0;
  Work work_ = 0;
};

}  // namespace farkas
