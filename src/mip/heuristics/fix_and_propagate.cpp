#include "mip/heuristics/fix_and_propagate.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "mip/quadratic/refinement.h"

namespace farkas {

bool try_to_fix(Worker& worker, int column, double value) {
  Domain& domain = worker.domain;
  const int level = domain.level();
  const double fixed = std::clamp(std::round(value), domain.lower(column), domain.upper(column));
  if (worker.descend(std::array{BoundChange{column, false, fixed}, BoundChange{column, true, fixed}})) return true;
  domain.backtrack(level);
  const bool goes_down = fixed == domain.upper(column) || (fixed > domain.lower(column) && value < fixed);
  worker.descend({column, goes_down, goes_down ? fixed - 1.0 : fixed + 1.0});
  return false;
}

void fix_and_propagate(Worker& worker, std::span<const double> target, bool at_random, Work budget) {
  constexpr int kMostFailures = 100;
  const MipProblem& problem = worker.problem;
  Domain& domain = worker.domain;
  const Work limit = worker.work() + budget;
  const int level = domain.level();

  // A column that is raised from its lower bound implies the most, and the surest of those go first.
  std::vector<std::pair<double, int>> order;
  std::vector<double> value(target.begin(), target.end());
  for (const int j : problem.integers) {
    if (domain.is_fixed(j)) continue;
    if (at_random) value[j] = std::floor(target[j] + 0.1 + 0.8 * worker.random.uniform());
    const double doubt = std::abs(target[j] - std::round(value[j])) + 1e-3 * worker.random.uniform();
    const bool is_raised = std::round(value[j]) > domain.lower(j);
    order.emplace_back(is_raised ? doubt : 2.0 + doubt, j);
  }
  std::sort(order.begin(), order.end());
  worker.spend(30 * size_of(order));

  int failures = 0;
  bool is_alive = true;
  for (auto next = order.begin(); next != order.end() && is_alive;) {
    if (domain.is_fixed(next->second)) {
      ++next;
    } else if (!try_to_fix(worker, next->second, value[next->second])) {
      is_alive = !domain.is_infeasible() && ++failures < kMostFailures;
    }
    is_alive = is_alive && worker.work() < limit;
  }

  if (is_alive && size_of(problem.integers) == problem.columns()) {
    worker.shared.incumbent.offer(domain.trail().lowers(), "fix and propagate");
  } else if (is_alive) {
    std::vector<BoundChange> fixings;
    for (const auto& [rank, j] : order) {
      fixings.push_back({j, false, domain.lower(j)});
      fixings.push_back({j, true, domain.upper(j)});
    }
    domain.backtrack(level);
    Trial trial(worker);
    if (worker.descend(fixings) && worker.solve({.work_limit = budget}) == LpStatus::optimal) {
      offer_optimum(worker, "fix and propagate");
    }
    trial.end();
  }
  domain.backtrack(level);
}

}  // namespace farkas
