// Questions about the working problem that several reductions ask. A direction is 1 (up) or -1 (down).
#pragma once

#include <span>
#include <vector>

#include "presolve/core/problem.h"

namespace farkas::presolving {

/// How far inside a bound the rows must keep a column for the bound to count as implied.
enum class Implied : std::uint8_t {
  weakly,    ///< The bound can be dropped, but not together with others.
  strictly,  ///< The bound is never reached, so its multiplier is zero in every dual optimum.
};

/// Whether a limit that a row sets through the coefficient `value` makes the column's own bound needless.
inline bool covers(const Problem& problem, double limit, double value, double bound, double direction, Implied how) {
  // A discrete solution gets no clean-up, and a small coefficient would magnify the row's tolerance.
  constexpr double kLeastCoefficient = 1e-2;
  if (problem.policy().discrete && std::abs(value) < kLeastCoefficient) return false;
  const double margin = direction * (bound - limit);
  return how == Implied::weakly ? margin >= -kEpsilon : margin > problem.policy().feasibility;
}

/// Whether the column's bound in `direction` is infinite or follows from one of its rows.
inline bool is_implied(const Problem& problem, Col column, double direction, Implied how) {
  const double bound = problem.bounds(column).end(direction);
  if (!is_finite(bound)) return true;
  problem.charge(problem.size(column));
  for (const Cell<Row>& cell : problem.cells(column)) {
    const double push = cell.value * direction;
    if (!problem.locks(cell.index, push) || problem.unbounded_terms(cell.index, -push) > 1) continue;
    const double limit = problem.implied_bound(cell.index, column, cell.value, direction);
    if (covers(problem, limit, cell.value, bound, direction, how)) return true;
  }
  return false;
}

/// `is_implied` for all columns at once. It goes by rows, most of which can be passed over for their unbounded terms.
class ImpliedBounds {
 public:
  ImpliedBounds(const Problem& problem, Implied how);
  [[nodiscard]] bool has(Col column, double direction) const { return (flags_[column] & flag(direction)) != 0; }

 private:
  static std::uint8_t flag(double direction) { return direction > 0.0 ? 2 : 1; }
  void add_row(const Problem& problem, Row row, double push, Implied how);

  std::vector<std::uint8_t> flags_;
};

/// The rows that limit a move of a column, counted up to two.
struct Locks {
  int count = 0;
  Cell<Row> first;
};
[[nodiscard]] Locks locks_of(const Problem& problem, Col column, double direction);

/// Whether all columns of the row are integers, and its entries and finite sides are multiples of `unit`.
/// The column `except` is not looked at.
[[nodiscard]] bool is_multiple_of(const Problem& problem, Row row, double unit, int except = -1);

/// Whether an integer column with the entry `pivot` can be solved for in the row: the others must make it integral. A
/// narrow one is not traded for wide ones, on which branching might never end.
[[nodiscard]] bool can_eliminate_integer(const Problem& problem, Col column, Row row, double pivot);

/// For a row with exactly one finite side, the sign that makes it read `<=`; otherwise 0.
[[nodiscard]] inline double one_sided_sign(const Problem& problem, Row row) {
  return static_cast<double>(problem.locks(row, 1.0)) - static_cast<double>(problem.locks(row, -1.0));
}

/// Whether fixing a column at `value` leaves the sides of its rows accurate.
[[nodiscard]] inline bool can_fix_at(const Problem& problem, Col column, double value) {
  return std::abs(value) <= kLargeValue || (problem.size(column) == 0 && is_finite(value));
}

/// Whether eliminating `column` by `pivot * column + others = constant` adds at most `fill_limit` entries and makes
/// none that is tiny or huge. `others` may hold the column itself; the row `equation` is not looked at.
[[nodiscard]] bool is_safe_elimination(const Problem& problem, Col column, double pivot, RowCells others, int equation,
                                       int fill_limit);

/// The same for `column = scale * kept + constant`.
[[nodiscard]] bool is_safe_aggregation(const Problem& problem, Col column, double scale, Col kept);

}  // namespace farkas::presolving
