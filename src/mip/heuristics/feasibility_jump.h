#pragma once

#include <span>
#include <vector>

#include "base/deadline.h"
#include "base/random.h"
#include "base/work.h"
#include "mip/problem.h"

namespace farkas {

struct JumpOutcome {
  std::vector<double> x;  ///< The best feasible point, or empty.
  Work work = 0;
};

/// Feasibility Jump (Luteberget and Sartor, 2023): a local search without LPs, which moves one column at a time to
/// lower a weighted sum of row violations, and raises the weights of the violated rows when no move does.
///
/// The point satisfies the relaxation's rows, `lower`, `upper` and integrality; other entities are for the caller to
/// check. Its objective, constant included, is below `cutoff`. `start` may be empty, and is rounded and clamped. The
/// search ends before `budget` is spent if neither the violation nor the objective has fallen for a while.
[[nodiscard]] JumpOutcome feasibility_jump(const MipProblem& problem, std::span<const double> lower,
                                           std::span<const double> upper, std::span<const double> start, double cutoff,
                                           Work budget, Random& random, Deadline& deadline);

}  // namespace farkas
