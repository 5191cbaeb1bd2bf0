#pragma once

#include <span>
#include <vector>

#include "presolve/core/problem.h"

namespace farkas::presolving {

/// Bound propagation on a snapshot of the problem, for trials that are undone. Each finite side of a row becomes an
/// inequality `a'x <= b` with its slack over the least activity. Its terms are sorted by how far they can swing, so a
/// scan ends at the first one that fits into the slack.
class Propagator {
 public:
  explicit Propagator(const Problem& problem);

  [[nodiscard]] Interval bounds(Col column) const { return bounds_[column]; }
  /// The bounds as they were at the last `commit`.
  [[nodiscard]] Interval settled_bounds(Col column) const { return settled_bounds_[column]; }
  /// The columns whose bounds differ from the settled ones, each once.
  [[nodiscard]] std::span<const Col> changed() const { return changed_; }
  /// How many inequalities a move of the column in `direction` can tighten.
  [[nodiscard]] int watchers(Col column, double direction) const { return size_of(watches_of(column, direction)); }

  /// Narrows the column to `range` and propagates. False if that is infeasible; then only `undo` may follow.
  [[nodiscard]] bool narrow(Col column, Interval range);
  void undo();
  void commit();

 private:
  struct Term {
    Col column;
    float swing;  ///< At least `|value|` times the column's range.
    double value;
  };
  struct Inequality {
    double slack = 0.0;  ///< Without the unbounded terms.
    int unbounded_terms = 0;
    float largest_swing = 0.0F;
    int first = 0;
    int last = 0;
    bool is_saved = false;
    bool is_queued = false;
  };
  struct Saved {
    int inequality;
    int unbounded_terms;
    double slack;
  };
  struct Watch {
    int inequality;
    double weight;
  };

  static int list_of(Col column, double direction) { return 2 * column + (direction > 0.0 ? 1 : 0); }
  [[nodiscard]] std::span<const Watch> watches_of(Col column, double direction) const {
    const int list = list_of(column, direction);
    return std::span(watches_).subspan(watch_start_[list], watch_start_[list + 1] - watch_start_[list]);
  }

  void add_inequality(Row row, double sign);
  void index_watches();
  /// Moves the bound on the side opposite to `direction` inward, to `value`.
  bool push_bound(Col column, double direction, double value);
  bool scan(const Inequality& inequality);
  bool limit(const Term& term, double slack);

  const Problem& problem_;
  double tolerance_;
  std::vector<Interval> bounds_;
  std::vector<Interval> settled_bounds_;
  std::vector<Inequality> inequalities_;
  std::vector<Term> terms_;
  std::vector<int> watch_start_;
  std::vector<Watch> watches_;

  std::vector<Col> changed_;
  std::vector<Saved> saved_;
  std::vector<int> queue_;
};

}  // namespace farkas::presolving
