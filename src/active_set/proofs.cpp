#include "active_set/proofs.h"

#include <algorithm>
#include <cmath>

#include "base/compensated_sum.h"
#include "model/bounds.h"

namespace farkas {
namespace {

/// How far a ray may lean on an infinite bound, relative to its largest entry.
constexpr double kLean = 1e-9;
constexpr double kRoundingShare = 1e-14;

Interval true_bounds(const ScaledQp& qp, int pair) { return {qp.lower[pair], qp.upper[pair]}; }

}  // namespace

// By convexity, f(z') >= f(z) + w'(z' - z) for all z' that satisfy the rows, where w are the multipliers at z.
double proven_lower_bound(KktState& state) {
  double bound = state.objective;
  state.work += 3 * Work{state.pairs()};
  for (int k = 0; k < state.pairs(); ++k) {
    const double w = state.multiplier(k).value;
    if (w == 0.0) continue;
    const double side = true_bounds(state.qp, k).least_end(w);
    if (!std::isinf(side)) {
      bound += w * (side - state.level(k).value);
    } else if (std::abs(w) > state.user_tolerance(state.pairs() + k)) {
      return -kInfinity;
    }
  }
  return bound;
}

// With d = -A'y, every point that satisfies the rows has d'x + y'r = 0.
bool proves_infeasible(KktState& state, const Direction& direction, double sign, std::vector<double>& ray) {
  const ScaledQp& qp = state.qp;
  ray.assign(qp.pairs(), 0.0);
  double largest = 0.0;
  for (int k = qp.columns; k < qp.pairs(); ++k) {
    const double y = sign * direction.rate(state, qp.pairs() + k);
    if (y == 0.0 || std::isinf(true_bounds(qp, k).least_end(y))) continue;
    ray[k] = y;
    largest = std::max(largest, std::abs(y));
    for (const auto [j, a] : slice(qp.system, k)) ray[j] -= a * y;
    state.work += slice(qp.system, k).size();
  }
  CompensatedSum margin;
  double magnitude = 0.0;
  state.work += 4 * Work{qp.pairs()};
  for (int k = 0; k < qp.pairs(); ++k) {
    if (ray[k] == 0.0) continue;
    const double side = true_bounds(qp, k).least_end(ray[k]);
    if (std::isinf(side)) {
      if (std::abs(ray[k]) > kLean * largest) return false;
      continue;
    }
    margin += ray[k] * side;
    magnitude += std::abs(ray[k] * side);
  }
  return margin.value() > kRoundingShare * magnitude;
}

bool proves_unbounded(KktState& state, const Direction& direction, double sign, std::vector<double>& ray) {
  const ScaledQp& qp = state.qp;
  ray.assign(qp.pairs(), 0.0);
  std::vector<double> image(qp.pairs(), 0.0);  // -F dx, then -A dx.
  double largest = 0.0;
  double slope = 0.0;
  double magnitude = 0.0;
  for (int j = 0; j < qp.columns; ++j) {
    const double dx = sign * direction.rate(state, j);
    if (dx == 0.0 || !true_bounds(qp, j).open_towards(dx)) continue;
    ray[j] = dx;
    largest = std::max(largest, std::abs(dx));
    slope += qp.cost[j] * dx;
    magnitude += std::abs(qp.cost[j] * dx);
    for (const auto [k, a] : slice(qp.system, j)) image[k] += a * dx;
  }
  state.work += qp.system.nonzeros();
  for (int k = 0; k < qp.pairs(); ++k) {
    const double size = k < qp.columns ? std::max(1.0, std::sqrt(std::abs(qp.diagonal[k]))) : 1.0;
    if (std::abs(image[k]) <= kLean * largest * size) continue;
    if (k < qp.columns || !true_bounds(qp, k).open_towards(-image[k])) return false;
  }
  return slope < -kLean * magnitude;
}

}  // namespace farkas
