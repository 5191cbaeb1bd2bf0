#include "mip/domain/reduced_cost_fixing.h"

#include <cmath>

namespace farkas {
namespace {

constexpr double kLeastReducedCost = 1e-5;

BoundChange furthest_integer(int column, double value, double reduced_cost, double gap) {
  const double steps = std::floor(std::max(gap, 0.0) / std::abs(reduced_cost) + 1e-6);
  return {column, reduced_cost > 0.0, std::round(value) + std::copysign(steps, reduced_cost)};
}

double gap_with_margin(double cutoff, double objective) { return cutoff - objective + 1e-7 + 1e-11 * std::abs(cutoff); }

}  // namespace

void find_reduced_cost_bounds(const MipProblem& problem, const Domain& domain, Relaxation& relaxation, double cutoff,
                              std::vector<BoundChange>& bounds) {
  if (cutoff == kInfinity) return;
  const double gap = gap_with_margin(cutoff, relaxation.objective());
  const std::span<const double> x = relaxation.primal();
  for (const int j : problem.integers) {
    const double range = domain.upper(j) - domain.lower(j);
    if (range == 0.0) continue;
    const double d = relaxation.reduced_cost(Col(j));
    if (std::abs(d) < kLeastReducedCost || std::abs(d) * range <= gap || gap > 1e6 * std::abs(d)) continue;
    const BoundChange bound = furthest_integer(j, x[j], d, gap);
    if (!domain.trail().holds(bound)) bounds.push_back(bound);
  }
}

void RootReducedCosts::record(Relaxation& relaxation) {
  const std::span<const double> x = relaxation.primal();
  const double objective = relaxation.objective();
  for (const int j : problem_->integers) {
    const double d = relaxation.reduced_cost(Col(j));
    Record& old = records_[j];
    if (std::abs(d) < kLeastReducedCost || objective + std::abs(d) <= old.objective + std::abs(old.reduced_cost))
      continue;
    old = {objective, d, x[j]};
  }
}

void RootReducedCosts::apply(double cutoff, Domain& domain) const {
  if (cutoff == kInfinity) return;
  for (const int j : problem_->integers) {
    const Record& record = records_[j];
    const double gap = gap_with_margin(cutoff, record.objective);
    if (gap > 1e6 * std::abs(record.reduced_cost)) continue;
    domain.impose_globally(furthest_integer(j, record.value, record.reduced_cost, gap));
  }
}

}  // namespace farkas
