#include "simplex/proofs.h"

#include <algorithm>
#include <cmath>

namespace farkas {

bool proves_infeasibility(SimplexState& state, const ScatteredVector& multipliers, double sign, ScatteredVector& sums) {
  sums.clear();
  double largest_multiplier = 0.0;
  for (const int i : multipliers.nonzeros()) {
    largest_multiplier = std::max(largest_multiplier, std::abs(multipliers[i]));
    for (const auto [j, a] : state.rows.whole(i)) sums.add(j, a * multipliers[i]);
    state.work += 4 + 3 * state.rows.whole(i).size();
  }
  const double noise = std::max(state.options.pivot_tolerance, 1e-12 * largest_multiplier);
  double greatest = 0.0;
  double size = 0.0;
  const auto include = [&](int variable, double coefficient) {
    const double bound = coefficient > 0.0 ? state.lp.upper[variable] : state.lp.lower[variable];
    if (std::isinf(bound)) return std::abs(coefficient) <= noise;
    // Against a huge bound, what is left of a cancelled sum would outweigh every true term.
    if (std::abs(coefficient) <= 1e-14 * largest_multiplier) return true;
    greatest += coefficient * bound;
    size += std::abs(coefficient * bound);
    return true;
  };
  for (const int j : sums.nonzeros()) {
    if (!include(j, sign * sums[j])) return false;
  }
  for (const int i : multipliers.nonzeros()) {
    if (!include(state.n() + i, sign * multipliers[i])) return false;
  }
  return greatest < -1e-13 * size;
}

double true_dual_bound(SimplexState& state) {
  const ScaledLp& lp = state.lp;
  ScatteredVector& y = state.scratch;
  y.clear();
  for (int at = 0; at < state.m(); ++at) y.value[at] = lp.cost[state.basic[at]];
  y.relist(0.0);
  state.factor.solve_transposed(y, SolvePurpose::full);
  state.work += lp.matrix.nonzeros() + 3 * Work{lp.variables()};
  const double tolerance = std::min(state.dual_tolerance, lp.negligible_cost);
  double bound = 0.0;
  for (int j = 0; j < lp.variables(); ++j) {
    if (state.position[j] != kNonbasic || (state.move[j] == kCannotMove && state.value[j] == 0.0)) continue;
    const double d = j < state.n() ? lp.cost[j] - dot(slice(lp.matrix, j), y.value) : -y[j - state.n()];
    bound += d * (std::abs(d) <= tolerance ? state.value[j] : (d > 0.0 ? lp.lower[j] : lp.upper[j]));
  }
  return bound;
}

}  // namespace farkas
