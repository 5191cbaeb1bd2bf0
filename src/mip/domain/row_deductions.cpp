// What a row of the RowPropagator implies, and why (Achterberg, "Constraint integer programming", 2007, chapters 7
// and 11).
#include <algorithm>
#include <cmath>

#include "mip/domain/contribution.h"
#include "mip/domain/row_propagator.h"

namespace farkas {
namespace {

constexpr double kLargestDerivedBound = 1e9;

/// The bound that `a x <= room` gives, if it is worth recording. Small steps on wide ranges are not: two rows could
/// hand them back and forth almost for ever.
std::optional<BoundChange> implied_bound(const Trail& trail, int j, double a, double room, double tolerance) {
  const bool is_upper = a > 0.0;
  const double sign = is_upper ? 1.0 : -1.0;
  const double old_value = trail.bound(j, is_upper);
  const double range = trail.upper(j) - trail.lower(j);
  double value = room / a;
  double least_gain = 0.0;
  if (trail.is_integral(j)) {
    value = sign * std::floor((room + tolerance) / std::abs(a) + 1e-9);
    if (range > 1000.0) least_gain = 0.05 * (range < kInfinity ? range : std::abs(value));
  } else {
    if (tolerance > 1e4 * trail.tolerance() * std::abs(a)) return std::nullopt;
    least_gain = std::max(0.3 * (range < kInfinity ? range : std::abs(value)), 1000.0 * trail.tolerance());
  }
  if (!(sign * (old_value - value) > least_gain) || std::abs(value) > kLargestDerivedBound) return std::nullopt;
  return BoundChange{j, is_upper, value};
}

}  // namespace

bool RowPropagator::propagate(Trail& trail, int row) {
  const Activity& activity = activities_[row];
  const Reason reason{Reason::Kind::row, row};
  const std::optional<Literal> guard = rows_[row].guard;
  if (guard && trail.holds(guard->negated().as_bound())) return true;
  const bool is_in_force = !guard || trail.holds(guard->as_bound());

  double tolerance = trail.tolerance();
  bool is_exact = activity.infinite > 0 || activity.slack < 0.0;
  if (is_exact) tolerance = sum_afresh(trail, row);
  if (activity.infinite == 0 && activity.slack < -tolerance) {
    return !is_in_force && trail.tighten(guard->negated().as_bound(), reason);
  }
  if (!is_in_force || activity.infinite > 1) return true;

  work_ += 10;
  for (const Term& term : terms(row)) {
    const int j = term.column;
    const double a = term.coefficient;
    ++work_;
    if (activity.infinite == 0) {
      if (term.span <= activity.slack) break;
      if (std::abs(a) * (trail.upper(j) - trail.lower(j)) <= std::max(activity.slack, 0.0)) continue;
    }
    const double least = a * trail.bound(j, a < 0.0);
    if (activity.infinite > 0 && is_usable(least)) continue;
    const auto deduce = [&] {
      const double room = activity.infinite > 0 ? activity.slack : least + std::max(activity.slack, 0.0);
      return implied_bound(trail, j, a, room, tolerance);
    };
    std::optional<BoundChange> bound = deduce();
    if (bound && !is_exact) {
      tolerance = sum_afresh(trail, row);
      is_exact = true;
      bound = deduce();
    }
    // Only a huge bound, which counted as infinite, can be crossed; the relaxation will settle that.
    if (bound) trail.tighten(*bound, reason);
  }
  return true;
}

bool RowPropagator::explain(const Trail& trail, int row, int position, std::vector<int>& causes) {
  const std::optional<Literal> guard = rows_[row].guard;
  const bool is_violation = position == trail.size();
  const bool refutes_guard = !is_violation && guard &&
                             trail.position_before(guard->column(), !guard->value(), position) == Trail::kAtRoot &&
                             trail.root_bound(guard->column(), !guard->value()) != guard->as_bound().value;
  if (guard && !refutes_guard) causes.push_back(trail.first_position(guard->as_bound()));
  if (is_violation || refutes_guard) {
    return select_causes(trail, terms(row), rows_[row].upper + trail.tolerance(), position, -1, causes);
  }
  // The other terms have to leave no room for the first value that the bound excludes.
  const BoundChange excluded = trail.opposite(trail[position].change);
  const auto own = std::find_if(terms(row).begin(), terms(row).end(),
                                [&](const Term& term) { return term.column == excluded.column; });
  const double margin = trail.is_integral(excluded.column) ? trail.tolerance() : -1e-3 * trail.tolerance();
  const double required = rows_[row].upper - own->coefficient * excluded.value + margin;
  return select_causes(trail, terms(row), required, position, excluded.column, causes);
}

bool RowPropagator::explain_violation(const Trail& trail, SparseView row, double upper, std::vector<int>& causes) {
  scratch_terms_.clear();
  for (const auto [j, a] : row) scratch_terms_.push_back({j, 0.0F, a});
  return select_causes(trail, scratch_terms_, upper + trail.tolerance(), trail.size(), -1, causes);
}

// Finds bounds from before position `before` that raise the least activity of the terms, but for column `except`, to
// `required`. Those that add the least are left at their root values, as far as the surplus allows.
bool RowPropagator::select_causes(const Trail& trail, std::span<const Term> terms, double required, int before,
                                  int except, std::vector<int>& causes) {
  scratch_causes_.clear();
  double surplus = -required;
  double size = 0.0;
  for (const Term& term : terms) {
    if (term.column == except) continue;
    const bool is_upper = term.coefficient < 0.0;
    const double root = trail.root_bound(term.column, is_upper);
    const int at = trail.position_before(term.column, is_upper, before);
    const double value = at == Trail::kAtRoot ? root : trail[at].change.value;
    surplus += term.coefficient * value;
    size = std::max(size, std::abs(term.coefficient * value));
    if (at != Trail::kAtRoot) scratch_causes_.push_back({term.coefficient * (value - root), at});
  }
  work_ += 20 + 3 * size_of(terms) + 15 * size_of(scratch_causes_);
  if (!(surplus >= 0.0) || !is_usable(size)) return false;
  surplus -= kRelativeRowTolerance * size;
  const auto droppable_end = std::partition(scratch_causes_.begin(), scratch_causes_.end(),
                                            [&](const Cause& cause) { return cause.gain <= surplus; });
  std::sort(scratch_causes_.begin(), droppable_end, [](const Cause& a, const Cause& b) {
    return a.gain < b.gain || (a.gain == b.gain && a.position > b.position);
  });
  for (const Cause& cause : scratch_causes_) {
    if (cause.gain <= surplus) {
      surplus -= cause.gain;
    } else {
      causes.push_back(cause.position);
    }
  }
  return true;
}

}  // namespace farkas
