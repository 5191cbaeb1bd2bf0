#include "presolve/core/queries.h"

#include <limits>

namespace farkas::presolving {

Locks locks_of(const Problem& problem, Col column, double direction) {
  Locks locks;
  int seen = 0;
  for (const Cell<Row>& cell : problem.cells(column)) {
    ++seen;
    if (!problem.locks(cell.index, cell.value * direction)) continue;
    if (++locks.count == 2) break;
    locks.first = cell;
  }
  problem.charge(seen);
  return locks;
}

bool is_multiple_of(const Problem& problem, Row row, double unit, int except) {
  const Interval sides = problem.sides(row);
  if (!is_integral(sides.lower / unit) || !is_integral(sides.upper / unit)) return false;
  for (const Cell<Col>& cell : problem.cells(row)) {
    problem.charge(1);
    if (cell.index == except) continue;
    const double multiple = cell.value / unit;
    if (!problem.is_integer(cell.index) || !is_integral(multiple) || std::abs(multiple) < 0.5) return false;
  }
  return true;
}

bool is_safe_elimination(const Problem& problem, Col column, double pivot, RowCells others, int equation,
                         int fill_limit) {
  int fill = 0;
  for (const Cell<Row>& target : problem.cells(column)) {
    if (target.index == equation) continue;
    const double factor = -target.value / pivot;
    for (const Cell<Col>& other : others) {
      if (other.index == column) continue;
      const double old = problem.coefficient(target.index, other.index);
      const double magnitude = std::abs(snapped_sum(old, factor * other.value));
      if (magnitude > 0.0 && magnitude <= problem.policy().smallest_entry) return false;
      if (magnitude > std::max(kLargeValue, std::abs(old))) return false;
      fill += static_cast<int>(old == 0.0) - static_cast<int>(magnitude == 0.0);
      if (fill > fill_limit) return false;
    }
  }
  return true;
}

bool is_safe_aggregation(const Problem& problem, Col column, double scale, Col kept) {
  const Cell<Col> other{kept, 0, -scale};
  return is_safe_elimination(problem, column, 1.0, {&other, 1}, -1, std::numeric_limits<int>::max());
}

}  // namespace farkas::presolving
