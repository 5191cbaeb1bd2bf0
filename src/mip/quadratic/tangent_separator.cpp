#include "mip/quadratic/tangent_separator.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

constexpr double kGrowth = 10.0;
constexpr double kFurthestReach = 1e10;
/// Relative to the epigraph column and to 1. The LP would take a tangent that is violated by less for met.
constexpr double kLeastViolation = 1e-9;
constexpr double kLeastShareOfMeanLoss = 0.2;

}  // namespace

TangentSeparator::TangentSeparator(const MipProblem& problem) : problem_(problem) {
  for (const Square& square : problem.squares) reach_.push_back(square.reach);
  work_of_measuring_ = problem.columns() + 20 * Work{size_of(problem.squares)};
  for (const Allocation& allocation : problem.added_columns.allocations()) {
    work_of_measuring_ += 40 * Work{size_of(allocation.shares)};
  }
}

// With a switch at z, the deepest cut touches where the argument would be if it were spread over the share z only.
TangentSeparator::Found TangentSeparator::deepest_tangent(int k, std::span<const double> x) const {
  const Square& square = problem_.squares[k];
  const int j = square.argument;
  Found best{k, 0.0, nullptr, 0.0};
  const auto consider = [&](double point, const Switch* by) {
    point = std::max(problem_.lower[j], std::min(point, problem_.upper[j]));
    const double near = std::clamp(point, square.centre - kGrowth * reach_[k], square.centre + kGrowth * reach_[k]);
    const double violation = Tangent(square, point, by).violation(x);
    if (near != point && Tangent(square, near, by).violation(x) > 1e-3 * std::abs(x[square.epigraph])) point = near;
    if (violation > best.loss) best = {k, point, by, violation};
  };
  if (square.switches.empty()) consider(x[j], nullptr);
  for (const Switch& by : square.switches) {
    const double distance = x[j] - by.off_value;
    const double furthest = std::max(100.0 * std::abs(distance), 2.0 * square.reach);
    const double on = std::clamp(value_of(by.on, x), 1e-9, 1.0);
    consider(by.off_value + std::clamp(distance / on, -furthest, furthest), &by);
  }
  return best;
}

double TangentSeparator::measure(std::span<const double> x) {
  found_.clear();
  total_loss_ = 0.0;
  const auto note = [&](Found found, int epigraph) {
    if (found.loss <= kLeastViolation * std::max(1.0, std::abs(x[epigraph]))) return;
    found.loss *= problem_.model.cost[epigraph];
    total_loss_ += found.loss;
    found_.push_back(found);
  };
  int term = 0;
  for (const Square& square : problem_.squares) note(deepest_tangent(term++, x), square.epigraph);
  for (const Allocation& allocation : problem_.added_columns.allocations()) {
    const double price = allocation.best_price(x, kinks_);
    const double upper = allocation.cut(price, row_);
    note({term++, price, nullptr, dot(row_.view(), x) - upper}, allocation.epigraph);
  }
  return total_loss_;
}

void TangentSeparator::add(CutRows& cuts, const Found& found, int id) {
  if (const int allocation = found.term - size_of(problem_.squares); allocation >= 0) {
    cuts.upper.push_back(problem_.added_columns.allocations()[allocation].cut(found.point, row_));
  } else {
    const Square& square = problem_.squares[found.term];
    reach_[found.term] = std::max(reach_[found.term], std::abs(found.point - square.centre));
    cuts.upper.push_back(Tangent(square, found.point, found.by).as_row(row_));
  }
  cuts.id.push_back(id);
  append(cuts.rows, row_.view());
}

CutRows TangentSeparator::violated_tangents() {
  CutRows cuts;
  cuts.rows.rows = problem_.columns();
  for (const Found& found : found_) {
    if (found.loss * size_of(found_) < kLeastShareOfMeanLoss * total_loss_) continue;
    add(cuts, found, next_id_);
    next_id_ = next_id_ > std::numeric_limits<int>::max() / 2 ? next_id_ - 1 : std::numeric_limits<int>::max();
  }
  return cuts;
}

CutRows TangentSeparator::tangents_along(std::span<const double> ray) {
  CutRows cuts;
  cuts.rows.rows = problem_.columns();
  double largest = 0.0;
  for (const Square& square : problem_.squares) largest = std::max(largest, std::abs(ray[square.argument]));
  for (int k = 0; k < size_of(problem_.squares); ++k) {
    const Square& square = problem_.squares[k];
    const double step = ray[square.argument];
    if (std::abs(step) <= 1e-6 * largest || reach_[k] > kFurthestReach) continue;
    add(cuts, {k, square.centre + std::copysign(0.4 * kGrowth * reach_[k], step), nullptr, 0.0}, -1);
  }
  return cuts;
}

}  // namespace farkas
