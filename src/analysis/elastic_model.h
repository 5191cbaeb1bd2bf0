#pragma once

#include <vector>

#include "farkas/model.h"

namespace farkas {

/// For each column, whether a repair may move its bounds: it is continuous, or its bounds admit no value.
[[nodiscard]] std::vector<bool> movable_bounds(const Model& model);

/// The model that minimises the total violation. Its columns are those of `model`, then one for the violation of each
/// finite side and movable bound. Its last row is their sum, and is free.
[[nodiscard]] Model elastic_model(const Model& model, const std::vector<bool>& movable);

/// Gives `elastic` the objective of `model`, and limits its total violation to `most`.
void optimise_within(const Model& model, double most, Model& elastic);

}  // namespace farkas
