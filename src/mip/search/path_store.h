#pragma once

#include <cstdint>
#include <deque>

#include "base/index.h"
#include "mip/domain/bound_change.h"

namespace farkas {

/// The bound changes of the whole tree, each stored once with a link to the one before it. A node is the path from the
/// root to one link, so it costs only what sets it apart from its parent. Links are counted references.
class PathStore {
 public:
  using Path = int;
  static constexpr Path kRoot = -1;

  enum class Role : std::uint8_t {
    first_decision,  ///< Of one branching; it opens a level.
    decision,
    deduction,
  };

  struct Link {
    double value;
    int column;
    Path parent;
    int references;
    bool is_upper;
    Role role;

    [[nodiscard]] BoundChange change() const { return {column, is_upper, value}; }
  };

  /// Takes over the caller's reference to `path`, and gives one to the longer path.
  [[nodiscard]] Path extend(Path path, BoundChange change, Role role) {
    const Link link{change.value, change.column, path, 1, change.is_upper, role};
    if (free_ == kRoot) {
      links_.push_back(link);
      return size_of(links_) - 1;
    }
    const Path reused = free_;
    free_ = links_[reused].parent;
    links_[reused] = link;
    return reused;
  }

  [[nodiscard]] Path share(Path path) {
    if (path != kRoot) ++links_[path].references;
    return path;
  }

  void release(Path path) {
    while (path != kRoot && --links_[path].references == 0) {
      const Path parent = links_[path].parent;
      links_[path].parent = free_;
      free_ = path;
      path = parent;
    }
  }

  [[nodiscard]] const Link& operator[](Path path) const { return links_[path]; }

 private:
  std::deque<Link> links_;
  Path free_ = kRoot;
};

}  // namespace farkas
