// A column with one entry is the slack of its row: `L <= a x + rest <= U` with `l <= x <= u` is
// `L - max(a x) <= rest <= U - min(a x)`. In an equation its cost moves to the other columns. An inequality becomes an
// equation first if the cost drives the column against it and no bound intervenes. Where the row implies both bounds,
// it ends up without sides.
#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

/// Whether solving the row for the column keeps values and costs accurate.
bool is_stable(const Problem& problem, Row row, double pivot) {
  const double least_share = problem.policy().markowitz * (problem.policy().discrete ? 1e-1 : 1e-3);
  problem.charge(problem.size(row));
  for (const Cell<Col>& cell : problem.cells(row)) {
    if (std::abs(pivot) < least_share * std::abs(cell.value)) return false;
  }
  return true;
}

void absorb(Problem& problem, Col column, Row row, double value, Interval bounds) {
  History& history = problem.history();
  const Interval sides = problem.sides(row);
  const double cost = problem.cost(column);
  const Stored others = history.store(problem.cells(row), column);
  history.steps.emplace_back(SlackColumn{row, column, value, cost, bounds, sides, others});
  problem.add_equation_to_objective(-cost / value, history[others], sides.lower);
  problem.remove(column);
  const Interval term = bounds.times(value);
  problem.set_sides(row, {sides.lower - term.upper, sides.upper - term.lower});
  if (!problem.locks(row, 1.0) && !problem.locks(row, -1.0)) problem.remove(row);
}

}  // namespace

void remove_singleton_column(Problem& problem, Col column) {
  if (problem.size(column) != 1 || !problem.policy().singleton_columns || !problem.is_plain(column)) return;
  const Row row = problem.cells(column)[0].index;
  const double value = problem.cells(column)[0].value;
  const double cost = problem.cost(column);
  const bool is_equation = problem.is_equation(row);
  if (!is_equation && !problem.policy().dual) return;

  Interval bounds = problem.bounds(column);
  if (bounds.is_point()) return;
  if (cost != 0.0) {
    const double improving = -sign_of(cost);
    const double tight_side = problem.sides(row).end(improving * value);
    if (!is_finite(tight_side)) return;
    const Interval residual = problem.residual(row, column, value);
    const Interval implied = Interval{tight_side - residual.upper, tight_side - residual.lower}.over(value);
    if (covers(problem, implied.lower, value, bounds.lower, -1.0, Implied::weakly)) bounds.lower = -kInfinity;
    if (covers(problem, implied.upper, value, bounds.upper, 1.0, Implied::weakly)) bounds.upper = kInfinity;
    // Moving a cost pays only if the row goes too: otherwise the slack basis loses its dual feasibility for nothing.
    if (is_finite(bounds.lower) || is_finite(bounds.upper)) return;
  }
  for (const double bound : {bounds.lower, bounds.upper}) {
    if (is_finite(bound) && std::abs(bound * value) > kLargeValue) return;
  }
  if (problem.is_integer(column) && !can_eliminate_integer(problem, column, row, value)) return;
  if (cost != 0.0 && !is_stable(problem, row, value)) return;

  if (cost != 0.0 && !is_equation) problem.make_equation(row, -cost * value);
  absorb(problem, column, row, value, bounds);
}

}  // namespace farkas::presolving
