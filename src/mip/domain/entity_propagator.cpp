#include "mip/domain/entity_propagator.h"

#include <cstdlib>

namespace farkas {

EntityPropagator::EntityPropagator(const MipProblem& problem) : problem_(&problem) {
  const std::vector<OrderedSet>& sets = problem.model.sets;
  if (!sets.empty()) memberships_.resize(problem.columns());
  for (int s = 0; s < size_of(sets); ++s) {
    for (int place = 0; place < size_of(sets[s].columns); ++place) {
      memberships_[sets[s].columns[place]].push_back({s, place});
    }
  }
}

bool EntityPropagator::propagate(Trail& trail, int column, int cause) const {
  const Model& model = problem_->model;
  // Only the bound at `cause` is looked at, so that it alone is the reason.
  const bool is_initial = cause == Trail::kAtRoot;
  const BoundChange change = is_initial ? BoundChange() : trail[cause].change;
  const double lower = is_initial ? trail.lower(column) : (change.is_upper ? -kInfinity : change.value);
  const double upper = is_initial ? trail.upper(column) : (change.is_upper ? change.value : kInfinity);
  const double tolerance = 10.0 * trail.tolerance();
  const auto tighten = [&](int j, bool is_upper, double value) {
    return trail.tighten({j, is_upper, value}, {Reason::Kind::bound, cause});
  };

  const ColumnKind kind = model.kind(column);
  if (kind == ColumnKind::semi_continuous || kind == ColumnKind::semi_integer) {
    const double gap_start = std::min(model.column_upper[column], 0.0);
    const double gap_end = std::max(model.column_lower[column], 0.0);
    if (lower > gap_start + tolerance && !tighten(column, false, gap_end)) return false;
    if (upper < gap_end - tolerance && !tighten(column, true, gap_start)) return false;
  }

  if (memberships_.empty() || (lower <= tolerance && upper >= -tolerance)) return true;
  for (const auto [s, place] : memberships_[column]) {
    const OrderedSet& set = model.sets[s];
    for (int other = 0; other < size_of(set.columns); ++other) {
      if (std::abs(other - place) < set.type) continue;
      if (!tighten(set.columns[other], true, 0.0) || !tighten(set.columns[other], false, 0.0)) return false;
    }
  }
  return true;
}

}  // namespace farkas
