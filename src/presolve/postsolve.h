// The way back from a reduced model to the one it came from.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "farkas/callbacks.h"
#include "model/lp_solution.h"
#include "presolve/core/steps.h"

namespace farkas {

/// An original column as `scale * x[column] + shift`, where `x` is the reduced point.
struct ColumnImage {
  static constexpr int kConstant = -1;
  static constexpr int kUnknown = -2;  ///< It depends on several columns, or not linearly.

  int column = kUnknown;
  double scale = 0.0;
  double shift = 0.0;

  static ColumnImage of(int column) { return {column, 1.0, 0.0}; }
  [[nodiscard]] ColumnImage times_plus(double factor, double term) const {
    return {column, factor * scale, factor * shift + term};
  }
};

/// Maps points, bases and rows between a model and its reduction.
class Postsolve {
 public:
  /// How the indices of the reduced model relate to the original's.
  struct Layout {
    int original_column_count = 0;
    int original_row_count = 0;
    int working_column_count = 0;      ///< With the added ones.
    std::vector<int> working_columns;  ///< For each reduced column, its index in the history.
    std::vector<int> original_columns;
    std::vector<int> original_rows;
    std::vector<int> original_sets;
    std::vector<std::uint8_t> is_fixed;     ///< For each reduced column.
    std::vector<std::uint8_t> is_equation;  ///< For each reduced row.
  };

  Postsolve() = default;
  Postsolve(Layout layout, presolving::History history) : layout_(std::move(layout)), history_(std::move(history)) {}

  /// The original point that the reduced point `x` stands for.
  [[nodiscard]] std::vector<double> restore_primal(std::span<const double> x) const;
  /// Primal values, multipliers (reduced costs are `c + Fx - A'y`) and a basis of the original LP or QP, with the
  /// superbasics that it needs. Not for a discrete model.
  ///
  /// If `reduced` has an empty basis, it may be any nearly optimal solution, such as an interior one. The result then
  /// has the same duality gap and no basis, unless presolve left nothing to solve.
  [[nodiscard]] LpSolution restore(const LpSolution& reduced) const;
  /// The reduced point of an original one. NaN stays NaN. Dual reductions may have made the point infeasible.
  [[nodiscard]] std::vector<double> reduce_primal(std::span<const double> original_x) const;
  /// The same row in the reduced columns. Only when presolve was told that the model is not complete.
  [[nodiscard]] LinearRow reduce_row(const LinearRow& original) const;

  /// One for each original column.
  [[nodiscard]] std::vector<ColumnImage> column_images() const;

  // For each column, row and ordered set of the reduced model, its index in the original; -1 for one that was added.
  // A column may have been shifted, scaled or merged with others since: only the maps above convert values.
  [[nodiscard]] std::span<const int> original_columns() const { return layout_.original_columns; }
  [[nodiscard]] std::span<const int> original_rows() const { return layout_.original_rows; }
  [[nodiscard]] std::span<const int> original_sets() const { return layout_.original_sets; }

 private:
  Layout layout_;
  presolving::History history_;
};

}  // namespace farkas
