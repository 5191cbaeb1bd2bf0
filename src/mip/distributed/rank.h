#pragma once

#include "mip/distributed/network.h"
#include "mip/mip_solver.h"
#include "mip/saved/checkpointer.h"

namespace farkas {

/// On rank 0: as `solve_mip`, with the help of the other ranks. `checkpointer` may be null. No callback may steer the
/// search.
[[nodiscard]] MipOutcome solve_mip_on_network(const Model& model, MipEnvironment& environment, const MipStart& start,
                                              Network& network, Checkpointer* checkpointer);

/// On every other rank: takes part in each search of rank 0, until that calls `dismiss_ranks`.
void serve(Network& network, const Callbacks& callbacks);
void dismiss_ranks(Network& network);

}  // namespace farkas
