#pragma once

#include <span>
#include <vector>

#include "barrier/standard_form.h"

namespace farkas {

/// A primal-dual point, or a direction. Only `slack` and `multiplier` are kept positive: the distance to a bound is a
/// variable of its own, so that x may start outside its bounds.
struct Iterate {
  std::vector<double> xy;  ///< The columns' values, then the rows' duals.
  std::vector<double> slack;
  std::vector<double> multiplier;

  Iterate() = default;
  explicit Iterate(const StandardForm& form)
      : xy(form.columns() + form.rows()), slack(form.bounds()), multiplier(form.bounds()) {}
};

/// How far an iterate is from the optimality conditions.
struct Residuals {
  /// `c + Qx - A'y - z` with the multipliers z of each column, then `b - Ax`.
  std::vector<double> equations;
  std::vector<double> bounds;  ///< The distance to each bound, minus its slack.
  double complementarity = 0.0;

  // In the model's units.
  double primal_objective = 0.0;
  double dual_objective = 0.0;

  // Relative.
  double primal_infeasibility = 0.0;
  double dual_infeasibility = 0.0;
  double gap = 0.0;

  /// The least norm of a feasible point that the multipliers prove, as a multiple of that of x.
  double infeasibility_evidence = 0.0;
  /// Likewise of a dual feasible point, as x proves it.
  double unboundedness_evidence = 0.0;

  void measure(const StandardForm& form, const Iterate& point);
};

/// Adds to each column what `of_bound(k)` gives for its lower bound, and `upper_sign` times that for its upper bound.
template <typename Function>
void add_over_bounds(const StandardForm& form, std::span<double> columns, double upper_sign, Function of_bound) {
  const int bounded = form.bounded;
  for (int j = 0; j < bounded; ++j) columns[j] += of_bound(j);
  for (int j = 0, end = form.boxed; j < end; ++j) columns[j] += upper_sign * of_bound(bounded + j);
}

/// Sets each bound's entry to `x + shift(k)` for a lower bound and to `-x + shift(k)` for an upper bound.
template <typename Function>
void spread_to_bounds(const StandardForm& form, std::span<const double> x, std::span<double> bounds, Function shift) {
  const int bounded = form.bounded;
  for (int j = 0; j < bounded; ++j) bounds[j] = shift(j) + x[j];
  for (int j = 0, end = form.boxed; j < end; ++j) bounds[bounded + j] = shift(bounded + j) - x[j];
}

}  // namespace farkas
