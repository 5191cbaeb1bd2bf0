#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/deadline.h"
#include "base/work.h"
#include "presolve/core/dynamic_matrix.h"
#include "presolve/core/entities.h"
#include "presolve/core/numerics.h"
#include "presolve/core/policy.h"
#include "presolve/core/quadratic_part.h"
#include "presolve/core/steps.h"

namespace farkas::presolving {

/// The states of more rows or columns than this do not fit the nearer caches.
inline constexpr int kMostCachedLines = 1 << 16;

/// Why the model has no optimum. `row` and `column` are working indices, or -1.
struct Verdict {
  const char* reason = nullptr;  ///< Null while there is no verdict.
  bool may_be_unbounded = false;
  int row = -1;
  int column = -1;
};

/// The model while it is being reduced. Reductions read it and propose edits; it applies them, keeps the activities
/// true, lists what has changed, and records what postsolve needs. Indices never change, and a column that was fixed
/// keeps its value as both bounds.
class Problem {
 public:
  /// `model` is normalised. It and `deadline` must outlive the problem.
  Problem(const Model& model, const Policy& policy, Deadline& deadline);

  [[nodiscard]] const Model& original() const { return original_; }
  [[nodiscard]] const Policy& policy() const { return policy_; }
  [[nodiscard]] Entities& entities() { return entities_; }
  [[nodiscard]] const Entities& entities() const { return entities_; }
  [[nodiscard]] const QuadraticPart& quadratic() const { return quadratic_; }
  [[nodiscard]] History& history() { return history_; }
  [[nodiscard]] const History& history() const { return history_; }

  // Sizes. `rows()` and `columns()` count the removed ones too.
  [[nodiscard]] int rows() const { return size_of(rows_); }
  [[nodiscard]] int columns() const { return size_of(columns_); }
  [[nodiscard]] int live_rows() const { return live_rows_; }
  [[nodiscard]] int live_columns() const { return live_columns_; }
  [[nodiscard]] int nonzeros() const { return matrix_.nonzeros(); }

  // Rows.
  [[nodiscard]] bool is_live(Row row) const { return rows_[row].live; }
  [[nodiscard]] RowCells cells(Row row) const { return matrix_.cells(row); }
  [[nodiscard]] int size(Row row) const { return size_of(cells(row)); }
  [[nodiscard]] Interval sides(Row row) const { return rows_[row].sides; }
  [[nodiscard]] bool is_equation(Row row) const { return sides(row).is_point(); }
  /// Whether the row limits a change of its activity with the sign of `direction`.
  [[nodiscard]] bool locks(Row row, double direction) const { return is_finite(sides(row).end(direction)); }
  /// The row's index in the original model, or -1.
  [[nodiscard]] int origin(Row row) const {
    return row < original_.rows() ? row : added_row_origins_[row - original_.rows()];
  }

  // Columns.
  [[nodiscard]] bool is_live(Col column) const { return columns_[column].live; }
  [[nodiscard]] ColumnCells cells(Col column) const { return matrix_.cells(column); }
  [[nodiscard]] int size(Col column) const { return size_of(cells(column)); }
  [[nodiscard]] Interval bounds(Col column) const { return columns_[column].bounds; }
  [[nodiscard]] double cost(Col column) const { return columns_[column].cost; }
  [[nodiscard]] double offset() const { return offset_.value(); }
  [[nodiscard]] bool is_integer(Col column) const { return columns_[column].integer; }
  [[nodiscard]] bool is_binary(Col column) const {
    return is_integer(column) && bounds(column).lower == 0.0 && bounds(column).upper == 1.0;
  }
  /// Live, and in no entity.
  [[nodiscard]] bool is_unpinned(Col column) const { return is_live(column) && columns_[column].pins == 0; }
  /// Unpinned and not in the Hessian: only then do rows, bounds and cost say everything about it.
  [[nodiscard]] bool is_plain(Col column) const { return is_unpinned(column) && quadratic_.is_linear(column); }
  /// The range of the objective's derivative over the column bounds.
  [[nodiscard]] Interval slope(Col column) const;
  [[nodiscard]] int times_tightened(Col column) const { return columns_[column].times_tightened; }
  [[nodiscard]] double coefficient(Row row, Col column) const;

  // Activities over the column bounds.
  [[nodiscard]] Interval activity(Row row) const {
    return {rows_[row].least.value_or(-kInfinity), rows_[row].greatest.value_or(kInfinity)};
  }
  /// No term's range is wider. It never falls, and lets most rows be passed over without a look at their columns.
  [[nodiscard]] double swing_limit(Row row) const { return rows_[row].swing_limit; }
  /// How many terms are unbounded in the given direction.
  [[nodiscard]] int unbounded_terms(Row row, double direction) const {
    return (direction > 0.0 ? rows_[row].greatest : rows_[row].least).unbounded_terms();
  }
  /// The activity of the row without its entry `value` in `column`.
  [[nodiscard]] Interval residual(Row row, Col column, double value) const {
    const Interval term = bounds(column).times(value);
    return {rows_[row].least.without(term.lower, -kInfinity), rows_[row].greatest.without(term.upper, kInfinity)};
  }
  /// The limit that the row and the bounds of its other columns set to a move of `column` in `direction` (1 or -1).
  [[nodiscard]] double implied_bound(Row row, Col column, double value, double direction) const {
    const RowState& state = rows_[row];
    const double own = value * bounds(column).end(-direction);
    return value * direction > 0.0 ? (state.sides.upper - state.least.without(own, -kInfinity)) / value
                                   : (state.sides.lower - state.greatest.without(own, kInfinity)) / value;
  }

  // Hints for a sweep over the lines in their order. In a model that outgrows the cache each entry costs a trip to
  // memory for the crossing line's state; these have many such trips under way at once.
  void look_ahead(Row row) const { look_ahead(row, columns_); }
  /// For the caller's own array, which has an item for each column.
  template <typename Item>
  void look_ahead(Row row, const std::vector<Item>& by_column) const {
    if (columns() <= kMostCachedLines) return;
    for (const Cell<Col>& cell : matrix_.cells_ahead(row)) prefetch(&by_column[cell.index]);
  }
  void look_ahead(Col column) const {
    if (rows() <= kMostCachedLines) return;
    for (const Cell<Row>& cell : matrix_.cells_ahead(column)) prefetch(&rows_[cell.index]);
  }

  // Edits that postsolve need not know of, or that the caller records.
  void set_bounds(Col column, Interval bounds);
  /// Intersects the bounds with `range`. Fractions are rounded inward for an integer. The tolerances for that, and for
  /// bounds that cross, are those of a row in which the column has a coefficient of magnitude `scale`.
  Tightened tighten(Col column, Interval range, double scale = 1.0);
  void set_integer(Col column, bool integer);
  void set_sides(Row row, Interval sides);
  void set_coefficient(Row row, Col column, double value);
  void scale_row(Row row, double factor);
  /// Adds `factor` times the `equation`, which is given by its entries and its side.
  void add_equation_to(Row row, double factor, std::span<const Entry> equation, double side);
  void add_equation_to_objective(double factor, std::span<const Entry> equation, double side);
  /// Entries in removed columns count as constants.
  Row add_row(std::span<const Entry> entries, Interval sides, int origin = -1);
  Col add_binary();
  void remove(Row row);
  /// Takes the column out as if it were zero.
  void remove(Col column);
  void pin(Col column) { ++columns_[column].pins; }
  void unpin(Col column);

  // Edits that are recorded for postsolve.
  /// `value` is one of the bounds, or one at which the reduced cost is zero.
  void fix(Col column, double value);
  /// Makes the inequality an equation at the side that lies in `direction`.
  void make_equation(Row row, double direction);
  /// Eliminates `column`, whose bounds are implied, and the `equation`. The column must be in no product, and may have
  /// a square only if the equation has two entries.
  void substitute(Col column, Row equation);
  /// Eliminates `column = scale * kept + shift`, whose bounds are implied. For discrete models.
  void aggregate(Col column, double scale, Col kept, double shift);
  /// Replaces the column `x` by `t`, where `x = scale * t + shift`. For discrete models.
  void change_variable(Col column, double scale, double shift);

  // Verdicts. The first one stands.
  void declare_infeasible(const char* reason, int row, int column = -1);
  void declare_unbounded(Col column);
  [[nodiscard]] const Verdict& verdict() const { return verdict_; }
  [[nodiscard]] bool has_verdict() const { return verdict_.reason != nullptr; }
  /// By how much a row may miss a side of this size before it is called infeasible.
  [[nodiscard]] double tolerance_at(double side) const { return policy_.feasibility + 1e-11 * std::abs(side); }

  // Changes. The lists are swapped into `batch`.
  void take_changed(std::vector<Row>& batch);
  void take_changed(std::vector<Col>& batch);
  [[nodiscard]] bool has_changes() const { return !changed_rows_.empty() || !changed_columns_.empty(); }
  /// Counts the edits so far.
  [[nodiscard]] std::int64_t edits() const { return edits_; }

  // Effort.
  void charge(Work work) const { work_ += work; }
  [[nodiscard]] Work work() const { return work_; }
  /// Whether there is a verdict, or no work or time is left. Cheap enough for any loop.
  [[nodiscard]] bool must_stop() {
    if (work_ >= next_poll_) poll();
    return stopped_;
  }

 private:
  struct RowState {
    Interval sides;
    ActivityBound least;
    ActivityBound greatest;
    double swing_limit = 0.0;
    bool live = true;
    bool listed = false;

    void add(Interval bounds, double value) {
      swing_limit = std::max(swing_limit, std::abs(value) * bounds.width());
      const Interval term = bounds.times(value);
      least.add(term.lower);
      greatest.add(term.upper);
    }
    void remove(Interval term) {
      least.remove(term.lower);
      greatest.remove(term.upper);
    }
  };

  struct ColumnState {
    Interval bounds;
    double cost = 0.0;
    int pins = 0;
    std::uint8_t times_tightened = 0;  ///< Saturates.
    bool integer = false;
    bool live = true;
    bool listed = false;
  };

  void load_columns();
  void load_entities();
  void load_indicators();
  void load_matrix();
  void check_loaded_bounds();

  void touch(Row row) {
    if (!std::exchange(rows_[row].listed, true)) changed_rows_.push_back(row);
  }
  void touch(Col column) {
    if (!std::exchange(columns_[column].listed, true)) changed_columns_.push_back(column);
  }
  /// Writes the entry that stands at `position` of the row, or a new one if that is -1.
  void write(Row row, Col column, int position, double value);
  void shift_sides(Row row, double shift);
  Stored fold_into_costs(Col column, double value);
  void substitute_in_square(const Substitution& step);
  void eliminate(const Substitution& step);
  void poll();

  const Model& original_;
  Policy policy_;
  Deadline& deadline_;

  DynamicMatrix matrix_;
  std::vector<RowState> rows_;
  std::vector<ColumnState> columns_;
  std::vector<int> added_row_origins_;
  CompensatedSum offset_;
  QuadraticPart quadratic_;
  Entities entities_;
  History history_;
  int live_rows_ = 0;
  int live_columns_ = 0;

  std::vector<Row> changed_rows_;
  std::vector<Col> changed_columns_;
  std::int64_t edits_ = 0;

  Verdict verdict_;
  mutable Work work_ = 0;
  Work work_limit_ = 0;
  Work next_poll_ = 0;
  bool stopped_ = false;
};

}  // namespace farkas::presolving
