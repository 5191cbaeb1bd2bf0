#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "base/work.h"
#include "mip/cuts/row_sum.h"
#include "mip/cuts/separation.h"
#include "mip/domain/variable_bounds.h"
#include "mip/problem.h"

namespace farkas {

/// A value this close to a bound or to an integer counts as being there.
inline constexpr double kAtBound = 1e-6;

/// The point to be cut off, with all that is globally known about it. As in `Simplex`, variable `columns() + i` is the
/// activity of row `i`, so every combination of rows is an equation `base'v = 0`, and a row's sides enter a cut only as
/// the bounds of that variable. A free row has none, and so is never relied on.
class LpPoint {
 public:
  struct Variable {
    double value = 0.0;
    double lower = 0.0;  ///< Infinite in place of a huge bound, as is `upper`.
    double upper = 0.0;
    bool is_integral = false;

    [[nodiscard]] double distance() const { return std::min(value - lower, upper - value); }
    [[nodiscard]] double fractionality() const { return std::abs(value - std::floor(value + 0.5)); }
    [[nodiscard]] bool is_binary() const { return is_integral && lower == 0.0 && upper == 1.0; }
  };

  /// The bound `constant + slope * x[binary]`, and how far inside it the point lies.
  struct AffineBound {
    int binary = -1;  ///< Negative if there is no such bound.
    double constant = 0.0;
    double slope = 0.0;
    double distance = kInfinity;
  };

  /// The variable bounds of a column that are nearest to the point.
  struct Nearest {
    AffineBound lower;
    AffineBound upper;
    /// The column is continuous, or integral but better described by a variable bound than by its integrality.
    bool acts_continuous = false;
    std::int64_t round = -1;
  };

  LpPoint(const MipProblem& source, const Implications& implications) : problem(source), implications_(implications) {}

  /// `round` must outlive the use of the point.
  void load(const SeparationRound& round);

  [[nodiscard]] int columns() const { return problem.columns(); }
  [[nodiscard]] int rows() const { return variables() - columns(); }
  [[nodiscard]] int variables() const { return size_of(variables_); }
  [[nodiscard]] int nonzeros() const { return problem.by_rows.nonzeros() + round_->cuts.rows.nonzeros(); }
  [[nodiscard]] const SeparationRound& round() const { return *round_; }
  [[nodiscard]] const Variable& operator[](int v) const { return variables_[v]; }
  [[nodiscard]] const Variable& activity(int i) const { return variables_[columns() + i]; }
  [[nodiscard]] SparseView row(int i) const {
    return i < problem.rows() ? problem.row(i) : slice(round_->cuts.rows, i - problem.rows());
  }
  /// The integral columns whose values are not.
  [[nodiscard]] std::span<const int> fractional() const { return fractional_; }

  [[nodiscard]] const Nearest& nearest(int column) {
    if (nearest_[column].round != loads_) find_nearest(column);
    return nearest_[column];
  }
  [[nodiscard]] const VariableBounds& variable_bounds() const { return variable_bounds_; }

  /// Adds a multiple of the equation that defines the activity of row `i`.
  void add_equation(int i, double multiplier, RowSum& sum) {
    sum.add(row(i), multiplier);
    sum.add(columns() + i, -multiplier);
    work += 8 + 3 * Work{row(i).size()};
  }

  const MipProblem& problem;
  Work work = 0;  ///< Of all separation so far; each part adds its own.

 private:
  void refresh_variable_bounds();
  void load_columns();
  void load_rows();
  void find_nearest(int column);
  [[nodiscard]] AffineBound nearest_on_side(int column, bool is_upper);
  [[nodiscard]] bool has_integral_activity(SparseView entries) const;

  const Implications& implications_;
  const SeparationRound* round_ = nullptr;
  std::int64_t loads_ = 0;
  std::vector<Variable> variables_;
  std::vector<int> fractional_;
  std::vector<Nearest> nearest_;
  std::vector<std::uint8_t> is_integral_row_;
  VariableBounds variable_bounds_;
  int known_implications_ = 0;
};

}  // namespace farkas
