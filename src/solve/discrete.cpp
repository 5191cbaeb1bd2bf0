#include "solve/discrete.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/index.h"
#include "controls/phase_timer.h"
#include "mip/fixed_problem.h"
#include "mip/mip_solver.h"
#include "mip/user_rows.h"
#include "model/feasibility.h"

namespace farkas {
namespace {

/// Solves the LP or QP that the discrete choices of `result.x` leave. The point stays as it is if that fails, if there
/// is no time left, or if a callback might have objected to another.
void solve_fixed_problem(const Model& model, MipEnvironment& environment, Result& result) {
  Context& context = *environment.context;
  if (context.deadline.cause() == Deadline::Cause::time || context.deadline.cause() == Deadline::Cause::interrupt)
    return;
  const PhaseTimer timer(&context, &Statistics::simplextime);
  Controls controls;
  Settings& settings = Internals::of(controls) = context.settings;
  settings.timelimit = std::max(context.settings.timelimit - context.deadline.elapsed(), 0.0);
  settings.maxtime = 0;
  settings.defaultalg = 1;
  settings.lpiterlimit = Settings().lpiterlimit;
  Callbacks only_interrupt;
  only_interrupt.interrupted = context.callbacks.interrupted;
  Context quiet(controls, only_interrupt);
  const Model lp = fixed_problem(model, result.x, environment.user_rows);
  Result fixed =
      solve_continuous(lp, {}, quiet, [&](const Result& answer) { return check(lp, answer, controls).passed(); });
  context.statistics.simplexiter += quiet.statistics.simplexiter;
  if (fixed.status != Status::optimal) return;

  result.duals.assign(fixed.duals.begin(), fixed.duals.begin() + model.rows());
  complete_reduced_costs(model, fixed.x, fixed.reduced_costs);
  result.reduced_costs = std::move(fixed.reduced_costs);
  if (environment.user_rows.empty()) result.basis = std::move(fixed.basis);
  snap_to_discrete(model, fixed.x);
  const double value = objective_value(model, fixed.x);
  const bool is_as_good = value <= *result.objective + 1e-7 * std::max(1.0, std::abs(value));
  if (environment.is_model_complete() && is_as_good && is_feasible(model, fixed.x, settings.feastol, settings.miptol)) {
    result.x = std::move(fixed.x);
    result.objective = value;
  }
}

Result result_of(const Model& model, MipEnvironment& environment, MipOutcome outcome) {
  Result result;
  if (std::isfinite(outcome.bound)) result.bound = outcome.bound;
  if (!outcome.pool.empty()) {
    result.x = outcome.pool.front().x;
    result.objective = objective_value(model, result.x);
  }
  if (outcome.end == MipEnd::unbounded) {
    result.status = Status::unbounded;
    result.primal_ray = unit_ray(outcome.ray);
    return result;
  }
  const Status proved = result.objective ? Status::optimal : Status::infeasible;
  result.status =
      outcome.end == MipEnd::complete ? proved : (outcome.end == MipEnd::stopped ? Status::limit : Status::numerical);
  if (!result.objective) return result;

  solve_fixed_problem(model, environment, result);
  if (result.bound) result.bound = std::min(*result.bound, *result.objective);
  result.pool = std::move(outcome.pool);
  result.pool.front() = {*result.objective, result.x};
  result.pool.resize(std::min<std::size_t>(result.pool.size(), environment.settings.keepmipsol));
  return result;
}

}  // namespace

Result solve_discrete(const Model& model, const Start& start, Context& context, const Acceptance& accept) {
  context.statistics.mipstatus = 1;
  MipEnvironment environment{context.settings, context.deadline, &context};
  Result result =
      result_of(model, environment, solve_mip(model, environment, {kInfinity, start.x, start.known_optimum}));
  if (result.status != Status::numerical && accept(result)) return result;

  context.log.info("Searching again without presolve and cuts, with a more careful factorisation");
  context.settings.presolve = context.settings.cutstrategy = 0;
  context.settings.markowitztol = std::max(context.settings.markowitztol, 0.5);
  const std::vector<double> best = std::move(result.x);
  result = result_of(model, environment, solve_mip(model, environment, {kInfinity, best}));
  if (!accept(result)) result.status = Status::numerical;
  return result;
}

}  // namespace farkas
