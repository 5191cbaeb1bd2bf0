// Passes information both ways between the entities and the bounds of their columns, and drops the entities that the
// bounds have settled. Each `simplify` returns whether its entity is gone.
#include <algorithm>

#include "presolve/reductions/entity_support.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

constexpr Interval kZero{0.0, 0.0};
/// A bound this close to zero is zero.
constexpr double kNearZero = 10.0 * kEpsilon;

bool excludes_zero(Interval bounds, double tolerance) { return bounds.lower > tolerance || bounds.upper < -tolerance; }

/// The search branches on exact values. A derived bound that misses one by rounding error would cut that branch off.
template <typename Nearest>
void snap_bounds(Problem& problem, Col column, double tolerance, Nearest nearest) {
  const auto snap = [&](double bound) {
    return std::abs(bound - nearest(bound)) <= tolerance ? nearest(bound) : bound;
  };
  const Interval old = problem.bounds(column);
  const Interval snapped{snap(old.lower), snap(old.upper)};
  if (snapped.lower != old.lower || snapped.upper != old.upper) problem.set_bounds(column, snapped);
}

bool simplify(Problem& problem, SemiContinuous& entity) {
  const Interval bounds = problem.bounds(entity.column);
  Interval& range = entity.range;
  const double reach = problem.is_integer(entity.column) ? 1.0 : 0.0;
  if (excludes_zero(bounds, kNearZero)) {
    problem.tighten(entity.column, range);
  } else if (std::max(range.lower - bounds.upper, bounds.lower - range.upper) > problem.policy().feasibility) {
    problem.tighten(entity.column, kZero);
  } else {
    range = {bounds.clamp(range.lower), bounds.clamp(range.upper)};
    problem.tighten(entity.column, {std::min(range.lower, 0.0), std::max(range.upper, 0.0)});
    if (problem.is_live(entity.column) && excludes_zero(range, reach)) return false;
  }
  problem.unpin(entity.column);
  return true;
}

bool simplify(Problem& problem, PartialInteger& entity) {
  const Col column = entity.column;
  const double tolerance = problem.policy().feasibility;
  snap_bounds(problem, column, tolerance, [&](double bound) {
    return bound >= entity.limit - tolerance ? entity.limit : std::min(std::rint(bound), entity.limit);
  });
  const Interval old = problem.bounds(column);
  Interval range;
  if (old.lower < entity.limit - tolerance) range.lower = std::min(std::ceil(old.lower - tolerance), entity.limit);
  if (old.upper < entity.limit - tolerance) range.upper = std::floor(old.upper + tolerance);
  problem.tighten(column, range);

  const Interval bounds = problem.bounds(column);
  if (bounds.lower < entity.limit - tolerance && !bounds.is_point()) {
    if (bounds.upper > entity.limit || !is_integral(bounds.upper)) return false;
    problem.set_integer(column, true);
  }
  problem.unpin(column);
  return true;
}

/// Removes the members for which `should_go(position, members kept before it)` holds.
template <typename Predicate>
void drop_members(Problem& problem, Set& set, Predicate should_go) {
  int kept = 0;
  for (int position = 0; position < size_of(set.members); ++position) {
    const Entry member = set.members[position];
    if (should_go(position, kept)) {
      problem.unpin(Col{member.index});
    } else {
      set.members[kept++] = member;
    }
  }
  set.members.resize(kept);
}

bool simplify(Problem& problem, Set& set) {
  const auto bounds_at = [&](int position) { return problem.bounds(Col{set.members[position].index}); };
  const auto is_zero = [&](int position) {
    return bounds_at(position).lower == 0.0 && bounds_at(position).upper == 0.0;
  };
  for (const Entry& member : set.members)
    snap_bounds(problem, Col{member.index}, kNearZero, [](double) { return 0.0; });
  problem.charge(size_of(set.members));

  // A member that is not zero leaves only its neighbours, and of those only one.
  for (int centre = 0; centre < size_of(set.members); ++centre) {
    if (!excludes_zero(bounds_at(centre), problem.policy().feasibility)) continue;
    const int reach = std::exchange(set.type, 1) - 1;
    drop_members(problem, set, [&](int position, int /*kept*/) {
      if (std::abs(position - centre) > reach) problem.tighten(Col{set.members[position].index}, kZero);
      return std::abs(position - centre) > reach || position == centre;
    });
    break;
  }
  // In a set of type 2, one zero of each inner run stays to keep its neighbours apart.
  drop_members(problem, set, [&](int position, int kept) {
    return is_zero(position) && (set.type == 1 || kept == 0 || is_zero(kept - 1));
  });
  const int last = size_of(set.members) - 1;
  drop_members(problem, set, [&](int position, int /*kept*/) { return position == last && is_zero(position); });

  if (size_of(set.members) > set.type) return false;
  for (const Entry& member : set.members) problem.unpin(Col{member.index});
  return true;
}

bool simplify(Problem& problem, ConditionalRow& row) {
  problem.charge(size_of(row.entries));
  std::erase_if(row.entries, [&](const Entry& entry) {
    if (problem.is_live(Col{entry.index})) return false;
    row.sides = row.sides.plus(-entry.value * problem.bounds(Col{entry.index}).lower);
    return true;
  });
  const Interval activity = activity_of(problem, row.entries);
  const double active = row.active_value ? 1.0 : 0.0;
  const Interval binary = problem.bounds(row.binary);
  const Interval sides = row.sides;
  if (sides.lower == kInfinity || sides.upper == -kInfinity ||
      sides.lower - sides.upper > problem.policy().feasibility ||
      activity.lower - sides.upper > problem.tolerance_at(sides.upper) ||
      sides.lower - activity.upper > problem.tolerance_at(sides.lower)) {
    problem.tighten(row.binary, {1.0 - active, 1.0 - active});
  } else if (activity.lower < sides.lower - kEpsilon || activity.upper > sides.upper + kEpsilon) {
    if (!binary.is_point()) return false;
    if (binary.lower == active)
      problem.add_row(row.entries, {std::min(sides.lower, sides.upper), sides.upper}, row.origin);
  }
  release(problem, row);
  return true;
}

template <typename Entity>
void simplify_all(Problem& problem, std::vector<Entity>& entities) {
  retire_if(entities, [&](Entity& entity) { return simplify(problem, entity); });
}

}  // namespace

void simplify_entities(Problem& problem) {
  Entities& entities = problem.entities();
  simplify_all(problem, entities.conditional_rows);
  simplify_all(problem, entities.sets);
  simplify_all(problem, entities.partial_integers);
  // Last, because a reduced model shows only their ranges, which must reflect every change of bounds.
  simplify_all(problem, entities.semi_continuous);
}

}  // namespace farkas::presolving
