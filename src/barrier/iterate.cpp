#include "barrier/iterate.h"

#include <algorithm>
#include <cmath>

#include "barrier/vectors.h"

namespace farkas {

void Residuals::measure(const StandardForm& form, const Iterate& point) {
  const int n = form.columns();
  const std::span x = std::span(point.xy).first(n);
  const std::span y = std::span(point.xy).subspan(n);
  equations.assign(n, 0.0);
  equations.insert(equations.end(), form.rhs.begin(), form.rhs.end());
  const std::span dual = std::span(equations).first(n);
  const std::span primal = std::span(equations).subspan(n);

  add_over_bounds(form, dual, -1.0, [&](int k) { return -point.multiplier[k]; });
  for (int j = 0; j < n; ++j) {
    double sum = dual[j];
    const double value = x[j];
    for (const auto [i, a] : slice(form.matrix, j)) {
      sum -= a * y[i];
      primal[i] -= a * value;
    }
    dual[j] = sum;
  }
  const double largest_combination = largest_magnitude(dual);
  add_multiple(dual, 1.0, form.cost);
  double quadratic = 0.0;
  double largest_product = 0.0;
  double squares = 0.0;
  for (int j = 0; form.is_quadratic && j < n; ++j) {
    const double product = form.hessian_product(j, x);
    dual[j] += product;
    quadratic += 0.5 * product * x[j];
    squares += form.curvature[j] * x[j] * x[j];
    largest_product = std::max(largest_product, std::abs(product));
  }
  bounds.resize(form.bounds());
  spread_to_bounds(form, x, bounds, [&](int k) { return -form.bound[k] - point.slack[k]; });

  const double linear = inner_product(form.cost, x);
  const double support = inner_product(form.rhs, y) + inner_product(form.bound, point.multiplier);
  complementarity = inner_product(point.slack, point.multiplier);
  primal_objective = form.offset + form.objective_unit * (linear + quadratic);
  dual_objective = form.offset + form.objective_unit * (support - quadratic);
  // Far out along a flat direction of Q, the objective is all rounding error and its agreement with the dual is luck.
  const double rounding = 1e-16 * squares;
  gap = std::max(std::abs(primal_objective - dual_objective), form.objective_unit * (complementarity + rounding)) /
        (1.0 + std::abs(primal_objective));

  const double largest_side = largest_magnitude(form.rhs);
  double bound_error = 0.0;
  for (int k = 0; k < form.bounds(); ++k) {
    bound_error = std::max(bound_error, std::abs(bounds[k]) - 1e-15 * (std::abs(form.bound[k]) + point.slack[k]));
  }
  const double row_error = largest_magnitude(primal);
  primal_infeasibility = std::max(row_error, bound_error) / (1.0 + std::max(largest_side, 1e-3 * largest_magnitude(x)));
  dual_infeasibility = largest_magnitude(dual) /
                       (1.0 + std::max({largest_magnitude(form.cost), largest_product, 1e-5 * largest_magnitude(y)}));

  // Every feasible x has (A'y + z)'x >= support, and every dual feasible point likewise bounds -c'x.
  infeasibility_evidence = support / ((largest_combination + 1e-12) * (1.0 + sum_of_magnitudes(x)));
  const double departure = 1.0 + largest_side + row_error + bound_error + largest_magnitude(form.bound);
  unboundedness_evidence =
      -linear / (departure * (1.0 + sum_of_magnitudes(y) + sum_of_magnitudes(point.multiplier)) + 2.0 * quadratic);
}

}  // namespace farkas
