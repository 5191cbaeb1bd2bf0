#pragma once

#include "simplex/state.h"

namespace farkas {

/// Replaces logicals of the slack basis by columns, keeping the basis triangular and so regular. Rows with the fewest
/// candidates go first, and each takes its least constrained column (after Maros and Mitra, "Strategies for creating
/// advanced bases for large-scale linear programming problems", 1998).
///
/// The logicals of equations have to leave in any case, so each one replaced saves an iteration. With `keep_duals`
/// only columns without cost enter, which leaves the duals at zero and the basis as dual feasible as it was.
/// Returns the number of columns that entered.
int crash_basis(SimplexState& state, bool keep_duals);

}  // namespace farkas
