// Compares a row's sides with the range of its activity (Brearley, Mitra and Williams, 1975): a side that the activity
// cannot pass is dropped, and one that it cannot reach proves infeasibility.
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

/// Whether the activity stays short of the side in `direction`. That side may be the little that the terms of removed
/// columns have left of a large one, and then it carries their errors.
bool is_out_of_reach(const Problem& problem, Row row, double direction) {
  const double side = problem.sides(row).end(direction);
  const double excess = direction * (problem.activity(row).end(-direction) - side) - problem.tolerance_at(side);
  const int origin = problem.origin(row);
  if (!(excess > 0.0) || origin < 0) return excess > 0.0;
  const double lower = problem.original().row_lower[origin];
  const double upper = problem.original().row_upper[origin];
  return excess > 1e-2 * problem.policy().feasibility * std::min({std::abs(lower), std::abs(upper), kLargeValue});
}

}  // namespace

void remove_redundant_row(Problem& problem, Row row) {
  const Interval sides = problem.sides(row);
  const Interval activity = problem.activity(row);
  if (is_out_of_reach(problem, row, 1.0) || is_out_of_reach(problem, row, -1.0)) {
    problem.declare_infeasible("the bounds of its columns keep it from its side", row);
    return;
  }
  if (problem.size(row) == 0) {
    problem.remove(row);
    return;
  }
  if (!problem.policy().redundant_rows) return;

  const bool lower_holds = activity.lower >= sides.lower - kEpsilon;
  const bool upper_holds = activity.upper <= sides.upper + kEpsilon;
  if (lower_holds && upper_holds) {
    problem.remove(row);
  } else if (sides.is_point()) {
    return;
  } else if (lower_holds && is_finite(sides.lower)) {
    problem.set_sides(row, {-kInfinity, sides.upper});
  } else if (upper_holds && is_finite(sides.upper)) {
    problem.set_sides(row, {sides.lower, kInfinity});
  }
}

}  // namespace farkas::presolving
