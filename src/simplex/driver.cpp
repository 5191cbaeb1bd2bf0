#include "simplex/driver.h"

#include <algorithm>
#include <cmath>

#include "simplex/distant_bounds.h"

namespace farkas {
namespace {

constexpr int kMostTurns = 40;
constexpr int kMostRetreats = 5;
constexpr double kLeastTolerance = 1e-11;

struct Standing {
  bool primal_feasible = true;
  bool dual_feasible = true;
};

// A violation that is within the scaled tolerance may be too large in the model's units, or beside the
// least cost. Then that tolerance tightens.
Standing assess(SimplexState& state) {
  const ScaledLp& lp = state.lp;
  Standing standing;
  for (int at = 0; at < state.m(); ++at) {
    const double violation = state.primal_violation(at);
    if (violation <= kLeastTolerance) [[likely]]
      continue;
    const double allowed = 0.5 * state.options.feasibility / std::abs(lp.unit[state.basic[at]]);
    if (violation > allowed)
      state.primal_tolerance = std::clamp(0.5 * allowed, kLeastTolerance, state.primal_tolerance);
    if (!(violation <= state.primal_tolerance)) standing.primal_feasible = false;
  }
  for (int j = 0, end = lp.variables(); j < end; ++j) {
    const double violation = state.dual_violation(j);
    if (violation <= kLeastTolerance) [[likely]]
      continue;
    const double size = std::max(std::abs(lp.unit[j]) / lp.cost_unit, std::abs(lp.cost[j]));
    const double allowed = std::min(0.5 * state.options.optimality * size, lp.negligible_cost);
    if (violation > allowed) state.dual_tolerance = std::clamp(0.5 * allowed, kLeastTolerance, state.dual_tolerance);
    if (!(violation <= state.dual_tolerance)) standing.dual_feasible = false;
  }
  state.work += lp.variables() + state.m();
  return standing;
}

bool polish(SimplexState& state, bool keep_factors) {
  if (!keep_factors && state.factor.updates() > 0 && !state.refactor()) return false;
  state.compute_primal();
  state.compute_duals();
  state.refine();
  state.drift = 0.0;
  return true;
}

/// Whether every violation is within the user's tolerances, which are wider than the working ones.
bool is_acceptable(SimplexState& state) {
  const double rounding_of_rows = 1e-14 * largest_distant_value(state);
  for (int at = 0; at < state.m(); ++at) {
    if (state.basic[at] >= state.n() && state.primal_violation(at) <= rounding_of_rows) continue;
    const double size = std::max(1.0 / std::abs(state.lp.unit[state.basic[at]]), std::abs(state.basic_value[at]));
    if (!(state.primal_violation(at) <= state.options.feasibility * size)) return false;
  }
  for (int j = 0; j < state.lp.variables(); ++j) {
    if (!(state.dual_violation(j) <= state.options.optimality)) return false;
  }
  return true;
}

}  // namespace

void reset_tolerances(SimplexState& state) {
  state.primal_tolerance = std::max(0.1 * state.options.feasibility, kLeastTolerance);
  state.dual_tolerance = std::max(0.1 * state.options.optimality, kLeastTolerance);
}

LpStatus SimplexDriver::solve(SimplexRun& run, const SimplexRequest& request, bool is_cold) {
  SimplexState& state = run.state;
  bool dual = request.method == SimplexMethod::dual ||
              (request.method == SimplexMethod::automatic && (is_cold || state.primal_violations().count > 0));
  int failures = 0;
  int retreats = 0;
  for (int turn = 0; turn < kMostTurns; ++turn) {
    const LpStatus status = take_turn(run, dual, {.perturb = is_cold && turn == 0, .phase_one = turn == 0});
    if (status != LpStatus::optimal && status != LpStatus::unbounded && status != LpStatus::numerical) return status;

    if (!state.has_primal) state.compute_primal();
    if (!state.has_duals) state.compute_duals();
    if (status != LpStatus::unbounded && retreats < kMostRetreats &&
        retreat_from_distant_bounds(state, /*at_any_cost=*/status == LpStatus::numerical)) {
      ++retreats;
      dual = true;
      continue;
    }
    Standing standing = assess(state);
    if (request.polish && standing.primal_feasible && standing.dual_feasible) {
      if (!polish(state, request.keep_factors && turn == 0)) return LpStatus::stopped;
      standing = assess(state);
    }
    if (standing.primal_feasible && status == LpStatus::unbounded) return status;
    if (standing.primal_feasible && standing.dual_feasible) return LpStatus::optimal;

    if (status == LpStatus::numerical || turn >= kMostTurns / 2) {
      if (is_acceptable(state)) return LpStatus::optimal;
      if (status == LpStatus::numerical && ++failures > 4) break;
      state.distrust_factors();
    }
    dual = status == LpStatus::numerical ? !dual : !standing.primal_feasible;
  }
  return LpStatus::numerical;
}

LpStatus SimplexDriver::take_turn(SimplexRun& run, bool dual, DualSimplex::Start start) {
  run.state.repairs = 0;
  run.turn_limit = run.state.iterations + 10000 + 200 * std::int64_t{run.state.lp.variables()};
  const LpStatus status = dual ? dual_.solve(run, start) : primal_.solve(run);
  if (!dual) run.state.has_duals = false;  // Partial pricing leaves most reduced costs out of date.
  run.state.restore_costs();
  run.state.restore_bounds();
  return status;
}

}  // namespace farkas
