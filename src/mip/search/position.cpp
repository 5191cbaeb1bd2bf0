#include "mip/search/position.h"

#include <algorithm>

namespace farkas {

// Keeps the whole levels among the first `links` links.
void Position::shorten(int links) {
  const PathStore::Path old_tip = path();
  while (size_of(applied_) > links) {
    applied_.resize(level_starts_.back());
    level_starts_.pop_back();
  }
  worker_.domain.backtrack(size_of(level_starts_));
  (void)paths_.share(path());
  paths_.release(old_tip);
}

bool Position::move_to_root() {
  shorten(0);
  return worker_.return_to_root();
}

bool Position::move_to(PathStore::Path target) {
  if (applied_.empty() && worker_.domain.is_infeasible()) return false;
  route_.clear();
  const PathStore::Path tip = worker_.domain.is_infeasible() ? PathStore::kRoot : path();
  PathStore::Path link = target;
  for (; link != PathStore::kRoot && link != tip; link = paths_[link].parent) route_.push_back(link);
  if (link == PathStore::kRoot) {
    int common = 0;
    while (common < std::min(size_of(applied_), size_of(route_)) &&
           applied_[common] == route_[size_of(route_) - 1 - common])
      ++common;
    shorten(worker_.domain.is_infeasible() ? std::min(common, size_of(applied_) - 1) : common);
    route_.resize(route_.size() - applied_.size());
  }
  worker_.spend(20 + 4 * size_of(route_));

  const PathStore::Path old_tip = path();
  bool is_feasible = true;
  int trail_size = 0;
  for (auto next = route_.rbegin(); next != route_.rend() && is_feasible; ++next) {
    const PathStore::Link step = paths_[*next];
    if (step.role == PathStore::Role::first_decision) {
      is_feasible = worker_.propagate();
      if (!is_feasible) break;
      level_starts_.push_back(size_of(applied_));
      worker_.domain.open_level();
      trail_size = worker_.domain.trail().size();
    }
    applied_.push_back(*next);
    worker_.domain.impose(step.change());
  }
  (void)paths_.share(path());
  paths_.release(old_tip);
  is_feasible = is_feasible && worker_.propagate();
  last_inferences_ = std::max(worker_.domain.trail().size() - trail_size - 1, 0);
  return is_feasible;
}

void Position::deduce(std::span<const BoundChange> bounds) {
  for (const BoundChange bound : bounds) {
    if (worker_.domain.trail().holds(bound)) continue;
    worker_.domain.impose(bound);
    if (!applied_.empty()) applied_.push_back(paths_.extend(path(), bound, PathStore::Role::deduction));
  }
}

std::span<const BoundChange> Position::decisions() {
  decisions_.clear();
  for (const PathStore::Path link : applied_) {
    if (paths_[link].role != PathStore::Role::deduction) decisions_.push_back(paths_[link].change());
  }
  return decisions_;
}

}  // namespace farkas
