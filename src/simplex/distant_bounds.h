// Bounds such as 1e15, which modellers write for infinity. A vertex on one of them has values whose rounding errors
// drown everything of ordinary size, so the method stays there only if the objective gains by it.
#pragma once

#include "simplex/state.h"

namespace farkas {

/// The largest magnitude of a nonbasic variable on a distant bound, or zero.
[[nodiscard]] double largest_distant_value(SimplexState& state);

/// Moves each nonbasic variable that is on a distant bound without gain to its other bound, or to zero if that is
/// distant too. The basis stays dual feasible, unless `at_any_cost` moves those that gain as well. Returns whether any
/// moved; the values are then up to date.
bool retreat_from_distant_bounds(SimplexState& state, bool at_any_cost);

/// How much of the objective may be rounding error because of the variables that are on distant bounds.
[[nodiscard]] double blur_of_distant_bounds(SimplexState& state);

}  // namespace farkas
