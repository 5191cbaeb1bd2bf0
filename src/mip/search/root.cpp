#include "mip/search/root.h"

#include <algorithm>

#include "barrier/choice.h"
#include "controls/phase_timer.h"
#include "mip/quadratic/refinement.h"

namespace farkas {
namespace {

/// Before the cuts are done.
constexpr double kFixedShareForEarlyRestart = 0.4;

Root::End end_after(LpStatus status) {
  return status == LpStatus::infeasible || status == LpStatus::cut_off ? Root::End::closed : Root::End::open;
}

// The barrier method is considered for the user's first LP only: later ones start from a basis.
LpStatus solve_first_relaxation(Worker& worker, bool is_first_root) {
  const Settings& settings = worker.shared.settings;
  const SimplexRequest request{.method = settings.defaultalg == 3 ? SimplexMethod::primal : SimplexMethod::dual,
                               .iteration_limit = settings.lpiterlimit};
  Context* const context = worker.shared.environment.context;
  const PhaseTimer timer(context, &Statistics::simplextime);
  if (context == nullptr || !is_first_root || worker.problem.model.hessian.nonzeros() > 0)
    return solve_and_refine(worker, request);

  Model lp = worker.problem.relaxation();
  std::ranges::copy(worker.domain.trail().root_lowers(), lp.column_lower.begin());
  std::ranges::copy(worker.domain.trail().root_uppers(), lp.column_upper.begin());
  worker.synchronize();
  const ColdSimplex simplex{[&](const SimplexRequest& part) { return worker.solve(part); },
                            [&](const Basis& basis) { worker.relaxation->linear_program().set_basis(basis); }};
  const LpStatus status = solve_from_scratch(lp, *context, request, simplex);
  const bool may_need_tangents = status == LpStatus::optimal || status == LpStatus::unbounded;
  return may_need_tangents && worker.problem.needs_tangents() ? solve_and_refine(worker, request) : status;
}

}  // namespace

double fixed_share(const Worker& worker) {
  const Trail& trail = worker.domain.trail();
  const MipProblem& problem = worker.problem;
  const auto is_newly_fixed = [&](int j) {
    return trail.root_bound(j, false) == trail.root_bound(j, true) && problem.lower[j] < problem.upper[j];
  };
  const auto fixed = std::count_if(problem.integers.begin(), problem.integers.end(), is_newly_fixed);
  return static_cast<double>(fixed) / std::max(size_of(problem.integers), 1);
}

Root::End Root::process(bool may_restart, const std::function<void()>& between_steps) {
  if (!worker_.return_to_root()) return End::closed;
  heuristics_.before_relaxation();
  if (!worker_.return_to_root()) return End::closed;
  LpStatus status = solve_first_relaxation(worker_, monitor_.bound() == -kInfinity);
  monitor_.note_relaxation(status, worker_.relaxation->objective());
  if (status == LpStatus::optimal) status = tighten();
  if (status != LpStatus::optimal || is_integral()) return end_after(status);
  monitor_.write_line("relaxation");

  const auto is_restart_due = [&](double share) { return may_restart && fixed_share(worker_) >= share; };
  between_steps();
  heuristics_.after_first_relaxation(x_);
  if (!between_rounds(status)) return end_after(status);
  if (is_restart_due(kFixedShareForEarlyRestart)) return End::restart;

  const LpStatus last = separation_.cut_root([&] {
    between_steps();
    return between_rounds(status) && !is_restart_due(kFixedShareForEarlyRestart);
  });
  if (last != LpStatus::optimal) status = last == LpStatus::limit ? solve_and_tighten() : last;
  if (status != LpStatus::optimal) return end_after(status);
  worker_.relaxation->remove_old_cuts(0, 1);
  if (status = solve_and_tighten(); status != LpStatus::optimal || is_integral()) return end_after(status);
  if (worker_.relaxation->cuts().size() > 0) monitor_.write_line("cuts: " + worker_.shared.cut_generator.summary());

  for (int stage = 0; !is_restart_due(kFixedShareForRestart); ++stage) {
    if (monitor_.is_gap_closed() || !heuristics_.at_root(stage, x_)) return End::open;
    between_steps();
    if (status = solve_and_tighten(); status != LpStatus::optimal || is_integral()) return end_after(status);
  }
  return End::restart;
}

bool Root::between_rounds(LpStatus& status) {
  status = tighten();
  if (status != LpStatus::optimal || is_integral() || monitor_.is_gap_closed()) return false;
  heuristics_.round(x_);
  const Work budget =
      20 * (Work{worker_.problem.model.matrix.nonzeros()} + 5000) / (1 + 4 * worker_.shared.environment.depth);
  status = probing_.probe_fractional(x_, budget) ? solve_and_tighten() : LpStatus::infeasible;
  return status == LpStatus::optimal;
}

LpStatus Root::solve_and_tighten() {
  if (!worker_.return_to_root()) return LpStatus::infeasible;
  const LpStatus status = solve_and_refine(worker_, {.iteration_limit = worker_.shared.settings.lpiterlimit});
  return status == LpStatus::optimal ? tighten() : status;
}

// From a solved relaxation: takes its bound, fixes by its reduced costs, and solves again until nothing moves.
LpStatus Root::tighten() {
  Relaxation& relaxation = *worker_.relaxation;
  for (int pass = 0;; ++pass) {
    x_.assign(relaxation.primal().begin(), relaxation.primal().end());
    monitor_.raise_bound(relaxation.objective());
    if (pass == 5) return LpStatus::optimal;
    worker_.shared.root_reduced_costs.record(relaxation);
    if (!worker_.return_to_root()) return LpStatus::infeasible;
    if (worker_.domain.trail().changed().empty()) return LpStatus::optimal;
    const std::int64_t iterations = relaxation.iterations();
    if (const LpStatus status = worker_.solve(); status != LpStatus::optimal) return status;
    if (relaxation.iterations() == iterations) pass = 4;
  }
}

bool Root::is_integral() {
  worker_.find_violated(x_, worker_.shared.settings.miptol, candidates_);
  return candidates_.empty();
}

}  // namespace farkas
