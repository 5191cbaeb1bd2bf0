#include "active_set/driver.h"

#include <algorithm>
#include <cmath>

#include "active_set/block_start.h"
#include "active_set/statuses.h"

namespace farkas {
namespace {

using Outcome = ComplementaryPivoting::Outcome;

// Shares of the user's tolerances. A small violation can be worth much of an ill-conditioned objective.
constexpr double kTightness = 0.1;
constexpr double kPolishedTightness = 1e-3;

constexpr int kRoundsBeforeLoosening = 4;
constexpr int kMostRounds = 24;
constexpr int kMostTroubles = 6;

/// Far more pivots than a solve takes unless it cycles.
std::int64_t patience(const KktState& state) { return 10'000 + 50 * std::int64_t{state.pairs()}; }

bool has_wrong_signs(const KktState& state) {
  return std::any_of(state.variables.begin() + state.pairs(), state.variables.end(),
                     [](const KktVariable& w) { return w.is_violated(); });
}

/// Fresh values within the true bounds, on factors that can bear them.
Outcome prepare(KktState& state) {
  for (;;) {
    if (!state.has_factors) {
      const LuBuilder::Outcome outcome = state.factorize_holds();
      if (outcome == LuBuilder::Outcome::stopped) return Outcome::stopped;
      if (outcome == LuBuilder::Outcome::singular) return Outcome::trouble;
    }
    if (!state.is_settled) state.settle_all();
    if (state.is_accurate || state.refresh()) return Outcome::done;
    state.has_factors = false;
    for (int k = 0; k < state.pairs(); ++k) {
      if (state.hold[k] == Hold::none) state.level(k).value = 0.0;
      state.multiplier(k).value = 0.0;
    }
    if (state.factor.updates() == 0) return Outcome::trouble;
  }
}

}  // namespace

LpStatus ActiveSetDriver::solve(KktRun& run, const SimplexRequest& request, Start start) {
  if (start == Start::cold && request.method == SimplexMethod::primal) {
    if (const std::optional<LpStatus> status = start_from_vertex(run, true)) return *status;
  } else if (start == Start::cold) {
    run.state.set_tightness(kTightness);
    if (!start_by_block_pivots(run)) crash_active_set(run.state);
  }
  const LpStatus status = alternate(run, request.polish, start);
  if (status != LpStatus::numerical) return status;
  if (const std::optional<LpStatus> ended = start_from_vertex(run, false)) return *ended;
  return alternate(run, request.polish, Start::point);
}

LpStatus ActiveSetDriver::alternate(KktRun& run, bool polish, Start start) {
  KktState& state = run.state;
  const std::int64_t user_limit = run.iteration_limit;
  const std::int64_t last_iteration = state.iterations + patience(state);
  double tightness = polish ? kPolishedTightness : kTightness;
  bool may_release = start != Start::point;
  bool has_primal_ray = false;
  std::vector<double> primal_ray;
  for (int round = 0, troubles = 0; round < kMostRounds && troubles < kMostTroubles; ++round) {
    if (round >= kRoundsBeforeLoosening && round % 2 == 0) tightness = std::min(1.0, 10.0 * tightness);
    if (round == 0 || tightness > 2.0 * state.tightness) state.set_tightness(tightness);
    if (round == 0 && polish) state.is_accurate = false;
    Outcome outcome = prepare(state);
    Kind targets = Kind::level;
    if (outcome == Outcome::done) {
      run.iteration_limit = std::min(user_limit, last_iteration);
      if (pivoting_.count_violated(state, Kind::level) == 0) {
        if (has_primal_ray) {
          run.ray = std::move(primal_ray);
          return LpStatus::unbounded;
        }
        targets = Kind::multiplier;
        if (pivoting_.count_violated(state, targets) == 0) return LpStatus::optimal;
        outcome = pivoting_.run(run, targets, false, troubles);
      } else if (may_release && has_wrong_signs(state)) {
        outcome = pivoting_.release_wrong_signs(run);
      } else {
        outcome = pivoting_.run(run, targets, start == Start::cold && round < 2, troubles);
      }
      may_release = false;
      run.iteration_limit = user_limit;
    }
    switch (outcome) {
      case Outcome::done:
        break;
      case Outcome::cut_off:
        return LpStatus::cut_off;
      case Outcome::stopped:
        return LpStatus::stopped;
      case Outcome::limit:
        return state.iterations >= last_iteration && last_iteration < user_limit ? LpStatus::numerical
                                                                                 : LpStatus::limit;
      case Outcome::ray:
        if (targets == Kind::level) return LpStatus::infeasible;
        has_primal_ray = true;
        primal_ray = run.ray;
        break;
      case Outcome::trouble:
        ++troubles;
        state.has_factors = state.is_settled = false;
        state.markowitz_threshold = std::max(state.markowitz_threshold, std::min(0.9, 0.25 * troubles));
        break;
    }
  }
  return LpStatus::numerical;
}

// A vertex is a regular basis whatever F is, and the simplex method settles feasibility. Gives a status if that ends
// the solve.
std::optional<LpStatus> ActiveSetDriver::start_from_vertex(KktRun& run, bool with_costs) {
  KktState& state = run.state;
  const ScaledQp& qp = state.qp;
  Model linear = qp.linear_part();
  if (!with_costs) std::ranges::fill(linear.cost, 0.0);
  Simplex simplex(linear, settings_, state.deadline);
  simplex.set_tolerances(kTightness * state.feasibility, state.optimality);
  const LpStatus status = simplex.solve({.iteration_limit = run.iteration_limit - state.iterations,
                                         .work_limit = run.work_limit - state.total_work(),
                                         .polish = true});
  state.iterations += simplex.iterations();
  state.work += simplex.work();
  if (status == LpStatus::infeasible) {
    const std::span<const double> y = simplex.dual_ray();
    run.ray.assign(qp.pairs(), 0.0);
    for (int i = 0; i < qp.rows(); ++i) run.ray[qp.columns + i] = y[i] / qp.multiplier_unit(qp.columns + i);
  }
  if (status != LpStatus::optimal && status != LpStatus::unbounded) return status;
  adopt_point(state, simplex.primal());
  adopt_statuses(state, simplex.basis(), true);
  state.has_factors = false;
  return std::nullopt;
}

}  // namespace farkas
