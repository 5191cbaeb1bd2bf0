#pragma once

#include <cstdint>

#include "mip/worker.h"

namespace farkas {

/// What a dive rounds next (Berthold, "Primal heuristics for mixed integer programs", 2006).
enum class DiveRule : std::uint8_t {
  upward,         ///< The greatest fraction, up.
  pseudocost,     ///< Where one side is much cheaper than the other.
  locks,          ///< Where the fewest rows stand against it.
  guided,         ///< Towards the incumbent; needs one.
  vector_length,  ///< The least cost for each row that it touches.
  nearest,        ///< To the nearest value.
};
inline constexpr int kDiveRules = 6;

/// From the solved relaxation of a node, rounds and solves again until a solution is reached. After a failure it takes
/// the other side once. Where the budget would not reach, several candidates are rounded between two solves. Leaves the
/// worker as it was.
void dive(Worker& worker, DiveRule rule, Work budget);

}  // namespace farkas
