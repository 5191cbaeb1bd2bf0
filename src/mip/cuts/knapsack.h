// The form in which rounding and cover cuts are derived.
#pragma once

#include <cstdint>
#include <vector>

#include "base/compensated_sum.h"
#include "mip/cuts/lp_point.h"
#include "mip/cuts/row_sum.h"

namespace farkas {

/// The term `a * y`, where `y = direction * (v[variable] - origin - slope * x[binary])` lies in `[0, range]`.
struct KnapsackTerm {
  double a = 0.0;
  double value = 0.0;  ///< Of `y`, at the point.
  double range = kInfinity;
  double direction = 1.0;
  double origin = 0.0;
  double slope = 0.0;
  int variable = 0;
  int binary = -1;
};

/// The inequality `sum of all terms <= side`.
struct Knapsack {
  std::vector<KnapsackTerm> integers;
  std::vector<KnapsackTerm> continuous;  ///< All with `a < 0`: the others are left out, which relaxes.
  double side = 0.0;
  double continuous_activity = 0.0;
  double continuous_squared_norm = 0.0;
  /// Some integer has no bound, so its `y` may be negative. Its coefficient is whole, and only the divisor 1 is valid.
  bool has_free_integer = false;
};

/// `sum of integers[k] * y_k + continuous * (the knapsack's continuous terms) <= side`.
struct KnapsackCut {
  std::vector<double> integers;
  double continuous = 0.0;
  double side = 0.0;

  /// The distance by which the point violates the cut, in the knapsack's variables.
  [[nodiscard]] double efficacy(const Knapsack& knapsack) const;
};

enum class Substitution : std::uint8_t {
  simple_bounds,
  variable_bounds,
};

/// Moves between a base inequality and its knapsack, by measuring each variable from its nearest bound.
class BoundSubstitution {
 public:
  explicit BoundSubstitution(LpPoint& point) : point_(point) {}

  /// For `sign * base'v <= 0`. Fails if a variable has no usable bound, or if no integer is off its bounds.
  bool to_knapsack(SparseView base, double sign, Substitution substitution, Knapsack& knapsack);
  /// Writes the left side of `cut` in the problem's columns, and returns its right side.
  double to_columns(const Knapsack& knapsack, const KnapsackCut& cut, RowSum& row);

 private:
  bool add_continuous(int v, double a, bool use_variable_bounds, Knapsack& knapsack);
  bool add_integer(int v, double a, Knapsack& knapsack);

  LpPoint& point_;
  RowSum integers_;
  CompensatedSum side_;
  double largest_shift_ = 0.0;
};

}  // namespace farkas
