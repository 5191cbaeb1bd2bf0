#pragma once

#include <vector>

#include "mip/problem.h"

namespace farkas {

/// A model in which the columns of allocations are idle: they keep their places and bounds, without costs or entries.
/// The rows that held them have given way to rows that say which switches leave each allocation a solution.
struct Projection {
  Model model;  ///< Empty if there are no allocations.
  std::vector<Allocation> allocations;
};

[[nodiscard]] Projection project_out_allocations(const MipProblem& problem);

}  // namespace farkas
