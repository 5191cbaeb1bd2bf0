// Let `a'x <= b` be exceeded by at most `e`. An integer column with `|a| > e` satisfies the row by one step away from
// its worst bound, and still does with `|a| = e`. That keeps the integer points and cuts off fractional ones
// (Savelsbergh, "Preprocessing and probing techniques for mixed integer programming problems", 1994).
#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {

void tighten_coefficients(Problem& problem, Row row) {
  const double sign = one_sided_sign(problem, row);
  if (!problem.policy().integer_reductions || sign == 0.0) return;
  const double side = problem.sides(row).end(sign);
  const double worst = problem.activity(row).end(sign);
  double excess = sign * (worst - side);
  const double least_change = 1e2 * problem.policy().feasibility;
  if (std::abs(worst) > kLargeValue || excess < least_change) return;
  if (is_integral(excess)) excess = std::rint(excess);

  problem.charge(problem.size(row));
  CompensatedSum new_side(side);
  bool changed = false;
  for (const Cell<Col>& cell : problem.cells(row)) {
    if (std::abs(cell.value) < excess + least_change || !problem.is_integer(cell.index)) continue;
    const double value = sign_of(cell.value) * excess;
    const double bound = problem.bounds(cell.index).end(sign * value);
    if (std::abs(cell.value * bound) > kLargeValue) continue;
    new_side -= cell.value * bound;
    new_side += value * bound;
    problem.set_coefficient(row, cell.index, value);
    changed = true;
  }
  if (changed) problem.set_sides(row, Interval{-kInfinity, sign * new_side.value()}.times(sign));
}

}  // namespace farkas::presolving
