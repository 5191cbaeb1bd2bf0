#pragma once

#include <string>
#include <vector>

#include "farkas/model.h"

namespace farkas {

/// One line for each kind of number in the valid `model` that double precision cannot treat well, naming the worst rows
/// or columns. `docs/numerics.md` gives the limits and their reasons.
[[nodiscard]] std::vector<std::string> extreme_numbers(const Model& model);

}  // namespace farkas
