#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include "base/sparse.h"
#include "farkas/model.h"

namespace farkas {

/// The problem in the form that the simplex method works on: minimise `cost'z` subject to `[A I] z = 0` and
/// `lower <= z <= upper`. The last `rows()` variables, the logicals, are minus the scaled row activities.
struct ScaledLp {
  SparseMatrix matrix;
  std::vector<double> cost;
  std::vector<double> lower;
  std::vector<double> upper;
  /// A variable's value in the model is `unit` times its value here. Negative for logicals.
  std::vector<double> unit;
  double cost_unit = 1.0;  ///< Likewise for the objective.
  double offset = 0.0;     ///< In the model's units.
  /// A reduced cost below this is negligible beside the least cost, even times the largest entry.
  double negligible_cost = 0.0;
  bool has_distant_bounds = false;  ///< Or has had any.

  ScaledLp(const Model& model, std::int64_t scaling_mode);

  [[nodiscard]] int columns() const { return matrix.columns(); }
  [[nodiscard]] int rows() const { return matrix.rows; }
  [[nodiscard]] int variables() const { return size_of(cost); }

  /// Takes bounds in the model's units.
  void set_bounds(int variable, double model_lower, double model_upper) {
    const double factor = 1.0 / unit[variable];
    lower[variable] = factor * (factor > 0.0 ? model_lower : model_upper);
    upper[variable] = factor * (factor > 0.0 ? model_upper : model_lower);
    for (const double bound : {lower[variable], upper[variable]}) {
      has_distant_bounds = has_distant_bounds || (is_distant(variable, bound) && std::isfinite(bound));
    }
  }

  /// Whether rounding errors of the size of this value come near the tolerances, here or in the model's units.
  [[nodiscard]] bool is_distant(int variable, double value) const {
    return std::abs(value) * std::max(1.0, std::abs(unit[variable])) >= 1e7;
  }

  void add_rows(const SparseMatrix& new_rows, std::span<const double> model_lower, std::span<const double> model_upper);
  void remove_rows(std::span<const std::uint8_t> remove);
};

/// Drops the entries of a vector over all variables that belong to the logicals of removed rows.
template <typename T>
void remove_logicals(std::vector<T>& values, std::span<const std::uint8_t> remove) {
  const int columns = size_of(values) - size_of(remove);
  int kept = columns;
  for (int i = 0; i < size_of(remove); ++i) {
    if (remove[i] == 0) values[kept++] = values[columns + i];
  }
  values.resize(kept);
}

}  // namespace farkas
