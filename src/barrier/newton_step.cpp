#include "barrier/newton_step.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "barrier/vectors.h"

namespace farkas {
namespace {

constexpr double kLongestStep = 1e3;
constexpr double kFinestAccuracy = 1e-14;

StepLengths at_most_one(StepLengths step) { return {std::min(step.primal, 1.0), std::min(step.dual, 1.0)}; }

/// The entry that reaches zero first.
int blocking_entry(std::span<const double> change, std::span<const double> inverse) {
  int blocking = 0;
  double fastest = 0.0;
  for (int k = 0; k < size_of(change); ++k) {
    if (-change[k] * inverse[k] > fastest) [[unlikely]] {
      fastest = -change[k] * inverse[k];
      blocking = k;
    }
  }
  return blocking;
}

}  // namespace

NewtonStep::NewtonStep(const StandardForm& form, KktSystem& system, int most_correctors)
    : form_(form),
      system_(system),
      most_correctors_(most_correctors),
      refinement_(form.columns(), form.rows()),
      inverse_slack_(form.bounds()),
      inverse_multiplier_(form.bounds()),
      change_(form.bounds()),
      rhs_(form.columns() + form.rows()),
      direction_(form),
      trial_(most_correctors > 0 ? Iterate(form) : Iterate()) {}

std::span<const double> NewtonStep::weights(const Iterate& point) {
  for (int k = 0, end = form_.bounds(); k < end; ++k) {
    inverse_slack_[k] = 1.0 / point.slack[k];
    inverse_multiplier_[k] = 1.0 / point.multiplier[k];
  }
  const std::span weights = std::span(rhs_).first(form_.columns());
  std::fill(weights.begin(), weights.end(), 0.0);
  add_over_bounds(form_, weights, 1.0, [&](int k) { return point.multiplier[k] * inverse_slack_[k]; });
  // A free column would swamp the normal equations. It gets the weight of a bound at ten times its magnitude.
  const double mean = inner_product(point.slack, point.multiplier) / std::max(form_.bounds(), 1);
  for (int j = form_.bounded; j < form_.columns(); ++j) {
    if (form_.curvature[j] == 0.0) weights[j] = std::min(1e-6, 1e-2 * mean / (1.0 + point.xy[j] * point.xy[j]));
  }
  return weights;
}

// An error matters if it rivals the infeasibility that the step is to remove. Once that is gone, it matters if it
// would show in the duality gap or in the final tolerances.
void NewtonStep::choose_accuracy(const Iterate& point, const Residuals& residuals) {
  const int n = form_.columns();
  const auto allowed = [&](std::span<const double> infeasibility, std::span<const double> partner) {
    const double unnoticed = 1e-2 * residuals.complementarity / (1.0 + euclidean_norm(partner));
    return std::max(0.03 * euclidean_norm(infeasibility), std::clamp(unnoticed, kFinestAccuracy, 1e-6));
  };
  const std::span<const double> equations = residuals.equations;
  const std::span<const double> xy = point.xy;
  accuracy_ = {.columns = allowed(equations.first(n), xy.first(n)),
               .rows = allowed(equations.subspan(n), xy.subspan(n))};
}

// Linearising gives z ds + s dz = change for each bound, with ds = +-dx + its residual.
double NewtonStep::solve(const Iterate& point, const Residuals& residuals, Care care, Iterate& direction) {
  const double* z = point.multiplier.data();
  const double* bound_residual = residuals.bounds.data();
  const double* change = change_.data();
  const double* inverse = inverse_slack_.data();
  rhs_ = residuals.equations;
  add_over_bounds(form_, rhs_, -1.0, [=](int k) { return (z[k] * bound_residual[k] - change[k]) * inverse[k]; });
  double error = 0.0;
  if (care == Care::refined) {
    error = refinement_.solve(system_, rhs_, accuracy_, direction.xy);
  } else {
    system_.solve(rhs_, direction.xy, {});
  }
  spread_to_bounds(form_, direction.xy, direction.slack, [=](int k) { return bound_residual[k]; });
  for (int k = 0, end = form_.bounds(); k < end; ++k) {
    direction.multiplier[k] = (change[k] - z[k] * direction.slack[k]) * inverse[k];
  }
  return error;
}

StepLengths NewtonStep::longest(const Iterate& direction) const {
  return {1.0 / std::max(fastest_decline(direction.slack, inverse_slack_), 1.0 / kLongestStep),
          1.0 / std::max(fastest_decline(direction.multiplier, inverse_multiplier_), 1.0 / kLongestStep)};
}

double NewtonStep::mean_product(const Iterate& point, StepLengths step) const {
  double sum = 0.0;
  for (int k = 0, end = form_.bounds(); k < end; ++k) {
    sum += (point.slack[k] + step.primal * direction_.slack[k]) *
           (point.multiplier[k] + step.dual * direction_.multiplier[k]);
  }
  return sum / form_.bounds();
}

// Looks a little beyond the present step, and asks the products that would stray there to stay near the target.
bool NewtonStep::try_corrector(const Iterate& point, const Residuals& residuals, double target, StepLengths& step) {
  const StepLengths now = at_most_one(step);
  if (std::min(now.primal, now.dual) > 0.9) return false;
  const StepLengths aim = at_most_one({1.5 * now.primal + 0.2, 1.5 * now.dual + 0.2});
  const double low = 0.1 * target;
  const double high = 10.0 * target;
  for (int k = 0, end = form_.bounds(); k < end; ++k) {
    const double product = (point.slack[k] + aim.primal * direction_.slack[k]) *
                           (point.multiplier[k] + aim.dual * direction_.multiplier[k]);
    change_[k] += std::max(std::min(std::max(product, low), high) - product, -high);
  }
  const double error = solve(point, residuals, Care::refined, trial_);
  const StepLengths reached = longest(trial_);
  const StepLengths then = at_most_one(reached);
  if (!(then.primal * then.dual > now.primal * now.dual) || error > std::max(1.0, 2.0 * error_)) return false;
  std::swap(direction_, trial_);
  step = reached;
  error_ = error;
  return then.primal + then.dual > now.primal + now.dual + 0.1 * (aim.primal + aim.dual - now.primal - now.dual);
}

// Mehrotra's rule: stop short of the boundary by as much as keeps the blocking product near the mean.
StepLengths NewtonStep::damped(const Iterate& point, StepLengths step) const {
  const double least_fraction = 0.95;
  const StepLengths full = at_most_one(step);
  const double product = 0.05 * mean_product(point, full);
  const auto length = [&](double most, double value, double change, double partner) {
    const double wanted = partner > 0.0 ? (product / partner - value) / change : 0.0;
    return most == kLongestStep ? 1.0 : std::clamp(wanted, least_fraction * most, (1.0 - 1e-6) * most);
  };
  const int p = blocking_entry(direction_.slack, inverse_slack_);
  const int d = blocking_entry(direction_.multiplier, inverse_multiplier_);
  return at_most_one({length(step.primal, point.slack[p], direction_.slack[p],
                             point.multiplier[p] + full.dual * direction_.multiplier[p]),
                      length(step.dual, point.multiplier[d], direction_.multiplier[d],
                             point.slack[d] + full.primal * direction_.slack[d])});
}

// Unequal steps add (primal - dual) Q dx to the dual residual, so a QP takes them only if that does no harm.
StepLengths NewtonStep::balanced(const Residuals& residuals, StepLengths step) const {
  if (!form_.is_quadratic || step.primal == step.dual) return step;
  const double common = std::min(step.primal, step.dual);
  double before = 0.0;
  double after = 0.0;
  for (int j = 0; j < form_.columns(); ++j) {
    const double residual = residuals.equations[j];
    const double left =
        (1.0 - step.dual) * residual + (step.primal - step.dual) * form_.hessian_product(j, direction_.xy);
    before += residual * residual;
    after += left * left;
  }
  const double harmless = (1.0 - 0.5 * common) * std::sqrt(before);
  return std::sqrt(after) <= harmless ? step : StepLengths{common, common};
}

// The affine step aims at zero products. The better it does, the lower the target; its second-order error is corrected.
double NewtonStep::predict(const Iterate& point, const Residuals& residuals) {
  const int bounds = form_.bounds();
  for (int k = 0; k < bounds; ++k) change_[k] = -point.slack[k] * point.multiplier[k];
  solve(point, residuals, Care::rough, direction_);
  const double mean = residuals.complementarity / bounds;
  const double reduction = mean_product(point, at_most_one(longest(direction_))) / mean;
  const double target = mean * std::clamp(reduction * reduction * reduction, 1e-6, 1.0);
  for (int k = 0; k < bounds; ++k) change_[k] += target - direction_.slack[k] * direction_.multiplier[k];
  return target;
}

double NewtonStep::find(const Iterate& point, const Residuals& residuals) {
  choose_accuracy(point, residuals);
  if (form_.bounds() == 0) {
    // The optimality conditions are linear, so one exact step ends the solve.
    constexpr double kTighter = 1e-7;
    accuracy_ = {kTighter * accuracy_.columns + kFinestAccuracy, kTighter * accuracy_.rows + kFinestAccuracy};
    step_ = {1.0, 1.0};
    return error_ = kTighter * solve(point, residuals, Care::refined, direction_);
  }
  const double target = predict(point, residuals);
  error_ = solve(point, residuals, Care::refined, direction_);
  StepLengths step = longest(direction_);
  for (int left = most_correctors_; left > 0 && try_corrector(point, residuals, target, step);) --left;
  step_ = balanced(residuals, damped(point, step));
  return error_;
}

StepLengths NewtonStep::move(Iterate& point) const {
  const StepLengths step = step_;
  if (!std::isfinite(step.primal + step.dual + error_)) return {};
  const int n = form_.columns();
  add_multiple(std::span(point.xy).first(n), step.primal, direction_.xy);
  add_multiple(point.slack, step.primal, direction_.slack);
  add_multiple(std::span(point.xy).subspan(n), step.dual, std::span(direction_.xy).subspan(n));
  add_multiple(point.multiplier, step.dual, direction_.multiplier);
  return step;
}

}  // namespace farkas
