#pragma once

#include <span>

#include "mip/worker.h"

namespace farkas {

/// The feasibility pump (Fischetti, Glover and Lodi, 2005): alternates between rounding, here with propagation
/// (Fischetti and Salvagnin, 2009), and the nearest point of the relaxation, with a fading share of the true objective
/// (Achterberg and Berthold, 2007). Starts from the root's optimum `x`, and leaves the worker as it was.
void feasibility_pump(Worker& worker, std::span<const double> x, Work budget);

}  // namespace farkas
