#include "solve/discrete.h"

#include <algorithm>
#include <cmath>
#include <new>
#include <utility>

#include "base/index.h"
#include "controls/phase_timer.h"
#include "mip/distributed/rank.h"
#include "mip/fixed_problem.h"
#include "mip/mip_solver.h"
#include "mip/user_rows.h"
#include "model/feasibility.h"
#include "model/quick_check.h"

namespace farkas {
namespace {

/// Solves the LP or QP that the discrete choices of `result.x` leave. The point stays as it is if that fails, if there
/// is no time left, or if a callback might have objected to another.
void solve_fixed_problem(const Model& model, MipEnvironment& environment, Result& result) {
  Context& context = *environment.context;
  if (context.deadline.cause() != Deadline::Cause::none && context.deadline.cause() != Deadline::Cause::request) return;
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
      solve_continuous(lp, {}, quiet, [&](const Result& answer) { return quick_check(lp, answer, settings).passed(); });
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

/// Allocates nothing until `result` holds the best solution.
void take_outcome(const Model& model, MipEnvironment& environment, MipOutcome outcome, Result& result) {
  if (std::isfinite(outcome.bound)) result.bound = outcome.bound;
  result.x = outcome.pool.empty() ? std::vector<double>() : std::move(outcome.pool.front().x);
  result.objective = outcome.pool.empty() ? std::nullopt : std::optional(objective_value(model, result.x));
  if (outcome.end == MipEnd::unbounded) {
    result.status = Status::unbounded;
    result.primal_ray = unit_ray(outcome.ray);
    return;
  }
  const Status proved = result.objective ? Status::optimal : Status::infeasible;
  result.status =
      outcome.end == MipEnd::complete ? proved : (outcome.end == MipEnd::stopped ? Status::limit : Status::numerical);
  if (!result.objective) return;

  solve_fixed_problem(model, environment, result);
  if (result.bound) result.bound = std::min(*result.bound, *result.objective);
  outcome.pool.front() = {*result.objective, result.x};
  result.pool = std::move(outcome.pool);
  result.pool.resize(std::min<std::size_t>(result.pool.size(), environment.settings.keepmipsol));
}

void clear_all_but_solution(Result& result) {
  result.duals = result.reduced_costs = result.primal_ray = {};
  result.basis = {};
  result.pool.clear();
}

MipOutcome first_search(const Model& model, const Start& start, SearchFiles& files, MipEnvironment& environment) {
  const MipStart known{
      .x = start.x, .known_optimum = start.known_optimum, .resumed = files.resumed ? &*files.resumed : nullptr};
  Checkpointer* const checkpointer = files.checkpointer ? &*files.checkpointer : nullptr;
  if (Network* network = environment.context->network) {
    return solve_mip_on_network(model, environment, known, *network, checkpointer);
  }
  environment.companion = checkpointer;
  MipOutcome outcome = solve_mip(model, environment, known);
  environment.companion = nullptr;
  return outcome;
}

void search_until_accepted(const Model& model, const Start& start, SearchFiles& files, Context& context,
                           const Acceptance& accept, Result& result) {
  MipEnvironment environment{context.settings, context.deadline, &context};
  take_outcome(model, environment, first_search(model, start, files, environment), result);
  if (result.status != Status::numerical && accept(result)) return;

  context.log.info("Searching again without presolve and cuts, with a more careful factorisation");
  context.settings.presolve = context.settings.cutstrategy = 0;
  context.settings.markowitztol = std::max(context.settings.markowitztol, 0.5);
  const std::vector<double> best = std::exchange(result.x, {});
  clear_all_but_solution(result);
  result.objective = result.bound = std::nullopt;
  take_outcome(model, environment, solve_mip(model, environment, {kInfinity, best}), result);
  if (!accept(result)) result.status = Status::numerical;
}

}  // namespace

Result solve_discrete(const Model& model, const Start& start, SearchFiles& files, Context& context,
                      const Acceptance& accept) {
  context.statistics.mipstatus = 1;
  Result result;
  try {
    search_until_accepted(model, start, files, context, accept, result);
  } catch (const std::bad_alloc&) {
    // The search has verified its solution, but nothing else has been checked.
    context.deadline.stop(Deadline::Cause::out_of_memory);
    clear_all_but_solution(result);
    result.status = Status::limit;
  }
  return result;
}

}  // namespace farkas
