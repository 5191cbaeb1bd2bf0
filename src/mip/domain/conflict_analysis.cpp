#include "mip/domain/conflict_analysis.h"

#include <algorithm>

namespace farkas {

ConflictAnalysis::Conflict ConflictAnalysis::of_failure(Domain& domain) {
  causes_.clear();
  return domain.level() > 0 && domain.explain_failure(causes_) ? resolve(domain) : std::nullopt;
}

ConflictAnalysis::Conflict ConflictAnalysis::of_violated_row(Domain& domain, SparseView row, double upper) {
  causes_.clear();
  return domain.level() > 0 && domain.explain_violation(row, upper, causes_) ? resolve(domain) : std::nullopt;
}

void ConflictAnalysis::enqueue_causes(const Trail& trail) {
  for (const int position : causes_) {
    if (position < trail.level_start(1) || is_seen_[position] != 0) continue;
    is_seen_[position] = 1;
    heap_.push_back(position);
    std::push_heap(heap_.begin(), heap_.end());
  }
  causes_.clear();
}

ConflictAnalysis::Conflict ConflictAnalysis::resolve(Domain& domain) {
  const Trail& trail = domain.trail();
  is_seen_.assign(trail.size(), 0);
  heap_.clear();
  conflict_.clear();
  enqueue_causes(trail);
  int level = trail.level();
  while (!heap_.empty() && trail.level_start(level) > heap_.front()) --level;
  const int deepest_start = trail.level_start(level);

  while (!heap_.empty()) {
    if (size_of(heap_) > 10 * longest_ || size_of(conflict_) > longest_) return std::nullopt;
    const int position = heap_.front();
    std::pop_heap(heap_.begin(), heap_.end());
    heap_.pop_back();
    const BoundChange bound = trail[position].change;
    // A continuous bound propagates badly, and a long conflict may shrink to the few decisions behind it.
    const bool shares_level = !heap_.empty() && heap_.front() >= deepest_start;
    const bool is_too_long = size_of(heap_) + size_of(conflict_) >= longest_;
    if ((shares_level || is_too_long || !trail.is_integral(bound.column)) && domain.explain(position, causes_)) {
      enqueue_causes(trail);
      continue;
    }
    causes_.clear();
    const auto is_same_side = [&](BoundChange later) {
      return later.column == bound.column && later.is_upper == bound.is_upper;
    };
    if (std::none_of(conflict_.begin(), conflict_.end(), is_same_side)) conflict_.push_back(bound);
  }
  return conflict_;
}

}  // namespace farkas
