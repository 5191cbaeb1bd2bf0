#include "mip/branching/selector.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace farkas {

void BranchSelector::note_node_solve(std::int64_t iterations, Work work) {
  mean_node_iterations_ += 0.05 * (static_cast<double>(iterations) - mean_node_iterations_);
  node_work_ += work;
}

void BranchSelector::keep_highest_priority(std::vector<Candidate>& candidates) const {
  const Model& model = worker_.problem.model;
  if (model.priorities.empty()) return;
  // A set is as urgent as its most urgent member.
  const auto priority = [&](const Candidate& candidate) {
    if (candidate.subject < model.columns()) return model.priorities[candidate.subject];
    double least = kInfinity;
    for (const int j : model.sets[candidate.subject - model.columns()].columns)
      least = std::min(least, model.priorities[j]);
    return least;
  };
  double first = kInfinity;
  for (const Candidate& candidate : candidates) first = std::min(first, priority(candidate));
  std::erase_if(candidates, [&](const Candidate& candidate) { return priority(candidate) > first; });
}

Branching BranchSelector::describe(const Candidate& candidate, double objective) const {
  const Pseudocosts& history = worker_.shared.pseudocosts;
  return {candidate,
          {history.expected_gain(candidate, false), history.expected_gain(candidate, true)},
          {objective, objective}};
}

double BranchSelector::score(const Branching& branching) const {
  const auto [down, up] = branching.gain;
  switch (worker_.shared.settings.varselection) {
    case 1:
      return std::min(down, up);
    case 2:
      return down + up;
    case 3:
      return std::max(down, up) + 2.0 * std::min(down, up);
    case 4:
      return std::max(down, up);
    case 5:
      return down;
    case 6:
      return up;
    default:
      return worker_.shared.pseudocosts.score(branching.candidate.subject, down, up);
  }
}

// Falls as the trials use up their share of the effort.
double BranchSelector::required_reliability() const {
  const bool is_subproblem = worker_.shared.environment.depth > 0;
  const double advance = (is_subproblem ? 300.0 : 3000.0) * (worker_.problem.model.matrix.nonzeros() + 1000);
  const double used = static_cast<double>(trial_work_) / (0.5 * static_cast<double>(node_work_) + advance);
  if (used > 2.0) return 0.0;
  return used > 1.0 || is_subproblem ? 1.0 : (used > 0.5 ? 2.0 : 4.0);
}

bool BranchSelector::prefers_up(const Branching& branching) const {
  const SharedSearch& shared = worker_.shared;
  const auto [down, up] = branching.gain;
  if (shared.settings.branchchoice >= 0) return shared.settings.branchchoice == 0 ? up < down : up > down;
  // The side that implies more leads to a leaf sooner.
  const int subject = branching.candidate.subject;
  const double down_reach = (1.0 + shared.pseudocosts.inferences(subject, false)) / branching.candidate.distance[0];
  const double up_reach = (1.0 + shared.pseudocosts.inferences(subject, true)) / branching.candidate.distance[1];
  return 2.0 * up_reach >= down_reach;
}

BranchSelector::Outcome BranchSelector::select(std::vector<Candidate>& candidates, double objective, int depth) {
  const Settings& settings = worker_.shared.settings;
  keep_highest_priority(candidates);
  ranked_.clear();
  for (int k = 0; k < size_of(candidates); ++k) ranked_.push_back({score(describe(candidates[k], objective)), k});
  const int listed =
      static_cast<int>(std::clamp<std::int64_t>(settings.sbselect < 0 ? 100 : settings.sbselect, 1, size_of(ranked_)));
  std::partial_sort(ranked_.begin(), ranked_.begin() + listed, ranked_.end(),
                    [](Ranked a, Ranked b) { return a.score > b.score || (a.score == b.score && a.index < b.index); });
  worker_.spend(60 * size_of(candidates));

  const Work work_before = worker_.work();
  const double reliability = settings.sbselect == 0 || candidates.size() == 1 ? 0.0 : required_reliability();
  const auto iteration_limit = settings.sbiterlimit >= 0
                                   ? settings.sbiterlimit
                                   : static_cast<std::int64_t>(std::clamp(2.0 * mean_node_iterations_, 20.0, 500.0));
  const int lookahead = depth == 0 ? 16 : 8;
  std::int64_t trials_left = settings.sbbest < 0 ? listed : settings.sbbest;
  std::optional<Trial> trial;
  double best_score = -kInfinity;
  int since_best = 0;
  deductions_.clear();
  for (int k = 0; k < listed && since_best < lookahead; ++k) {
    Branching branching = describe(candidates[ranked_[k].index], objective);
    if (worker_.shared.pseudocosts.reliability(branching.candidate.subject) < reliability && trials_left-- > 0) {
      if (!trial) trial.emplace(worker_);
      std::array<bool, 2> is_open = {true, true};
      for (const bool up : {true, false}) {
        is_open[up ? 1 : 0] = try_child(branching, up, objective, iteration_limit);
        trial->undo();
      }
      if (!is_open[0] && !is_open[1]) {
        trial->end();
        trial_work_ += worker_.work() - work_before;
        return Outcome::cut_off;
      }
      if (!is_open[0] || !is_open[1]) {
        branching.candidate.object->child(branching.candidate, is_open[1], deductions_);
        break;
      }
      branching.was_tried = true;
      ++since_best;
    }
    if (const double merit = score(branching); merit > best_score || k == 0) {
      best_score = merit;
      best_ = branching;
      since_best = 0;
    }
  }
  if (trial) trial->end();
  trial_work_ += worker_.work() - work_before;
  if (!deductions_.empty()) return Outcome::tightened;
  best_.up_first = prefers_up(best_);
  return Outcome::branch;
}

bool BranchSelector::try_child(Branching& branching, bool up, double objective, std::int64_t iteration_limit) {
  SharedSearch& shared = worker_.shared;
  const Candidate& candidate = branching.candidate;
  const int side = up ? 1 : 0;
  child_.clear();
  candidate.object->child(candidate, up, child_);
  const int trail_size = worker_.domain.trail().size();
  const bool is_consistent = worker_.descend(child_);
  const int inferences = std::max(worker_.domain.trail().size() - trail_size - 1, 0);
  const LpStatus status = is_consistent
                              ? worker_.solve({.method = SimplexMethod::dual, .iteration_limit = iteration_limit})
                              : LpStatus::infeasible;
  const bool is_closed = status == LpStatus::infeasible || status == LpStatus::cut_off;
  shared.pseudocosts.record_child(candidate.subject, up, inferences, is_closed);
  const double reached = worker_.relaxation->objective();
  const bool has_gain = status == LpStatus::optimal || status == LpStatus::limit || status == LpStatus::cut_off;
  if (has_gain && std::isfinite(reached - objective)) {
    branching.gain[side] = std::max(reached - objective, 0.0);
    shared.pseudocosts.record_gain(candidate.subject, up, candidate.distance[side], branching.gain[side]);
  }
  if (status != LpStatus::optimal) return !is_closed;

  branching.bound[side] = std::max(objective, reached);
  worker_.find_violated(worker_.relaxation->primal(), shared.settings.miptol, child_candidates_);
  // A solution that a callback may want to discard has to wait for its node.
  const Callbacks& callbacks = shared.environment.callbacks();
  if (child_candidates_.empty() && !callbacks.node_solved && !callbacks.before_node) {
    shared.incumbent.offer(worker_.relaxation->primal(), "strong branching");
  }
  return reached <= shared.incumbent.cutoff();
}

}  // namespace farkas
