// `a x + b y = c` eliminates `x`, whose bounds pass to `y`. The matrix does not grow, nor does the Hessian: `x`
// may have a square, which passes to `y` as well, but no product.
#include <utility>

#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

constexpr double kLargestConstant = 1e4;

bool can_eliminate(const Problem& problem, Row row, const Cell<Col>& removed, const Cell<Col>& kept) {
  if (!problem.is_unpinned(removed.index) || !problem.quadratic().is_separable(removed.index)) return false;
  if (problem.is_integer(removed.index) && !is_multiple_of(problem, row, removed.value)) return false;
  const double scale = -kept.value / removed.value;
  const double shift = problem.sides(row).lower / removed.value;
  if (const double curvature = problem.quadratic().diagonal(removed.index); curvature != 0.0) {
    // A large shift would leave the square as the difference of large terms. A concave square needs its binary.
    if (curvature < 0.0 || curvature * shift * shift > kLargestConstant) return false;
  }
  // An integer is rounded in the end, so a large multiple of it carries no error.
  const double least_share = problem.policy().markowitz * (problem.is_integer(kept.index) ? 1e-2 : 1.0);
  if (least_share * std::abs(scale) > 1.0 || std::abs(shift) > kLargeValue) return false;
  return is_safe_aggregation(problem, removed.index, scale, kept.index);
}

/// Whether `first` is the better one to eliminate: the continuous one, the linear one, the larger coefficient if they
/// differ much, else the shorter column.
bool is_preferred(const Problem& problem, const Cell<Col>& first, const Cell<Col>& second) {
  constexpr double kComparable = 10.0;
  if (problem.is_integer(first.index) != problem.is_integer(second.index)) return !problem.is_integer(first.index);
  if (problem.is_plain(first.index) != problem.is_plain(second.index)) return problem.is_plain(first.index);
  const double ratio = std::abs(first.value / second.value);
  if (ratio > kComparable || ratio < 1.0 / kComparable) return ratio > 1.0;
  return problem.size(first.index) <= problem.size(second.index);
}

}  // namespace

void eliminate_doubleton_equation(Problem& problem, Row row) {
  if (problem.size(row) != 2 || !problem.is_equation(row) || !problem.policy().eliminations) return;
  Cell<Col> removed = problem.cells(row)[0];
  Cell<Col> kept = problem.cells(row)[1];
  if (problem.bounds(removed.index).is_point() || problem.bounds(kept.index).is_point()) return;
  if (!is_preferred(problem, removed, kept)) std::swap(removed, kept);
  if (!can_eliminate(problem, row, removed, kept)) {
    std::swap(removed, kept);
    if (!can_eliminate(problem, row, removed, kept)) return;
  }

  const double side = problem.sides(row).lower;
  const Interval range = problem.bounds(removed.index).times(-removed.value).plus(side).over(kept.value);
  const double scale = std::abs(kept.value) / std::min(1.0, std::abs(removed.value));
  const Tightened bounds =
      problem.tighten(kept.index, range, problem.is_integer(kept.index) ? scale : std::abs(kept.value));
  if (problem.has_verdict()) return;
  if (!problem.policy().discrete && (bounds.lower || bounds.upper)) {
    problem.history().steps.emplace_back(
        TransferredBounds{row, kept.index, removed.index, bounds, kept.value, removed.value});
  }
  problem.substitute(removed.index, row);
}

}  // namespace farkas::presolving
