#include "barrier/crossover.h"

#include <algorithm>
#include <cmath>

#include "barrier/starting_basis.h"

namespace farkas {
namespace {

/// A push ignores smaller entries of the tableau.
constexpr double kLeastPivot = 1e-6;
/// By how much a push may overshoot a bound for the sake of a larger pivot.
constexpr double kOvershoot = 1e-8;
constexpr int kPushesBetweenPolls = 32;

}  // namespace

Crossover::Crossover(const Model& model, const InteriorSolution& interior, const Settings& settings, Deadline& deadline)
    : state_(model, settings, deadline),
      value_(state_.lp.variables()),
      multiplier_(state_.lp.variables(), 0.0),
      is_linear_(model.hessian.nonzeros() == 0) {
  tableau_.resize(state_.n(), state_.m());
  state_.options.markowitz_threshold = std::max(state_.options.markowitz_threshold, 0.1);
  const ScaledLp& lp = state_.lp;
  for (int j = 0; j < lp.variables(); ++j) {
    if (interior.side[j] == BasisStatus::superbasic) {
      value_[j] = interior.value[j] / lp.unit[j];
      loose_.push_back(j);
      continue;
    }
    const bool at_upper = (interior.side[j] == BasisStatus::at_upper) == (lp.unit[j] > 0.0);
    const double d = interior.multiplier[j] * lp.unit[j] / lp.cost_unit;
    value_[j] = at_upper ? lp.upper[j] : lp.lower[j];
    multiplier_[j] = lp.lower[j] == lp.upper[j] ? d : (at_upper ? std::min(d, 0.0) : std::max(d, 0.0));
  }
  std::stable_sort(loose_.begin(), loose_.end(),
                   [&](int a, int b) { return interior.freedom[a] > interior.freedom[b]; });
}

bool Crossover::is_at_bound(int variable) const {
  return value_[variable] == state_.lower[variable] || value_[variable] == state_.upper[variable];
}

Move Crossover::move_of(int variable) const {
  if (state_.lower[variable] == state_.upper[variable]) return kCannotMove;
  if (value_[variable] == state_.lower[variable]) return kUp;
  return value_[variable] == state_.upper[variable] ? kDown : kEitherWay;
}

bool Crossover::choose_basis() {
  // Logicals go first: they keep the factors sparse, and are never a poor pivot.
  std::vector<int> wanted = loose_;
  std::stable_partition(wanted.begin(), wanted.end(), [&](int j) { return j >= state_.n(); });
  // In an LP the primal pushes bring in the rest, with better pivots than a choice among all of them would have.
  if (is_linear_) wanted.resize(std::min(size_of(wanted), state_.m()));
  std::optional<std::vector<int>> basic = starting_basis(state_.lp.matrix, wanted, *state_.deadline);
  if (!basic) return false;
  state_.basic = std::move(*basic);
  std::fill(state_.position.begin(), state_.position.end(), kNonbasic);
  for (int at = 0; at < state_.m(); ++at) state_.position[state_.basic[at]] = at;
  for (int j = 0; j < state_.lp.variables(); ++j) {
    state_.set_move(j, state_.position[j] == kNonbasic ? move_of(j) : kCannotMove);
  }
  return true;
}

bool Crossover::refactor() {
  for (int at = 0; at < state_.m(); ++at) state_.basic_value[at] = value_[state_.basic[at]];
  state_.load_basic_bounds();
  return state_.refactor();
}

// Both the pivot row and the pivot column are in the tableau. If they disagree, the exchange is left out.
bool Crossover::exchange(int at, int entering, double row_pivot) {
  if (tableau_.pivot_error(at, row_pivot) > 1e-3) return refactor();
  state_.exchange(at, entering, 0.0, 0.0, move_of(state_.basic[at]), tableau_.column()[at]);
  return (!state_.wants_refactor() && tableau_.pivot_error(at, row_pivot) < 1e-8) || refactor();
}

// The largest pivot among the blockers that are reached within the longest step (Harris, 1973).
std::optional<Crossover::Blocker> Crossover::harris_choice(double longest_step) const {
  std::optional<Blocker> chosen;
  for (const Blocker& blocker : blockers_) {
    if (blocker.step <= longest_step && (!chosen || std::abs(blocker.pivot) > std::abs(chosen->pivot)))
      chosen = blocker;
  }
  return chosen;
}

bool Crossover::push_primal() {
  for (const int j : loose_) {
    if (state_.position[j] != kNonbasic) continue;
    if (!state_.has_factors && !refactor()) return false;
    if (!push_value(j) || (++pushes_ % kPushesBetweenPolls == 0 && state_.deadline->expired())) return false;
  }
  return true;
}

bool Crossover::push_value(int variable) {
  const std::vector<double>& lower = state_.lower;
  const std::vector<double>& upper = state_.upper;
  const double from = value_[variable];
  double goal = from - lower[variable] <= upper[variable] - from ? lower[variable] : upper[variable];
  if (std::isinf(goal)) goal = 0.0;
  const double direction = goal > from ? 1.0 : -1.0;
  const double distance = std::abs(goal - from);

  tableau_.compute_column(state_, variable);
  const ScatteredVector& column = tableau_.column();
  double longest_step = distance;
  blockers_.clear();
  for (const int at : column.nonzeros()) {
    const double rate = std::abs(column[at]);
    if (rate < kLeastPivot) continue;
    const int j = state_.basic[at];
    const bool rises = direction * column[at] < 0.0;
    const double room = multiplier_[j] != 0.0 ? 0.0 : (rises ? upper[j] - value_[j] : value_[j] - lower[j]);
    if (room > longest_step * rate) continue;
    longest_step = std::min(longest_step, (room + kOvershoot) / rate);
    blockers_.push_back({at, room / rate, column[at]});
  }
  const std::optional<Blocker> blocker = longest_step < distance ? harris_choice(longest_step) : std::nullopt;

  const double change = direction * (blocker ? blocker->step : distance);
  for (const int at : change != 0.0 ? column.nonzeros() : std::span<const int>()) {
    const int j = state_.basic[at];
    if (multiplier_[j] == 0.0) value_[j] = std::clamp(value_[j] - change * column[at], lower[j], upper[j]);
  }
  if (!blocker) {
    value_[variable] = goal;
    state_.set_move(variable, move_of(variable));
    return true;
  }
  value_[variable] += change;
  const int leaving = state_.basic[blocker->index];
  if (multiplier_[leaving] == 0.0) value_[leaving] = direction * blocker->pivot < 0.0 ? upper[leaving] : lower[leaving];
  tableau_.compute_multipliers(state_, blocker->index);
  const std::vector<double>& row = tableau_.multipliers().value;
  const int n = state_.n();
  return exchange(blocker->index, variable,
                  variable < n ? dot(slice(state_.lp.matrix, variable), row) : row[variable - n]);
}

bool Crossover::push_dual() {
  const std::vector<int> first_basic = state_.basic;
  for (const int j : first_basic) {
    if (multiplier_[j] == 0.0 || state_.position[j] == kNonbasic) continue;
    if (!state_.has_factors && !refactor()) return false;
    if (!push_multiplier(j) || (++pushes_ % kPushesBetweenPolls == 0 && state_.deadline->expired())) return false;
  }
  return true;
}

// Subtracting a multiple of the variable's tableau row from the multipliers is a change of the duals.
bool Crossover::push_multiplier(int variable) {
  const int at = state_.position[variable];
  const double direction = multiplier_[variable] > 0.0 ? 1.0 : -1.0;
  const double distance = std::abs(multiplier_[variable]);

  tableau_.compute_multipliers(state_, at);
  tableau_.compute_row(state_);
  double longest_step = distance;
  blockers_.clear();
  for (const auto [j, alpha] : tableau_.row()) {
    const Move move = state_.move[j];
    const double rate = move == kEitherWay ? std::abs(alpha) : move * direction * alpha;
    const double room = std::abs(multiplier_[j]);
    if (rate < kLeastPivot || room > longest_step * rate) continue;
    longest_step = std::min(longest_step, (room + kOvershoot) / rate);
    blockers_.push_back({j, room / rate, alpha});
  }
  const std::optional<Blocker> blocker = longest_step < distance ? harris_choice(longest_step) : std::nullopt;

  const double change = direction * (blocker ? blocker->step : distance);
  for (const auto [j, alpha] : change != 0.0 ? tableau_.row() : SparseView()) {
    const Move move = state_.move[j];
    if (state_.position[j] != kNonbasic || move == kEitherWay) continue;
    const double d = multiplier_[j] - change * alpha;
    multiplier_[j] = move * d >= 0.0 ? d : 0.0;
  }
  multiplier_[variable] = blocker ? multiplier_[variable] - change : 0.0;
  if (!blocker) return true;
  multiplier_[blocker->index] = 0.0;
  tableau_.compute_column(state_, blocker->index);
  return exchange(at, blocker->index, blocker->pivot);
}

Basis Crossover::basis() const {
  Basis basis;
  for (int j = 0; j < state_.lp.variables(); ++j) {
    const bool is_column = j < state_.n();
    BasisStatus status = BasisStatus::superbasic;
    if (state_.position[j] != kNonbasic) {
      status = BasisStatus::basic;
    } else if (is_at_bound(j)) {
      const bool at_upper = state_.lower[j] == state_.upper[j] ? !is_column : value_[j] == state_.upper[j];
      status = at_upper == is_column ? BasisStatus::at_upper : BasisStatus::at_lower;
    }
    (is_column ? basis.columns : basis.rows).push_back(status);
  }
  return basis;
}

void Crossover::update(LpSolution& solution) const {
  const ScaledLp& lp = state_.lp;
  const int n = state_.n();
  solution.basis = basis();
  const std::vector<double> old_duals = solution.duals;
  for (int i = 0; i < state_.m(); ++i) solution.duals[i] = multiplier_[n + i] * lp.cost_unit / lp.unit[n + i] + 0.0;
  for (int j = 0; j < n; ++j) {
    double& d = solution.reduced_costs[j];
    if (lp.lower[j] != lp.upper[j]) {
      d = multiplier_[j] * lp.cost_unit / lp.unit[j];
      continue;
    }
    // The tableau rows leave out fixed columns.
    for (const auto [i, a] : slice(lp.matrix, j))
      d += a * lp.unit[n + i] / lp.unit[j] * (solution.duals[i] - old_duals[i]);
  }
}

}  // namespace farkas
