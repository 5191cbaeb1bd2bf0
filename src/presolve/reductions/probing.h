#pragma once

#include <cstdint>
#include <vector>

#include "presolve/core/problem.h"

namespace farkas::presolving {

/// What one round of probing hands to the next.
struct ProbingMemory {
  std::vector<std::uint8_t> times_probed;  ///< By column.
  Work work = 0;
};

void probe(Problem& problem, ProbingMemory& memory);

}  // namespace farkas::presolving
