#include "mip/heuristics/neighbourhood.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "mip/heuristics/subproblem.h"

namespace farkas {
namespace {

/// The integers that are not fixed, those that are safest to fix at `target` first: the ones that agree with `x`, that
/// share few rows with those that do not, and whose reduced costs are large.
std::vector<int> fixing_order(Worker& worker, std::span<const double> x, std::span<const double> target,
                              int& disagreeing) {
  const MipProblem& problem = worker.problem;
  const RootReducedCosts& reduced_costs = worker.shared.root_reduced_costs;
  std::vector<int> open;
  std::vector<double> unrest(problem.rows(), 0.0);
  double cost_sum = 0.0;
  disagreeing = 0;
  for (const int j : problem.integers) {
    if (worker.domain.is_fixed(j)) continue;
    open.push_back(j);
    cost_sum += reduced_costs.magnitude(j);
    if (std::abs(x[j] - target[j]) <= 1e-5) continue;
    ++disagreeing;
    for (const int i : problem.column(j).indices()) unrest[i] += 1.0 / problem.row(i).size();
  }
  const double typical_cost = 0.2 * cost_sum / std::max(size_of(open), 1) + 1e-12;
  std::vector<double> risk(problem.columns(), 0.0);
  for (const int j : open) {
    const double distance = std::abs(x[j] - target[j]);
    double nearness = 0.01;
    for (const int i : problem.column(j).indices()) nearness += unrest[i];
    const double doubt = nearness / (problem.column(j).size() + 1) * (0.2 + worker.random.uniform()) /
                         (1.0 + reduced_costs.magnitude(j) / typical_cost);
    risk[j] = distance > 1e-5 ? 1e6 + distance + 0.2 * worker.random.uniform() : doubt;
  }
  std::sort(open.begin(), open.end(), [&](int a, int b) { return risk[a] < risk[b]; });
  worker.spend(3 * Work{problem.model.matrix.nonzeros()} + 40 * size_of(open));
  return open;
}

/// Imposes the bounds if propagation lets them stand.
bool try_bounds(Worker& worker, int j, double lower, double upper) {
  const int level = worker.domain.level();
  if (worker.descend(std::array{BoundChange{j, false, lower}, BoundChange{j, true, upper}})) return true;
  worker.domain.backtrack(level);
  return false;
}

}  // namespace

void NeighbourhoodSearch::run(Worker& worker, std::span<const double> x, Work budget) {
  constexpr int kMostFailures = 50;
  Domain& domain = worker.domain;
  Incumbent& incumbent = worker.shared.incumbent;
  std::vector<double> target(x.begin(), x.end());
  for (const int j : worker.problem.integers) target[j] = std::round(kind_ == Kind::rins ? incumbent.guide()[j] : x[j]);
  int disagreeing = 0;
  const std::vector<int> order = fixing_order(worker, x, target, disagreeing);
  const double most_free = 0.6 * size_of(order);
  const double wanted = width_ * (disagreeing + 5);
  const int to_fix = size_of(order) - static_cast<int>(std::min(wanted, most_free));

  int failures = 0;
  for (int k = 0; k < size_of(order) && failures < kMostFailures; ++k) {
    const int j = order[k];
    if (domain.is_fixed(j)) continue;
    const double value = std::clamp(target[j], domain.lower(j), domain.upper(j));
    if (k < to_fix) {
      failures += static_cast<int>(!try_bounds(worker, j, value, value));
    } else if (kind_ == Kind::rens && domain.upper(j) - domain.lower(j) > 2.0) {
      const double slack = std::floor(width_ / 2.0);
      try_bounds(worker, j, std::floor(x[j]) - slack, std::ceil(x[j]) + slack);
    }
  }

  const auto is_free = [&](int j) { return !domain.is_fixed(j); };
  const std::int64_t improvements = incumbent.improvements();
  const bool is_small =
      static_cast<double>(std::count_if(order.begin(), order.end(), is_free)) <= most_free + kMostFailures;
  const bool is_complete = !is_small || search_domain(worker, budget, kind_ == Kind::rins ? "RINS" : "RENS");
  domain.backtrack(0);
  if (incumbent.improvements() > improvements) return;
  width_ = std::min(width_, most_free / (disagreeing + 5));
  width_ = std::max(is_complete ? 2.0 * width_ : width_ / 1.5, 0.05);
}

}  // namespace farkas
