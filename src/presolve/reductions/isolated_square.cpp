// A column in no row and in no product has an objective of its own, `c x + f x^2 / 2`. For `f > 0` that is least at
// `-c / f`, or at the nearest value that the column can take.
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {

void fix_isolated_square(Problem& problem, Col column) {
  const double curvature = problem.quadratic().diagonal(column);
  if (curvature <= 0.0 || problem.size(column) > 0 || !problem.quadratic().is_separable(column)) return;
  if (!problem.policy().dual || !problem.is_unpinned(column)) return;
  const double best = -problem.cost(column) / curvature;
  const double value = problem.bounds(column).clamp(problem.is_integer(column) ? std::round(best) : best);
  if (std::abs(value) <= kLargeValue) problem.fix(column, value);
}

}  // namespace farkas::presolving
