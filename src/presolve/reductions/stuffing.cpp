// The continuous singleton columns of an inequality compete for its slack like the items of a fractional knapsack. In
// order of gain per unit, those that always fit are taken and those that never do are left (Gamrath, Koch, Martin,
// Miltenberger and Weninger, "Progress in presolving for mixed integer programming", 2015).
#include <algorithm>
#include <tuple>
#include <vector>

#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

struct Item {
  Row row;
  double unit_cost;  ///< Per unit of slack used; negative.
  Col column;
  double weight;  ///< The entry of the row when it reads `<=`.
};

std::vector<Item> find_items(const Problem& problem) {
  std::vector<Item> items;
  for (Col column{0}; column < problem.columns(); ++column) {
    if (problem.size(column) != 1 || problem.is_integer(column) || !problem.is_plain(column)) continue;
    const Cell<Row> cell = problem.cells(column)[0];
    const double weight = one_sided_sign(problem, cell.index) * cell.value;
    if (weight * problem.cost(column) >= 0.0) continue;
    if (std::abs(weight * problem.bounds(column).end(-weight)) > kLargeValue) continue;
    items.push_back({cell.index, problem.cost(column) / weight, column, weight});
  }
  std::sort(items.begin(), items.end(), [](const Item& a, const Item& b) {
    return std::tuple<int, double, int>(a.row, a.unit_cost, a.column) <
           std::tuple<int, double, int>(b.row, b.unit_cost, b.column);
  });
  return items;
}

void stuff_row(Problem& problem, std::span<const Item> items, std::vector<std::uint8_t>& is_item) {
  const Row row = items.front().row;
  const double sign = one_sided_sign(problem, row);
  for (const Item& item : items) is_item[item.column] = 1;
  ActivityBound least;
  ActivityBound greatest;
  for (const Cell<Col>& cell : problem.cells(row)) {
    const Interval term = problem.bounds(cell.index).times(sign * cell.value);
    least.add(term.lower);
    greatest.add(is_item[cell.index] != 0 ? term.lower : term.upper);
  }
  problem.charge(problem.size(row));

  const double side = sign * problem.sides(row).end(sign);
  const Interval slack{side - greatest.value_or(kInfinity), side - least.value_or(-kInfinity)};
  double used = 0.0;
  for (const Item& item : items) {
    const Interval bounds = problem.bounds(item.column);
    const bool never_fits = is_finite(slack.upper) && used >= slack.upper;
    used += std::abs(item.weight) * bounds.width();
    if (!never_fits && used > slack.lower) continue;
    const double value = bounds.end(never_fits ? -item.weight : item.weight);
    if (can_fix_at(problem, item.column, value)) problem.fix(item.column, value);
  }
}

}  // namespace

void stuff_singleton_columns(Problem& problem) {
  const Policy& policy = problem.policy();
  if (!policy.discrete || !policy.strong_dual || !policy.singleton_columns) return;
  const std::vector<Item> items = find_items(problem);
  std::vector<std::uint8_t> is_item(problem.columns(), 0);
  for (auto first = items.begin(); first != items.end() && !problem.must_stop();) {
    const auto last = std::find_if(first, items.end(), [&](const Item& item) { return item.row != first->row; });
    stuff_row(problem, {first, last}, is_item);
    first = last;
  }
}

}  // namespace farkas::presolving
