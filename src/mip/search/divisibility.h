#pragma once

#include "mip/problem.h"

namespace farkas {

/// Whether some row over integers, with integer coefficients, has no multiple of their greatest common divisor between
/// its sides. Branching alone would never find that out if the integers are unbounded.
[[nodiscard]] bool has_indivisible_row(const MipProblem& problem);

}  // namespace farkas
