#include "simplex/distant_bounds.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

bool is_on_distant_bound(const SimplexState& state, int j) {
  return state.move[j] != kCannotMove && state.lp.is_distant(j, state.value[j]);
}

/// The rounding error of a reduced cost.
double dual_noise(const SimplexState& state) {
  double largest = 0.0;
  for (int j = state.n(); j < state.lp.variables(); ++j) largest = std::max(largest, std::abs(state.reduced_cost[j]));
  return std::max(1e-12, 1e-14 * largest);
}

}  // namespace

double largest_distant_value(SimplexState& state) {
  if (!state.lp.has_distant_bounds) return 0.0;
  double largest = 0.0;
  for (int j = 0; j < state.lp.variables(); ++j) {
    if (is_on_distant_bound(state, j)) largest = std::max(largest, std::abs(state.value[j]));
  }
  state.work += state.lp.variables();
  return largest;
}

bool retreat_from_distant_bounds(SimplexState& state, bool at_any_cost) {
  if (largest_distant_value(state) == 0.0) return false;
  state.compute_duals();
  const double noise = at_any_cost ? kInfinity : dual_noise(state);
  bool has_moved = false;
  for (int j = 0; j < state.lp.variables(); ++j) {
    if (!is_on_distant_bound(state, j) || state.dual_violation(j) < -noise) continue;
    const bool is_at_lower = state.move[j] == kUp;
    if (!state.lp.is_distant(j, is_at_lower ? state.upper[j] : state.lower[j])) {
      state.place(j, is_at_lower);
    } else if (state.lower[j] < 0.0 && state.upper[j] > 0.0) {
      state.set_move(j, kEitherWay);
      state.value[j] = 0.0;
    } else {
      continue;
    }
    has_moved = true;
  }
  if (has_moved) state.compute_primal();
  return has_moved;
}

double blur_of_distant_bounds(SimplexState& state) {
  const double largest = largest_distant_value(state);
  return largest == 0.0 ? 0.0 : largest * dual_noise(state);
}

}  // namespace farkas
