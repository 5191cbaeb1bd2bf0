// A row whose activity only just reaches a side fixes each of its columns at the bound that gets it there.
#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

/// Whether the activity has to be at its end in `direction`.
bool is_forced(const Problem& problem, Row row, double direction) {
  const double side = problem.sides(row).end(-direction);
  const double slack = direction * (problem.activity(row).end(direction) - side);
  if (slack > kEpsilon || slack < -problem.tolerance_at(side)) return false;
  problem.charge(problem.size(row));
  for (const Cell<Col>& cell : problem.cells(row)) {
    // Even a slack of the size of rounding error leaves room for a column with a tiny coefficient.
    if (slack > 10.0 * kEpsilon * std::abs(cell.value)) return false;
    if (!can_fix_at(problem, cell.index, problem.bounds(cell.index).end(direction * cell.value))) return false;
  }
  return true;
}

}  // namespace

void remove_forcing_row(Problem& problem, Row row) {
  if (!problem.policy().forcing_rows) return;
  for (const double direction : {-1.0, 1.0}) {
    if (!is_forced(problem, row, direction)) continue;
    History& history = problem.history();
    if (!problem.policy().discrete) {
      const BasisStatus side = direction > 0.0 ? BasisStatus::at_lower : BasisStatus::at_upper;
      history.steps.emplace_back(ForcingRow{row, side, history.store(problem.cells(row))});
    }
    while (problem.size(row) > 0) {
      const Cell<Col> cell = problem.cells(row).back();
      problem.fix(cell.index, problem.bounds(cell.index).end(direction * cell.value));
    }
    problem.remove(row);
    return;
  }
}

}  // namespace farkas::presolving
