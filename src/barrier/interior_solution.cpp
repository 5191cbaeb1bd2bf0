#include "barrier/interior_solution.h"

#include <algorithm>

namespace farkas {

InteriorSolution::InteriorSolution(const Model& model, const StandardForm& form, const Iterate& point)
    : value(model.column_lower),
      multiplier(model.columns() + model.rows(), 0.0),
      side(multiplier.size(), BasisStatus::at_lower),
      freedom(multiplier.size(), 0.0) {
  const int n = model.columns();
  value.insert(value.end(), model.row_lower.begin(), model.row_lower.end());
  for (int i = 0; i < form.rows(); ++i) {
    multiplier[n + form.row_origin[i]] = point.xy[form.columns() + i] * form.objective_unit / form.row_unit[i];
  }

  for (int j = 0; j < form.columns(); ++j) {
    const int v = form.origin[j];
    const double lower = v < n ? model.column_lower[v] : model.row_lower[v - n];
    const double upper = v < n ? model.column_upper[v] : model.row_upper[v - n];
    const auto ratio = [&](int k) { return point.slack[k] == 0.0 ? 0.0 : point.slack[k] / point.multiplier[k]; };
    const double from_lower = j < form.bounded ? ratio(j) : kInfinity;
    const double from_upper = j < form.boxed ? ratio(form.bounded + j) : kInfinity;
    const double z =
        (j < form.bounded ? point.multiplier[j] : 0.0) - (j < form.boxed ? point.multiplier[form.bounded + j] : 0.0);
    value[v] = std::clamp(point.xy[j] * form.unit[j], lower, upper);
    multiplier[v] = z * form.objective_unit / form.unit[j];
    freedom[v] = std::min(from_lower, from_upper);
    const bool is_upper = from_upper < from_lower || form.unit[j] < 0.0;
    side[v] = freedom[v] > 1.0 ? BasisStatus::superbasic : (is_upper ? BasisStatus::at_upper : BasisStatus::at_lower);
  }

  // What the standard form left out.
  const std::span duals = std::span(multiplier).subspan(n);
  for (int j = 0; j < n; ++j) {
    if (model.column_lower[j] != model.column_upper[j]) continue;
    multiplier[j] = model.cost[j] - dot(slice(model.matrix, j), duals);
    if (model.hessian.nonzeros() > 0) multiplier[j] += dot(slice(model.hessian, j), value);
  }
  if (form.rows() == model.rows()) return;
  const std::vector<double> activity = multiply(model.matrix, std::span(value).first(n));
  for (int i = 0; i < model.rows(); ++i) {
    if (model.row_lower[i] > -kInfinity || model.row_upper[i] < kInfinity) continue;
    value[n + i] = activity[i];
    side[n + i] = BasisStatus::superbasic;
    freedom[n + i] = kInfinity;
  }
}

LpSolution InteriorSolution::as_solution(const Model& model) const {
  const int n = model.columns();
  return {.x = {value.begin(), value.begin() + n},
          .duals = {multiplier.begin() + n, multiplier.end()},
          .reduced_costs = {multiplier.begin(), multiplier.begin() + n},
          .basis = {}};
}

}  // namespace farkas
