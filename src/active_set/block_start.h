#pragma once

#include "active_set/pivoting.h"

namespace farkas {

/// A first active set by block pivots: each round holds all levels that are outside their bounds and releases all whose
/// multipliers have the wrong sign (Hintermueller, Ito and Kunisch, "The primal-dual active set strategy as a
/// semismooth Newton method", 2002). Where nearly every column has curvature, a few factorisations then do the work of
/// thousands of pivots. The rounds need not converge, so the best is kept as a start.
///
/// Returns false, with the holds as they were, if the model is not of that kind or no round gave usable values.
[[nodiscard]] bool start_by_block_pivots(KktRun& run);

}  // namespace farkas
