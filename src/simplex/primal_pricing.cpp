#include "simplex/primal_pricing.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

double squared_violation(const SimplexState& state, int variable) {
  const double violation = state.dual_violation(variable);
  return kept_if(violation > state.dual_tolerance, violation * violation);
}

}  // namespace

void PrimalPricing::restart(const SimplexState& state) {
  const bool is_very_wide = state.n() > 10000 && state.n() > 50 * Work{state.m()};
  const bool partial = state.options.primal_pricing < 0 || (state.options.primal_pricing == 0 && is_very_wide);
  const double section = state.options.partial_pricing_factor * std::max(0.5 * state.m(), 0.02 * state.n());
  section_ = partial ? 1 + static_cast<int>(std::min<double>(section, state.lp.variables())) : 0;
  cursor_ = 0;
  reset_reference(state);
}

void PrimalPricing::reset_reference(const SimplexState& state) {
  weight_.assign(state.lp.variables(), 1.0);
  in_reference_.assign(state.lp.variables(), 1);
  for (const int variable : state.basic) in_reference_[variable] = 0;
  candidates_.reset(state.lp.variables());
}

void PrimalPricing::reload(const SimplexState& state) {
  is_set_aside_.assign(state.lp.variables(), 0);
  candidates_.reset(state.lp.variables());
  for (int j = 0; j < state.lp.variables(); ++j) candidates_.set_unwatched(j, squared_violation(state, j));
}

void PrimalPricing::set_aside(int variable) {
  candidates_.set_unwatched(variable, 0.0);
  is_set_aside_[variable] = 1;
}

std::optional<int> PrimalPricing::most_attractive(SimplexState& state) {
  if (is_partial()) return search_sections(state);
  const int variable = candidates_.best(weight_, state.work);
  return variable == Candidates::kNone ? std::nullopt : std::optional(variable);
}

std::optional<int> PrimalPricing::search_sections(SimplexState& state) {
  const int variables = state.lp.variables();
  std::optional<int> best;
  double greatest = state.dual_tolerance;
  for (int seen = 0; seen < variables && !(best && seen >= section_); ++seen) {
    const int j = cursor_ = cursor_ + 1 < variables ? cursor_ + 1 : 0;
    if (state.move[j] == kCannotMove || is_set_aside_[j] != 0) continue;
    if (j < state.n()) {
      state.reduced_cost[j] = state.price(j);
      state.work += 4 + slice(state.lp.matrix, j).size();
    }
    if (state.dual_violation(j) > greatest) {
      greatest = state.dual_violation(j);
      best = j;
    }
  }
  return best;
}

void PrimalPricing::pivot(SimplexState& state, const Tableau& tableau, int entering, int position) {
  if (is_partial()) return;
  const ScatteredVector& column = tableau.column();
  double exact = in_reference_[entering];
  for (const int at : column.nonzeros()) exact += in_reference_[state.basic[at]] * column[at] * column[at];
  exact = std::max(exact, 1.0);
  if (weight_[entering] > 9.0 * exact) {
    reset_reference(state);
    state.work += state.lp.variables();
    exact = 1.0;
  }
  const double leaving = exact / (column[position] * column[position]);
  for (const auto [j, alpha] : tableau.row()) weight_[j] = std::max(weight_[j], leaving * alpha * alpha);
  weight_[state.basic[position]] = std::max(1.0, leaving);
  state.work += 2 * (column.count + tableau.row().size());
}

void PrimalPricing::revisit(SimplexState& state, std::span<const int> variables) {
  if (is_partial()) return;
  candidates_.keep_watching(size_of(variables));
  for (const int j : variables) candidates_.set(j, squared_violation(state, j), weight_[j]);
  state.work += 3 * size_of(variables);
}

}  // namespace farkas
