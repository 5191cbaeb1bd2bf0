#include "mip/worker.h"

#include <algorithm>

namespace farkas {
namespace {

/// A longer one seldom applies in another worker's part of the tree.
constexpr std::size_t kLongestSharedConflict = 12;

}  // namespace

Worker::Worker(SharedSearch& shared_search)
    : shared(shared_search),
      problem(shared.problem),
      domain(problem, shared.cliques, shared.settings.feastol),
      relaxation(make_relaxation(problem, shared.settings, shared.environment.deadline)),
      random(shared.settings.randomseed + shared.environment.work),
      analysis_(std::min(10 + size_of(problem.integers) / 10, 100)) {}

bool Worker::Habit::is_due(Domain::Yield yield) {
  constexpr std::int64_t kFreeLessons = 300;
  const std::int64_t earned = kFreeLessons + 4 * yield.failures + yield.bounds / 4;
  const bool due = ++occasions % 16 == 0 || lessons < earned;
  lessons += static_cast<int>(due);
  return due;
}

bool Worker::propagate() {
  if (domain.is_infeasible() || !shared.propagates()) return !domain.is_infeasible();
  domain.set_cutoff(shared.incumbent.cutoff());
  if (domain.propagate()) return true;
  if (shared.settings.conflicts != 0 && conflict_habit_.is_due(domain.conflict_yield())) {
    learn(analysis_.of_failure(domain));
  }
  return false;
}

bool Worker::descend(std::span<const BoundChange> bounds) {
  domain.open_level();
  for (const BoundChange bound : bounds) domain.impose(bound);
  return propagate();
}

bool Worker::has_business_at_root() const {
  return domain.has_business_at_root() || shared.incumbent.cutoff() < cutoff_at_root_;
}

bool Worker::return_to_root() {
  domain.backtrack(0);
  cutoff_at_root_ = shared.incumbent.cutoff();
  shared.known_optimum.note_cutoff(cutoff_at_root_);
  domain.set_cutoff(cutoff_at_root_);
  if (shared.fixes_by_reduced_cost()) shared.root_reduced_costs.apply(cutoff_at_root_, domain);
  spend(2 * size_of(problem.integers));
  if (!domain.return_to_root()) {
    shared.known_optimum.report("infeasibility at the root");
    return false;
  }
  shared.known_optimum.check_box("a bound at the root", domain.trail().lowers(), domain.trail().uppers());
  return true;
}

void Worker::synchronize() {
  relaxation->follow(domain.trail());
  domain.clear_changed();
}

LpStatus Worker::solve(SimplexRequest request) {
  shared.environment.announce(work());
  synchronize();
  request.cutoff = shared.incumbent.cutoff();
  request.work_limit = std::min(request.work_limit, shared.environment.work_limit);
  LpStatus status = relaxation->solve(request);
  if (status == LpStatus::optimal && relaxation->objective() > request.cutoff) status = LpStatus::cut_off;
  if (status == LpStatus::infeasible || status == LpStatus::cut_off) learn_from_relaxation(status, request.cutoff);
  return status;
}

void Worker::learn(ConflictAnalysis::Conflict conflict) {
  spend(200 + domain.trail().size());
  if (!conflict) return;
  shared.known_optimum.note_cutoff(shared.incumbent.cutoff());
  shared.known_optimum.check_conflict("a conflict", *conflict);
  shared.pseudocosts.record_conflict(*conflict);
  domain.learn_conflict(*conflict);
  if (shared.lessons && conflict->size() <= kLongestSharedConflict) {
    shared.lessons->conflicts.emplace_back(conflict->begin(), conflict->end());
  }
}

void Worker::learn_from_relaxation(LpStatus status, double cutoff) {
  if (shared.settings.conflicts == 0 || !shared.propagates() || domain.level() == 0) return;
  const bool wants_conflict = conflict_habit_.is_due(domain.conflict_yield());
  const bool wants_row = proof_habit_.is_due(domain.learned_row_yield());
  double upper = 0.0;
  if (!(wants_conflict || wants_row) || !relaxation->dual_proof(status, cutoff, domain.trail(), proof_, upper)) return;
  shared.known_optimum.note_cutoff(cutoff);
  shared.known_optimum.check_row("a dual proof", proof_.view(), upper);
  if (wants_conflict) learn(analysis_.of_violated_row(domain, proof_.view(), upper));
  if (wants_row && proof_.size() <= 30 + problem.columns() / 6) domain.learn_row(proof_.view(), upper);
}

void Worker::find_violated(std::span<const double> x, double tolerance, std::vector<Candidate>& candidates) {
  candidates.clear();
  for (const auto& entity : shared.entities) entity->find_violated(x, domain.trail(), tolerance, candidates);
  spend(2 * size_of(problem.integers) + 10 * size_of(candidates));
}

bool Worker::meets_discrete_conditions(std::span<const double> x) {
  find_violated(x, shared.settings.miptol, violated_);
  return violated_.empty();
}

}  // namespace farkas
