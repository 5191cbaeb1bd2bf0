#pragma once

#include <span>
#include <vector>

#include "barrier/kkt_plan.h"
#include "barrier/standard_form.h"
#include "linalg/sparse_ldl.h"

namespace farkas {

/// Added to the two diagonal blocks. That makes the matrix quasi-definite whatever the ranks of A and Q, and the step
/// that of a proximal method (Friedlander and Orban, "A primal-dual regularized interior-point method", 2012).
struct Regularization {
  double primal = 0.0;
  double dual = 0.0;
  double relative = 0.0;  ///< A further share of each row's diagonal entry, to outweigh the rounding errors in it.
};

/// The linear system of a barrier iteration, for a nonnegative diagonal H:
///
///     -(Q + H) dx + A' dy = f
///            A dx         = g
///
/// Vectors hold the part of the columns and then that of the rows.
class KktSystem {
 public:
  KktSystem(const StandardForm& form, const KktPlan& plan, int threads);

  /// Returns false if the deadline stopped it.
  bool factorize(std::span<const double> weights, Regularization regularization, double pivot_tolerance,
                 Deadline& deadline);
  void limit_threads(int threads) { factor_.limit_threads(threads); }
  [[nodiscard]] int replaced_pivots() const { return factor_.replaced_pivots(); }

  /// Solves the regularised system. `residual`, unless empty, receives what is left in the true one.
  void solve(std::span<const double> rhs, std::span<double> solution, std::span<double> residual);

 private:
  /// An entry of the matrix, reached from its row.
  struct RowEntry {
    int column;
    int at;
  };

  void sort_by_step();
  void assemble(int first, const int* place, Block panel) const;
  void assemble_row(int step, const int* place, double* target) const;
  void assemble_kept_column(int step, int column, const int* place, double* target) const;

  const StandardForm& form_;
  std::vector<int> kept_;
  SparseLdl factor_;
  std::vector<int> step_of_row_;
  std::vector<int> step_of_column_;  ///< Negative if the column is eliminated.
  SparseMatrix matrix_;              ///< A with steps for rows, ascending in each column.
  std::vector<int> row_start_;       ///< By step.
  std::vector<RowEntry> row_entries_;

  Regularization regularization_;
  /// The inverse of the column's diagonal entry if it is eliminated, else 0.
  std::vector<double> theta_;
  std::vector<double> kept_weights_;  ///< H, for `kept_`.
  std::vector<double> reduced_;       ///< By step.
  std::vector<double> activity_;      ///< By step.
};

}  // namespace farkas
