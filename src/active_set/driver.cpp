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

int wrong_signs(const KktState& state) {
  return static_cast<int>(std::count_if(state.variables.begin() + state.pairs(), state.variables.end(),
                                        [](const KktVariable& w) { return w.is_violated(); }));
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
  KktState& state = run.state;
  if (start == Start::cold && (request.method == SimplexMethod::primal || !state.qp.is_mostly_curved)) {
    if (const std::optional<LpStatus> ended = start_from_vertex(run, request.method, true)) return *ended;
    start = Start::point;
  } else if (start == Start::cold) {
    state.set_tightness(kTightness);
    if (start_by_block_pivots(run)) start = Start::point;
    if (start == Start::cold) crash_active_set(state);
  }
  const LpStatus status = alternate(run, request.polish, start);
  if (status != LpStatus::numerical) return status;
  if (const std::optional<LpStatus> ended = start_from_vertex(run, SimplexMethod::dual, false)) return *ended;
  return alternate(run, request.polish, Start::point);
}

LpStatus ActiveSetDriver::alternate(KktRun& run, bool polish, Start start) {
  KktState& state = run.state;
  run.last_patient_iteration = state.iterations + patience(state);
  double tightness = polish ? kPolishedTightness : kTightness;
  if (polish) state.is_accurate = false;
  state.set_tightness(tightness);
  std::vector<double> primal_ray;  // Once there is one, only a feasible point is missing.
  for (int round = 0, troubles = 0; round < kMostRounds && troubles < kMostTroubles; ++round) {
    if (round >= kRoundsBeforeLoosening && round % 2 == 0 && tightness < 1.0) {
      state.set_tightness(tightness = std::min(1.0, 10.0 * tightness));
    }
    Outcome outcome = prepare(state);
    const Phase phase = outcome == Outcome::done ? next_phase(state, round == 0, start) : Phase::failed;
    if (!primal_ray.empty() && (phase == Phase::primal || phase == Phase::finished)) {
      run.ray = std::move(primal_ray);
      return LpStatus::unbounded;
    }
    if (phase == Phase::finished) return LpStatus::optimal;
    if (phase == Phase::release) outcome = pivoting_.release_wrong_signs(run);
    if (phase == Phase::primal) outcome = pivoting_.run(run, Kind::multiplier, false, troubles);
    if (phase == Phase::dual) outcome = pivoting_.run(run, Kind::level, start == Start::cold && round < 2, troubles);

    switch (outcome) {
      case Outcome::done:
        break;
      case Outcome::cut_off:
        return LpStatus::cut_off;
      case Outcome::limit:
        return LpStatus::limit;
      case Outcome::stopped:
        return LpStatus::stopped;
      case Outcome::cycling:
        return LpStatus::numerical;
      case Outcome::ray:
        if (phase == Phase::dual) return LpStatus::infeasible;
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

// Each method shifts the bounds of the variables that it guards. Near the optimum the smaller shift does less harm.
ActiveSetDriver::Phase ActiveSetDriver::next_phase(KktState& state, bool is_first, Start start) {
  if (const int outside = pivoting_.count_violated(state, Kind::level); outside > 0) {
    const int wrong = is_first ? wrong_signs(state) : 0;
    if (start != Start::point) return wrong > 0 ? Phase::release : Phase::dual;
    if (wrong <= outside) return Phase::dual;
  }
  return pivoting_.count_violated(state, Kind::multiplier) > 0 ? Phase::primal : Phase::finished;
}

// A vertex is a regular basis whatever F is, and the simplex method settles feasibility. Gives a status if that ends
// the solve.
std::optional<LpStatus> ActiveSetDriver::start_from_vertex(KktRun& run, SimplexMethod method, bool with_costs) {
  KktState& state = run.state;
  const ScaledQp& qp = state.qp;
  Model linear = qp.linear_part();
  if (!with_costs) std::ranges::fill(linear.cost, 0.0);
  Simplex simplex(linear, settings_, state.deadline);
  simplex.set_tolerances(kTightness * state.feasibility, state.optimality);
  if (run.report_frequency > 0) {
    simplex.set_observer(run.report_frequency, [&](SimplexProgress progress) {
      progress.iterations += state.iterations;
      progress.phase = 1;
      run.observer(progress);
    });
  }
  const LpStatus status = simplex.solve({.method = method,
                                         .iteration_limit = run.iteration_limit - state.iterations,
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
