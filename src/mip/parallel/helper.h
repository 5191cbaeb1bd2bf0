#pragma once

#include <functional>
#include <mutex>
#include <optional>

#include "mip/parallel/member.h"

namespace farkas {

/// A copy of what the first worker knows when its helpers start. It is only read from then on.
struct Briefing {
  Briefing(Search& search, const TeamRules& team_rules);

  TeamRules rules;
  const MipProblem& problem;
  Work first_time;  ///< On a helper's clock.
  Settings settings;
  Deadline deadline;
  Work earlier_work;
  Work worker_work;
  Incumbent incumbent;
  Heuristics::History heuristic_history;
  SeparationLoop::History cut_history;
  CliqueTable cliques;
  Implications implications;
  Pseudocosts pseudocosts;
  RootReducedCosts root_reduced_costs;
  Symmetry symmetry;
  std::vector<BoundChange> bounds;
  CutRows cuts;
  PortableBasis basis;
};

/// A worker on a thread of its own. It shares only what never changes, and calls no callback.
class Helper {
 public:
  /// This thread holds `busy`.
  Helper(const Briefing& briefing, Post& post, int index, std::mutex& busy, std::function<bool()> is_dismissed);

  /// Returns when it is dismissed, or has nothing more to try at the root.
  void run();

  [[nodiscard]] Search& search() { return search_; }
  [[nodiscard]] WorkerStatus status() const { return member_ ? member_->own_status() : WorkerStatus(); }

 private:
  void learn(const Briefing& briefing);
  void assist_at_root(Member& member);
  void search_tree(Member& member);

  int index_;
  bool is_in_tree_;
  Settings settings_;
  Deadline deadline_;
  MipEnvironment environment_{settings_, deadline_};
  Incumbent incumbent_;
  Monitor monitor_{environment_, incumbent_};
  KnownOptimum no_known_optimum_;
  Heuristics::History heuristic_history_;
  SeparationLoop::History cut_history_;
  SharedSearch shared_;
  Search search_{shared_, heuristic_history_, cut_history_, monitor_};
  std::optional<Member> member_;
};

}  // namespace farkas
