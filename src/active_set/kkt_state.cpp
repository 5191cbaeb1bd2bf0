#include "active_set/kkt_state.h"

#include <cmath>

#include "model/bounds.h"

namespace farkas {
namespace {

constexpr double kRoundingShare = 1e-13;  ///< Of a magnitude: what rounding may make of it.
constexpr double kResidualShare = 1e-3;   ///< Of a tolerance: what an equation may be off by.
constexpr int kMostRefinements = 5;
constexpr int kMostRepairs = 10;

bool cross(double lower, double upper) { return Interval{lower, upper}.empty(); }

}  // namespace

KktState::KktState(const Model& model, const Settings& settings, Deadline& solve_deadline)
    : qp(model, settings.scaling),
      deadline(solve_deadline),
      feasibility(settings.feastol),
      optimality(settings.optimalitytol),
      markowitz_threshold(std::max(settings.markowitztol, 0.05)) {
  factor.set_zero_tolerance(1e-15);
  variables.resize(pairs());
  weight.assign(pairs(), 1.0);
  hold.assign(pairs(), Hold::none);
  for (int j = 0; j < qp.columns; ++j)
    hold[j] = std::abs(qp.upper[j]) < std::abs(qp.lower[j]) ? Hold::upper : Hold::lower;
  resize();
}

void KktState::resize() {
  variables.resize(2 * std::size_t(pairs()));
  weight.resize(variables.size(), 1.0);
  position.resize(variables.size());
  basic.resize(pairs());
  basic_columns_.resize(pairs());
  magnitude_.resize(pairs());
  residual_.resize(pairs());
  crossed_bounds = 0;
  for (int k = 0; k < pairs(); ++k) crossed_bounds += static_cast<int>(cross(qp.lower[k], qp.upper[k]));
  tightness = 0.0;
  has_factors = is_accurate = false;
  settle_all();
}

void KktState::add_column(int variable, double times, ScatteredVector& sum) {
  const int column = qp.system_column(variable);
  if (column >= pairs()) {
    sum.add(column - pairs(), times);
    return;
  }
  for (const auto [i, a] : slice(qp.system, column)) sum.add(i, times * a);
  work += 2 * slice(qp.system, column).size();
}

void KktState::set_bounds(int pair, double model_lower, double model_upper) {
  const double lower = model_lower / qp.unit[pair];
  const double upper = model_upper / qp.unit[pair];
  crossed_bounds += static_cast<int>(cross(lower, upper)) - static_cast<int>(cross(qp.lower[pair], qp.upper[pair]));
  // A level that was fixed has no side of its own, so it takes the one on which it can stay.
  if (hold[pair] != Hold::none && qp.lower[pair] == qp.upper[pair]) {
    if (qp.lower[pair] == lower) hold[pair] = Hold::lower;
    if (qp.upper[pair] == upper) hold[pair] = Hold::upper;
  }
  qp.lower[pair] = lower;
  qp.upper[pair] = upper;
  settle(pair);
}

// Scaling may tighten a tolerance, but not loosen it.
double KktState::user_tolerance(int variable) const {
  const int pair = pair_of(variable);
  if (variable == pair) return feasibility / std::max(1.0, qp.unit[pair]);
  return optimality * std::min(1.0, qp.unit[pair]) / qp.objective_unit;
}

void KktState::set_tightness(double share) {
  if (share == tightness) return;
  tightness = share;
  for (int k = 0; k < pairs(); ++k) {
    const double nearer_bound = std::min(std::abs(qp.lower[k]), std::abs(qp.upper[k]));
    level(k).tolerance = share * user_tolerance(k) + (nearer_bound < kInfinity ? kRoundingShare * nearer_bound : 0.0);
    multiplier(k).tolerance =
        share * user_tolerance(pairs() + k) + (k < qp.columns ? kRoundingShare * std::abs(qp.cost[k]) : 0.0);
  }
  work += 6 * Work{pairs()};
}

Hold KktState::nearest_hold(int pair) const {
  const KktVariable& z = level(pair);
  if (z.value <= qp.lower[pair] + z.tolerance) return Hold::lower;
  return z.value >= qp.upper[pair] - z.tolerance ? Hold::upper : Hold::between;
}

void KktState::bound_multiplier(int pair) {
  const bool is_fixed = hold[pair] != Hold::none && qp.lower[pair] == qp.upper[pair];
  multiplier(pair).lower = is_fixed || hold[pair] == Hold::upper ? -kInfinity : 0.0;
  multiplier(pair).upper = is_fixed || hold[pair] == Hold::lower ? kInfinity : 0.0;
}

void KktState::settle(int pair) {
  KktVariable& z = level(pair);
  z.lower = qp.lower[pair];
  z.upper = qp.upper[pair];
  Hold& at = hold[pair];
  if (at == Hold::lower && std::isinf(z.lower)) at = std::isinf(z.upper) ? Hold::between : Hold::upper;
  if (at == Hold::upper && std::isinf(z.upper)) at = std::isinf(z.lower) ? Hold::between : Hold::lower;
  if (at == Hold::between && !cross(z.lower, z.upper)) at = nearest_hold(pair);
  bound_multiplier(pair);
  if (at == Hold::between) return;
  double& value = at == Hold::none ? multiplier(pair).value : z.value;
  const double place = at == Hold::none ? 0.0 : (at == Hold::lower ? z.lower : z.upper);
  if (value != place) is_accurate = false;
  value = place;
}

void KktState::settle_all() {
  for (int k = 0; k < pairs(); ++k) settle(k);
  is_settled = true;
  work += 5 * Work{pairs()};
}

LuBuilder::Outcome KktState::refactorize() {
  for (int at = 0; at < pairs(); ++at) basic_columns_[at] = qp.system_column(basic[at]);
  const LuBuilder::Outcome outcome = factor.factorize(qp.system, basic_columns_, markowitz_threshold, deadline);
  has_factors = outcome == LuBuilder::Outcome::factorized;
  if (!has_factors) is_settled = false;
  return outcome;
}

// Up to signs the basis is symmetric, and a largest independent set of columns of a symmetric matrix spans a regular
// principal submatrix. So exchanging each dependent variable for its partner is a repair.
LuBuilder::Outcome KktState::factorize_holds() {
  for (int attempt = 0;; ++attempt) {
    for (int k = 0; k < pairs(); ++k) {
      basic[k] = hold[k] == Hold::none ? k : pairs() + k;
      position[basic[k]] = k;
      position[partner(basic[k])] = kNonbasic;
    }
    const LuBuilder::Outcome outcome = refactorize();
    if (outcome != LuBuilder::Outcome::singular || attempt == kMostRepairs) return outcome;
    for (const Dependency& dependency : factor.dependencies()) {
      const int k = dependency.position;
      hold[k] = hold[k] == Hold::none ? nearest_hold(k) : Hold::none;
    }
  }
}

// Also computes the objective. Returns the worst residual, as a multiple of what its equation is allowed.
double KktState::compute_residual() {
  const int n = qp.columns;
  double* residual = residual_.value.data();
  double* magnitude = magnitude_.data();
  for (int k = 0; k < pairs(); ++k) {
    residual[k] = k < n ? qp.cost[k] : 0.0;
    magnitude[k] = std::abs(residual[k]);
  }
  const auto subtract = [&](int column, double value) {
    if (value == 0.0) return;
    for (const auto [i, a] : slice(qp.system, column)) {
      residual[i] -= a * value;
      magnitude[i] += std::abs(a * value);
    }
    work += 2 * slice(qp.system, column).size();
  };
  for (int j = 0; j < n; ++j) subtract(j, level(j).value);
  objective = 0.0;
  for (int j = 0; j < n; ++j) objective += 0.5 * level(j).value * (qp.cost[j] + residual[j]);
  for (int k = n; k < pairs(); ++k) subtract(k, multiplier(k).value);

  double worst = 0.0;
  for (int k = 0; k < pairs(); ++k) {
    const KktVariable& own = k < n ? multiplier(k) : level(k);
    residual[k] -= own.value;
    const double allowed = kResidualShare * own.tolerance + kRoundingShare * magnitude[k];
    if (!(std::abs(residual[k]) <= worst * allowed))
      worst = std::isfinite(residual[k]) ? std::abs(residual[k]) / allowed : kInfinity;
  }
  residual_.relist(0.0);
  work += 6 * Work{pairs()};
  return worst;
}

bool KktState::refresh() {
  double error = compute_residual();
  for (int round = 0; error > 1.0 && error < kInfinity && round < kMostRefinements; ++round) {
    double largest = 0.0;
    for (const int i : residual_.nonzeros()) largest = std::max(largest, std::abs(residual_[i]));
    const double scale = std::min(largest, 1.0);  // The solve drops entries by their absolute size.
    for (const int i : residual_.nonzeros()) residual_.value[i] /= scale;
    factor.solve(residual_, SolvePurpose::full);
    for (const int at : residual_.nonzeros()) variables[basic[at]].value += scale * residual_[at];
    error = compute_residual();
  }
  // Within the tolerances, although not well within, is the most that an ill-conditioned basis gives.
  is_accurate = error <= 1.0 / (kResidualShare * tightness);
  return is_accurate;
}

}  // namespace farkas
