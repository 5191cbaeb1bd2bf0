#pragma once

#include <vector>

#include "mip/problem.h"
#include "mip/symmetry/effort.h"
#include "mip/symmetry/permutation.h"

namespace farkas {

/// Permutations of the columns that move a binary and, with some permutation of the rows, leave the model exactly as
/// it is. Each has been verified against the model.
[[nodiscard]] std::vector<Permutation> find_generators(const MipProblem& problem, DetectionEffort& effort);

}  // namespace farkas
