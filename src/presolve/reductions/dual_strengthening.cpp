// A column that gains nothing by rising need not rise beyond the value from which on all the rows that hold it up are
// satisfied whatever the other columns do; and likewise for falling (Achterberg et al., 2020).
#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

/// How far in `direction` the column ever has to go, times `direction`; infinite once that is not short of `enough`.
double furthest_need(const Problem& problem, Col column, double direction, double enough) {
  double need = direction * problem.bounds(column).end(-direction);
  for (const Cell<Row>& cell : problem.cells(column)) {
    problem.charge(1);
    const double push = -direction * cell.value;
    if (!problem.locks(cell.index, push)) continue;
    const double worst_rest = problem.residual(cell.index, column, cell.value).end(push);
    double value = direction * (problem.sides(cell.index).end(push) - worst_rest) / cell.value;
    if (problem.is_integer(column)) value = std::ceil(value - kEpsilon / std::max(1.0, std::abs(cell.value)));
    need = std::max(need, value);
    if (need >= enough) return kInfinity;
  }
  return need;
}

}  // namespace

void strengthen_bound_dually(Problem& problem, Col column) {
  constexpr double kLargestBound = 1e7;
  constexpr double kLeastShare = 0.1;
  constexpr int kStepsAllowed = 30;
  if (!problem.policy().integer_reductions || !problem.policy().dual || !problem.is_plain(column)) return;
  if (problem.is_binary(column) || problem.times_tightened(column) >= kStepsAllowed) return;
  for (const double direction : {-1.0, 1.0}) {
    if (problem.cost(column) * direction < 0.0) continue;
    const Interval bounds = problem.bounds(column);
    const double bound = direction * bounds.end(direction);
    // A continuous column without a bound is worth more as it is: the dual reductions rest on it.
    if (!problem.is_integer(column) && !is_finite(bounds.width())) continue;
    const double least_gain = problem.is_integer(column) ? 0.5 : std::max(1e-3, kLeastShare * bounds.width());
    const double need = furthest_need(problem, column, direction, bound - least_gain);
    if (std::abs(need) <= kLargestBound) problem.tighten(column, Interval{-kInfinity, need}.times(direction));
  }
}

}  // namespace farkas::presolving
