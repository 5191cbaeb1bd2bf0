#pragma once

#include <cstdint>

#include "mip/environment.h"

namespace farkas {

enum class ComponentsEnd : std::uint8_t { none_fixed, some_fixed, infeasible };

/// Solves the independent parts of a model but the largest, each by itself and exactly, and fixes those that yield in
/// `model`. In one tree, their tree sizes would multiply rather than add.
[[nodiscard]] ComponentsEnd solve_small_components(Model& model, MipEnvironment& environment);

}  // namespace farkas
