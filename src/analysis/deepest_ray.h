#pragma once

#include <vector>

#include "analysis/conditions.h"
#include "analysis/sub_solver.h"

namespace farkas {

/// A dual ray of the linear, infeasible `part`, unchecked; empty if the solve fails.
///
/// Write the conditions as `g_k'x >= h_k`, each scaled to a largest coefficient of 1. The supports of the vertices of
/// `w >= 0, sum w_k g_k = 0, sum w_k = 1` with `h'w > 0` are the irreducible infeasible sets (Gleeson and Ryan, 1990).
/// The vertex that maximises `h'w` is taken. By duality, every point violates one of its members by at least `h'w`, and
/// no set forces more. So it is the set least likely to be feasible within a tolerance, and it tends to be small.
[[nodiscard]] std::vector<double> deepest_ray(const Subsystem& part, SubSolver& solver);

}  // namespace farkas
