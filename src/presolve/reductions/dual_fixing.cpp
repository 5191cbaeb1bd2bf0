// A column that neither its cost nor any row keeps from moving one way goes to its bound there. Without such a bound it
// either proves the problem unbounded (if feasible), or is free of cost and can satisfy all its rows by itself.
// For a column of the Hessian, the worst slope of the objective over the bounds takes the place of the cost.
#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

void absorb_rows(Problem& problem, Col column, double direction) {
  const double start = problem.bounds(column).end(-direction);
  if (is_finite(start) && std::abs(start) > kLargeValue) return;
  History& history = problem.history();
  while (problem.size(column) > 0) {
    const Cell<Row> cell = problem.cells(column).back();
    history.steps.emplace_back(AbsorbedRow{cell.index, column, problem.is_integer(column), cell.value,
                                           problem.sides(cell.index),
                                           history.store(problem.cells(cell.index), column)});
    problem.remove(cell.index);
  }
  problem.fix(column, is_finite(start) ? start : 0.0);
}

}  // namespace

void fix_unlocked_column(Problem& problem, Col column) {
  if (!problem.policy().dual || !problem.is_unpinned(column)) return;
  problem.look_ahead(column);
  const bool is_linear = problem.is_plain(column);
  const double cost = problem.cost(column);
  const Interval bounds = problem.bounds(column);
  const double nearer = std::abs(bounds.lower) <= std::abs(bounds.upper) ? -1.0 : 1.0;
  for (const double direction : {nearer, -nearer}) {
    if ((is_linear && cost * direction > 0.0) || locks_of(problem, column, direction).count > 0) continue;
    const double bound = bounds.end(direction);
    if (!is_linear && (!is_finite(bound) || problem.slope(column).end(direction) * direction > 0.0)) continue;
    if (is_finite(bound)) {
      if (can_fix_at(problem, column, bound)) problem.fix(column, bound);
    } else if (cost == 0.0) {
      absorb_rows(problem, column, direction);
    } else if (std::abs(cost) > problem.policy().optimality) {
      problem.declare_unbounded(column);
    }
    return;
  }
}

}  // namespace farkas::presolving
