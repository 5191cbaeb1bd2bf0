#include "simplex/dual_pricing.h"

#include <algorithm>

namespace farkas {
namespace {

constexpr double kLeastWeight = 1e-4;

double squared_violation(double value, double lower, double upper, double tolerance) {
  const double violation = std::max(lower - value, value - upper);
  return kept_if(violation > tolerance, violation * violation);
}

}  // namespace

void DualPricing::restart(SimplexState& state) {
  uses_devex_ = state.options.dual_devex;
  costly_iterations_ = 0;
  if (uses_devex_) reset_reference(state);
}

void DualPricing::reload(const SimplexState& state) {
  candidates_.reset(state.m());
  const double tolerance = state.primal_tolerance;
  for (int at = 0, end = state.m(); at < end; ++at) {
    candidates_.set_unwatched(
        at, squared_violation(state.basic_value[at], state.basic_lower[at], state.basic_upper[at], tolerance));
  }
}

void DualPricing::revisit(const SimplexState& state, int position) {
  const double violation = squared_violation(state.basic_value[position], state.basic_lower[position],
                                             state.basic_upper[position], state.primal_tolerance);
  candidates_.set(position, violation, state.edge_weight[position]);
}

std::optional<int> DualPricing::most_infeasible(SimplexState& state, Tableau& tableau) {
  for (;;) {
    const int position = candidates_.best(state.edge_weight, state.work);
    if (position == Candidates::kNone) return std::nullopt;
    tableau.compute_multipliers(state, position);
    if (uses_devex_) return position;
    // The multipliers give the exact weight. A position that only won by a weight far too small has to compete again.
    const double estimate = state.edge_weight[position];
    state.edge_weight[position] = std::max(kLeastWeight, tableau.multipliers().squared_norm());
    if (!(estimate < 0.25 * state.edge_weight[position])) return position;
  }
}

template <typename NewWeight>
void DualPricing::move_along(SimplexState& state, const ScatteredVector& column, double step, NewWeight new_weight) {
  double* value = state.basic_value.data();
  double* weight = state.edge_weight.data();
  const double* lower = state.basic_lower.data();
  const double* upper = state.basic_upper.data();
  const double tolerance = state.primal_tolerance;
  const auto move = [&](int at) {
    const double alpha = column[at];
    weight[at] = new_weight(at, weight[at], alpha);
    value[at] -= step * alpha;
    return squared_violation(value[at], lower[at], upper[at], tolerance);
  };
  if (candidates_.keep_watching(column.count)) {
    for (const int at : column.nonzeros()) {
      const double violation = move(at);
      candidates_.set(at, violation, weight[at]);
    }
  } else {
    for (const int at : column.nonzeros()) candidates_.set_unwatched(at, move(at));
  }
  state.work += 5 * column.count;
}

void DualPricing::shift_values(SimplexState& state, const ScatteredVector& change) {
  move_along(state, change, 1.0, [](int, double weight, double) { return weight; });
}

void DualPricing::pivot(SimplexState& state, const Tableau& tableau, int position, double step) {
  const double pivot = tableau.column()[position];
  if (uses_devex_) {
    const double entering = std::max(1.0, devex_weight(state, tableau, position) / (pivot * pivot));
    move_along(state, tableau.column(), step,
               [=](int, double weight, double alpha) { return std::max(weight, entering * alpha * alpha); });
    state.edge_weight[position] = entering;
    return;
  }
  const double entering = state.edge_weight[position] / (pivot * pivot);
  const double cross_factor = -2.0 / pivot;
  const double* cross = tableau.cross_terms().value.data();
  move_along(state, tableau.column(), step, [=](int at, double weight, double alpha) {
    return std::max(kLeastWeight, weight + alpha * (entering * alpha + cross_factor * cross[at]));
  });
  state.edge_weight[position] = std::max(kLeastWeight, entering);
  weigh_cost_of_weights(state, tableau);
}

// Steepest edge seldom saves enough iterations to pay for a solve that is far denser than all the rest of one.
void DualPricing::weigh_cost_of_weights(SimplexState& state, const Tableau& tableau) {
  constexpr int kPatience = 200;
  const int rest = tableau.column().count + tableau.row().size() + 100;
  costly_iterations_ =
      tableau.cross_terms().count > 20 * rest ? costly_iterations_ + 1 : std::max(costly_iterations_ - 1, 0);
  if (costly_iterations_ < kPatience || !state.options.may_switch_to_devex) return;
  uses_devex_ = true;
  reset_reference(state);
}

double DualPricing::devex_weight(SimplexState& state, const Tableau& tableau, int position) {
  const int leaving = state.basic[position];
  double exact = in_reference_[leaving];
  for (const auto [j, alpha] : tableau.row()) exact += j == leaving ? 0.0 : in_reference_[j] * alpha * alpha;
  exact = std::max(exact, 1.0);
  if (state.edge_weight[position] <= 9.0 * exact) return exact;
  reset_reference(state);
  return 1.0;
}

void DualPricing::reset_reference(SimplexState& state) {
  in_reference_.assign(state.lp.variables(), 0);
  for (const int variable : state.basic) in_reference_[variable] = 1;
  std::fill(state.edge_weight.begin(), state.edge_weight.end(), 1.0);
}

void compute_edge_weights(SimplexState& state, int first, Work budget) {
  const Work limit = state.total_work() + budget;
  for (int at = first; at < state.m() && state.total_work() < limit; ++at) {
    if (at % 256 == 255 && state.deadline->expired()) return;
    state.scratch.clear();
    state.scratch.add(at, 1.0);
    state.factor.solve_transposed(state.scratch, SolvePurpose::other_row);
    state.edge_weight[at] = std::max(kLeastWeight, state.scratch.squared_norm());
  }
}

}  // namespace farkas
