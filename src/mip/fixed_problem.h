#pragma once

#include <span>
#include <vector>

#include "farkas/callbacks.h"
#include "farkas/model.h"

namespace farkas {

/// Moves `x` onto its bounds and the nearest allowed values of its discrete columns, and zeroes the members of ordered
/// sets that are not chosen.
void snap_to_discrete(const Model& model, std::vector<double>& x);

/// The continuous model that is left when the discrete choices of the snapped `x` are fixed, followed by `extra_rows`.
[[nodiscard]] Model fixed_problem(const Model& model, std::span<const double> x, std::span<const LinearRow> extra_rows);

/// Turns the reduced costs of the fixed problem at its optimum `x` into the model's, whose Hessian covers the integers.
void complete_reduced_costs(const Model& model, std::span<const double> x, std::span<double> reduced_costs);

[[nodiscard]] Model without_objective(Model model);

/// The model with more rows after its own.
[[nodiscard]] Model with_rows(Model model, std::span<const LinearRow> rows);

}  // namespace farkas
