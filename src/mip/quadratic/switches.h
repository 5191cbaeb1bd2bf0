#pragma once

#include <vector>

#include "base/work.h"
#include "mip/problem.h"

namespace farkas {

/// For each column of the Hessian that is not binary, some binaries that pin it through variable bounds or through
/// indicator rows on it alone.
[[nodiscard]] std::vector<std::vector<Switch>> find_switches(const MipProblem& problem, Work& work);

}  // namespace farkas
