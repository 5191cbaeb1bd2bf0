// A row with one entry is a pair of bounds.
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {

void remove_singleton_row(Problem& problem, Row row) {
  if (problem.size(row) != 1 || !problem.policy().singleton_rows) return;
  const Cell<Col> cell = problem.cells(row)[0];
  const Interval range = problem.sides(row).over(cell.value);
  if (range.lower > kHugeTerm || range.upper < -kHugeTerm) return;

  const Tightened bounds = problem.tighten(cell.index, range, std::abs(cell.value));
  if (!problem.policy().discrete)
    problem.history().steps.emplace_back(SingletonRow{row, cell.index, cell.value, bounds});
  problem.remove(row);
}

}  // namespace farkas::presolving
