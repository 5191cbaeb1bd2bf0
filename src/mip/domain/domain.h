#pragma once

#include <span>
#include <vector>

#include "mip/domain/clique_table.h"
#include "mip/domain/conflict_pool.h"
#include "mip/domain/entity_propagator.h"
#include "mip/domain/row_propagator.h"
#include "mip/domain/trail.h"

namespace farkas {

/// The bounds at a node and all that follows from them. Level 0 holds for every solution below the cutoff.
class Domain {
 public:
  /// The cliques that `cliques` has now follow from rows; only those added later are propagated as cliques.
  Domain(const MipProblem& problem, const CliqueTable& cliques, double tolerance);

  [[nodiscard]] const Trail& trail() const { return trail_; }
  [[nodiscard]] double lower(int j) const { return trail_.lower(j); }
  [[nodiscard]] double upper(int j) const { return trail_.upper(j); }
  [[nodiscard]] bool is_fixed(int j) const { return trail_.is_fixed(j); }
  [[nodiscard]] int level() const { return trail_.level(); }
  /// Stays so until the level at which it happened is undone; at level 0, for good.
  [[nodiscard]] bool is_infeasible() const { return failed_level_ != kFeasible; }

  void open_level() { trail_.open_level(); }
  void backtrack(int level);
  /// Imposes a bound at the present level.
  void impose(BoundChange change);
  /// Returns false if the domain is infeasible.
  bool propagate();
  void clear_changed() { trail_.clear_changed(); }

  /// From now on only solutions whose objective is at most `cutoff` count.
  void set_cutoff(double cutoff) { rows_.limit_objective(trail_, cutoff - problem_->model.offset); }
  /// Notes a bound that holds everywhere, for the next `return_to_root`.
  void impose_globally(BoundChange change);
  /// Notes bounds that never hold all at once, the last to hold first.
  void learn_conflict(std::span<const BoundChange> bounds);
  void learn_row(SparseView row, double upper) { rows_.learn(trail_, row, upper); }

  /// Whether `return_to_root` has something to do besides backtracking.
  [[nodiscard]] bool has_business_at_root() const;
  /// Backtracks, imposes the global bounds, and thins out what was learned. Returns false if nothing is feasible.
  bool return_to_root();

  // For conflict analysis. Each appends trail positions, and returns false if it has no explanation.
  bool explain_failure(std::vector<int>& causes);
  bool explain(int position, std::vector<int>& causes);
  bool explain_violation(SparseView row, double upper, std::vector<int>& causes) {
    return rows_.explain_violation(trail_, row, upper, causes);
  }

  /// How often something learned has shown a node to be infeasible, and how often it has tightened a bound.
  struct Yield {
    std::int64_t failures = 0;
    std::int64_t bounds = 0;
  };
  [[nodiscard]] Yield learned_row_yield() const { return row_yield_; }
  [[nodiscard]] Yield conflict_yield() const { return conflict_yield_; }

  [[nodiscard]] Work work() const { return work_ + rows_.work() + conflicts_.work(); }

 private:
  static constexpr int kFeasible = -1;

  bool fail(Reason reason);
  bool follow(int position);
  bool propagate_cliques(BoundChange change, int position);

  const MipProblem* problem_;
  const CliqueTable* cliques_;
  int first_derived_clique_;
  Trail trail_;
  RowPropagator rows_;
  ConflictPool conflicts_;
  EntityPropagator entities_;

  int head_ = 0;  ///< The entries before this have been followed, except by the rows, which keep their own place.
  int failed_level_ = kFeasible;
  Reason failure_;
  int clashing_position_ = Trail::kAtRoot;
  std::vector<BoundChange> pending_global_;
  bool is_globally_infeasible_ = false;
  int most_learned_entries_;
  int most_conflicts_;
  Yield row_yield_;
  Yield conflict_yield_;
  Work work_ = 0;
};

}  // namespace farkas
