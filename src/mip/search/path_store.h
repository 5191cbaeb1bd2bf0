#pragma once

#include <cmath>
#include <cstdint>
#include <deque>
#include <vector>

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

  /// The last step of a path.
  struct Link {
    BoundChange bound;
    Path parent;
    Role role;

    [[nodiscard]] BoundChange change() const { return bound; }
  };

  /// Takes over the caller's reference to `path`, and gives one to the longer path.
  [[nodiscard]] Path extend(Path path, BoundChange change, Role role) {
    const bool is_whole = std::abs(change.value) < 1e9 && change.value == std::floor(change.value);
    const int value = is_whole ? static_cast<int>(change.value) : keep_fraction(change.value);
    const Packed link{value, change.column, path, 1, change.is_upper, is_whole, static_cast<std::uint32_t>(role)};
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
      Packed& link = links_[path];
      if (link.is_whole == 0) free_fractions_.push_back(link.value);
      const Path parent = link.parent;
      link.parent = free_;
      free_ = path;
      path = parent;
    }
  }

  [[nodiscard]] Link operator[](Path path) const {
    const Packed& link = links_[path];
    const double value = link.is_whole != 0 ? link.value : fractions_[link.value];
    return {{link.column, link.is_upper != 0, value}, link.parent, static_cast<Role>(link.role)};
  }

 private:
  /// Links are most of a tree's memory, and nearly all their values are small integers.
  struct Packed {
    int value;  ///< The value itself if `is_whole`, else its place in `fractions_`.
    int column;
    Path parent;
    std::uint32_t references : 28;
    std::uint32_t is_upper : 1;
    std::uint32_t is_whole : 1;
    std::uint32_t role : 2;
  };

  int keep_fraction(double value) {
    if (free_fractions_.empty()) {
      fractions_.push_back(value);
      return size_of(fractions_) - 1;
    }
    const int place = free_fractions_.back();
    free_fractions_.pop_back();
    fractions_[place] = value;
    return place;
  }

  std::deque<Packed> links_;
  Path free_ = kRoot;
  std::vector<double> fractions_;
  std::vector<int> free_fractions_;
};

}  // namespace farkas
