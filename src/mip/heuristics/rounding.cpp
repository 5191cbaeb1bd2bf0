#include "mip/heuristics/rounding.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

/// A point with its row activities.
class MovingPoint {
 public:
  MovingPoint(Worker& worker, std::span<const double> x)
      : worker_(worker),
        problem_(worker.problem),
        x_(x.begin(), x.end()),
        activity_(multiply(problem_.model.matrix, x)) {
    worker.spend(2 * Work{problem_.model.matrix.nonzeros()});
  }

  [[nodiscard]] double operator[](int j) const { return x_[j]; }
  /// Positive above the upper side, negative below the lower one.
  [[nodiscard]] double excess(int i, double change = 0.0) const {
    const double activity = activity_[i] + change;
    const double beyond = activity - std::max(problem_.row_lower[i], std::min(activity, problem_.row_upper[i]));
    return std::abs(beyond) > 0.5 * worker_.shared.settings.feastol ? beyond : 0.0;
  }

  /// How many more rows would be violated after a move.
  [[nodiscard]] int damage(int j, double step) const {
    int count = 0;
    for (const auto [i, a] : problem_.column(j))
      count += static_cast<int>(excess(i, a * step) != 0.0) - static_cast<int>(excess(i) != 0.0);
    worker_.spend(5 * problem_.column(j).size());
    return count;
  }

  /// The longest part of a step that the column's global bounds allow.
  [[nodiscard]] double within_bounds(int j, double step) const {
    const Trail& trail = worker_.domain.trail();
    return std::max(trail.root_bound(j, false), std::min(x_[j] + step, trail.root_bound(j, true))) - x_[j];
  }

  /// The longest part of a step that violates no row.
  [[nodiscard]] double within_rows(int j, double step) const {
    double length = std::abs(step);
    for (const auto [i, a] : problem_.column(j)) {
      const double room = a * step > 0.0 ? problem_.row_upper[i] - activity_[i] : activity_[i] - problem_.row_lower[i];
      length = std::min(length, std::max(room, 0.0) / std::abs(a));
    }
    return std::copysign(length, step);
  }

  /// Appends the rows that are violated afterwards.
  void move(int j, double step, std::vector<int>& violated) {
    x_[j] += step;
    for (const auto [i, a] : problem_.column(j)) {
      activity_[i] += a * step;
      if (excess(i) != 0.0) violated.push_back(i);
    }
  }

  void offer(std::string_view source) const {
    double objective = problem_.model.offset;
    for (int j = 0; j < problem_.columns(); ++j) objective += problem_.model.cost[j] * x_[j];
    for (int i = 0; i < problem_.rows(); ++i) {
      if (excess(i) != 0.0) return;
    }
    if (objective <= worker_.shared.incumbent.cutoff()) worker_.shared.incumbent.offer(x_, source);
  }

 private:
  Worker& worker_;
  const MipProblem& problem_;
  std::vector<double> x_;
  std::vector<double> activity_;
};

struct Shift {
  int column = -1;
  double step = 0.0;
};

bool is_fractional(double value) { return std::abs(value - std::round(value)) > 1e-9; }

/// The move that reduces a row's violation with the least damage to other rows, and then to the objective. A column
/// never moves back the way it came.
Shift best_repair(Worker& worker, const MovingPoint& point, int row, const std::vector<std::int8_t>& last_direction) {
  const MipProblem& problem = worker.problem;
  const double excess = point.excess(row);
  Shift best;
  std::pair<double, double> best_rank(kInfinity, kInfinity);
  for (const auto [j, a] : problem.row(row)) {
    double step = -excess / a;
    if (last_direction[j] * step < 0.0) continue;
    const bool is_rounding = problem.is_integer[j] != 0 && is_fractional(point[j]);
    if (problem.is_integer[j] != 0) {
      const double target = point[j] + (is_rounding ? 0.0 : step);
      step = (step > 0.0 ? std::ceil(target - 1e-9) : std::floor(target + 1e-9)) - point[j];
    }
    step = point.within_bounds(j, step);
    if (std::abs(step) < 1e-9) continue;
    const std::pair rank(point.damage(j, step) - (is_rounding ? 0.5 : 0.0),
                         problem.model.cost[j] * step / std::min(std::abs(a * step), std::abs(excess)));
    if (rank < best_rank) {
      best_rank = rank;
      best = {j, step};
    }
  }
  worker.spend(4 * problem.row(row).size());
  return best;
}

}  // namespace

void round_by_locks(Worker& worker, std::span<const double> x, std::span<const Candidate> candidates,
                    std::string_view source) {
  const MipProblem& problem = worker.problem;
  if (problem.has_other_entities) return;
  const auto rounded = [&](int j) {
    const bool down = problem.down_locks[j] == 0 && (problem.up_locks[j] > 0 || problem.model.cost[j] >= 0.0);
    return down ? std::floor(x[j]) : std::ceil(x[j]);
  };
  double objective = worker.relaxation->objective();
  for (const Candidate& candidate : candidates) {
    const int j = candidate.subject;
    if (problem.down_locks[j] > 0 && problem.up_locks[j] > 0) return;
    objective += problem.model.cost[j] * (rounded(j) - x[j]);
  }
  if (objective > worker.shared.incumbent.cutoff()) return;
  std::vector<double> point(x.begin(), x.end());
  for (const Candidate& candidate : candidates) point[candidate.subject] = rounded(candidate.subject);
  worker.shared.incumbent.offer(point, source);
}

void round_and_shift(Worker& worker, std::span<const double> x) {
  const MipProblem& problem = worker.problem;
  const Work limit = worker.work() + 30 * (Work{problem.model.matrix.nonzeros()} + 1000);
  MovingPoint point(worker, x);
  std::vector<int> fractional;
  for (const int j : problem.integers) {
    if (is_fractional(x[j])) fractional.push_back(j);
  }
  std::stable_sort(fractional.begin(), fractional.end(),
                   [&](int a, int b) { return x[a] - std::floor(x[a]) > x[b] - std::floor(x[b]); });
  std::vector<std::int8_t> last_direction(problem.columns(), 0);
  std::vector<int> violated;
  for (const int j : fractional) {
    if (!is_fractional(point[j])) continue;
    const double down = std::floor(point[j]) - point[j];
    const double up = down + 1.0;
    const double cost = problem.model.cost[j];
    const bool goes_up =
        std::tuple(point.damage(j, up), cost * up, up) < std::tuple(point.damage(j, down), cost * down, -down);
    last_direction[j] = goes_up ? 1 : -1;
    point.move(j, goes_up ? up : down, violated);
    while (!violated.empty()) {
      const int row = violated.back();
      violated.pop_back();
      if (point.excess(row) == 0.0) continue;
      const Shift shift = best_repair(worker, point, row, last_direction);
      if (shift.column < 0 || worker.work() > limit) return;
      if (problem.is_integer[shift.column] != 0) last_direction[shift.column] = shift.step > 0.0 ? 1 : -1;
      point.move(shift.column, shift.step, violated);
    }
  }
  point.offer("shifting");
}

void improve_by_single_moves(Worker& worker) {
  const MipProblem& problem = worker.problem;
  const std::vector<double>& cost = problem.model.cost;
  const std::span<const double> best = worker.shared.incumbent.guide();
  MovingPoint point(worker, best);
  const auto possible_step = [&](int j) {
    if (cost[j] == 0.0) return 0.0;
    const double room = (cost[j] > 0.0 ? problem.lower[j] : problem.upper[j]) - point[j];
    if (room * cost[j] >= 0.0) return 0.0;
    const double step = point.within_rows(j, room);
    return std::abs(step) < 1e9 ? std::trunc(step + std::copysign(1e-9, step)) : 0.0;
  };
  std::vector<std::pair<double, int>> moves;
  for (const int j : problem.integers) {
    if (const double step = possible_step(j); step != 0.0) moves.emplace_back(cost[j] * step, j);
  }
  if (moves.empty()) return;
  std::sort(moves.begin(), moves.end());
  std::vector<int> violated;
  for (const auto& [gain, j] : moves) point.move(j, possible_step(j), violated);
  point.offer("single moves");
}

}  // namespace farkas
