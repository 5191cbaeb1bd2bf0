#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/work.h"
#include "linalg/growing_lists.h"
#include "mip/domain/trail.h"

namespace farkas {

/// Tightens bounds from rows `a'x <= b`: the sides of the model's rows, the objective under its cutoff, and learned
/// rows. The least activity of each row follows the trail incrementally and tells which rows are worth a look; a
/// deduction always rests on an activity that is summed afresh, so that rounding errors cannot pile up.
class RowPropagator {
 public:
  static constexpr int kNoRow = -1;

  RowPropagator(const MipProblem& problem, const Trail& trail);

  /// Limits the objective, without its constant.
  void limit_objective(const Trail& trail, double limit);
  /// Adds a globally valid row.
  void learn(const Trail& trail, SparseView row, double upper);
  [[nodiscard]] int learned_entries() const { return size_of(terms_) - permanent_terms_; }
  /// At level 0: keeps the learned rows that were useful most recently, up to `entries` in all.
  void reduce(const Trail& trail, int entries);

  /// Looks at one queued row. Gives nothing if there is none, and otherwise the row if it is violated, or `kNoRow`.
  std::optional<int> propagate_next(Trail& trail);
  /// Called before the trail drops its entries from `position` on.
  void rewind(const Trail& trail, int position);
  /// Called before the trail forgets its entries at level 0.
  void restart_at_root(const Trail& trail);

  /// Appends the positions of bounds that made `row` imply the entry at `position`, or, with `position` at the end of
  /// the trail, violated it. Returns false if they do not suffice.
  bool explain(const Trail& trail, int row, int position, std::vector<int>& causes);
  /// As `explain` for a violated row that is not stored.
  bool explain_violation(const Trail& trail, SparseView row, double upper, std::vector<int>& causes);

  [[nodiscard]] bool is_learned(int row) const { return row >= permanent_rows_; }
  [[nodiscard]] Work work() const { return work_; }

 private:
  struct Term {
    int column;
    float span;  ///< No less than the coefficient's magnitude times the column's range.
    double coefficient;
  };
  struct Activity {
    double slack = 0.0;  ///< The side less the finite contributions to the least activity.
    float widest_span = 0.0F;
    std::int32_t infinite : 31 = 0;  ///< The number of other contributions.
    std::uint32_t is_queued : 1 = 0;
  };
  struct RowData {
    int start;  ///< Terms are in order of falling span.
    int end;
    double upper;
    std::optional<Literal> guard;  ///< The row holds only while this is true.
    std::int64_t last_useful;
  };
  struct Cause {
    double gain;
    int position;
  };

  void add(const Trail& trail, SparseView row, double sign, double upper, std::optional<Literal> guard = {});
  void watch(const Trail& trail, int row);
  [[nodiscard]] std::span<const Term> terms(int row) const {
    return {terms_.data() + rows_[row].start, terms_.data() + rows_[row].end};
  }
  /// Returns the tolerance that suits the size of the terms.
  double sum_afresh(const Trail& trail, int row);
  void catch_up(const Trail& trail);
  template <bool kForward>
  void follow(const Trail::Entry& entry);
  void enqueue(int row);
  bool propagate(Trail& trail, int row);
  bool select_causes(const Trail& trail, std::span<const Term> terms, double required, int before, int except,
                     std::vector<int>& causes);

  const MipProblem* problem_;
  std::vector<RowData> rows_;
  std::vector<Activity> activities_;
  std::vector<Term> terms_;
  GrowingLists<true> watchers_;  ///< For bound `2 * column + is_upper`: the rows whose least activity it enters.
  std::vector<int> queue_;
  int queue_head_ = 0;
  int trail_head_ = 0;
  int objective_row_ = kNoRow;
  int permanent_rows_ = 0;
  int permanent_terms_ = 0;
  std::vector<int> recent_;  ///< Rows that may have more to say after the next backtrack.
  std::vector<Term> scratch_terms_;
  std::vector<Cause> scratch_causes_;
  Work work_ = 0;
};

}  // namespace farkas
