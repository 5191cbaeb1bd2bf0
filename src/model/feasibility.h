// A point against a valid model, normalised or not. `x` has one entry for each column.
#pragma once

#include <span>
#include <vector>

#include "farkas/model.h"

namespace farkas {

/// Whether `x` is finite and meets every row, bound and discrete condition.
[[nodiscard]] bool is_feasible(const Model& model, std::span<const double> x, double feasibility_tolerance,
                               double integrality_tolerance);

/// For each row, whether its indicator releases it at `x`.
[[nodiscard]] std::vector<bool> released_rows(const Model& model, std::span<const double> x);

/// In the model's own sense, with the constant and the quadratic part.
[[nodiscard]] double objective_value(const Model& model, std::span<const double> x);

}  // namespace farkas
