#pragma once

#include <memory>
#include <span>
#include <vector>

#include "base/random.h"
#include "mip/domain/conflict_analysis.h"
#include "mip/domain/domain.h"
#include "mip/quadratic/tangent_separator.h"
#include "mip/relaxation/relaxation.h"
#include "mip/shared.h"

namespace farkas {

/// A domain and a relaxation that are kept in step, and that learn from every failure. The tree, strong branching and
/// the dives all move through the search space with these few steps.
class Worker {
 public:
  explicit Worker(SharedSearch& shared_search);

  SharedSearch& shared;
  const MipProblem& problem;
  Domain domain;
  std::unique_ptr<Relaxation> relaxation;
  Random random;
  TangentSeparator tangents{problem};

  /// Propagates under the present cutoff. Returns false if the domain is infeasible.
  bool propagate();
  /// Opens a level, imposes the bounds and propagates.
  bool descend(std::span<const BoundChange> bounds);
  bool descend(BoundChange bound) { return descend({&bound, 1}); }
  /// Goes to level 0 with all that is known to hold globally. Returns false if no better solution is left.
  bool return_to_root();
  [[nodiscard]] bool has_business_at_root() const;

  /// Hands the domain's bounds to the relaxation.
  void synchronize();
  /// Solves the relaxation of the present domain. An optimum above the cutoff is reported as `cut_off`.
  LpStatus solve(SimplexRequest request = {});

  void find_violated(std::span<const double> x, double tolerance, std::vector<Candidate>& candidates);
  [[nodiscard]] bool meets_discrete_conditions(std::span<const double> x);

  /// Counts effort that was spent outside the domain and the relaxation.
  void spend(Work work) { other_work_ += work; }
  [[nodiscard]] Work work() const { return other_work_ + domain.work() + relaxation->work(); }

 private:
  /// How often a way of learning is tried, which follows what it has yielded.
  struct Habit {
    std::int64_t occasions = 0;
    std::int64_t lessons = 0;

    bool is_due(Domain::Yield yield);
  };

  void learn(ConflictAnalysis::Conflict conflict);
  void learn_from_relaxation(LpStatus status, double cutoff);

  ConflictAnalysis analysis_;
  Habit conflict_habit_;
  Habit proof_habit_;
  SparseVector proof_;
  std::vector<Candidate> violated_;
  double cutoff_at_root_ = kInfinity;
  Work other_work_ = 0;
};

/// Undoes what was done to a worker's domain and relaxation since it began. No destructor does so: an exception may
/// leave the worker half way through a step, and fit only to be destroyed.
class Trial {
 public:
  explicit Trial(Worker& worker) : worker_(worker), level_(worker.domain.level()) {
    worker.synchronize();
    worker.relaxation->save_checkpoint();
  }

  void undo() {
    worker_.domain.backtrack(level_);
    worker_.relaxation->restore_checkpoint();
  }
  /// Has to be called before the search goes on.
  void end() {
    undo();
    worker_.relaxation->drop_checkpoint();
  }

 private:
  Worker& worker_;
  int level_;
};

}  // namespace farkas
