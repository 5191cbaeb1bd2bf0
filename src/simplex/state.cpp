#include "simplex/state.h"

#include <algorithm>
#include <cmath>

#include "base/compensated_sum.h"

namespace farkas {
namespace {

constexpr int kMostUpdates = 2000;

}  // namespace

SimplexState::SimplexState(const Model& model, const Settings& settings, Deadline& solve_deadline)
    : lp(model, settings.scaling),
      options(settings),
      deadline(&solve_deadline),
      cost(lp.cost),
      lower(lp.lower),
      upper(lp.upper),
      scratch(lp.rows()),
      random(settings.randomseed) {
  factor.set_zero_tolerance(options.zero_tolerance);
  position.assign(lp.variables(), kNonbasic);
  move.assign(lp.variables(), kCannotMove);
  value.assign(lp.variables(), 0.0);
  reduced_cost.assign(lp.variables(), 0.0);
  for (int i = 0; i < m(); ++i) {
    basic.push_back(n() + i);
    position[n() + i] = i;
  }
  basic_value.assign(m(), 0.0);
  edge_weight.assign(m(), 1.0);
  for (int j = 0; j < n(); ++j) move[j] = lower[j] == upper[j] ? kCannotMove : kUp;
  rows.build(lp.matrix, move);
  for (int j = 0; j < n(); ++j) place(j, std::abs(upper[j]) < std::abs(lower[j]));
  load_basic_bounds();
  work = 20 * Work{lp.matrix.nonzeros()};
}

void SimplexState::place(int variable, bool prefer_upper) {
  const double low = lower[variable];
  const double high = upper[variable];
  if (low == -kInfinity && high == kInfinity) {
    set_move(variable, kEitherWay);
    value[variable] = 0.0;
    return;
  }
  const bool at_upper = low == -kInfinity || (prefer_upper && high < kInfinity);
  set_move(variable, low == high ? kCannotMove : (at_upper ? kDown : kUp));
  value[variable] = at_upper ? high : low;
}

void SimplexState::place_all() {
  for (int j = 0; j < lp.variables(); ++j) {
    if (position[j] != kNonbasic) continue;
    if (move[j] == kEitherWay && lp.is_distant(j, std::max(-lower[j], 0.0)) &&
        lp.is_distant(j, std::max(upper[j], 0.0)))
      continue;
    if (j < n() && move[j] == kCannotMove && lower[j] != upper[j] && has_duals) reduced_cost[j] = price(j);
    place(j, move[j] == kCannotMove ? reduced_cost[j] < 0.0 : move[j] == kDown);
  }
  load_basic_bounds();
  has_primal = false;
  work += 4 * Work{lp.variables()};
}

void SimplexState::load_basic_bounds() {
  basic_lower.resize(m());
  basic_upper.resize(m());
  for (int at = 0; at < m(); ++at) {
    basic_lower[at] = lower[basic[at]];
    basic_upper[at] = upper[basic[at]];
  }
}

void SimplexState::exchange(int at, int entering, double entering_value, double leaving_value, Move leaving_move,
                            double pivot) {
  const int leaving = basic[at];
  drift += 1.0 + 1e-3 / std::abs(pivot) + 1e-5 * std::abs(entering_value - value[entering]);
  position[leaving] = kNonbasic;
  value[leaving] = leaving_value;
  set_move(leaving, leaving_move);
  position[entering] = at;
  value[entering] = 0.0;
  reduced_cost[entering] = 0.0;
  set_move(entering, kCannotMove);
  basic[at] = entering;
  basic_value[at] = entering_value;
  basic_lower[at] = lower[entering];
  basic_upper[at] = upper[entering];
  factor.update(at, pivot);
  ++iterations;
  work += 150;
}

bool SimplexState::refactor() {
  has_factors = false;
  for (;;) {
    const LuBuilder::Outcome outcome = factor.factorize(lp.matrix, basic, options.markowitz_threshold, *deadline);
    if (outcome == LuBuilder::Outcome::stopped) return false;
    if (outcome == LuBuilder::Outcome::factorized) return has_factors = true;
    for (const auto [at, row] : factor.dependencies()) {
      const int leaving = basic[at];
      const int logical = n() + row;
      position[leaving] = kNonbasic;
      place(leaving, upper[leaving] - basic_value[at] < basic_value[at] - lower[leaving]);
      basic[at] = logical;
      position[logical] = at;
      move[logical] = kCannotMove;
      value[logical] = 0.0;
      edge_weight[at] = 1.0;
    }
    load_basic_bounds();
    has_primal = has_duals = false;
    ++repairs;
    distrust_factors();
  }
}

bool SimplexState::wants_refactor() const {
  const int updates = factor.updates();
  if (updates < std::max<std::int64_t>(options.least_updates, 1)) return false;
  if (options.most_updates >= 0) return updates >= options.most_updates;
  const Work recomputing = 2 * Work{lp.matrix.nonzeros()} + 6 * Work{n()} + 20 * Work{m()};
  return updates >= kMostUpdates || factor.is_worn(recomputing);
}

void SimplexState::distrust_factors() {
  options.markowitz_threshold =
      std::max(options.markowitz_threshold, std::min(0.5, 3.0 * options.markowitz_threshold + 0.02));
}

double SimplexState::compute_primal() {
  scratch.clear();
  double* sum = scratch.value.data();
  for (int j = 0, end = n(); j < end; ++j) {
    const double x = value[j];
    if (x == 0.0) continue;
    for (const auto [i, a] : slice(lp.matrix, j)) sum[i] -= a * x;
    work += slice(lp.matrix, j).size();
  }
  for (int i = 0, first = n(); i < m(); ++i) sum[i] -= value[first + i];
  scratch.relist(0.0);
  factor.solve(scratch, SolvePurpose::full);
  double change = 0.0;
  for (int at = 0; at < m(); ++at) {
    change = std::max(change, std::abs(basic_value[at] - sum[at]) / (1.0 + std::abs(sum[at])));
    basic_value[at] = sum[at];
  }
  has_primal = true;
  work += n() + 4 * Work{m()};
  return change;
}

void SimplexState::compute_duals() {
  scratch.clear();
  for (int at = 0; at < m(); ++at) scratch.value[at] = cost[basic[at]];
  scratch.relist(0.0);
  factor.solve_transposed(scratch, SolvePurpose::full);
  std::copy(cost.begin(), cost.end(), reduced_cost.begin());
  double* d = reduced_cost.data();
  for (const int i : scratch.nonzeros()) {
    const double y = scratch[i];
    d[n() + i] -= y;
    for (const auto [j, a] : rows.priced(i)) d[j] -= a * y;
    work += 4 + rows.priced(i).size();
  }
  for (const int variable : basic) d[variable] = 0.0;
  has_duals = true;
  work += n() + 3 * Work{m()};
}

void SimplexState::refine() {
  std::vector<CompensatedSum> residual(m());
  for (int j = 0; j < n(); ++j) {
    const double x = position[j] == kNonbasic ? value[j] : basic_value[position[j]];
    if (x == 0.0) continue;
    for (const auto [i, a] : slice(lp.matrix, j)) residual[i] -= a * x;
  }
  scratch.clear();
  for (int i = 0; i < m(); ++i) {
    const int at = position[n() + i];
    scratch.value[i] = (residual[i] -= at == kNonbasic ? value[n() + i] : basic_value[at]).value();
  }
  scratch.relist(0.0);
  factor.solve(scratch, SolvePurpose::full);
  for (const int at : scratch.nonzeros()) basic_value[at] += scratch[at];

  scratch.clear();
  for (int at = 0; at < m(); ++at) scratch.value[at] = basic[at] < n() ? price(basic[at]) : 0.0;
  scratch.relist(0.0);
  factor.solve_transposed(scratch, SolvePurpose::full);
  for (const int i : scratch.nonzeros()) {
    if (position[n() + i] == kNonbasic) reduced_cost[n() + i] -= scratch[i];
    for (const auto [j, a] : rows.priced(i)) reduced_cost[j] -= a * scratch[i];
  }
  work += 4 * Work{lp.matrix.nonzeros()};
}

void SimplexState::restore_costs() {
  if (!costs_differ) return;
  cost = lp.cost;
  costs_differ = false;
  has_duals = false;
}

void SimplexState::restore_bounds() {
  if (!bounds_differ) return;
  lower = lp.lower;
  upper = lp.upper;
  bounds_differ = false;
  place_all();
}

double SimplexState::objective(const std::vector<double>& costs) const {
  double even = 0.0;
  double odd = 0.0;
  int j = 0;
  for (const int end = lp.variables() - 1; j < end; j += 2) {
    even += costs[j] * value[j];
    odd += costs[j + 1] * value[j + 1];
  }
  if (j < lp.variables()) even += costs[j] * value[j];
  for (int at = 0; at < m(); ++at) odd += costs[basic[at]] * basic_value[at];
  return even + odd;
}

Infeasibilities SimplexState::primal_violations() const {
  Infeasibilities found;
  for (int at = 0; at < m(); ++at) {
    if (const double violation = primal_violation(at); violation > primal_tolerance) {
      ++found.count;
      found.sum += violation;
    }
  }
  return found;
}

Infeasibilities SimplexState::dual_violations() const {
  Infeasibilities found;
  for (int j = 0, end = lp.variables(); j < end; ++j) {
    if (const double violation = dual_violation(j); violation > dual_tolerance) {
      ++found.count;
      found.sum += violation;
    }
  }
  return found;
}

}  // namespace farkas
