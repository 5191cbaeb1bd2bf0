// The edits that several reductions share and that postsolve has to undo.
#include <array>

#include "presolve/core/problem.h"

namespace farkas::presolving {

void Problem::fix(Col column, double value) {
  const Interval range = bounds(column);
  BasisStatus status = BasisStatus::superbasic;
  if (value == range.lower) status = BasisStatus::at_lower;
  if (value == range.upper) status = BasisStatus::at_upper;
  const Stored entries = policy_.discrete ? Stored{} : history_.store(cells(column));
  const Stored hessian = quadratic_.is_linear(column) ? Stored{} : fold_into_costs(column, value);
  history_.steps.emplace_back(
      FixedColumn{column, range.width() <= kEpsilon, status, value, cost(column), entries, hessian});

  if (value != 0.0) {
    for (const Cell<Row>& cell : cells(column)) shift_sides(cell.index, -cell.value * value);
    offset_ += cost(column) * value;
  }
  remove(column);
  columns_[column].bounds = {value, value};
}

// The products of a fixed column are linear in the others, and its square is a constant.
Stored Problem::fold_into_costs(Col column, double value) {
  const std::size_t first = history_.entries.size();
  const bool is_recorded = !policy_.discrete;
  quadratic_.for_each_product(column, [&](int other, double entry) {
    columns_[other].cost = snapped_sum(columns_[other].cost, entry * value);
    touch(Col{other});
    charge(2);
    if (is_recorded) history_.entries.push_back({other, entry});
  });
  offset_ += quadratic_.diagonal(column) * value * value / 2.0;
  if (is_recorded) history_.entries.push_back({column, quadratic_.diagonal(column)});
  return {first, history_.entries.size() - first};
}

void Problem::make_equation(Row row, double direction) {
  if (!policy_.discrete) {
    history_.steps.emplace_back(TightenedRow{row, direction > 0.0 ? BasisStatus::at_upper : BasisStatus::at_lower});
  }
  const double side = sides(row).end(direction);
  set_sides(row, {side, side});
}

void Problem::substitute(Col column, Row equation) {
  const Substitution step{equation,
                          column,
                          coefficient(equation, column),
                          sides(equation).lower,
                          cost(column),
                          history_.store(cells(equation), column),
                          history_.store(cells(column), equation),
                          quadratic_.diagonal(column)};
  remove(equation);
  eliminate(step);
}

void Problem::aggregate(Col column, double scale, Col kept, double shift) {
  const std::array<Entry, 1> others{{{kept, -scale}}};
  eliminate({-1, column, 1.0, shift, cost(column), history_.store(others), history_.store(cells(column))});
}

// With x = scale * kept + shift, f x^2 / 2 is a square, a cost and a constant.
void Problem::substitute_in_square(const Substitution& step) {
  const Entry kept = history_[step.others].front();
  const double scale = -kept.value / step.pivot;
  const double shift = step.side / step.pivot;
  quadratic_.add_to_diagonal(kept.index, step.curvature * scale * scale);
  columns_[kept.index].cost = snapped_sum(columns_[kept.index].cost, step.curvature * scale * shift);
  offset_ += step.curvature * shift * shift / 2.0;
}

void Problem::eliminate(const Substitution& step) {
  history_.steps.emplace_back(step);
  if (step.curvature != 0.0) substitute_in_square(step);
  remove(Col{step.column});
  const std::span<const Entry> others = history_[step.others];
  for (const Entry& entry : history_[step.column_entries]) {
    add_equation_to(Row{entry.index}, -entry.value / step.pivot, others, step.side);
  }
  add_equation_to_objective(-step.cost / step.pivot, others, step.side);
}

void Problem::change_variable(Col column, double scale, double shift) {
  history_.steps.emplace_back(ChangedVariable{column, scale, shift});
  for (int k = 0; k < size(column); ++k) {
    const Cell<Row> cell = cells(column)[k];
    shift_sides(cell.index, -cell.value * shift);
    write(cell.index, column, cell.twin, cell.value * scale);
  }
  offset_ += cost(column) * shift;
  columns_[column].cost *= scale;
  set_bounds(column, bounds(column).plus(-shift).over(scale));
  if (is_integer(column)) tighten(column, bounds(column), std::abs(scale));
}

}  // namespace farkas::presolving
