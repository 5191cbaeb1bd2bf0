#pragma once

#include <optional>

#include "barrier/iterate.h"
#include "barrier/kkt_system.h"
#include "controls/settings.h"

namespace farkas {

/// Finite termination (Mehrotra and Ye, "Finding an interior point in the optimal face of linear programs", 1993).
/// Guesses from a nearly optimal iterate which bounds hold tight, and solves the optimality conditions with those as
/// equations and the others left out. Gives the point, in which each slack or its multiplier is zero, if it is optimal.
/// Overwrites the factorisation.
[[nodiscard]] std::optional<Iterate> project_onto_face(const StandardForm& form, KktSystem& system, const Iterate& near,
                                                       const Settings& settings, Deadline& deadline);

}  // namespace farkas
