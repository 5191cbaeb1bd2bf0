#include "mip/parallel/helper.h"

#include <utility>

#include "mip/quadratic/refinement.h"

namespace farkas {
namespace {

/// At the root a helper's clock runs this much faster, so that the first worker seldom has to wait for it.
constexpr int kRateAtRoot = 2;
constexpr int kTurnsAtRoot = 4;
constexpr Work kMostIntervalsOfSetup = 50;

/// What a helper is taken to spend before it can begin.
Work setup_work(const MipProblem& problem) {
  return 200'000 + 100 * Work{problem.model.matrix.nonzeros()} + 500 * Work{problem.rows() + problem.columns()};
}

}  // namespace

Briefing::Briefing(Search& search, const TeamRules& team_rules)
    : rules(team_rules),
      problem(search.worker().problem),
      first_time(std::min(setup_work(problem), kMostIntervalsOfSetup * rules.interval)),
      settings(search.worker().shared.settings),
      deadline(search.worker().shared.environment.deadline.with_same_clock({})),
      earlier_work(search.worker().shared.environment.work),
      worker_work(search.worker().work()),
      incumbent(search.worker().shared.incumbent, search.worker().shared.environment),
      heuristic_history(search.heuristics().history()),
      cut_history(search.separation().history()),
      cliques(search.worker().shared.cliques),
      implications(search.worker().shared.implications),
      pseudocosts(search.worker().shared.pseudocosts),
      root_reduced_costs(search.worker().shared.root_reduced_costs),
      symmetry(search.node_solver().symmetry()),
      cuts(search.worker().relaxation->cuts()) {
  const Trail& trail = search.worker().domain.trail();
  for (int j = 0; j < problem.columns(); ++j) {
    if (trail.root_bound(j, false) > problem.lower[j]) bounds.push_back({j, false, trail.root_bound(j, false)});
    if (trail.root_bound(j, true) < problem.upper[j]) bounds.push_back({j, true, trail.root_bound(j, true)});
  }
  for (int& id : cuts.id) id = id < 0 ? id : kForeignCut;
  Relaxation& relaxation = *search.worker().relaxation;
  basis = relaxation.export_basis(*relaxation.pack_basis());
}

Helper::Helper(const Briefing& briefing, Post& post, int index, std::mutex& busy, std::function<bool()> is_dismissed)
    : index_(index),
      is_in_tree_(briefing.rules.shares_nodes),
      settings_(briefing.settings),
      deadline_(briefing.deadline.with_same_clock(std::move(is_dismissed))),
      incumbent_(briefing.incumbent, environment_),
      heuristic_history_(briefing.heuristic_history),
      cut_history_(briefing.cut_history),
      shared_{briefing.problem, environment_, incumbent_, no_known_optimum_} {
  learn(briefing);
  const Member::Pace pace{briefing.first_time, is_in_tree_ ? 1 : kRateAtRoot};
  member_.emplace(post, index, briefing.rules, search_, pace, &busy);
}

// With the first worker's totals, it sets itself the same budgets.
void Helper::learn(const Briefing& briefing) {
  Worker& worker = search_.worker();
  environment_.is_resumed = true;
  environment_.work = briefing.earlier_work;
  worker.spend(briefing.worker_work);
  worker.random = Random(Random::mix(settings_.randomseed + briefing.worker_work) + index_);
  shared_.cliques = briefing.cliques;
  shared_.implications = briefing.implications;
  shared_.pseudocosts = briefing.pseudocosts;
  shared_.root_reduced_costs = briefing.root_reduced_costs;
  search_.node_solver().set_symmetry(briefing.symmetry);
  for (const BoundChange bound : briefing.bounds) worker.domain.impose_globally(bound);
  // If this fails, so does every node and every step at the root.
  (void)worker.return_to_root();
  worker.synchronize();
  worker.relaxation->add_cuts(briefing.cuts);
  for (int k = 0; k < briefing.cuts.size(); ++k) {
    shared_.cut_generator.add_to_pool(slice(briefing.cuts.rows, k), briefing.cuts.upper[k]);
  }
  worker.relaxation->load_basis(*worker.relaxation->import_basis(briefing.basis));
}

void Helper::run() {
  if (member_) is_in_tree_ ? search_tree(*member_) : assist_at_root(*member_);
}

// The costly heuristics and rounds of cuts take turns. From its own optima the helper finds other cuts than the first
// worker does (Fischetti et al., "Improving branch-and-cut performance by random sampling", 2016).
void Helper::assist_at_root(Member& member) {
  Worker& worker = search_.worker();
  std::vector<double> x;
  const auto solve_again = [&] {
    member.exchange_if_due();
    if (deadline_.expired() || !worker.return_to_root() || solve_and_refine(worker) != LpStatus::optimal) return false;
    x.assign(worker.relaxation->primal().begin(), worker.relaxation->primal().end());
    return !worker.meets_discrete_conditions(x);
  };
  for (int turn = index_; turn < index_ + kTurnsAtRoot && solve_again(); ++turn) {
    if (turn % 2 == 0) {
      search_.separation().cut_root(solve_again);
      continue;
    }
    for (int stage = 0; search_.heuristics().at_root(stage, x) && solve_again();) ++stage;
  }
  member.retire();
}

void Helper::search_tree(Member& member) {
  while (!deadline_.expired()) {
    search_.drop_cut_off_nodes();
    if (member.exchange_if_due()) continue;
    const std::optional<Search::End> end = search_.solve_next_node(false);
    if (end == Search::End::complete) {
      search_.tree().clear();
    } else if (end && !deadline_.expired()) {
      member.note_stop();
    }
  }
}

}  // namespace farkas
