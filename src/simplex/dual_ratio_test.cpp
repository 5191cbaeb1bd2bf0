#include "simplex/dual_ratio_test.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace farkas {
namespace {

double slope_loss(const SimplexState& state, const DualRatioTest::Breakpoint& point) {
  if (state.move[point.variable] == kEitherWay) return kInfinity;  // It may have bounds, but is on neither.
  return point.rate * (state.upper[point.variable] - state.lower[point.variable]);
}

}  // namespace

std::optional<Entry> DualRatioTest::choose(SimplexState& state, SparseView row, double violation) {
  const int count = collect(state, row, violation > 0.0 ? 1.0 : -1.0);
  state.work += 2 * row.size() + 5 * count;
  if (count == 0) return std::nullopt;
  const double slope = std::abs(violation);
  if (!form_groups(state, keep_reachable(state, count, slope), slope)) return std::nullopt;
  return row[points_[pick_group_and_pivot()].place];
}

int DualRatioTest::collect(const SimplexState& state, SparseView row, double sign) {
  if (size_of(points_) <= row.size()) points_.resize(row.size() + row.size() / 2 + 1);
  // Updated factors are less exact, so small entries are more likely to be noise.
  const int updates = state.factor.updates();
  const double least_rate = state.options.pivot_tolerance * (updates < 10 ? 1.0 : (updates < 20 ? 10.0 : 100.0));
  const Move* move = state.move.data();
  const double* d = state.reduced_cost.data();
  Breakpoint* points = points_.data();
  int count = 0;
  for (int k = 0; k < row.size(); ++k) {
    const auto [j, alpha] = row[k];
    double direction = move[j];
    if (move[j] == kEitherWay) [[unlikely]]
      direction = sign * alpha > 0.0 ? 1.0 : -1.0;
    const double rate = sign * alpha * direction;
    points[count] = {direction * d[j], rate, j, k};
    count += static_cast<int>(rate > least_rate);
  }
  const double tolerance = state.dual_tolerance;
  double step = kInfinity;
  for (int k = 0; k < count; ++k) {
    if (points[k].slack + tolerance < step * points[k].rate) [[unlikely]] {
      step = (points[k].slack + tolerance) / points[k].rate;
    }
  }
  first_step_ = step;
  return count;
}

// Moves the breakpoints that the step could reach to the front, in a few passes with a growing step.
int DualRatioTest::keep_reachable(const SimplexState& state, int count, double slope) {
  const double tolerance = state.dual_tolerance;
  Breakpoint* points = points_.data();
  int kept = 0;
  double step = std::max(first_step_, 0.0) * (1.0 + 1e-12);
  while (kept < count) {
    double next_step = kInfinity;
    for (int k = kept; k < count; ++k) {
      if (points[k].slack <= step * points[k].rate) [[unlikely]] {
        slope -= slope_loss(state, points[k]);
        std::swap(points[k], points[kept++]);
      } else if (points[k].slack + tolerance < next_step * points[k].rate) [[unlikely]] {
        next_step = (points[k].slack + tolerance) / points[k].rate;
      }
    }
    if (slope <= 0.0 || next_step == kInfinity) break;
    step = 4.0 * next_step;
  }
  return kept;
}

// Returns false if the slope is still positive after the last breakpoint.
bool DualRatioTest::form_groups(const SimplexState& state, int count, double slope) {
  const double tolerance = state.dual_tolerance;
  Breakpoint* points = points_.data();
  group_starts_.assign(1, 0);
  int grouped = 0;
  double step = first_step_;
  while (grouped < count) {
    step += 1e-12 * std::abs(step);
    double next_step = kInfinity;
    for (int k = grouped; k < count; ++k) {
      if (points[k].slack <= step * points[k].rate) {
        slope -= slope_loss(state, points[k]);
        std::swap(points[k], points[grouped++]);
      } else if (points[k].slack + tolerance < next_step * points[k].rate) {
        next_step = (points[k].slack + tolerance) / points[k].rate;
      }
    }
    if (grouped == group_starts_.back()) break;
    group_starts_.push_back(grouped);
    if (slope <= state.primal_tolerance) return true;
    step = next_step;
  }
  return false;
}

int DualRatioTest::pick_group_and_pivot() {
  double largest = 0.0;
  for (int k = 0; k < group_starts_.back(); ++k) largest = std::max(largest, points_[k].rate);
  const double acceptable = std::min(0.1 * largest, 1.0);
  for (int group = size_of(group_starts_) - 2;; --group) {
    int best = passed_ = group_starts_[group];
    for (int k = best + 1; k < group_starts_[group + 1]; ++k) {
      if (points_[k].rate > points_[best].rate) best = k;
    }
    if (points_[best].rate >= acceptable || group == 0) return best;
  }
}

}  // namespace farkas
