#include "simplex/perturbation.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

double base_size(const SimplexState& state, double tolerance) {
  return state.options.perturbation > 0.0 ? state.options.perturbation : 5.0 * tolerance;
}

}  // namespace

void perturb_costs(SimplexState& state) {
  const double base = base_size(state, state.dual_tolerance);
  for (int j = 0; j < state.lp.variables(); ++j) {
    const Move move = state.move[j];
    if (move != kUp && move != kDown) continue;
    const double shift = move * base * (1.0 + std::abs(state.lp.cost[j])) * (1.0 + state.random.uniform());
    state.cost[j] += shift;
    state.reduced_cost[j] += shift;
  }
  state.costs_differ = true;
  state.work += 4 * Work{state.lp.variables()};
}

void perturb_bounds(SimplexState& state) {
  const double base = base_size(state, state.primal_tolerance);
  const auto width = [&](double bound) {
    return base * (1.0 + 0.01 * std::abs(bound)) * (1.0 + state.random.uniform());
  };
  for (const int j : state.basic) {
    if (state.lp.lower[j] == state.lp.upper[j]) continue;
    if (state.lower[j] > -kInfinity) state.lower[j] -= width(state.lower[j]);
    if (state.upper[j] < kInfinity) state.upper[j] += width(state.upper[j]);
  }
  state.load_basic_bounds();
  state.bounds_differ = true;
}

}  // namespace farkas
