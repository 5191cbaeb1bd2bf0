#pragma once

#include <cstdint>
#include <vector>

#include "presolve/core/problem.h"

namespace farkas::presolving {

/// Declares integer each continuous column that is integral by itself, so that the other reductions may use that.
void promote_implied_integers(Problem& problem);

/// Makes the promoted columns continuous again where the reduced rows still imply their integrality, and no restored
/// integer depends on it. Returns a flag for each working column that says so.
[[nodiscard]] std::vector<std::uint8_t> demote_implied_integers(Problem& problem);

}  // namespace farkas::presolving
