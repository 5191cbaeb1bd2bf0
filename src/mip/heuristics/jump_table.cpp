#include "mip/heuristics/jump_table.h"

#include <algorithm>
#include <cmath>

#include "base/scattered_vector.h"

namespace farkas {
namespace {

constexpr double kRowTolerance = 1e-8;
constexpr double kLeastGain = 1e-9;
constexpr double kLeastStep = 1e-11;
/// Beyond this, values would drown the other terms of their rows.
constexpr double kLargestValue = 1e9;

/// Weights rise by a share of themselves, so that recent trouble outweighs old, until they are this large.
constexpr double kEndOfGrowth = 1e8;

/// The mean magnitude of the nonzeros.
double scale_of(std::span<const double> coefficients) {
  double sum = 0.0;
  int count = 0;
  for (const double a : coefficients) {
    sum += std::abs(a);
    count += static_cast<int>(a != 0.0);
  }
  return count == 0 ? 1.0 : sum / count;
}

double rise_of(double weight, double scale, double least, double share) {
  return (least + share * std::min(weight * scale, kEndOfGrowth)) / scale;
}

}  // namespace

void JumpTable::Subset::assign(int item, bool is_member) {
  if (is_member == (place[item] >= 0)) return;
  if (is_member) {
    place[item] = size_of(members);
    members.push_back(item);
  } else {
    place[members.back()] = place[item];
    members[place[item]] = members.back();
    members.pop_back();
    place[item] = -1;
  }
}

double JumpTable::RowState::violation(double at) const {
  const double excess = std::max(lower - at, at - upper);
  return kept_if(excess > kRowTolerance, excess + scale);
}

JumpTable::JumpTable(const MipProblem& problem, std::span<const double> lower, std::span<const double> upper,
                     std::vector<double> x)
    : problem_(problem),
      lower_(lower),
      upper_(upper),
      x_(std::move(x)),
      jumps_(problem.columns()),
      objective_(problem.model.offset),
      objective_scale_(scale_of(problem.model.cost)) {
  violated_.place.assign(problem.rows(), -1);
  gainful_.place.assign(problem.columns(), -1);
  rows_.reserve(problem.rows());
  for (int i = 0; i < problem.rows(); ++i) {
    const double scale = scale_of(problem.row(i).values());
    rows_.push_back({problem.row_lower[i], problem.row_upper[i], dot(problem.row(i), x_), 1.0 / scale, scale, 0.0});
    violated_.assign(i, rows_[i].violation(rows_[i].activity) > 0.0);
  }
  for (int j = 0; j < problem.columns(); ++j) {
    objective_ += problem.model.cost[j] * x_[j];
    aim(j);
  }
  work_ += problem.rows() + problem.by_rows.nonzeros();
}

bool JumpTable::jump_violates_a_row(int j) const {
  for (const auto [i, a] : problem_.column(j)) {
    if (rows_[i].violation(rows_[i].activity + a * jumps_[j].step) > 0.0) return true;
  }
  return false;
}

// The weighted excess is convex and piecewise linear in one column, with a kink wherever a row reaches a side. For an
// integer each kink is rounded to where its side holds. The sweep finds the lowest kink or bound apart from the present
// value.
double JumpTable::best_value(int j) {
  const bool integral = problem_.is_integral[j] != 0;
  double slope = objective_weight_ * problem_.model.cost[j];
  kinks_.clear();
  const auto add_kink = [&](double value, double rise) {
    if (value <= std::max(lower_[j], -kLargestValue)) {
      slope += rise;
    } else if (value < std::min(upper_[j], kLargestValue)) {
      kinks_.emplace_back(value, rise);
    }
  };
  for (const auto [i, a] : problem_.column(j)) {
    const RowState& row = rows_[i];
    const double from = x_[j] + ((a > 0.0 ? row.lower : row.upper) - row.activity) / a;
    const double to = x_[j] + ((a > 0.0 ? row.upper : row.lower) - row.activity) / a;
    const double rise = row.weight * std::abs(a);
    if (from > -kInfinity) {
      slope -= rise;
      add_kink(integral ? std::ceil(from - kLeastStep) : from, rise);
    }
    if (to < kInfinity) add_kink(integral ? std::floor(to + kLeastStep) : to, rise);
  }
  for (const double bound : {lower_[j], upper_[j]}) {
    if (std::abs(bound) <= kLargestValue) kinks_.emplace_back(bound, 0.0);
  }
  if (integral) {
    add_kink(x_[j] - 1.0, 0.0);
    add_kink(x_[j] + 1.0, 0.0);
  }
  std::sort(kinks_.begin(), kinks_.end());
  work_ += 2 * problem_.column(j).size() + 6 * size_of(kinks_);

  double best = x_[j];
  double above_best = kInfinity;
  double previous = kinks_.empty() ? 0.0 : kinks_.front().first;
  for (const auto& [value, rise] : kinks_) {
    above_best += slope * (value - previous);
    previous = value;
    slope += rise;
    const double distance = std::abs(value - x_[j]);
    if (distance < kLeastStep) continue;
    const bool is_nearer = distance < std::abs(best - x_[j]);
    if (best == x_[j] || above_best < (is_nearer ? kLeastGain : -kLeastGain)) {
      best = value;
      above_best = 0.0;
    }
  }
  return best;
}

void JumpTable::aim(int j) {
  const double value = has_choice(j) ? best_value(j) : (x_[j] == lower_[j] ? upper_[j] : lower_[j]);
  const double step = value - x_[j];
  double gain = -objective_weight_ * problem_.model.cost[j] * step;
  for (const auto [i, a] : problem_.column(j)) {
    RowState& row = rows_[i];
    gain += row.weight * (row.violation(row.activity) - row.violation(row.activity + a * step));
    row.reach = std::max(row.reach, std::abs(a * step));
  }
  jumps_[j] = {step, 0.0};
  add_gain(j, gain);
  work_ += 4 + problem_.column(j).size();
}

void JumpTable::add_gain(int j, double gain) { gainful_.assign(j, (jumps_[j].gain += gain) > kLeastGain); }

void JumpTable::set_activity(int i, double activity) {
  const RowState row = rows_[i];
  rows_[i].activity = activity;
  violated_.assign(i, row.violation(activity) > 0.0);
  // No gain changes while both activities are out of every jump's reach of the sides.
  const double least = std::min(activity, row.activity) - row.reach;
  const double greatest = std::max(activity, row.activity) + row.reach;
  if (least >= row.lower && greatest <= row.upper) return;

  const double rise = row.violation(activity) - row.violation(row.activity);
  for (const auto [j, a] : problem_.row(i)) {
    const double shift = a * jumps_[j].step;
    add_gain(j, row.weight * (rise - row.violation(activity + shift) + row.violation(row.activity + shift)));
  }
  work_ += 2 * problem_.row(i).size();
}

void JumpTable::jump(int j) {
  const double value = std::clamp(x_[j] + jumps_[j].step, lower_[j], upper_[j]);
  const double step = value - x_[j];
  x_[j] = value;
  objective_ += problem_.model.cost[j] * step;
  for (const auto [i, a] : problem_.column(j)) set_activity(i, rows_[i].activity + a * step);
  work_ += 2 * problem_.column(j).size();
  aim(j);
}

void JumpTable::raise_violated_weights() {
  for (const int i : violated_.members) {
    const double rise = rise_of(rows_[i].weight, rows_[i].scale, 1.0, 0.05);
    rows_[i].weight += rise;
    const RowState row = rows_[i];
    const double violation = row.violation(row.activity);
    for (const auto [j, a] : problem_.row(i)) {
      add_gain(j, rise * (violation - row.violation(row.activity + a * jumps_[j].step)));
    }
    work_ += 2 + 2 * problem_.row(i).size();
  }
}

void JumpTable::raise_objective_weight() {
  const double rise = rise_of(objective_weight_, objective_scale_, 0.1, 0.2);
  objective_weight_ += rise;
  for (int j = 0; j < problem_.columns(); ++j) {
    if (problem_.model.cost[j] == 0.0) continue;
    if (has_choice(j)) {
      aim(j);
    } else {
      add_gain(j, -rise * problem_.model.cost[j] * jumps_[j].step);
    }
  }
  work_ += problem_.columns();
}

void JumpTable::recompute() {
  for (int i = 0; i < problem_.rows(); ++i) {
    const double activity = dot(problem_.row(i), x_);
    if (activity != rows_[i].activity) set_activity(i, activity);
  }
  objective_ = problem_.model.offset;
  for (int j = 0; j < problem_.columns(); ++j) objective_ += problem_.model.cost[j] * x_[j];
  work_ += problem_.columns() + problem_.rows() + problem_.by_rows.nonzeros() / 2;
}

}  // namespace farkas
