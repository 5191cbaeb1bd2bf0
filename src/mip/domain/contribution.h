#pragma once

#include <cmath>

namespace farkas {

/// A larger contribution to an activity counts as infinite, since its rounding error would drown the others.
inline bool is_usable(double contribution) { return std::abs(contribution) < 1e11; }

/// Of the largest contribution: added to the feasibility tolerance of a row.
inline constexpr double kRelativeRowTolerance = 1e-10;

}  // namespace farkas
