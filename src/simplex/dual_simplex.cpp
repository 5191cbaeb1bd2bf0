#include "simplex/dual_simplex.h"

#include <algorithm>
#include <cmath>

#include "simplex/distant_bounds.h"
#include "simplex/perturbation.h"
#include "simplex/proofs.h"

namespace farkas {
namespace {

constexpr double kTrustedDrift = 50.0;
constexpr double kNegligibleShift = 1e-11;
constexpr int kStallSteps = 20;

bool is_boxed(const SimplexState& state, int j) { return state.upper[j] - state.lower[j] < kInfinity; }

/// Flipping to a huge bound would drown the other values in its rounding error.
bool can_flip(const SimplexState& state, int j) { return state.upper[j] - state.lower[j] < 1e9; }

bool needs_phase_one(const SimplexState& state) {
  constexpr double kShiftable = 1e-3;
  for (int j = 0, end = state.lp.variables(); j < end; ++j) {
    if (state.dual_violation(j) > kShiftable && !can_flip(state, j)) return true;
  }
  return false;
}

}  // namespace

LpStatus DualSimplex::solve(SimplexRun& run, Start start) {
  SimplexState& state = run.state;
  if (flips_.size() != state.m()) flips_.resize(state.m());
  if (proof_sums_.size() != state.n()) proof_sums_.resize(state.n());
  pricing_.restart(state);
  degenerate_steps_ = perturbations_ = 0;
  if (start.phase_one && needs_phase_one(state)) {
    const LpStatus status = solve_phase_one(run);
    if (status == LpStatus::limit) run.bound = -kInfinity;
    if (status == LpStatus::limit || status == LpStatus::stopped) return status;
  }
  phase_ = 2;
  make_dual_feasible(state);
  if (start.perturb && perturbations_ == 0) break_stall(state);
  const LpStatus status = iterate_to_the_end(run);
  if (status == LpStatus::limit) run.bound = objective_;
  return status;
}

LpStatus DualSimplex::solve_phase_one(SimplexRun& run) {
  constexpr double kFreeBox = 1000.0;  // Large, to draw free variables into the basis.
  SimplexState& state = run.state;
  for (int j = 0; j < state.lp.variables(); ++j) {
    const bool is_free = state.lower[j] == -kInfinity && state.upper[j] == kInfinity;
    const double reach = is_free ? kFreeBox : 1.0;
    const bool stays_boxed = is_boxed(state, j);
    state.lower[j] = !stays_boxed && state.lower[j] == -kInfinity ? -reach : 0.0;
    state.upper[j] = !stays_boxed && state.upper[j] == kInfinity ? reach : 0.0;
  }
  state.bounds_differ = true;
  state.place_all();
  phase_ = 1;
  make_dual_feasible(state);
  const LpStatus status = iterate_to_the_end(run);
  state.restore_bounds();
  return status;
}

LpStatus DualSimplex::iterate_to_the_end(SimplexRun& run) {
  SimplexState& state = run.state;
  objective_ = state.objective(state.cost);
  next_cutoff_test_ = phase_ == 2 ? run.cutoff : kInfinity;
  has_set_aside_ = accepts_small_pivots_ = false;
  iterations_at_last_recall_ = -1;
  for (;;) {
    std::optional<LpStatus> end = objective_ > next_cutoff_test_ ? confirm_cut_off(run) : std::nullopt;
    if (end) return *end;
    if ((end = run.limit_reached())) {
      if (*end != LpStatus::limit || state.primal_violations().count > 0) return *end;
      return LpStatus::optimal;
    }
    switch (state.wants_refactor() ? Step::refactor : iterate(run)) {
      case Step::pivoted:
        run.report(true, phase_);
        if (degenerate_steps_ > kStallSteps + perturbations_ * (1000 + state.m())) break_stall(state);
        break;
      case Step::no_candidate:
        end = confirm_optimal(run);
        break;
      case Step::no_pivot:
        end = confirm_infeasible(run);
        break;
      case Step::refactor:
        end = refactor(state);
        break;
      case Step::set_aside:
        pricing_.set_aside(leaving_position_);
        has_set_aside_ = true;
        break;
    }
    if (end) return *end;
  }
}

// One dual iteration. Keeps the basis dual feasible; the objective never decreases.
Step DualSimplex::iterate(SimplexRun& run) {
  SimplexState& state = run.state;
  Tableau& tableau = run.tableau;
  const std::optional<int> leaving = pricing_.most_infeasible(state, tableau);
  if (!leaving) return Step::no_candidate;
  const int at = leaving_position_ = *leaving;
  const double value = state.basic_value[at];
  violation_ = value - (value > state.basic_upper[at] ? state.basic_upper[at] : state.basic_lower[at]);

  tableau.compute_row(state);
  const std::optional<Entry> entering = ratio_test_.choose(state, tableau.row(), violation_);
  if (!entering) return Step::no_pivot;

  if (pricing_.uses_devex()) {
    tableau.compute_column(state, entering->index);
  } else {
    tableau.compute_column_and_cross_terms(state, entering->index);
  }
  const double error = tableau.pivot_error(at, entering->value);
  if (error > 1e-7 && state.factor.updates() > 0) {
    if (state.factor.updates() < 20) state.distrust_factors();
    return Step::refactor;
  }
  if (!(error < 1e-3) || (!accepts_small_pivots_ && tableau.pivot_is_small(state, at))) return Step::set_aside;

  flip_passed(state);
  pivot(run, *entering);
  return Step::pivoted;
}

void DualSimplex::flip_passed(SimplexState& state) {
  if (ratio_test_.passed().empty()) return;
  flips_.clear();
  for (const DualRatioTest::Breakpoint& point : ratio_test_.passed()) {
    const int j = point.variable;
    const double target = state.move[j] == kUp ? state.upper[j] : state.lower[j];
    const double change = target - state.value[j];
    state.add_column(j, change, flips_);
    objective_ += change * state.reduced_cost[j];
    state.value[j] = target;
    state.move[j] = static_cast<Move>(-state.move[j]);
    state.drift += 1e-5 * std::abs(change);
  }
  state.factor.solve(flips_, SolvePurpose::bound_flips);
  pricing_.shift_values(state, flips_);
}

void DualSimplex::pivot(SimplexRun& run, Entry entering) {
  SimplexState& state = run.state;
  const int at = leaving_position_;
  const int q = entering.index;
  const int leaving = state.basic[at];

  // The ratio test tolerates a reduced cost of slightly the wrong sign; shifting it to zero avoids a backward step.
  double dual_step = state.reduced_cost[q] / entering.value;
  if (dual_step * violation_ < 0.0) {
    if (std::abs(state.reduced_cost[q]) > kNegligibleShift) {
      state.cost[q] -= state.reduced_cost[q];
      state.costs_differ = true;
    }
    state.reduced_cost[q] = dual_step = 0.0;
  }
  degenerate_steps_ += static_cast<int>(std::abs(state.reduced_cost[q]) <= kNegligibleShift);

  const bool to_upper = violation_ > 0.0;
  const double bound = to_upper ? state.upper[leaving] : state.lower[leaving];
  const double pivot = run.tableau.column()[at];
  const double primal_step = (state.basic_value[at] - bound) / pivot;
  objective_ += state.reduced_cost[q] * primal_step;
  run.tableau.update_reduced_costs(state, dual_step);
  state.reduced_cost[leaving] = -dual_step;
  pricing_.pivot(state, run.tableau, at, primal_step);
  const Move move = state.lower[leaving] == state.upper[leaving] ? kCannotMove : (to_upper ? kDown : kUp);
  state.exchange(at, q, state.value[q] + primal_step, bound, move, pivot);
  pricing_.revisit(state, at);
  accepts_small_pivots_ = false;
}

std::optional<LpStatus> DualSimplex::confirm_optimal(SimplexRun& run) {
  SimplexState& state = run.state;
  if (state.drift > kTrustedDrift) {
    if (state.compute_primal() > 1e-9 && state.factor.updates() > 0) return refactor(state);
    recompute(state);
    return std::nullopt;
  }
  if (!has_set_aside_ || state.primal_violations().count == 0) return LpStatus::optimal;
  if (iterations_at_last_recall_ == state.iterations) return LpStatus::numerical;
  // Only positions that were set aside are left: they get another chance, with whatever pivot they have.
  iterations_at_last_recall_ = state.iterations;
  has_set_aside_ = false;
  accepts_small_pivots_ = true;
  pricing_.reload(state);
  return std::nullopt;
}

std::optional<LpStatus> DualSimplex::confirm_infeasible(SimplexRun& run) {
  SimplexState& state = run.state;
  const ScatteredVector& multipliers = run.tableau.multipliers();
  const double sign = violation_ > 0.0 ? 1.0 : -1.0;
  const bool is_fresh = state.factor.updates() == 0 && state.drift == 0.0;
  const bool is_marginal = std::abs(violation_) < 100.0 * state.primal_tolerance;
  if (phase_ == 2 && (is_fresh || !is_marginal) && proves_infeasibility(state, multipliers, sign, proof_sums_)) {
    run.ray.assign(state.m(), 0.0);
    for (const int i : multipliers.nonzeros()) run.ray[i] = sign * multipliers[i];
    return LpStatus::infeasible;
  }
  if (!is_fresh) return refactor(state);
  pricing_.set_aside(leaving_position_);
  has_set_aside_ = true;
  return std::nullopt;
}

std::optional<LpStatus> DualSimplex::confirm_cut_off(SimplexRun& run) {
  SimplexState& state = run.state;
  const bool is_trusted =
      !state.costs_differ && state.drift <= kTrustedDrift && state.dual_tolerance <= state.lp.negligible_cost;
  const double bound =
      (is_trusted ? state.objective(state.cost) : true_dual_bound(state)) - blur_of_distant_bounds(state);
  if (bound > run.cutoff) {
    run.bound = bound;
    return LpStatus::cut_off;
  }
  // The next test waits until the shortfall, or failing that the excess, has been gained once more.
  next_cutoff_test_ = objective_ + (bound > -kInfinity ? run.cutoff - bound : objective_ - run.cutoff);
  return std::nullopt;
}

std::optional<LpStatus> DualSimplex::refactor(SimplexState& state) {
  if (!state.refactor()) return LpStatus::stopped;
  state.has_primal = false;
  recompute(state);
  return std::nullopt;
}

void DualSimplex::recompute(SimplexState& state) {
  state.compute_duals();
  make_dual_feasible(state);
  objective_ = state.objective(state.cost);
  state.drift = 0.0;
}

// Flips what can flip and shifts the costs of the rest. Leaves valid primal values, loaded into the pricing.
void DualSimplex::make_dual_feasible(SimplexState& state) {
  const double tolerance = state.dual_tolerance;
  for (int j = 0, end = state.lp.variables(); j < end; ++j) {
    if (state.dual_violation(j) <= tolerance) [[likely]]
      continue;
    if (can_flip(state, j)) {
      state.place(j, state.reduced_cost[j] < 0.0);
      state.has_primal = false;
    } else {
      const double target =
          state.move[j] == kEitherWay ? 0.0 : state.move[j] * tolerance * (1.0 + state.random.uniform());
      state.cost[j] += target - state.reduced_cost[j];
      state.reduced_cost[j] = target;
      state.costs_differ = true;
    }
  }
  state.work += state.lp.variables() + state.m();
  if (!state.has_primal) state.compute_primal();
  pricing_.reload(state);
}

void DualSimplex::break_stall(SimplexState& state) {
  ++perturbations_;
  // Without AUTOPERTURB, perturbation is only the last defence against cycling.
  if (!state.options.may_perturb && perturbations_ < 10) return;
  perturb_costs(state);
  objective_ = state.objective(state.cost);
}

}  // namespace farkas
