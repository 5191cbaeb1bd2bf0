// Let one row alone keep a column from the bound that its cost prefers. If one value of a binary makes that row
// redundant, and the other drives the column to its far bound, the column is a function of the binary (Achterberg et
// al., 2020).
#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

constexpr double kWidestRange = 1e5;
constexpr int kLongestRow = 200;

bool substitute_towards(Problem& problem, Col column, double direction) {
  if (problem.cost(column) * direction > 0.0) return false;
  const Locks locks = locks_of(problem, column, direction);
  const Row row = locks.first.index;
  if (locks.count != 1 || problem.size(row) > kLongestRow || one_sided_sign(problem, row) == 0.0) return false;

  const Interval bounds = problem.bounds(column);
  const double sign = one_sided_sign(problem, row);
  const double side = sign * problem.sides(row).end(sign);
  const Interval activity = problem.activity(row).times(sign);
  if (!is_finite(activity.width())) return false;
  // With the binary at its worse value, the row must leave the column no room beyond its far bound.
  const double step = std::abs(locks.first.value);
  const double room = problem.is_integer(column) ? step - 2.0 * problem.policy().feasibility : kEpsilon * step;
  problem.charge(problem.size(row));
  for (const Cell<Col>& cell : problem.cells(row)) {
    const double weight = std::abs(cell.value);
    if (cell.index == column || !problem.is_binary(cell.index)) continue;
    if (activity.upper - weight > side + kEpsilon || side - (activity.lower + weight) > room) continue;
    const bool one_is_worse = sign * cell.value > 0.0;
    const double at_zero = bounds.end(one_is_worse ? direction : -direction);
    const double scale = bounds.end(one_is_worse ? -direction : direction) - at_zero;
    if (!is_safe_aggregation(problem, column, scale, cell.index)) return false;
    problem.aggregate(column, scale, cell.index, at_zero);
    return true;
  }
  return false;
}

}  // namespace

void substitute_dually(Problem& problem, Col column) {
  const Policy& policy = problem.policy();
  if (!policy.integer_reductions || !policy.strong_dual || !policy.eliminations || !problem.is_plain(column)) return;
  const Interval bounds = problem.bounds(column);
  if (bounds.is_point() || std::max(-bounds.lower, bounds.upper) > kWidestRange) return;
  if (!substitute_towards(problem, column, -1.0)) substitute_towards(problem, column, 1.0);
}

}  // namespace farkas::presolving
