#include "mip/mip_solver.h"

#include <algorithm>
#include <cmath>
#include <new>
#include <optional>
#include <utility>

#include "controls/phase_timer.h"
#include "farkas/error.h"
#include "mip/fixed_problem.h"
#include "mip/heuristics/user_start.h"
#include "mip/quadratic/epigraph.h"
#include "mip/quadratic/products.h"
#include "mip/saved/translation.h"
#include "mip/search/components.h"
#include "mip/search/director.h"
#include "mip/search/divisibility.h"
#include "mip/search/restart.h"
#include "model/feasibility.h"
#include "presolve/presolve.h"

namespace farkas {
namespace {

constexpr int kMostRestarts = 10;
constexpr std::int64_t kSingletonColumns = 1;  ///< In PRESOLVEOPS.

class MipSolver {
 public:
  MipSolver(const Model& model, MipEnvironment& environment, const MipStart& start)
      : model_(model), environment_(environment), start_(start), incumbent_(model, environment, start.limit) {}

  MipOutcome run() {
    MipOutcome outcome;
    try {
      prepare();
      outcome.end = presolve_and_search(outcome);
    } catch (const std::bad_alloc&) {
      // The search has been destroyed on the way here, which leaves room to report the best solution.
      if (environment_.context == nullptr) throw;
      environment_.deadline.stop(Deadline::Cause::out_of_memory);
      outcome = {};
    }
    if (outcome.end == MipEnd::complete || outcome.end == MipEnd::numerical) monitor_.raise_bound(unsolved_bound_);
    if (outcome.end != MipEnd::unbounded && monitor_.is_gap_closed()) outcome.end = MipEnd::complete;
    monitor_.refresh();
    monitor_.notify(environment_.callbacks().search_ended);
    if (outcome.end != MipEnd::unbounded) {
      outcome.bound = monitor_.bound();
      outcome.pool = incumbent_.take_pool();
    }
    return outcome;
  }

 private:
  void prepare() {
    if (model_.hessian.nonzeros() > 0 && !start_.is_convex) rewrite_products();
    monitor_.notify(environment_.callbacks().search_started);
    environment_.is_resumed = start_.resumed != nullptr;
    if (start_.resumed != nullptr) take_over(*start_.resumed);
    if (!start_.x.empty()) use_start(model_, start_.x, environment_, incumbent_);
    if (start_.pseudocosts != nullptr) carried_.pseudocosts = *start_.pseudocosts;
    if (!start_.known_optimum.empty()) {
      const std::vector<double> x(start_.known_optimum.begin(), start_.known_optimum.end());
      known_ = {incumbent_.reduce(x), objective_value(model_, x), environment_.context->log};
    }
  }

  void take_over(const Checkpoint& checkpoint) {
    const bool lacks_solution = !checkpoint.x.empty() && !incumbent_.offer_original(checkpoint.x, "checkpoint");
    if (lacks_solution && !environment_.deadline.expired()) {
      throw InputError("the checkpoint's solution is not feasible under the present tolerances and callbacks");
    }
    if (checkpoint.x.empty() && checkpoint.cutoff < kInfinity && incumbent_.user_limit() == kInfinity) {
      throw InputError("the checkpoint's search dropped nodes by MIPABSCUTOFF, which is not set now");
    }
    incumbent_.lower_cutoff(checkpoint.cutoff);
    if (!convex_model_) convex_model_ = model_;
    impose_box(checkpoint, *convex_model_);
    if (!has_rest_elsewhere()) monitor_.raise_bound(checkpoint.least_bound());
  }

  [[nodiscard]] bool has_rest_elsewhere() const {
    return environment_.companion != nullptr && environment_.companion->elsewhere();
  }

  void rewrite_products() {
    Reformulation convex = rewrite_binary_products(model_, environment_.settings, environment_.deadline);
    if (convex.added.size() > 0) environment_.log().info("Made {} products with binaries linear", convex.added.size());
    incumbent_.set_product_columns(std::move(convex.added));
    convex_model_ = std::move(convex.model);
  }

  void enter(const MipProblem& problem) {
    incumbent_.set_objective_lattice(problem.model.offset, problem.objective_step);
    incumbent_.set_objective_columns(problem.added_columns);
    if (!problem.quadratic_model) return;
    if (known_.is_active()) known_.set_point(problem.added_columns.extended({known_.x().begin(), known_.x().end()}));
    environment_.log().info("{:<11} {} nodes, tangents of {} squares ({} on/off) and {} allocations", "Objective",
                            problem.model.hessian.nonzeros() > 0 ? "QP" : "LP", problem.squares.size(),
                            std::ranges::count_if(problem.squares, [](const Square& s) { return !s.switches.empty(); }),
                            problem.added_columns.allocations().size());
  }

  MipEnd presolve_and_search(MipOutcome& outcome) {
    const PhaseTimer timer(environment_.context, &Statistics::nodetime);
    const Settings& settings = environment_.settings;
    const bool presolves = settings.presolve != 0;
    if (start_.resumed != nullptr && start_.resumed->open.empty() && !has_rest_elsewhere()) return MipEnd::complete;
    std::optional<Model> next = std::move(convex_model_);
    for (int round = 0;; ++round) {
      Presolved reduced;
      if (presolves) {
        reduced = presolve_round(next ? *next : model_, round);
        if (reduced.status == PresolveStatus::infeasible) return MipEnd::complete;
        if (reduced.status == PresolveStatus::infeasible_or_unbounded) return decide_unboundedness(outcome);
      } else {
        reduced.model = next ? *next : model_;
      }
      if (environment_.deadline.expired()) return MipEnd::stopped;

      if (presolves && round == 0 && environment_.may_choose_among_optima() && environment_.depth == 0) {
        const ComponentsEnd end = solve_small_components(reduced.model, environment_);
        if (end == ComponentsEnd::infeasible) return MipEnd::complete;
        if (end == ComponentsEnd::some_fixed) {
          known_.stop_following();
          next = std::move(reduced.model);
          continue;
        }
      }

      const MipProblem problem = problem_to_search(std::move(reduced.model), reduced.implied_integer, environment_);
      if (environment_.deadline.expired()) return MipEnd::stopped;
      if (has_indivisible_row(problem)) return MipEnd::complete;
      enter(problem);
      SharedSearch shared{problem, environment_, incumbent_, known_};
      if (environment_.deadline.expired()) return MipEnd::stopped;
      Search search(shared, heuristic_history_, cut_history_, monitor_);
      resume(carried_, search.worker());
      const int most_restarts = environment_.depth > 0 ? 1 : kMostRestarts;
      const bool may_restart =
          presolves && settings.miprestart != 0 && environment_.is_model_complete() && round < most_restarts;
      const Search::End end = direct(search, may_restart);
      if (end == Search::End::stopped) return MipEnd::stopped;
      if (end == Search::End::complete)
        return unsolved_bound_ < incumbent_.cutoff() ? MipEnd::numerical : MipEnd::complete;
      if (end == Search::End::unbounded) {
        if (presolves) return solve_without_presolve(outcome);
        outcome.pool = {{0.0, incumbent_.lift(search.node_solver().ray_origin())}};
        outcome.ray = search.node_solver().ray();
        outcome.ray.resize(model_.columns());
        return MipEnd::unbounded;
      }
      monitor_.write_line("restart");
      next = model_for_restart(search.worker(), carried_);
      if (known_.is_active()) known_.set_point({known_.x().begin(), known_.x().begin() + next->columns()});
    }
  }

  Search::End direct(Search& search, bool may_restart) {
    Director director(search, monitor_);
    const Search::End end = director.run(may_restart, start_.resumed);
    unsolved_bound_ = end == Search::End::restart ? kInfinity : director.unsolved_bound();
    return end;
  }

  Presolved presolve_round(const Model& model, int round) {
    const PhaseTimer timer(environment_.context, &Statistics::presolvetime);
    known_.note_cutoff(incumbent_.cutoff());
    const PresolveOptions options{true, environment_.may_choose_among_optima(), environment_.depth > 0, known_.x(),
                                  environment_.companion != nullptr};
    Settings settings = environment_.settings;
    // A bound on a column that has been absorbed into its row could not be carried over.
    if (environment_.is_resumed) settings.presolveops &= ~kSingletonColumns;
    Presolved reduced = presolve(model, settings, options, environment_.deadline, environment_.log());
    environment_.work += reduced.work;
    if (reduced.status != PresolveStatus::reduced) return reduced;
    if (Context* context = environment_.context) context->statistics.presolvestate |= 4;
    if (round == 0 || environment_.settings.miplog != 1) log_size(reduced.model);
    carry_through(carried_, reduced);
    if (known_.is_active()) follow_known_optimum(reduced);
    incumbent_.add_reduction(std::move(reduced.postsolve));
    return reduced;
  }

  void log_size(const Model& model) const {
    const auto discrete = model.columns() - std::count(model.kinds.begin(), model.kinds.end(), ColumnKind::continuous);
    environment_.log().info("{:<11} {} rows, {} columns ({} discrete), {} nonzeros  [{:.2f} s]", "Presolved",
                            model.rows(), model.columns(), discrete, model.matrix.nonzeros(),
                            environment_.deadline.elapsed());
  }

  void follow_known_optimum(const Presolved& reduced) {
    std::vector<double> x = reduced.postsolve.reduce_primal(known_.x());
    const double value = known_.objective();
    bool survives = is_feasible(reduced.model, x, 1e-5, 1e-5) &&
                    objective_value(reduced.model, x) <= value + 1e-6 * std::max(1.0, std::abs(value));
    for (int j = 0; j < size_of(reduced.implied_integer); ++j) {
      survives = survives && (reduced.implied_integer[j] == 0 || std::abs(x[j] - std::round(x[j])) <= 1e-5);
    }
    if (!survives)
      environment_.log().info("Presolve has exchanged the known optimum for another; it is followed no further");
    known_ = survives ? KnownOptimum(std::move(x), value, environment_.context->log) : KnownOptimum();
  }

  // Presolve has found a ray, so the model is unbounded if it has any solution at all.
  MipEnd decide_unboundedness(MipOutcome& outcome) {
    const MipOutcome any = solve_subproblem(without_objective(model_), environment_, environment_.settings,
                                            environment_.depth, environment_.work_limit, {}, environment_.work);
    return any.pool.empty() ? any.end : solve_without_presolve(outcome);
  }

  // A ray has to be found in the model's own columns.
  MipEnd solve_without_presolve(MipOutcome& outcome) {
    if (environment_.depth > 0) return MipEnd::stopped;
    Settings settings = environment_.settings;
    settings.presolve = 0;
    outcome = solve_subproblem(with_rows(model_, environment_.user_rows), environment_, settings, 0,
                               environment_.work_limit, {.is_convex = start_.is_convex}, environment_.work);
    if (outcome.end == MipEnd::unbounded) return outcome.end;
    for (Solution& solution : outcome.pool) incumbent_.offer_original(std::move(solution.x), "search without presolve");
    incumbent_.set_objective_lattice(0.0, 0.0);
    unsolved_bound_ = outcome.bound;
    return outcome.end;
  }

  const Model& model_;
  MipEnvironment& environment_;
  const MipStart& start_;
  std::optional<Model> convex_model_;  ///< Until the first presolve takes it.
  Incumbent incumbent_;
  Monitor monitor_{environment_, incumbent_};
  KnownOptimum known_;
  Heuristics::History heuristic_history_;
  SeparationLoop::History cut_history_;
  CarriedOver carried_;
  double unsolved_bound_ = kInfinity;
};

}  // namespace

MipOutcome solve_mip(const Model& model, MipEnvironment& environment, const MipStart& start) {
  return MipSolver(model, environment, start).run();
}

MipOutcome solve_subproblem(const Model& model, MipEnvironment& parent, Settings settings, int depth, Work limit,
                            const MipStart& start, Work& work) {
  settings.keepmipsol = 1;
  MipEnvironment environment{settings, parent.deadline, nullptr, depth, limit};
  if (parent.on_work) {
    environment.on_work = [&parent, before = parent.announced_work](Work own) { parent.on_work(before + own); };
  }
  MipOutcome outcome = solve_mip(model, environment, start);
  parent.iterations += environment.iterations;
  work += environment.work;
  return outcome;
}

}  // namespace farkas
