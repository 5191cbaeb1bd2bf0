#include "mip/domain/trail.h"

#include <algorithm>
#include <cmath>

namespace farkas {

Trail::Trail(const MipProblem& problem, double tolerance)
    : problem_(&problem),
      tolerance_(tolerance),
      lower_(problem.lower),
      upper_(problem.upper),
      root_lower_(lower_),
      root_upper_(upper_),
      position_(2 * lower_.size(), kAtRoot),
      is_changed_(lower_.size(), 0) {}

bool Trail::tighten(BoundChange change, Reason reason) {
  const int j = change.column;
  const double other = bound(j, !change.is_upper);
  const double crossing = change.is_upper ? other - change.value : change.value - other;
  if (crossing > 0.0) {
    if (is_integral(j) || crossing > tolerance_) return false;
    change.value = other;
  }
  if (holds(change)) return true;
  double& value = change.is_upper ? upper_[j] : lower_[j];
  int& position = position_[2 * j + static_cast<int>(change.is_upper)];
  entries_.push_back({change, value, position, reason});
  value = change.value;
  if (level_starts_.empty()) {
    (change.is_upper ? root_upper_ : root_lower_)[j] = value;
  } else {
    position = size() - 1;
  }
  note_change(j);
  return true;
}

int Trail::position_before(int j, bool is_upper, int before) const {
  int at = position(j, is_upper);
  while (at >= before) at = entries_[at].previous;
  return at;
}

int Trail::first_position(BoundChange b) const {
  int at = position(b.column, b.is_upper);
  while (at != kAtRoot && (b.is_upper ? entries_[at].old_value <= b.value : entries_[at].old_value >= b.value)) {
    at = entries_[at].previous;
  }
  return at;
}

void Trail::backtrack(int level) {
  if (level >= this->level()) return;
  for (const int first = level_starts_[level]; size() > first; entries_.pop_back()) {
    const Entry& entry = entries_.back();
    const int j = entry.change.column;
    (entry.change.is_upper ? upper_ : lower_)[j] = entry.old_value;
    position_[2 * j + static_cast<int>(entry.change.is_upper)] = entry.previous;
    note_change(j);
  }
  level_starts_.resize(level);
}

void Trail::clear_changed() {
  for (const int j : changed_) is_changed_[j] = 0;
  changed_.clear();
}

}  // namespace farkas
