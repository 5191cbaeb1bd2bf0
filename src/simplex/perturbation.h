// Small random changes that break the ties of a degenerate vertex. `restore_costs` and `restore_bounds` undo them.
#pragma once

#include "simplex/state.h"

namespace farkas {

/// Moves the reduced cost of each nonbasic variable away from the wrong sign. The duals stay valid.
void perturb_costs(SimplexState& state);

/// Widens the bounds of the basic variables that are not fixed. The primal values stay valid.
void perturb_bounds(SimplexState& state);

}  // namespace farkas
