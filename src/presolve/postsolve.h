// The way back from a reduced model to the one it came from.
#pragma once

#include <span>
#include <vector>

#include "farkas/callbacks.h"
#include "model/lp_solution.h"

namespace farkas {

/// Maps points, bases and rows between a model and its reduction.
class Postsolve {
 public:
  /// The original point that the reduced point `x` stands for.
  [[nodiscard]] std::vector<double> restore_primal(std::span<const double> x) const;
  /// Primal values, multipliers and a basis of the original LP. Not for a discrete presolve.
  [[nodiscard]] LpSolution restore(const LpSolution& reduced) const;
  /// The reduced point of an original one. NaN stays NaN.
  [[nodiscard]] std::vector<double> reduce_primal(std::span<const double> original_x) const;
  /// The same row in the reduced columns. Only when presolve was told that the model is not complete.
  [[nodiscard]] LinearRow reduce_row(const LinearRow& original) const;

  // For each column, row and ordered set of the reduced model, its index in the original; -1 for one that was added.
  [[nodiscard]] std::span<const int> original_columns() const { return original_columns_; }
  [[nodiscard]] std::span<const int> original_rows() const { return original_rows_; }
  [[nodiscard]] std::span<const int> original_sets() const { return original_sets_; }

 private:
  std::vector<int> original_columns_;
  std::vector<int> original_rows_;
  std::vector<int> original_sets_;
};

}  // namespace farkas
