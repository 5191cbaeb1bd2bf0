#pragma once

#include "simplex/dual_simplex.h"
#include "simplex/primal_simplex.h"
#include "simplex/run.h"

namespace farkas {

/// Takes turns between the two methods until the true problem is solved.
///
/// The dual method ends primal feasible but may have changed costs; the primal method ends dual feasible but may have
/// changed bounds. So whatever one leaves when its changes are undone, the other can start from.
class SimplexDriver {
 public:
  /// Needs factors, primal values and duals. Leaves the true costs and bounds in the state.
  LpStatus solve(SimplexRun& run, const SimplexRequest& request, bool is_cold);

 private:
  LpStatus take_turn(SimplexRun& run, bool dual, DualSimplex::Start start);

  DualSimplex dual_;
  PrimalSimplex primal_;
};

/// Sets the scaled tolerances to their starting values.
void reset_tolerances(SimplexState& state);

}  // namespace farkas
