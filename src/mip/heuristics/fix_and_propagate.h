#pragma once

#include <span>
#include <string_view>

#include "mip/worker.h"

namespace farkas {

/// Fixes the integers one after the other as near to `target` as propagation still allows, taking the other side when
/// one fails, and solves for the continuous columns (Gamrath, Berthold, Heinz and Winkler, "Structure-driven
/// fix-and-propagate heuristics for mixed integer programming", 2019). With `at_random`, a fraction is the chance of
/// rounding up. Leaves the worker as it was.
void fix_and_propagate(Worker& worker, std::span<const double> target, bool at_random, Work budget);

/// Fixes an integer at the allowed value nearest to `value`, at a new level. If that fails, excludes the value at the
/// present level instead and returns false.
bool try_to_fix(Worker& worker, int column, double value);

}  // namespace farkas
