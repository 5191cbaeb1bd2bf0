#pragma once

#include <cstdint>
#include <span>

#include "mip/environment.h"
#include "mip/problem.h"

namespace farkas {

/// The problem in which a presolved model with a convex objective is searched.
///
/// The objective is split into squares, each with a column of its own for its epigraph, since tangents of single
/// squares combine into far more than tangents of their sum (Tawarmalani and Sahinidis, "A polyhedral branch-and-cut
/// approach to global optimization", 2005). With QP nodes (MIQPALG) only the squares of on/off columns are taken out,
/// and the rest stays in the Hessian. The squares of binaries become linear, and allocations
/// (see `allocation.h`) are replaced by their costs.
[[nodiscard]] MipProblem problem_to_search(Model model, std::span<const std::uint8_t> implied_integer,
                                           MipEnvironment& environment);

}  // namespace farkas
