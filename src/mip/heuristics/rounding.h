// Heuristics that move one column at a time and need no LP.
#pragma once

#include <span>
#include <string_view>

#include "mip/worker.h"

namespace farkas {

/// Rounds each fractional integer the way in which no row can become violated, if all have such a way.
void round_by_locks(Worker& worker, std::span<const double> x, std::span<const Candidate> candidates,
                    std::string_view source);

/// Rounds the fractional integers one by one, and mends the rows that this violates by shifting other columns
/// (Achterberg, "Constraint integer programming", 2007, section 9.1).
void round_and_shift(Worker& worker, std::span<const double> x);

/// Moves single integers of the incumbent as far towards a better objective as the rows allow.
void improve_by_single_moves(Worker& worker);

}  // namespace farkas
