#include "presolve/core/queries.h"

#include <algorithm>
#include <limits>

namespace farkas::presolving {

ImpliedBounds::ImpliedBounds(const Problem& problem, Implied how) : flags_(problem.columns(), 0) {
  for (Col column{0}; column < problem.columns(); ++column) {
    if (!is_finite(problem.bounds(column).lower)) flags_[column] |= flag(-1.0);
    if (!is_finite(problem.bounds(column).upper)) flags_[column] |= flag(1.0);
  }
  for (Row row{0}; row < problem.rows(); ++row) {
    if (problem.size(row) == 0) continue;
    for (const double push : {-1.0, 1.0}) {
      if (problem.locks(row, push) && problem.unbounded_terms(row, -push) <= 1) add_row(problem, row, push, how);
    }
  }
}

void ImpliedBounds::add_row(const Problem& problem, Row row, double push, Implied how) {
  const double slack = push * (problem.sides(row).end(push) - problem.activity(row).end(-push));
  const double least_swing = 0.999 * std::min(slack, kHugeTerm);
  problem.charge(problem.size(row));
  if (problem.swing_limit(row) < least_swing) return;
  problem.look_ahead(row);
  problem.look_ahead(row, flags_);
  for (const Cell<Col>& cell : problem.cells(row)) {
    const double direction = std::copysign(1.0, push * cell.value);
    if (has(cell.index, direction)) continue;
    const Interval bounds = problem.bounds(cell.index);
    if (std::abs(cell.value) * bounds.width() < least_swing) continue;
    const double limit = problem.implied_bound(row, cell.index, cell.value, direction);
    if (covers(problem, limit, cell.value, bounds.end(direction), direction, how))
      flags_[cell.index] |= flag(direction);
  }
}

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

bool can_eliminate_integer(const Problem& problem, Col column, Row row, double pivot) {
  constexpr double kWideRange = 1e3;
  if (!is_multiple_of(problem, row, pivot)) return false;
  const auto is_wide = [&](Col other) { return problem.bounds(other).width() > kWideRange; };
  const RowCells cells = problem.cells(row);
  return is_wide(column) ||
         std::none_of(cells.begin(), cells.end(), [&](const Cell<Col>& cell) { return is_wide(cell.index); });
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
