#include "simplex/primal_ratio_test.h"

#include <algorithm>
#include <cmath>

namespace farkas {

std::optional<PrimalRatioTest::Block> PrimalRatioTest::choose(SimplexState& state, const ScatteredVector& column,
                                                              int entering, double direction,
                                                              const std::vector<std::int8_t>& side) {
  const int updates = state.factor.updates();
  const double least_rate = state.options.pivot_tolerance * (updates < 10 ? 1.0 : (updates < 20 ? 10.0 : 100.0));
  const double own_room = direction * ((direction > 0.0 ? state.upper : state.lower)[entering] - state.value[entering]);
  double longest_step = own_room;
  walls_.clear();
  crossings_.clear();
  for (const int at : column.nonzeros()) {
    const double rate = std::abs(column[at]);
    if (rate <= least_rate) continue;
    const bool rises = direction * column[at] < 0.0;
    const int outside = side[state.basic[at]];
    if (outside == (rises ? 1 : -1)) continue;
    const double to_upper = state.basic_upper[at] - state.basic_value[at];
    const double to_lower = state.basic_value[at] - state.basic_lower[at];
    if (outside != 0) crossings_.push_back({{at, -(rises ? to_lower : to_upper) / rate, !rises}, rate});
    const double room = rises ? to_upper : to_lower;
    if (room == kInfinity || room > longest_step * rate) continue;
    longest_step = std::min(longest_step, std::max(room + state.primal_tolerance, 0.0) / rate);
    walls_.push_back({{at, room / rate, rises}, rate});
  }
  state.work += 6 * column.count;

  std::optional<Point> wall;
  for (const Point& point : walls_) {
    if (point.block.step <= longest_step && (!wall || point.rate > wall->rate)) wall = point;
  }
  if (own_room < kInfinity && own_room <= longest_step) wall = {{kBoundFlip, own_room, direction > 0.0}, 1.0};

  const double slope = std::abs(state.reduced_cost[entering]);
  const std::optional<Point> crossing = last_useful_crossing(slope, longest_step);
  if (!crossing) return wall ? std::optional(wall->block) : std::nullopt;
  double slope_left = slope;
  for (const Point& point : crossings_) slope_left -= point.rate;
  const bool wall_is_better = wall && slope_left > state.dual_tolerance && wall->rate >= 0.01 * crossing->rate;
  return wall_is_better ? wall->block : crossing->block;
}

// Leaves in `crossings_` those within the step. Among the ones up to where the slope turns, gives the last whose pivot
// is not much smaller than the others.
std::optional<PrimalRatioTest::Point> PrimalRatioTest::last_useful_crossing(double slope, double longest_step) {
  std::erase_if(crossings_, [&](const Point& point) { return point.block.step > longest_step; });
  std::sort(crossings_.begin(), crossings_.end(),
            [](const Point& a, const Point& b) { return a.block.step < b.block.step; });
  std::optional<Point> chosen;
  double largest = 0.0;
  for (const Point& point : crossings_) {
    largest = std::max(largest, point.rate);
    if (point.rate >= 0.1 * largest) chosen = point;
    slope -= point.rate;
    if (slope <= 0.0) break;
  }
  return chosen;
}

}  // namespace farkas
