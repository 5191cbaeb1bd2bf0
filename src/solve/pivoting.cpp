#include "solve/pivoting.h"

#include <cmath>
#include <utility>

#include "active_set/active_set.h"
#include "barrier/choice.h"
#include "controls/phase_timer.h"
#include "model/feasibility.h"
#include "simplex/simplex.h"
#include "solve/continuous.h"
#include "solve/report.h"

namespace farkas {
namespace {

/// Iterations between looks at the iterate, each of which costs a pass over it. They include those that are logged.
int observed_interval(const Context& context) {
  const auto logged = static_cast<int>(std::abs(context.settings.lplog));
  if (!context.callbacks.watch) return logged;
  const std::int64_t size = context.statistics.rows + context.statistics.cols;
  const int watched = size <= 500 ? 1 : (size <= 5000 ? 10 : 100);
  return logged % watched == 0 ? watched : logged;
}

/// Solves with the log and the iteration limit, which spans all the solves of a context.
template <typename Method>
LpStatus iterate(Method& method, SimplexRequest request, Context& context) {
  const std::int64_t before = context.statistics.simplexiter;
  const std::int64_t own_before = method.iterations();
  bool has_heading = false;
  // A callback may change LPLOG and LPITERLIMIT, so with one they are read after every iteration.
  const Settings& settings = context.settings;
  const bool is_steered = context.callbacks.simplex_log && settings.lpiterlimit > before;
  if (context.log.enabled() || is_steered || context.callbacks.watch) {
    method.set_observer(is_steered ? 1 : observed_interval(context), [&](SimplexProgress progress) {
      const bool is_due = settings.lplog != 0 && progress.iterations % settings.lplog == 0;
      progress.iterations += before - own_before;
      if (is_due) report_simplex_progress(context, progress, !std::exchange(has_heading, true));
      if (context.callbacks.watch) show_simplex_progress(context, progress);
      if (is_steered && progress.iterations >= settings.lpiterlimit) context.deadline.request_stop();
    });
  }
  request.iteration_limit = is_steered ? Settings().lpiterlimit : settings.lpiterlimit - before;
  request.polish = true;
  const LpStatus status = method.solve(request);
  method.set_observer(0, {});
  context.statistics.simplexiter = before + method.iterations() - own_before;
  return status;
}

template <typename Method>
Result proof(const Model& model, Method& method, LpStatus status) {
  Result result;
  result.basis = method.basis();
  if (status == LpStatus::infeasible) {
    result.status = Status::infeasible;
    result.dual_ray = unit_ray(method.dual_ray());
  } else {
    result.status = Status::unbounded;
    result.x.assign(method.primal().begin(), method.primal().end());
    result.objective = objective_value(model, result.x);
    result.primal_ray = unit_ray(method.primal_ray());
  }
  return result;
}

/// Offers the answer of the first solve, and after a refusal those at tighter tolerances.
template <typename Method>
std::optional<Result> conclude(const Attempt& attempt, Method& method, LpStatus status, const Settings& settings,
                               Context& context) {
  const bool is_reduced = !attempt.offer_proof;
  const auto give_up = [&] {
    if (attempt.dead_end != nullptr) attempt.dead_end->assign(method.primal().begin(), method.primal().end());
    return std::nullopt;
  };
  for (double tightening = 1e-2;; tightening *= 1e-2) {
    if (status == LpStatus::limit || status == LpStatus::infeasible) {
      report_last_iterate(context, attempt.model, method.primal());
    }
    if (status == LpStatus::limit || status == LpStatus::stopped) {
      Result stopped = stopped_result();
      if (!is_reduced) stopped.basis = method.basis();
      return stopped;
    }
    if (status == LpStatus::numerical) return give_up();
    if (status != LpStatus::optimal && is_reduced) {
      context.log.info("The presolved model has no optimum; solving the original model for a proof");
      return std::nullopt;
    }
    std::optional<Result> result = status == LpStatus::optimal
                                       ? attempt.offer_optimum(method.solution())
                                       : attempt.offer_proof(proof(attempt.model, method, status));
    if (result) return result;
    if (is_reduced || tightening < 1e-5) return give_up();
    method.set_tolerances(tightening * settings.feastol, tightening * settings.optimalitytol);
    // The primal method ends an infeasible model at the least violation, which gives another ray.
    const SimplexMethod next = status == LpStatus::infeasible ? SimplexMethod::primal : SimplexMethod::automatic;
    status = iterate(method, {.method = next}, context);
  }
}

SimplexMethod first_method(const PivotingStart& start, const Settings& settings, const Context& context) {
  const bool is_chosen = settings.defaultalg == 2 || settings.defaultalg == 3;
  const bool is_clean_up = (context.statistics.presolvestate & 2) != 0;
  if (!start.basis.columns.empty() && (!is_chosen || is_clean_up)) return SimplexMethod::automatic;
  return settings.defaultalg == 3 ? SimplexMethod::primal : SimplexMethod::dual;
}

std::optional<Result> solve_linear(const Attempt& attempt, const PivotingStart& start, const Settings& settings,
                                   Context& context) {
  // The simplex method is set up when first needed, so that it takes no memory while the barrier runs.
  std::optional<Simplex> held;
  const auto simplex = [&]() -> Simplex& {
    return held ? *held : held.emplace(attempt.model, settings, context.deadline);
  };
  const ColdSimplex calls{[&](const SimplexRequest& request) { return iterate(simplex(), request, context); },
                          [&](const Basis& basis) { simplex().set_basis(basis); }};
  if (!start.basis.columns.empty()) calls.set_basis(start.basis);
  const LpStatus status = start.may_use_barrier && !held
                              ? solve_from_scratch(attempt.model, context, {}, calls)
                              : calls.solve({.method = first_method(start, settings, context)});
  return held ? conclude(attempt, *held, status, settings, context) : stopped_result();
}

std::optional<Result> solve_quadratic(const Attempt& attempt, const PivotingStart& start, const Settings& settings,
                                      Context& context) {
  const int n = attempt.model.columns();
  ActiveSet method(attempt.model, settings, context.deadline);
  SimplexRequest request;
  if (start.interior != nullptr) {
    const std::vector<BasisStatus>& side = start.interior->side;
    method.set_start(std::span(start.interior->value).first(n),
                     {{side.begin(), side.begin() + n}, {side.begin() + n, side.end()}});
  } else {
    if (!start.basis.columns.empty()) method.set_basis(start.basis);
    request.method = first_method(start, settings, context);
  }
  return conclude(attempt, method, iterate(method, request, context), settings, context);
}

}  // namespace

std::optional<Result> solve_by_pivoting(const Attempt& attempt, const PivotingStart& start, const Settings& settings,
                                        Context& context) {
  const PhaseTimer timer(&context, &Statistics::simplextime);
  return attempt.model.hessian.nonzeros() > 0 ? solve_quadratic(attempt, start, settings, context)
                                              : solve_linear(attempt, start, settings, context);
}

std::optional<Result> solve_again(const Attempt& attempt, Simplex& simplex, Context& context) {
  const PhaseTimer timer(&context, &Statistics::simplextime);
  const Settings settings = context.settings;
  SimplexRequest request{.keep_factors = true};
  if (settings.defaultalg == 2) request.method = SimplexMethod::dual;
  if (settings.defaultalg == 3) request.method = SimplexMethod::primal;
  return conclude(attempt, simplex, iterate(simplex, request, context), settings, context);
}

}  // namespace farkas
