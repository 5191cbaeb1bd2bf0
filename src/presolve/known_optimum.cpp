#include "presolve/known_optimum.h"

namespace farkas::presolving {
namespace {

/// Relative to the magnitudes involved; looser than the solver's, since the point comes from elsewhere.
constexpr double kTolerance = 1e-5;

bool is_within(double value, Interval range, double magnitude) {
  return std::abs(value - range.clamp(value)) <= kTolerance * std::max(1.0, magnitude);
}

}  // namespace

KnownOptimum::KnownOptimum(const Problem& problem, std::span<const double> x, const Log& log)
    : problem_(problem), log_(log), x_(x.begin(), x.end()) {
  if (x_.empty()) return;
  if (size_of(x_) == problem.columns()) {
    objective_ = objective();
    if (is_intact()) return;
  }
  log_.warn("Presolve: the known optimum does not satisfy the model");
  x_.clear();
}

void KnownOptimum::check(const char* reduction, bool is_dual) {
  if (x_.empty()) return;
  x_.resize(problem_.columns(), 0.0);
  const std::vector<Step>& steps = problem_.history().steps;
  for (; steps_seen_ < steps.size(); ++steps_seen_) redo_primal(steps[steps_seen_], x_);
  if (is_dual) {
    for (Col column{0}; column < problem_.columns(); ++column) x_[column] = problem_.bounds(column).clamp(x_[column]);
  }
  if (is_intact()) return;
  if (is_dual && !problem_.has_verdict()) {
    log_.info("Presolve: the known optimum is not followed beyond the dual reduction '{}'", reduction);
  } else {
    log_.warn("Presolve: the known optimum is cut off by '{}'", reduction);
  }
  x_.clear();
}

double KnownOptimum::objective() const {
  CompensatedSum sum(problem_.offset());
  for (Col column{0}; column < problem_.columns(); ++column) {
    if (!problem_.is_live(column)) continue;
    const double x = x_[column];
    sum += (problem_.cost(column) + problem_.quadratic().diagonal(column) * x / 2.0) * x;
    problem_.quadratic().for_each_product(column, [&](int other, double f) { sum += f * x_[other] * x / 2.0; });
  }
  return sum.value();
}

bool KnownOptimum::is_intact() const {
  if (problem_.has_verdict() || !is_within(objective(), {objective_, objective_}, std::abs(objective_))) return false;
  for (Col column{0}; column < problem_.columns(); ++column) {
    const double value = x_[column];
    if (!is_within(value, problem_.bounds(column), std::abs(value))) return false;
    if (problem_.is_integer(column) && std::abs(value - std::rint(value)) > kTolerance) return false;
  }
  for (Row row{0}; row < problem_.rows(); ++row) {
    double activity = 0.0;
    double magnitude = 0.0;
    for (const Cell<Col>& cell : problem_.cells(row)) {
      activity += cell.value * x_[cell.index];
      magnitude = std::max(magnitude, std::abs(cell.value * x_[cell.index]));
    }
    if (problem_.is_live(row) && !is_within(activity, problem_.sides(row), magnitude)) return false;
  }
  return true;
}

}  // namespace farkas::presolving
