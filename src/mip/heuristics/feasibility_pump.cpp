#include "mip/heuristics/feasibility_pump.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include "mip/heuristics/fix_and_propagate.h"

namespace farkas {
namespace {

constexpr int kMostRounds = 60;

/// Once propagation fails, the remaining integers are simply rounded.
std::vector<double> round_with_propagation(Worker& worker, std::span<const double> x) {
  Domain& domain = worker.domain;
  std::vector<int> order = worker.problem.integers;
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return x[a] - domain.lower(a) > x[b] - domain.lower(b); });
  worker.spend(30 * size_of(order));
  std::vector<double> rounded(x.begin(), x.end());
  const int level = domain.level();
  for (const int j : order) {
    const double value = std::floor(x[j] + 0.35 + 0.3 * worker.random.uniform());
    if (!domain.is_infeasible() && !domain.is_fixed(j)) try_to_fix(worker, j, value);
    rounded[j] = std::clamp(value, domain.lower(j), domain.upper(j));
  }
  domain.backtrack(level);
  return rounded;
}

std::uint64_t hash_of(const MipProblem& problem, std::span<const double> rounded) {
  std::uint64_t hash = 0;
  for (const int j : problem.integers) hash = Random::mix(hash + std::bit_cast<std::uint64_t>(rounded[j] + 0.0) + 1);
  return hash;
}

/// Breaks a cycle by moving some of the integers that are furthest from the relaxed point over to its other side.
void flip_some(Worker& worker, std::span<const double> x, std::vector<double>& rounded) {
  std::vector<std::pair<double, int>> distances;
  for (const int j : worker.problem.integers) {
    if (std::abs(x[j] - rounded[j]) > 1e-6)
      distances.emplace_back(-std::abs(x[j] - rounded[j]) - 0.3 * worker.random.uniform(), j);
  }
  std::sort(distances.begin(), distances.end());
  distances.resize(std::min(size_of(distances), worker.random.between(5, 20)));
  for (const auto& [distance, j] : distances) rounded[j] += x[j] > rounded[j] ? 1.0 : -1.0;
}

}  // namespace

void feasibility_pump(Worker& worker, std::span<const double> x, Work budget) {
  const MipProblem& problem = worker.problem;
  const std::vector<double>& cost = problem.model.cost;
  SharedSearch& shared = worker.shared;
  const Work limit = worker.work() + budget;
  Simplex lp = worker.relaxation->copy_as_linear_program();
  const std::int64_t iterations = lp.iterations();
  double cost_norm = 0.0;
  for (const double c : cost) cost_norm += c * c;
  double cost_share = cost_norm > 0.0 ? std::sqrt(size_of(problem.integers) / cost_norm) : 0.0;

  std::vector<double> point(x.begin(), x.end());
  std::unordered_set<std::uint64_t> seen;
  std::vector<Candidate> candidates;
  for (int round = 0; round < kMostRounds && worker.work() < limit && !shared.incumbent.exists(); ++round) {
    std::vector<double> rounded = round_with_propagation(worker, point);
    if (!seen.insert(hash_of(problem, rounded)).second) flip_some(worker, point, rounded);
    cost_share *= 0.7;
    for (int j = 0; j < problem.columns(); ++j) {
      double pull = 0.0;
      if (problem.is_integer[j] != 0) {
        // Between its bounds the distance is not linear, so an integer is only pulled from the side it is on.
        const bool pulls_down =
            rounded[j] <= worker.domain.lower(j) || (rounded[j] < worker.domain.upper(j) && point[j] > rounded[j]);
        const bool is_bounded = std::isfinite(worker.domain.trail().bound(j, !pulls_down));
        pull = is_bounded ? (pulls_down ? 1.0 : -1.0) : 0.0;
      }
      lp.set_cost(Col(j), pull + cost_share * cost[j]);
    }
    const Work before = lp.work();
    const LpStatus status = lp.solve({.work_limit = limit - worker.work()});
    worker.spend(lp.work() - before);
    if (status != LpStatus::optimal) break;
    point.assign(lp.primal().begin(), lp.primal().end());
    worker.find_violated(point, shared.settings.miptol, candidates);
    if (candidates.empty()) shared.incumbent.offer(point, "feasibility pump");
  }
  shared.environment.iterations += lp.iterations() - iterations;
}

}  // namespace farkas
