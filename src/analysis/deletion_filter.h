#pragma once

#include <cstdint>

#include "analysis/conditions.h"
#include "analysis/sub_solver.h"
#include "analysis/suspects.h"

namespace farkas {

/// Settles open suspects of any kind by solving subsystems, each within `node_limit`.
///
/// A group is dropped at once if the rest is infeasible, and is halved otherwise (Guieu and Chinneck, 1999, treat the
/// deletion filter for MIPs and its grouping), so k members among n cost about 2k log(n/k) solves. The bounds of
/// integers go last, because a search without them may be endless. A suspect whose solve is undecided stays open.
void filter_by_deletion(const Conditions& whole, std::int64_t node_limit, SubSolver& solver, Suspects& suspects);

}  // namespace farkas
