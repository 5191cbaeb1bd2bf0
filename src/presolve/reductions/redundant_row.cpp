// Compares a row's sides with the range of its activity (Brearley, Mitra and Williams, 1975): a side that the activity
// cannot pass is dropped, and one that it cannot reach proves infeasibility.
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {

void remove_redundant_row(Problem& problem, Row row) {
  const Interval sides = problem.sides(row);
  const Interval activity = problem.activity(row);
  if (activity.lower - sides.upper > problem.tolerance_at(sides.upper) ||
      sides.lower - activity.upper > problem.tolerance_at(sides.lower)) {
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
