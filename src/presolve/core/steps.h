// What each reduction leaves behind for postsolve. Indices are those of the original model, followed by any that
// presolve added.
#pragma once

#include <span>
#include <variant>
#include <vector>

#include "base/sparse.h"
#include "farkas/result.h"
#include "presolve/core/numerics.h"

namespace farkas::presolving {

/// A run of `History::entries`.
struct Stored {
  std::size_t first = 0;
  std::size_t count = 0;
};

/// Which bounds, or sides, were replaced by tighter ones.
struct Tightened {
  bool lower = false;
  bool upper = false;

  [[nodiscard]] bool holds(BasisStatus status) const {
    return (lower && status == BasisStatus::at_lower) || (upper && status == BasisStatus::at_upper);
  }
};

struct FixedColumn {
  int column;
  bool equal_bounds;  ///< Then the sign of the reduced cost decides the status.
  BasisStatus status;
  double value;
  double cost;
  Stored entries;
  Stored hessian;  ///< Its column of the Hessian, over the columns that were left.
};

/// A row that could reach its `side` only with every column at a bound.
struct ForcingRow {
  int row;
  BasisStatus side;
  Stored entries;
};

/// A row with one entry, turned into bounds.
struct SingletonRow {
  int row;
  int column;
  double coefficient;
  Tightened bounds;
};

/// The bounds of `removed` passed to `kept` through their equation. A `Substitution` of `removed` follows.
struct TransferredBounds {
  int row;
  int kept;
  int removed;
  Tightened bounds;
  double kept_coefficient;
  double removed_coefficient;
};

/// `pivot * x[column] + others = side` eliminated the column. `row` is -1 if the equation was no row of the model.
struct Substitution {
  int row;
  int column;
  double pivot;
  double side;
  double cost;
  Stored others;
  Stored column_entries;   ///< Without the pivot.
  double curvature = 0.0;  ///< The column's diagonal entry of the Hessian.
};

/// A singleton column, absorbed by widening the sides of its row. Only in an equation may it have a cost.
struct SlackColumn {
  int row;
  int column;
  double coefficient;
  double cost;
  Interval bounds;
  Interval sides;
  Stored others;
};

/// An inequality made an equation at its `side`.
struct TightenedRow {
  int row;
  BasisStatus side;
};

/// A row dropped because a column without cost can always move far enough to satisfy it.
struct AbsorbedRow {
  int row;
  int column;
  bool integer;
  double coefficient;
  Interval sides;
  Stored others;
};

/// Row `removed` was `ratio` times row `kept`.
struct ParallelRow {
  int kept;
  int removed;
  double ratio;
  Tightened sides;
};

/// `kept` now stands for `x[kept] + ratio * x[removed]`.
struct MergedColumns {
  int kept;
  int removed;
  bool removed_is_integer;
  double ratio;
  Interval kept_bounds;
  Interval removed_bounds;
};

/// The column's old value is `scale` times its new one, plus `shift`.
struct ChangedVariable {
  int column;
  double scale;
  double shift;
};

/// A new binary that is 1 when `source` is not zero.
struct AddedSwitch {
  int column;
  int source;
};

using Step = std::variant<FixedColumn, ForcingRow, SingletonRow, TransferredBounds, Substitution, SlackColumn,
                          TightenedRow, AbsorbedRow, ParallelRow, MergedColumns, ChangedVariable, AddedSwitch>;

/// The postsolve stack.
struct History {
  std::vector<Step> steps;
  std::vector<Entry> entries;

  [[nodiscard]] std::span<const Entry> operator[](Stored run) const { return {entries.data() + run.first, run.count}; }

  /// Keeps a copy of the cells of a line, but for the one with index `skipped`.
  template <typename Cells>
  Stored store(const Cells& cells, int skipped = -1) {
    const std::size_t first = entries.size();
    for (const auto& cell : cells) {
      if (cell.index != skipped) entries.push_back({cell.index, cell.value});
    }
    return {first, entries.size() - first};
  }

  /// `start` less the product of a stored line with `x`.
  [[nodiscard]] double remainder(double start, Stored run, std::span<const double> x) const {
    CompensatedSum sum(start);
    for (const Entry& entry : (*this)[run]) sum -= entry.value * x[entry.index];
    return sum.value();
  }
};

/// Turns the values after `step` into those before it.
void undo_primal(const History& history, const Step& step, std::span<double> x);
/// Turns the values before `step` into those after it.
void redo_primal(const Step& step, std::span<double> x);

}  // namespace farkas::presolving
