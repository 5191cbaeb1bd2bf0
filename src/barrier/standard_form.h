#pragma once

#include <cstdint>
#include <vector>

#include "base/sparse.h"
#include "farkas/model.h"

namespace farkas {

/// The scaled problem that the barrier works on: minimise `cost'x + x'Qx/2` subject to `Ax = rhs` and bounds.
///
/// Each inequality row has a slack column; fixed columns and free rows are left out. A column with only an upper bound
/// is negated. Columns with two bounds come first and free ones last, so that every loop runs over a plain range.
/// The bounds are numbered too: bound `j < bounded` is the lower one of column `j`, and `bounded + j` the upper one.
struct StandardForm {
  SparseMatrix matrix;
  std::vector<double> rhs;
  std::vector<double> cost;
  std::vector<double> curvature;  ///< The diagonal of Q.
  SparseMatrix coupling;          ///< The rest of Q, both triangles.
  /// The constraints are `x >= bound` and `-x >= bound`, so an upper bound is stored negated.
  std::vector<double> bound;
  int boxed = 0;
  int bounded = 0;
  bool is_quadratic = false;

  // The way back to the model.
  std::vector<int> origin;   ///< Of each column: the model's column, or its number of columns plus the slack's row.
  std::vector<double> unit;  ///< The model's value is this times the column's.
  std::vector<int> row_origin;
  std::vector<double> row_unit;  ///< Likewise for a row's activity.
  double objective_unit = 1.0;
  double offset = 0.0;  ///< In the model's units.

  /// No bounds of `model` cross.
  StandardForm(const Model& model, std::int64_t scaling_mode);

  [[nodiscard]] int columns() const { return size_of(cost); }
  [[nodiscard]] int rows() const { return size_of(rhs); }
  [[nodiscard]] int bounds() const { return size_of(bound); }

  /// Entry `j` of `Qx`.
  [[nodiscard]] double hessian_product(int j, std::span<const double> x) const {
    return is_quadratic ? curvature[j] * x[j] + dot(slice(coupling, j), x) : 0.0;
  }

 private:
  void choose_rows(const Model& model, std::span<const double> factors);
  void choose_columns(const Model& model, std::span<const double> factors);
  void copy_matrix(const Model& model);
  void copy_objective(const Model& model);
  void normalize_magnitudes();
};

}  // namespace farkas
