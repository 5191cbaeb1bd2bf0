#include "mip/cuts/lp_point.h"

namespace farkas {
namespace {

constexpr double kHugeBound = 1e9;

LpPoint::Variable make_variable(double value, double lower, double upper, bool is_integral) {
  if (is_integral) {
    lower = std::ceil(lower - 1e-5);
    upper = std::floor(upper + 1e-5);
  }
  return {value, std::abs(lower) < kHugeBound ? lower : -kInfinity, std::abs(upper) < kHugeBound ? upper : kInfinity,
          is_integral};
}

}  // namespace

void LpPoint::load(const SeparationRound& round) {
  round_ = &round;
  if (loads_ == 0) {
    nearest_.resize(columns());
    for (int i = 0; i < problem.rows(); ++i) is_integral_row_.push_back(has_integral_activity(problem.row(i)) ? 1 : 0);
  }
  refresh_variable_bounds();
  ++loads_;
  variables_.resize(columns() + round.lp.rows());
  load_columns();
  load_rows();
  work += 5 * Work{variables()};
}

void LpPoint::refresh_variable_bounds() {
  const bool has_grown = implications_.size() > known_implications_ + known_implications_ / 8;
  if (loads_ > 0 && !has_grown) return;
  known_implications_ = implications_.size();
  work += variable_bounds_.rebuild(problem, implications_, round_->lower, round_->upper);
}

void LpPoint::load_columns() {
  const std::span<const double> x = round_->lp.primal();
  fractional_.clear();
  for (int j = 0; j < columns(); ++j) {
    double lower = round_->lower[j];
    double upper = round_->upper[j];
    if (upper >= kHugeBound) {
      for (const VariableBound& bound : variable_bounds_.of(j, true)) {
        upper = std::min(upper, std::max(bound.at_zero, bound.at_one));
      }
    }
    if (lower <= -kHugeBound) {
      for (const VariableBound& bound : variable_bounds_.of(j, false)) {
        lower = std::max(lower, std::min(bound.at_zero, bound.at_one));
      }
    }
    variables_[j] = make_variable(x[j], lower, upper, problem.is_integral[j] != 0);
    if (variables_[j].is_integral && variables_[j].fractionality() > kAtBound) fractional_.push_back(j);
  }
}

void LpPoint::load_rows() {
  const std::span<const double> activities = round_->lp.row_activities();
  for (int i = 0; i < problem.rows(); ++i) {
    variables_[columns() + i] =
        make_variable(activities[i], problem.row_lower[i], problem.row_upper[i], is_integral_row_[i] != 0);
  }
  for (int i = problem.rows(); i < rows(); ++i) {
    variables_[columns() + i] =
        make_variable(activities[i], -kInfinity, round_->cuts.upper[i - problem.rows()], has_integral_activity(row(i)));
  }
}

bool LpPoint::has_integral_activity(SparseView entries) const {
  for (const auto [j, a] : entries) {
    if (problem.is_integral[j] == 0 || a != std::floor(a)) return false;
  }
  return true;
}

// Of bounds that are equally near, the one with the least slope is the strongest away from the point.
LpPoint::AffineBound LpPoint::nearest_on_side(int column, bool is_upper) {
  const Variable& x = variables_[column];
  AffineBound best;
  for (const VariableBound& bound : variable_bounds_.of(column, is_upper)) {
    work += 4;
    const Variable& y = variables_[bound.binary];
    const double at_zero = is_upper ? std::min(bound.at_zero, x.upper) : std::max(bound.at_zero, x.lower);
    const double at_one = is_upper ? std::min(bound.at_one, x.upper) : std::max(bound.at_one, x.lower);
    const double slope = at_one - at_zero;
    if (!y.is_binary() || !(std::abs(at_zero) + std::abs(at_one) < kHugeBound) || std::abs(slope) < kAtBound) continue;
    const double excess = x.value - (at_zero + slope * y.value);
    const double distance = is_upper ? -excess : excess;
    if (distance < best.distance - kAtBound ||
        (distance < best.distance + kAtBound && std::abs(slope) < std::abs(best.slope))) {
      best = {bound.binary, at_zero, slope, distance};
    }
  }
  return best;
}

void LpPoint::find_nearest(int column) {
  const Variable& x = variables_[column];
  Nearest& nearest = nearest_[column];
  nearest = {{}, {}, !x.is_integral, loads_};
  if (x.is_binary()) return;
  nearest.lower = nearest_on_side(column, false);
  nearest.upper = nearest_on_side(column, true);
  if (!x.is_integral) return;
  const double distance = std::min(nearest.lower.distance, nearest.upper.distance);
  nearest.acts_continuous =
      problem.is_integer[column] == 0 ? distance < kInfinity : distance <= kAtBound && x.distance() > kAtBound;
}

}  // namespace farkas
