#include "mip/known_optimum.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

constexpr double kTolerance = 1e-5;

}  // namespace

bool KnownOptimum::satisfies(BoundChange bound) const {
  const double excess = bound.is_upper ? x_[bound.column] - bound.value : bound.value - x_[bound.column];
  return excess <= kTolerance * std::max(1.0, 1e-3 * std::abs(x_[bound.column]));
}

bool KnownOptimum::lies_within(std::span<const double> lower, std::span<const double> upper) const {
  for (int j = 0; j < size_of(x_); ++j) {
    if (!satisfies({j, false, lower[j]}) || !satisfies({j, true, upper[j]})) return false;
  }
  return is_active();
}

void KnownOptimum::check_row(std::string_view source, SparseView row, double upper) {
  if (!is_active()) return;
  double size = 1.0;
  for (const auto [j, a] : row) size = std::max(size, std::abs(a * x_[j]));
  if (dot(row, x_) - upper > kTolerance * size) report(source);
}

void KnownOptimum::check_conflict(std::string_view source, std::span<const BoundChange> bounds) {
  if (is_active() && std::all_of(bounds.begin(), bounds.end(), [&](BoundChange bound) { return satisfies(bound); })) {
    report(source);
  }
}

void KnownOptimum::check_box(std::string_view source, std::span<const double> lower, std::span<const double> upper) {
  if (is_active() && !lies_within(lower, upper)) report(source);
}

void KnownOptimum::report(std::string_view source) {
  if (is_active()) log_.warn("The known optimum is removed by: {}", source);
  stop_following();
}

void KnownOptimum::note_cutoff(double cutoff) {
  if (cutoff < objective_ + 1e-7 * std::max(1.0, std::abs(objective_))) stop_following();
}

}  // namespace farkas
