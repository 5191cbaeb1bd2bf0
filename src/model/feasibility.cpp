#include "model/feasibility.h"

#include "model/violations.h"

namespace farkas {

std::vector<bool> released_rows(const Model& model, std::span<const double> x) {
  std::vector<bool> released(model.rows());
  for (const Indicator& indicator : model.indicators) {
    released[indicator.row] = (x[indicator.column] > 0.5) != indicator.active_value;
  }
  return released;
}

bool is_feasible(const Model& model, std::span<const double> x, double feasibility_tolerance,
                 double integrality_tolerance) {
  return size_of(x) == model.columns() &&
         violations<double>(model, x, feasibility_tolerance, integrality_tolerance).are_tolerable();
}

double objective_value(const Model& model, std::span<const double> x) { return objective_in<double>(model, x); }

}  // namespace farkas
