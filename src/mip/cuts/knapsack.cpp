#include "mip/cuts/knapsack.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

/// The rounding error of a product, with room for a few operations on it.
constexpr double kRoundingError = 2e-15;

}  // namespace

double KnapsackCut::efficacy(const Knapsack& knapsack) const {
  double violation = continuous * knapsack.continuous_activity - side;
  double squared_norm = continuous * continuous * knapsack.continuous_squared_norm;
  for (int k = 0; k < size_of(integers); ++k) {
    violation += integers[k] * knapsack.integers[k].value;
    squared_norm += integers[k] * integers[k];
  }
  return violation / std::sqrt(squared_norm + 1e-30);
}

bool BoundSubstitution::to_knapsack(SparseView base, double sign, Substitution substitution, Knapsack& knapsack) {
  knapsack.integers.clear();
  knapsack.continuous.clear();
  knapsack.continuous_activity = knapsack.continuous_squared_norm = 0.0;
  knapsack.has_free_integer = false;
  integers_.reset(point_.variables());
  side_ = {};
  largest_shift_ = 0.0;
  point_.work += 40 + 16 * Work{base.size()};

  for (const auto [v, entry] : base) {
    const double a = sign * entry;
    const LpPoint::Variable& variable = point_[v];
    const bool may_substitute = substitution == Substitution::variable_bounds && v < point_.columns();
    if (variable.lower == variable.upper) {
      side_ -= a * variable.lower;
      largest_shift_ = std::max(largest_shift_, std::abs(a * variable.lower));
    } else if (variable.is_integral &&
               (!may_substitute || variable.is_binary() || !point_.nearest(v).acts_continuous)) {
      integers_.add(v, a);
    } else if (!add_continuous(v, a, may_substitute, knapsack)) {
      return false;
    }
  }
  bool is_off_bounds = false;
  for (const int v : integers_.indices()) {
    const double a = integers_[v];
    if (a == 0.0) continue;
    if (!add_integer(v, a, knapsack)) return false;
    is_off_bounds = is_off_bounds || point_[v].distance() > kAtBound;
  }
  knapsack.side = side_.value();
  if (largest_shift_ > 1e4) knapsack.side += kRoundingError * largest_shift_;
  return is_off_bounds;
}

// A variable bound wins a tie with a simple one. Where both sides are equally near, the side is taken on which the term
// can be left out.
bool BoundSubstitution::add_continuous(int v, double a, bool use_variable_bounds, Knapsack& knapsack) {
  const LpPoint::Variable& x = point_[v];
  LpPoint::AffineBound lower{-1, x.lower, 0.0, x.value - x.lower};
  LpPoint::AffineBound upper{-1, x.upper, 0.0, x.upper - x.value};
  if (use_variable_bounds) {
    const LpPoint::Nearest& nearest = point_.nearest(v);
    if (nearest.lower.distance < lower.distance + kAtBound) lower = nearest.lower;
    if (nearest.upper.distance < upper.distance + kAtBound) upper = nearest.upper;
  }
  const bool from_lower = lower.distance < upper.distance + (a > 0.0 ? kAtBound : -kAtBound);
  const LpPoint::AffineBound& bound = from_lower ? lower : upper;
  if (bound.distance == kInfinity) return false;

  side_ -= a * bound.constant;
  largest_shift_ = std::max(largest_shift_, std::abs(a * bound.constant));
  if (bound.binary >= 0) integers_.add(bound.binary, a * bound.slope);
  const double direction = from_lower ? 1.0 : -1.0;
  if (a * direction < 0.0) {
    knapsack.continuous.push_back(
        {a * direction, bound.distance, kInfinity, direction, bound.constant, bound.slope, v, bound.binary});
    knapsack.continuous_activity += a * direction * bound.distance;
    knapsack.continuous_squared_norm += a * a;
  }
  return true;
}

bool BoundSubstitution::add_integer(int v, double a, Knapsack& knapsack) {
  const LpPoint::Variable& x = point_[v];
  const bool from_lower = x.value - x.lower <= x.upper - x.value;
  const double direction = from_lower ? 1.0 : -1.0;
  double origin = from_lower ? x.lower : x.upper;
  if (std::isinf(origin)) {
    if (std::abs(a - std::round(a)) > 1e-12 || std::abs(x.value) > 1e6) return false;
    a = std::round(a);
    origin = std::floor(x.value);
    knapsack.has_free_integer = true;
  }
  side_ -= a * origin;
  largest_shift_ = std::max(largest_shift_, std::abs(a * origin));
  knapsack.integers.push_back(
      {a * direction, direction * (x.value - origin), x.upper - x.lower, direction, origin, 0.0, v, -1});
  return true;
}

double BoundSubstitution::to_columns(const Knapsack& knapsack, const KnapsackCut& cut, RowSum& row) {
  row.reset(point_.columns());
  CompensatedSum side(cut.side);
  const auto add = [&](const KnapsackTerm& term, double coefficient) {
    if (coefficient == 0.0) return;
    const double a = coefficient * term.direction;
    side += a * term.origin;
    if (term.binary >= 0) row.add(term.binary, -a * term.slope);
    point_.work += 4;
    if (term.variable < point_.columns()) return row.add(term.variable, a);
    const SparseView entries = point_.row(term.variable - point_.columns());
    row.add(entries, a);
    point_.work += 2 * Work{entries.size()};
  };
  for (int k = 0; k < size_of(cut.integers); ++k) add(knapsack.integers[k], cut.integers[k]);
  for (const KnapsackTerm& term : knapsack.continuous) add(term, cut.continuous * term.a);
  return side.value();
}

}  // namespace farkas
