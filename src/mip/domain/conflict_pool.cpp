#include "mip/domain/conflict_pool.h"

#include <algorithm>
#include <utility>

namespace farkas {
namespace {

int list_of(BoundChange bound) { return 2 * bound.column + static_cast<int>(bound.is_upper); }

}  // namespace

ConflictPool::ConflictPool(int columns) { watchers_.extent.resize(2 * static_cast<std::size_t>(columns)); }

void ConflictPool::watch(int conflict, BoundChange bound) { watchers_.push(list_of(bound), conflict, bound.value); }

void ConflictPool::add(std::span<const BoundChange> bounds) {
  watch(size(), bounds[0]);
  watch(size(), bounds[1]);
  conflicts_.push_back({size_of(bounds_), size_of(bounds), work_});
  bounds_.insert(bounds_.end(), bounds.begin(), bounds.end());
}

void ConflictPool::reduce(const Trail& trail, int count) {
  std::vector<Conflict> old_conflicts = std::exchange(conflicts_, {});
  const std::vector<BoundChange> old_bounds = std::exchange(bounds_, {});
  for (auto& extent : watchers_.extent) extent.size = 0;
  std::stable_sort(old_conflicts.begin(), old_conflicts.end(), [](const Conflict& a, const Conflict& b) {
    return std::pair(a.size <= 3, a.last_useful) > std::pair(b.size <= 3, b.last_useful);
  });
  std::vector<BoundChange> open;
  for (const Conflict& conflict : old_conflicts) {
    if (size() >= count) break;
    open.assign(old_bounds.begin() + conflict.start, old_bounds.begin() + conflict.start + conflict.size);
    std::erase_if(open, [&](BoundChange bound) { return trail.holds(bound); });
    const bool is_refuted = std::any_of(open.begin(), open.end(), [&](BoundChange bound) {
      return trail.is_integral(bound.column) && trail.holds(trail.opposite(bound));
    });
    if (is_refuted || open.size() < 2) continue;
    add(open);
    conflicts_.back().last_useful = conflict.last_useful;
  }
  first_recent_ = size();
  work_ += 4 * size_of(old_bounds) + size_of(watchers_.extent);
}

bool ConflictPool::refute_last(Trail& trail, int conflict, BoundChange last) {
  const bool is_violated = trail.holds(last);
  if (!is_violated && trail.holds(trail.opposite(last))) return true;
  conflicts_[conflict].last_useful = work_;
  return !is_violated && trail.tighten(trail.opposite(last), {Reason::Kind::conflict, conflict});
}

int ConflictPool::propagate(Trail& trail, BoundChange change) {
  const int list = list_of(change);
  for (int k = watchers_.size(list) - 1; k >= 0; --k) {
    const auto [conflict, value] = watchers_.view(list)[k];
    work_ += 2;
    if (!trail.holds({change.column, change.is_upper, value})) continue;
    const std::span<BoundChange> members = bounds(conflict);
    if (list_of(members[0]) == list) std::swap(members[0], members[1]);
    work_ += 10;
    if (trail.holds(trail.opposite(members[0])) && !trail.holds(members[0])) continue;
    const auto open = std::find_if(members.begin() + 2, members.end(), [&](BoundChange b) { return !trail.holds(b); });
    work_ += 2 * (open - members.begin());
    if (open != members.end()) {
      std::swap(members[1], *open);
      watchers_.erase_at(list, k);
      watch(conflict, members[1]);
    } else if (!refute_last(trail, conflict, members[0])) {
      return conflict;
    }
  }
  return kNone;
}

int ConflictPool::propagate_recent(Trail& trail) {
  while (first_recent_ < size()) {
    const int conflict = first_recent_++;
    const std::span<BoundChange> members = bounds(conflict);
    const bool others_hold =
        std::all_of(members.begin() + 1, members.end(), [&](BoundChange b) { return trail.holds(b); });
    if (others_hold && !refute_last(trail, conflict, members[0])) return conflict;
  }
  return kNone;
}

void ConflictPool::explain(const Trail& trail, int conflict, int position, std::vector<int>& causes) {
  for (const BoundChange bound : bounds(conflict)) {
    if (!trail.holds(bound)) continue;
    if (const int at = trail.first_position(bound); at < position) causes.push_back(at);
  }
  work_ += 4 * conflicts_[conflict].size;
}

}  // namespace farkas
