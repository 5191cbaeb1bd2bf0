#pragma once

#include <cstdint>
#include <limits>

namespace farkas {

/// Effort, in units of about one matrix entry touched. Budgets are set in work rather than time, so that a run repeats
/// exactly.
using Work = std::int64_t;

inline constexpr Work kUnlimitedWork = std::numeric_limits<Work>::max() / 4;

}  // namespace farkas
