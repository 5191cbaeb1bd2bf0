#pragma once

#include <vector>

#include "farkas/result.h"

namespace farkas {

/// A basic solution of a minimised LP, with `reduced_costs = cost - A'duals`. At an optimum a multiplier is positive
/// only at a lower bound and negative only at an upper bound, for rows as for columns.
struct LpSolution {
  std::vector<double> x;
  std::vector<double> duals;
  std::vector<double> reduced_costs;
  Basis basis;
};

}  // namespace farkas
