// Of rows that are multiples of each other one stays, with the tightest of their sides (Tomlin and Welch, 1986).
#include "presolve/core/parallel_lines.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

void merge(Problem& problem, Row kept, Row removed, double ratio) {
  const Interval old = problem.sides(kept);
  const Interval other = problem.sides(removed).over(ratio);
  Interval sides{std::max(old.lower, other.lower), std::min(old.upper, other.upper)};
  if (sides.lower > sides.upper) {
    if (-sides.width() * std::abs(ratio) > problem.tolerance_at(sides.lower * ratio)) {
      problem.declare_infeasible("a parallel row contradicts it", removed);
      return;
    }
    sides.lower = sides.upper = old.clamp(sides.lower);
  }
  const Tightened tightened{sides.lower > old.lower, sides.upper < old.upper};
  if (tightened.lower || tightened.upper) {
    if (!problem.policy().discrete) problem.history().steps.emplace_back(ParallelRow{kept, removed, ratio, tightened});
    problem.set_sides(kept, sides);
  }
  problem.remove(removed);
}

}  // namespace

void merge_parallel_rows(Problem& problem) {
  if (!problem.policy().duplicate_rows) return;
  const auto is_wanted = [&](Row row) { return problem.size(row) > 1; };
  for_each_parallel_group<Row>(problem, problem.rows(), is_wanted, [&](const std::vector<Multiple<Row>>& group) {
    // Keeping the largest means that the others are violated by no more than it is.
    const Multiple<Row> kept = *std::max_element(
        group.begin(), group.end(), [](const auto& a, const auto& b) { return std::abs(a.ratio) < std::abs(b.ratio); });
    for (const Multiple<Row>& other : group) {
      if (other.index != kept.index) merge(problem, kept.index, other.index, other.ratio / kept.ratio);
    }
  });
}

}  // namespace farkas::presolving
