// A column whose bounds meet is a constant.
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {

void remove_fixed_column(Problem& problem, Col column) {
  const Interval bounds = problem.bounds(column);
  if (bounds.width() > kEpsilon) return;
  if (!bounds.is_point()) {
    if (std::abs(problem.cost(column)) * bounds.width() > kEpsilon) return;
    for (const Cell<Row>& cell : problem.cells(column)) {
      if (std::abs(cell.value) * bounds.width() > kEpsilon) return;
    }
  }
  problem.fix(column, std::abs(bounds.lower) <= std::abs(bounds.upper) ? bounds.lower : bounds.upper);
}

}  // namespace farkas::presolving
