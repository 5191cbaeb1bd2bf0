// Checks, on the true bounds and costs, of what the simplex methods are about to claim.
#pragma once

#include "base/scattered_vector.h"
#include "simplex/state.h"

namespace farkas {

/// Whether the greatest value of `sign * multipliers'[A I]z` over the bounds is negative beyond rounding error, so
/// that `[A I]z = 0` has no solution (Farkas' lemma). `sums` is scratch space with one entry for each column.
[[nodiscard]] bool proves_infeasibility(SimplexState& state, const ScatteredVector& multipliers, double sign,
                                        ScatteredVector& sums);

/// The Lagrangian bound that the present basis gives for the true costs, in scaled units.
[[nodiscard]] double true_dual_bound(SimplexState& state);

}  // namespace farkas
