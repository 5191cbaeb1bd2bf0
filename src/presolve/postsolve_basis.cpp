// Restores multipliers and a basis (Andersen and Andersen, "Presolving in linear programming", 1995).
//
// Invariant: after a step is undone, the solution is optimal and basic for the problem as it stood before that step.
// A row that is not there yet is basic with multiplier 0, so rows that were merely redundant need no step.
// Without a basis, a multiplier belongs to the bound that its sign names, and the statuses are mere scratch.
#include "presolve/postsolve.h"

namespace farkas {
namespace presolving {
namespace {

using enum BasisStatus;

BasisStatus bound_for(double multiplier) { return multiplier < 0.0 ? at_upper : at_lower; }

/// The bound of `factor * x` that is active when `x` has the nonbasic `status`.
BasisStatus mirrored(BasisStatus status, double factor) {
  return (status == at_lower) == (factor > 0.0) ? at_lower : at_upper;
}

/// The status of a nonbasic column with the given value, or `basic` if it has none.
BasisStatus resting_status(double value, Interval bounds) {
  if (value == bounds.lower) return at_lower;
  if (value == bounds.upper) return at_upper;
  return value == 0.0 && !is_finite(bounds.lower) && !is_finite(bounds.upper) ? superbasic : basic;
}

class BasisUndo {
 public:
  BasisUndo(const History& history, LpSolution& solution, bool has_basis)
      : history_(history),
        has_basis_(has_basis),
        x_(solution.x),
        y_(solution.duals),
        d_(solution.reduced_costs),
        columns_(solution.basis.columns),
        rows_(solution.basis.rows) {}

  void undo(const Step& step) {
    const auto* absorbed = std::get_if<AbsorbedRow>(&step);
    value_before_ = absorbed != nullptr ? x_[absorbed->column] : 0.0;
    undo_primal(history_, step, x_);
    std::visit(*this, step);
  }

  void operator()(const FixedColumn& step) {
    const double slope = -history_.remainder(-step.cost, step.hessian, x_);
    d_[step.column] = history_.remainder(slope, step.entries, y_);
    columns_[step.column] = step.equal_bounds ? bound_for(d_[step.column]) : step.status;
  }

  /// The smallest multiplier that gives each column's reduced cost the sign of its bound.
  void operator()(const ForcingRow& step) {
    const double direction = step.side == at_lower ? 1.0 : -1.0;
    double multiplier = 0.0;
    int entering = -1;
    for (const Entry& entry : history_[step.entries]) {
      const double needed = d_[entry.index] / entry.value;
      if (direction * needed <= direction * multiplier) continue;
      multiplier = needed;
      entering = entry.index;
    }
    for (const Entry& entry : history_[step.entries]) {
      d_[entry.index] -= entry.value * multiplier;
      columns_[entry.index] = mirrored(step.side, -entry.value);
    }
    if (entering < 0) return;
    y_[step.row] = multiplier;
    rows_[step.row] = step.side;
    make_basic(entering);
  }

  void operator()(const SingletonRow& step) {
    if (!step.bounds.holds(active_bound(columns_[step.column], d_[step.column]))) return;
    y_[step.row] = d_[step.column] / step.coefficient;
    rows_[step.row] = mirrored(columns_[step.column], step.coefficient);
    make_basic(step.column);
  }

  void operator()(const TransferredBounds& step) {
    if (!step.bounds.holds(active_bound(columns_[step.kept], d_[step.kept]))) return;
    const double change = d_[step.kept] / step.kept_coefficient;
    y_[step.row] += change;
    rows_[step.row] = bound_for(y_[step.row]);
    d_[step.removed] = -step.removed_coefficient * change;
    columns_[step.removed] = mirrored(columns_[step.kept], -step.kept_coefficient / step.removed_coefficient);
    make_basic(step.kept);
  }

  void operator()(const Substitution& step) {
    const double slope = step.cost + step.curvature * x_[step.column];
    y_[step.row] = history_.remainder(slope, step.column_entries, y_) / step.pivot;
    rows_[step.row] = bound_for(y_[step.row]);
    make_basic(step.column);
  }

  void operator()(const SlackColumn& step) {
    BasisStatus& row = rows_[step.row];
    d_[step.column] = -step.coefficient * y_[step.row];
    y_[step.row] += step.cost / step.coefficient;
    if (row == at_lower || row == at_upper) {
      columns_[step.column] = mirrored(row, -step.coefficient);
    } else if (step.sides.is_point()) {
      columns_[step.column] = row;
    } else if (const BasisStatus status = resting_status(x_[step.column], step.bounds); status != basic) {
      columns_[step.column] = status;
    } else {
      columns_[step.column] = row;
      const double activity = -history_.remainder(-step.coefficient * x_[step.column], step.others, x_);
      row = activity - step.sides.lower < step.sides.upper - activity ? at_lower : at_upper;
    }
    if (step.sides.is_point()) row = bound_for(y_[step.row]);
  }

  void operator()(const TightenedRow& step) {
    if (rows_[step.row] != basic) rows_[step.row] = step.side;
  }

  /// The column is basic in the one row that pushes it furthest.
  void operator()(const AbsorbedRow& step) {
    const double move = x_[step.column] - value_before_;
    if (move == 0.0) return;
    if (columns_[step.column] == basic) rows_[pushing_row_] = basic;
    pushing_row_ = step.row;
    rows_[step.row] = bound_for(move * step.coefficient);
    make_basic(step.column);
  }

  void operator()(const ParallelRow& step) {
    if (!step.sides.holds(active_bound(rows_[step.kept], y_[step.kept]))) return;
    y_[step.removed] = std::exchange(y_[step.kept], 0.0) / step.ratio;
    rows_[step.removed] = mirrored(std::exchange(rows_[step.kept], basic), step.ratio);
  }

  void operator()(const MergedColumns& step) {
    const BasisStatus merged = columns_[step.kept];
    d_[step.removed] = step.ratio * d_[step.kept];
    if (merged == at_lower || merged == at_upper) {
      columns_[step.removed] = mirrored(merged, step.ratio);
      return;
    }
    const BasisStatus kept = resting_status(x_[step.kept], step.kept_bounds);
    const BasisStatus removed = resting_status(x_[step.removed], step.removed_bounds);
    columns_[step.removed] = removed == basic ? merged : removed;
    if (removed == basic || (merged == superbasic && kept != basic)) columns_[step.kept] = kept;
  }

  // These arise only in discrete models.
  void operator()(const ChangedVariable& /*step*/) {}
  void operator()(const AddedSwitch& /*step*/) {}

 private:
  [[nodiscard]] BasisStatus active_bound(BasisStatus status, double multiplier) const {
    return has_basis_ ? status : bound_for(multiplier);
  }

  void make_basic(int column) {
    d_[column] = 0.0;
    columns_[column] = basic;
  }

  const History& history_;
  bool has_basis_;
  std::span<double> x_;
  std::span<double> y_;
  std::span<double> d_;
  std::span<BasisStatus> columns_;
  std::span<BasisStatus> rows_;
  double value_before_ = 0.0;  ///< Of the column of the absorbed row in hand.
  int pushing_row_ = -1;
};

/// Either bound describes a fixed variable, but the steps need the one that its multiplier belongs to.
BasisStatus oriented(BasisStatus status, bool is_fixed, double multiplier) {
  return is_fixed && status != basic ? bound_for(multiplier) : status;
}

}  // namespace
}  // namespace presolving

LpSolution Postsolve::restore(const LpSolution& reduced) const {
  const bool has_basis =
      reduced.basis.columns.size() == reduced.x.size() && reduced.basis.rows.size() == reduced.duals.size();
  LpSolution solution;
  solution.x.assign(layout_.original_column_count, 0.0);
  solution.reduced_costs.assign(layout_.original_column_count, 0.0);
  solution.basis.columns.assign(layout_.original_column_count, BasisStatus::at_lower);
  solution.duals.assign(layout_.original_row_count, 0.0);
  solution.basis.rows.assign(layout_.original_row_count, BasisStatus::basic);
  for (int j = 0; j < size_of(layout_.original_columns); ++j) {
    const int column = layout_.original_columns[j];
    solution.x[column] = reduced.x[j];
    solution.reduced_costs[column] = reduced.reduced_costs[j];
    if (!has_basis) continue;
    solution.basis.columns[column] =
        presolving::oriented(reduced.basis.columns[j], layout_.is_fixed[j] != 0, reduced.reduced_costs[j]);
  }
  for (int i = 0; i < size_of(layout_.original_rows); ++i) {
    const int row = layout_.original_rows[i];
    solution.duals[row] = reduced.duals[i];
    if (!has_basis) continue;
    solution.basis.rows[row] =
        presolving::oriented(reduced.basis.rows[i], layout_.is_equation[i] != 0, reduced.duals[i]);
  }
  presolving::BasisUndo undo(history_, solution, has_basis);
  for (auto step = history_.steps.rbegin(); step != history_.steps.rend(); ++step) undo.undo(*step);
  if (!has_basis) solution.basis = {};
  return solution;
}

}  // namespace farkas
