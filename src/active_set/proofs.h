// What the active-set method can prove, against the true bounds and whatever the working bounds are.
#pragma once

#include <vector>

#include "active_set/direction.h"
#include "active_set/kkt_state.h"

namespace farkas {

/// A lower bound on the scaled objective without its constant, or minus infinity. The values must be fresh.
[[nodiscard]] double proven_lower_bound(KktState& state);

/// Whether `sign` times the direction of the row multipliers proves the problem infeasible. Leaves it in `ray`, scaled
/// and by pair.
[[nodiscard]] bool proves_infeasible(KktState& state, const Direction& direction, double sign,
                                     std::vector<double>& ray);

/// Whether `sign` times the direction of the columns meets no bound and no curvature, and lowers the objective.
/// Leaves it in `ray` likewise.
[[nodiscard]] bool proves_unbounded(KktState& state, const Direction& direction, double sign, std::vector<double>& ray);

}  // namespace farkas
