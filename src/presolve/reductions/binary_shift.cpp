// An integer with two values is a binary plus a constant, which opens it to probing, cliques and covers.
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {

void shift_to_binary(Problem& problem, Col column) {
  constexpr double kLargestShift = 1e4;
  const Interval bounds = problem.bounds(column);
  if (bounds.lower == 0.0 || bounds.width() != 1.0 || std::abs(bounds.lower) > kLargestShift) return;
  if (problem.policy().integer_reductions && problem.is_integer(column) && problem.is_plain(column)) {
    problem.change_variable(column, 1.0, bounds.lower);
  }
}

}  // namespace farkas::presolving
