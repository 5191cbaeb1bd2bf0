#include "analysis/deepest_ray.h"

#include <algorithm>
#include <cmath>

#include "base/sparse.h"

namespace farkas {
namespace {

/// What the weights sum to. Large, so that an absolute tolerance is small beside each of them.
constexpr double kTotalWeight = 1e3;

double sign_of(Condition condition) { return is_lower(condition) ? 1.0 : -1.0; }

/// One column for each condition; one row for each column of `part`, and a last one for the sum of the weights.
Model alternative_system(const Subsystem& part) {
  const SparseMatrix by_rows = transposed(part.model.matrix);
  const int sum_row = part.model.columns();
  Model system;
  system.sense = Sense::maximize;
  system.matrix.rows = sum_row + 1;
  for (const Condition condition : part.conditions) {
    const double sign = sign_of(condition);
    double largest = 0.0;
    if (is_side(condition)) {
      for (const auto [j, a] : slice(by_rows, condition.index)) {
        push_entry(system.matrix, j, sign * a);
        largest = std::max(largest, std::abs(a));
      }
    } else {
      push_entry(system.matrix, condition.index, sign);
    }
    push_entry(system.matrix, sum_row, largest > 0.0 ? largest : 1.0);
    close_vector(system.matrix);
    system.cost.push_back(sign * limit_of(part.model, condition));
  }
  system.column_lower.assign(system.columns(), 0.0);
  system.column_upper.assign(system.columns(), kInfinity);
  system.row_lower.assign(sum_row + 1, 0.0);
  system.row_upper = system.row_lower;
  system.row_upper[sum_row] = kTotalWeight;
  return system;
}

}  // namespace

std::vector<double> deepest_ray(const Subsystem& part, SubSolver& solver) {
  Controls controls = solver.controls();
  Settings& settings = Internals::of(controls);
  settings.lpiterlimit = std::min(settings.lpiterlimit, 1000 + 5 * std::int64_t{size_of(part.conditions)});
  const Result vertex = solver.solve(alternative_system(part), controls);
  if (vertex.status != Status::optimal) return {};
  std::vector<double> ray(part.model.rows());
  for (int k = 0; k < size_of(part.conditions); ++k) {
    const Condition condition = part.conditions[k];
    if (is_side(condition)) ray[condition.index] += sign_of(condition) * vertex.x[k];
  }
  return ray;
}

}  // namespace farkas
