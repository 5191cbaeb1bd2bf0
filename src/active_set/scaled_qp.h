#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/sparse.h"
#include "farkas/model.h"

namespace farkas {

/// The optimality conditions of a scaled QP, as the square system `[M I] v = (c, 0)`:
///
///     d - Fx + A'y = c        one equation for each column
///     r - Ax       = 0        one equation for each row
///
/// Each column and each row is a *pair* of a level (`x` or `r`) and a multiplier (`d` or `y`). Pair `k` owns
/// equation `k`, the level `k` and the multiplier `pairs() + k`. The columns of `M` are those of `x`, then those of
/// `y`.
struct ScaledQp {
  int columns = 0;
  SparseMatrix system;  ///< `M`. The entries of `F` come first in each column.
  std::vector<double> cost;
  std::vector<double> diagonal;  ///< Of `F`.
  std::vector<double> lower;     ///< By pair.
  std::vector<double> upper;
  std::vector<double> unit;       ///< A level in the model is `unit` times the level here. A power of two.
  double objective_unit = 1.0;    ///< Likewise for the objective; it brings the entries of `F` close to 1.
  double offset = 0.0;            ///< In the model's units.
  bool is_mostly_curved = false;  ///< Whether few of the columns that the model leaves open are linear.

  ScaledQp(const Model& model, std::int64_t scaling_mode);

  [[nodiscard]] int pairs() const { return size_of(unit); }
  [[nodiscard]] int rows() const { return pairs() - columns; }
  [[nodiscard]] double multiplier_unit(int pair) const { return objective_unit / unit[pair]; }

  /// The column of `[M I]` that belongs to a variable, and the reverse: the map is its own inverse.
  [[nodiscard]] int system_column(int variable) const {
    if (variable < pairs()) return variable < columns ? variable : variable + pairs();
    return variable - pairs() < columns ? variable : variable - pairs();
  }

  /// The rows and bounds in the model's units, with the linear part of the objective.
  [[nodiscard]] Model linear_part() const;

  void add_rows(const SparseMatrix& new_rows, std::span<const double> model_lower, std::span<const double> model_upper);
  void remove_rows(std::span<const std::uint8_t> remove);

 private:
  [[nodiscard]] SparseMatrix stored_rows(std::span<const std::uint8_t> skip) const;
  void assemble(const SparseMatrix& by_row);
};

}  // namespace farkas
