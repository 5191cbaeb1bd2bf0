#include "mip/search/node_solver.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "controls/phase_timer.h"
#include "mip/heuristics/subproblem.h"
#include "mip/quadratic/refinement.h"
#include "mip/user_rows.h"

namespace farkas {

NodeSolver::End NodeSolver::solve(Node& node, bool starts_plunge) {
  solves_ = cut_rounds_ = 0;
  was_just_cut_ = has_started_afresh_ = has_run_heuristics_ = false;
  x_.clear();
  if (!fix_by_symmetry()) return End::infeasible;
  for (;;) {
    Step step = solve_relaxation(node);
    if (!step && has_optimum_) step = examine_optimum(node, starts_plunge);
    if (step) return *step;
  }
}

bool NodeSolver::fix_by_symmetry() {
  if (symmetry_.empty() || worker_.domain.level() == 0) return true;
  const Trail& trail = worker_.domain.trail();
  const Work before = symmetry_.work();
  bounds_.clear();
  symmetry_.orbital_fixing(position_.decisions(), trail.lowers(), trail.uppers(), bounds_);
  worker_.spend(symmetry_.work() - before);
  if (bounds_.empty()) return true;
  KnownOptimum& known = worker_.shared.known_optimum;
  if (known.is_active() && known.lies_within(trail.lowers(), trail.uppers()) &&
      !std::all_of(bounds_.begin(), bounds_.end(), [&](BoundChange bound) { return known.satisfies(bound); })) {
    known.stop_following();
  }
  position_.deduce(bounds_);
  return worker_.propagate();
}

// Leaves the optimum in `x_`, if there is one.
NodeSolver::Step NodeSolver::solve_relaxation(Node& node) {
  SharedSearch& shared = worker_.shared;
  Relaxation& relaxation = *worker_.relaxation;
  const std::int64_t iterations = relaxation.iterations();
  const Work work = worker_.work();
  const double old_objective = objective_;
  separation_.add_user_rows();
  const LpStatus status = solve_and_refine(worker_, {.iteration_limit = shared.settings.lpiterlimit});
  objective_ = relaxation.objective();
  monitor_.note_relaxation(status, objective_);
  x_.clear();
  has_optimum_ = status == LpStatus::optimal;

  const bool has_objective = status == LpStatus::optimal || status == LpStatus::cut_off;
  if (solves_++ == 0 && node.depth > 0) {
    selector_.note_node_solve(relaxation.iterations() - iterations, worker_.work() - work);
    if (has_objective && node.distance > 0.0F) {
      shared.pseudocosts.record_gain(node.subject, node.is_up, node.distance, objective_ - node.parent_objective);
    }
  }
  if (std::exchange(was_just_cut_, false)) {
    const double gap = std::min(shared.incumbent.cutoff() - old_objective, 0.1 * std::abs(old_objective));
    separation_.note_outcome(worker_.work() - work,
                             status != LpStatus::optimal || objective_ - old_objective > 0.05 * gap);
  }

  switch (status) {
    case LpStatus::optimal:
      x_.assign(relaxation.primal().begin(), relaxation.primal().end());
      node.bound = std::max(node.bound, objective_);
      return std::nullopt;
    case LpStatus::infeasible:
      return End::infeasible;
    case LpStatus::cut_off:
      return End::cut_off;
    case LpStatus::unbounded:
      return handle_unbounded();
    case LpStatus::numerical:
      if (std::exchange(has_started_afresh_, true)) return branch_on_undecided(false);
      relaxation.forget_basis();
      return std::nullopt;
    default:
      return End::stopped;
  }
}

NodeSolver::Step NodeSolver::examine_optimum(Node& node, bool starts_plunge) {
  SharedSearch& shared = worker_.shared;
  const Callbacks& callbacks = shared.environment.callbacks();
  worker_.find_violated(x_, shared.settings.miptol, candidates_);
  monitor_.note_violations(size_of(candidates_));
  if (callbacks.node_solved && monitor_.call(callbacks.node_solved, x_)) return End::discarded;
  if (candidates_.empty()) return accept_solution();

  if (callbacks.separate || (callbacks.separate_root && node.depth == 0)) {
    const std::vector<double> point = shared.incumbent.lift(x_);
    const int known_rows = size_of(shared.environment.user_rows);
    monitor_.refresh();
    ask_for_rows(shared.environment, point, node.depth == 0);
    if (size_of(shared.environment.user_rows) > known_rows && !meets_user_rows(shared.environment, point))
      return std::nullopt;
  }

  if (separation_.cut_node(node.depth, cut_rounds_++, starts_plunge)) {
    was_just_cut_ = true;
    return std::nullopt;
  }
  if (!std::exchange(has_run_heuristics_, true)) heuristics_.at_node(x_, candidates_, node.depth, starts_plunge);
  if (objective_ > shared.incumbent.cutoff()) return End::cut_off;

  if (shared.fixes_by_reduced_cost()) {
    bounds_.clear();
    find_reduced_cost_bounds(worker_.problem, worker_.domain, *worker_.relaxation, shared.incumbent.cutoff(), bounds_);
    worker_.spend(3 * size_of(worker_.problem.integers));
    const Step step = tighten(bounds_);
    if (step != End::branch) return step;
  }
  return choose_branching(node);
}

// Gives `branch` if the optimum and its candidates are still good under the new bounds.
NodeSolver::Step NodeSolver::tighten(std::span<const BoundChange> bounds) {
  position_.deduce(bounds);
  if (!worker_.propagate()) return End::infeasible;
  const Trail& trail = worker_.domain.trail();
  const auto is_left_out = [&](int j) {
    const bool is_plain = !worker_.problem.has_other_entities;
    const double tolerance = is_plain ? 1e-7 : 0.0;
    return (trail.is_integral(j) || !is_plain) &&
           (x_[j] < trail.lower(j) - tolerance || x_[j] > trail.upper(j) + tolerance);
  };
  return std::any_of(trail.changed().begin(), trail.changed().end(), is_left_out) ? Step() : End::branch;
}

NodeSolver::Step NodeSolver::accept_solution() {
  SharedSearch& shared = worker_.shared;
  const int known_rows = size_of(shared.environment.user_rows);
  monitor_.refresh();
  const std::optional<double> value = shared.incumbent.offer(x_, "relaxation");
  if (value && *value <= objective_ + 1e-7 * std::max(1.0, std::abs(objective_))) return End::solution;
  const bool is_approximate = worker_.problem.needs_tangents();
  if (objective_ > shared.incumbent.cutoff()) return is_approximate && value ? End::solution : End::cut_off;
  if (size_of(shared.environment.user_rows) > known_rows) return std::nullopt;
  if (shared.environment.deadline.expired()) return End::stopped;

  // The point leans on the tolerances, as when a binary near zero lets flow through a big-M row. Whatever is not
  // exact is branched on. Failing that, a fresh start keeps the fixed columns out of the basis, and so exact.
  worker_.find_violated(x_, 0.0, candidates_);
  if (!candidates_.empty()) {
    const auto nearest = [](const Candidate& candidate) {
      return std::min(candidate.distance[0], candidate.distance[1]);
    };
    const auto worst =
        std::max_element(candidates_.begin(), candidates_.end(),
                         [&](const Candidate& a, const Candidate& b) { return nearest(a) < nearest(b); });
    branching_ = selector_.describe(*worst, objective_);
    return End::branch;
  }
  if (!std::exchange(has_started_afresh_, true)) {
    worker_.relaxation->forget_basis();
    return std::nullopt;
  }
  // With every choice made, the verdict of the exact solve behind the offer stands for the node.
  const End end = branch_on_undecided(false);
  if (end != End::unsolved) return end;
  if (is_approximate && !shared.incumbent.offer_best_completion(x_, "relaxation")) {
    return size_of(shared.environment.user_rows) > known_rows ? Step() : End::unsolved;
  }
  return value ? End::solution : End::infeasible;
}

// An integer without bounds can be branched on for ever, while another condition that would close the node never gets
// its turn. So, deep in the tree, such integers now and then stand back.
void NodeSolver::favour_bounded_candidates(const Node& node) {
  constexpr int kDeep = 20;
  if (node.depth + solves_ < kDeep) return;
  const auto is_endless = [&](const Candidate& candidate) {
    const int j = candidate.subject;
    return candidate.object->keeps_rays() && worker_.domain.upper(j) - worker_.domain.lower(j) > 1e5;
  };
  const auto endless = std::count_if(candidates_.begin(), candidates_.end(), is_endless);
  if (endless > 0 && endless < size_of(candidates_) && worker_.random.chance(0.7))
    std::erase_if(candidates_, is_endless);
}

NodeSolver::Step NodeSolver::choose_branching(const Node& node) {
  const PhaseTimer timer(worker_.shared.environment.context, &Statistics::branchtime);
  favour_bounded_candidates(node);
  const BranchSelector::Outcome outcome = selector_.select(candidates_, objective_, node.depth);
  if (outcome == BranchSelector::Outcome::cut_off) return End::cut_off;
  if (outcome == BranchSelector::Outcome::tightened) {
    return tighten(selector_.deductions()) == End::infeasible ? Step(End::infeasible) : Step();
  }
  branching_ = selector_.branching();
  if (worker_.shared.environment.callbacks().choose_branch) let_user_choose();
  return End::branch;
}

void NodeSolver::let_user_choose() {
  const SharedSearch& shared = worker_.shared;
  const int columns = worker_.problem.columns();
  const auto as_choice = [&](const Candidate& candidate) {
    const bool is_set = candidate.subject >= columns;
    return BranchChoice{is_set, is_set ? shared.incumbent.original_set(candidate.subject - columns)
                                       : shared.incumbent.original_column(candidate.subject)};
  };
  BranchChoice choice = as_choice(branching_.candidate);
  if (choice.index < 0) return;
  choice.up_first = branching_.up_first;
  choice.estimate = branching_.gain[choice.up_first ? 1 : 0];
  monitor_.call(shared.environment.callbacks().choose_branch, x_, choice);

  const auto is_chosen = [&](const Candidate& candidate) {
    const BranchChoice own = as_choice(candidate);
    return own.is_set == choice.is_set && own.index == choice.index;
  };
  if (!is_chosen(branching_.candidate)) {
    worker_.find_violated(x_, shared.settings.miptol, candidates_);
    const auto chosen = std::find_if(candidates_.begin(), candidates_.end(), is_chosen);
    if (chosen == candidates_.end()) return;
    branching_ = selector_.describe(*chosen, objective_);
  }
  branching_.up_first = choice.up_first;
  if (std::isfinite(choice.estimate)) branching_.gain[choice.up_first ? 1 : 0] = choice.estimate;
}

// With `rays_only`, passes over the conditions that cannot make an unbounded relaxation bounded.
NodeSolver::End NodeSolver::branch_on_undecided(bool rays_only) {
  candidates_.clear();
  for (const auto& entity : worker_.shared.entities) {
    if (!rays_only || !entity->keeps_rays()) entity->find_undecided(worker_.domain.trail(), candidates_);
  }
  if (candidates_.empty()) return End::unsolved;
  objective_ = -kInfinity;
  branching_ = selector_.describe(candidates_.front(), objective_);
  candidates_.clear();
  return End::branch;
}

NodeSolver::Step NodeSolver::handle_unbounded() {
  if (branch_on_undecided(true) == End::branch) return End::branch;
  SharedSearch& shared = worker_.shared;
  ray_ = improving_ray(worker_);
  const int known_rows = size_of(shared.environment.user_rows);
  const MipOutcome outcome = find_any_solution(worker_);
  if (outcome.pool.empty()) return outcome.end == MipEnd::complete ? End::infeasible : End::stopped;
  ray_origin_ = outcome.pool.front().x;
  if (shared.environment.is_model_complete()) return End::unbounded;
  const std::vector<double> point = shared.incumbent.lift(ray_origin_);
  ask_for_rows(shared.environment, point, worker_.domain.level() == 0);
  return size_of(shared.environment.user_rows) > known_rows ? Step() : End::unbounded;
}

double NodeSolver::expected_loss() const {
  const Pseudocosts& history = worker_.shared.pseudocosts;
  double loss = 0.0;
  for (const Candidate& candidate : candidates_) {
    if (candidate.subject == branching_.candidate.subject) continue;
    loss += std::min(history.expected_gain(candidate, false), history.expected_gain(candidate, true));
  }
  return loss;
}

}  // namespace farkas
