// The elementary edits, each of which keeps the activities and the lists of changes true.
#include "presolve/core/problem.h"

namespace farkas::presolving {
namespace {

constexpr Work kPollInterval = 50'000;

Interval integers_within(Interval range, double tolerance) {
  const auto slack = [&](double value) { return std::min(std::max(kCancellation * std::abs(value), tolerance), 0.25); };
  return {std::ceil(range.lower - slack(range.lower)), std::floor(range.upper + slack(range.upper))};
}

}  // namespace

double Problem::coefficient(Row row, Col column) const {
  charge(1 + std::min(size(row), size(column)) / 2);
  const int position = matrix_.find(row, column);
  return position < 0 ? 0.0 : cells(row)[position].value;
}

Interval Problem::slope(Col column) const {
  Interval range{cost(column), cost(column)};
  const auto add = [&](int other, double entry) {
    const Interval term = bounds(Col{other}).times(entry);
    range = {range.lower + term.lower, range.upper + term.upper};
    charge(1);
  };
  if (quadratic_.diagonal(column) != 0.0) add(column, quadratic_.diagonal(column));
  quadratic_.for_each_product(column, add);
  return range;
}

void Problem::set_bounds(Col column, Interval bounds) {
  const Interval old = std::exchange(columns_[column].bounds, bounds);
  for (const Cell<Row>& cell : cells(column)) {
    rows_[cell.index].remove(old.times(cell.value));
    rows_[cell.index].add(bounds, cell.value);
    touch(cell.index);
  }
  touch(column);
  charge(1 + 2 * size(column));
  ++edits_;
}

Tightened Problem::tighten(Col column, Interval range, double scale) {
  const Interval old = bounds(column);
  const double tolerance = policy_.feasibility / std::max(1.0, scale);
  if (is_integer(column)) range = integers_within(range, tolerance);
  Interval next{std::max(old.lower, range.lower), std::min(old.upper, range.upper)};
  if (next.lower > next.upper) {
    const double allowed = is_integer(column) ? 0.0 : tolerance_at(scale * next.lower) / std::min(1.0, scale);
    if (!is_finite(next.width()) || -next.width() > allowed) {
      declare_infeasible("no value is left between its bounds", -1, column);
      return {};
    }
    next.lower = next.upper = old.clamp(next.lower);
  }
  if (next.lower == old.lower && next.upper == old.upper) return {};
  std::uint8_t& count = columns_[column].times_tightened;
  if (count < UINT8_MAX) ++count;
  set_bounds(column, next);
  return {next.lower > old.lower, next.upper < old.upper};
}

void Problem::set_integer(Col column, bool integer) {
  columns_[column].integer = integer;
  // This may widen a bound that misses an integer by rounding error: the bounds of an integer are exact.
  const Interval range = integer ? integers_within(bounds(column), policy_.feasibility) : bounds(column);
  if (range.lower > range.upper) {
    declare_infeasible("it is integral, and no integer lies between its bounds", -1, column);
  } else {
    set_bounds(column, range);
  }
}

void Problem::set_sides(Row row, Interval sides) {
  rows_[row].sides = sides;
  for (const Cell<Col>& cell : cells(row)) touch(cell.index);
  touch(row);
  charge(1 + size(row));
  ++edits_;
}

void Problem::shift_sides(Row row, double shift) {
  rows_[row].sides = rows_[row].sides.plus(shift);
  touch(row);
}

void Problem::write(Row row, Col column, int position, double value) {
  RowState& state = rows_[row];
  if (position >= 0) state.remove(bounds(column).times(cells(row)[position].value));
  if (value != 0.0) state.add(bounds(column), value);
  if (position < 0) {
    if (value != 0.0) matrix_.insert(row, column, value);
  } else if (value == 0.0) {
    matrix_.erase(row, position);
  } else {
    matrix_.assign(row, position, value);
  }
  touch(row);
  touch(column);
  ++edits_;
}

void Problem::set_coefficient(Row row, Col column, double value) {
  charge(2 + std::min(size(row), size(column)) / 2);
  write(row, column, matrix_.find(row, column), value);
}

void Problem::scale_row(Row row, double factor) {
  for (int position = 0; position < size(row); ++position) {
    const Cell<Col> cell = cells(row)[position];
    const double value = factor * cell.value;
    write(row, cell.index, position, is_integral(value) && std::abs(value) > 0.5 ? std::rint(value) : value);
  }
  set_sides(row, sides(row).times(factor));
}

void Problem::add_equation_to(Row row, double factor, std::span<const Entry> equation, double side) {
  for (const Entry& entry : equation) {
    const Col column{entry.index};
    charge(2 + std::min(size(row), size(column)) / 2);
    const int position = matrix_.find(row, column);
    write(row, column, position, snapped_sum(position < 0 ? 0.0 : cells(row)[position].value, factor * entry.value));
  }
  shift_sides(row, factor * side);
}

void Problem::add_equation_to_objective(double factor, std::span<const Entry> equation, double side) {
  if (factor == 0.0) return;
  for (const Entry& entry : equation) {
    double& cost = columns_[entry.index].cost;
    cost = snapped_sum(cost, factor * entry.value);
    touch(Col{entry.index});
  }
  offset_ -= factor * side;
  charge(size_of(equation));
}

Row Problem::add_row(std::span<const Entry> entries, Interval sides, int origin) {
  const Row row{rows()};
  rows_.emplace_back().sides = sides;
  added_row_origins_.push_back(origin);
  matrix_.add_row();
  ++live_rows_;
  touch(row);
  for (const Entry& entry : entries) {
    const Col column{entry.index};
    if (is_live(column)) {
      set_coefficient(row, column, snapped_sum(coefficient(row, column), entry.value));
    } else {
      shift_sides(row, -entry.value * bounds(column).lower);
    }
  }
  return row;
}

Col Problem::add_binary() {
  const Col column{columns()};
  ColumnState& state = columns_.emplace_back();
  state.bounds = {0.0, 1.0};
  state.integer = true;
  matrix_.add_column();
  ++live_columns_;
  touch(column);
  return column;
}

void Problem::remove(Row row) {
  for (const Cell<Col>& cell : cells(row)) touch(cell.index);
  charge(1 + 2 * size(row));
  matrix_.clear(row);
  rows_[row].live = false;
  --live_rows_;
  ++edits_;
}

void Problem::remove(Col column) {
  const Interval range = bounds(column);
  for (const Cell<Row>& cell : cells(column)) {
    rows_[cell.index].remove(range.times(cell.value));
    touch(cell.index);
  }
  charge(1 + 2 * size(column));
  matrix_.clear(column);
  quadratic_.remove(column);
  columns_[column].live = false;
  --live_columns_;
  ++edits_;
}

void Problem::unpin(Col column) {
  --columns_[column].pins;
  touch(column);
  ++edits_;
}

void Problem::declare_infeasible(const char* reason, int row, int column) {
  if (!has_verdict()) verdict_ = {reason, false, row, column};
  stopped_ = true;
}

void Problem::declare_unbounded(Col column) {
  if (!has_verdict()) verdict_ = {"nothing limits its improvement of the objective", true, -1, column};
  stopped_ = true;
}

void Problem::take_changed(std::vector<Row>& batch) {
  batch.swap(changed_rows_);
  changed_rows_.clear();
  for (const Row row : batch) rows_[row].listed = false;
}

void Problem::take_changed(std::vector<Col>& batch) {
  batch.swap(changed_columns_);
  changed_columns_.clear();
  for (const Col column : batch) columns_[column].listed = false;
}

void Problem::poll() {
  next_poll_ = work_ + kPollInterval;
  if (work_ > work_limit_ || deadline_.expired()) stopped_ = true;
}

}  // namespace farkas::presolving
