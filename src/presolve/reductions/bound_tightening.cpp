// A row and the bounds of its other columns limit each of its columns (Savelsbergh, 1994). For discrete models only:
// in an LP the new bounds would add degeneracy, and hide that a column is free.
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

/// Two rows can push a pair of columns along for ever. Beyond this many steps only large ones are taken.
constexpr int kSmallStepsAllowed = 30;
constexpr int kStepsAllowed = 100;
constexpr double kLargeStep = 0.1;
/// A continuous bound beyond this helps nothing, and one from a smaller coefficient rests on the row's tolerance.
constexpr double kLargestContinuousBound = 1e7;
constexpr double kLeastCoefficient = 1e-4;

bool is_worth_taking(const Problem& problem, const Cell<Col>& cell, double direction, double limit) {
  const Interval bounds = problem.bounds(cell.index);
  const double gain = direction * (bounds.end(direction) - limit);
  const int steps = problem.times_tightened(cell.index);
  if (gain <= 0.0 || std::abs(limit) > kLargeValue || steps >= kStepsAllowed) return false;
  if (problem.is_integer(cell.index)) return steps < kSmallStepsAllowed || gain >= kLargeStep * bounds.width();

  if (std::abs(limit) > kLargestContinuousBound || std::abs(cell.value) < kLeastCoefficient) return false;
  // A sliver of a range is harder on the simplex method than a wide one.
  const double margin = 1e3 * problem.policy().feasibility;
  const double left = direction * (limit - bounds.end(-direction));
  if (left > 0.0 && left < margin) return false;
  const double scale = is_finite(bounds.width()) ? bounds.width() : std::abs(limit);
  return steps < kSmallStepsAllowed && gain >= std::max(kLargeStep * scale, margin);
}

void tighten_bounds(Problem& problem, Row row, bool integers) {
  for (const double push : {-1.0, 1.0}) {
    if (!problem.locks(row, push) || problem.unbounded_terms(row, -push) > 1) continue;
    problem.charge(problem.size(row));
    const double slack = push * (problem.sides(row).end(push) - problem.activity(row).end(-push));
    if (problem.swing_limit(row) <= slack && problem.swing_limit(row) < kHugeTerm) continue;
    problem.look_ahead(row);
    for (const Cell<Col>& cell : problem.cells(row)) {
      if (problem.is_integer(cell.index) != integers) continue;
      const double swing = std::abs(cell.value) * problem.bounds(cell.index).width();
      if (swing <= slack && swing < kHugeTerm) continue;
      const double direction = push * sign_of(cell.value);
      double limit = problem.implied_bound(row, cell.index, cell.value, direction);
      if (!integers && is_integral(limit)) limit = std::rint(limit);
      if (!is_worth_taking(problem, cell, direction, limit)) continue;
      const Interval range = direction > 0.0 ? Interval{-kInfinity, limit} : Interval{limit, kInfinity};
      problem.tighten(cell.index, range, std::abs(cell.value));
    }
  }
}

}  // namespace

void tighten_integer_bounds(Problem& problem, Row row) {
  if (problem.policy().integer_reductions) tighten_bounds(problem, row, true);
}

void tighten_continuous_bounds(Problem& problem, Row row) {
  if (problem.policy().integer_reductions) tighten_bounds(problem, row, false);
}

}  // namespace farkas::presolving
