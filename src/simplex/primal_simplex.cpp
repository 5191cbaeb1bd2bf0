#include "simplex/primal_simplex.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "simplex/perturbation.h"
#include "simplex/proofs.h"

namespace farkas {
namespace {

constexpr double kTrustedDrift = 20.0;
constexpr int kStallSteps = 30;
constexpr int kMostRelapses = 100;

double initial_cost_share(const SimplexState& state) {
  if (!state.options.composite_phase_one) return 0.0;
  if (state.options.big_m > 0.0) return state.lp.cost_unit / state.options.big_m;
  double largest = 1.0;
  for (const double c : state.lp.cost) largest = std::max(largest, std::abs(c));
  return 0.1 / largest;
}

}  // namespace

LpStatus PrimalSimplex::solve(SimplexRun& run) {
  SimplexState& state = run.state;
  cost_changes_.resize(state.m());
  proof_sums_.resize(state.n());
  true_cost_share_ = initial_cost_share(state);
  degenerate_steps_ = stalls_ = relapses_ = 0;
  has_set_aside_ = accepts_small_pivots_ = false;
  iterations_at_last_recall_ = -1;
  pricing_.restart(state);
  set_costs(state);
  for (;;) {
    std::optional<LpStatus> end = run.limit_reached();
    if (end == LpStatus::limit && infeasibilities_ == 0 && !pricing_.most_attractive(state)) return LpStatus::optimal;
    if (end) return *end;
    switch (state.wants_refactor() ? Step::refactor : iterate(run)) {
      case Step::pivoted:
        run.report(false, infeasibilities_ > 0 ? 1 : 2);
        if (degenerate_steps_ > kStallSteps) {
          degenerate_steps_ = 0;
          // Without AUTOPERTURB, perturbation is only the last defence against cycling.
          if (++stalls_ < 100 + state.m() && !state.options.may_perturb) break;
          perturb_bounds(state);
          set_costs(state);
        }
        break;
      case Step::no_candidate:
        end = confirm_optimal(run);
        break;
      case Step::no_pivot:
        end = confirm_unbounded(run);
        break;
      case Step::refactor:
        end = refactor(state);
        break;
      case Step::set_aside:
        pricing_.set_aside(entering_);
        has_set_aside_ = true;
        break;
    }
    if (end) return *end;
  }
}

// One primal iteration. Feasible variables stay feasible; the working objective never increases.
Step PrimalSimplex::iterate(SimplexRun& run) {
  SimplexState& state = run.state;
  Tableau& tableau = run.tableau;
  const std::optional<int> entering = pricing_.most_attractive(state);
  if (!entering) return Step::no_candidate;
  entering_ = *entering;
  direction_ = state.reduced_cost[entering_] < 0.0 ? 1.0 : -1.0;

  tableau.compute_column(state, entering_);
  const std::optional<PrimalRatioTest::Block> block =
      ratio_test_.choose(state, tableau.column(), entering_, direction_, side_);
  if (!block) return Step::no_pivot;

  if (block->position == PrimalRatioTest::kBoundFlip) {
    flip(state, tableau.column(), *block);
  } else {
    tableau.compute_multipliers(state, block->position);
    const ScatteredVector& multipliers = tableau.multipliers();
    const double row_pivot = entering_ < state.n() ? dot(slice(state.lp.matrix, entering_), multipliers.value)
                                                   : multipliers[entering_ - state.n()];
    const double error = tableau.pivot_error(block->position, row_pivot);
    if (error > 1e-7 && state.factor.updates() > 0) {
      if (state.factor.updates() < 20) state.distrust_factors();
      return Step::refactor;
    }
    if (!(error < 1e-3) || (!accepts_small_pivots_ && tableau.pivot_is_small(state, block->position))) {
      return Step::set_aside;
    }
    pivot(run, *block);
  }
  accepts_small_pivots_ = false;
  follow_infeasibilities(run);
  return Step::pivoted;
}

void PrimalSimplex::flip(SimplexState& state, const ScatteredVector& column, PrimalRatioTest::Block block) {
  for (const int at : column.nonzeros()) state.basic_value[at] -= direction_ * block.step * column[at];
  state.place(entering_, block.at_upper);
  state.drift += 1.0 + 1e-5 * block.step;
  ++state.iterations;
  pricing_.revisit(state, std::array{entering_});
}

void PrimalSimplex::pivot(SimplexRun& run, PrimalRatioTest::Block block) {
  SimplexState& state = run.state;
  Tableau& tableau = run.tableau;
  const ScatteredVector& column = tableau.column();
  const int at = block.position;
  const int leaving = state.basic[at];

  // A variable that is already beyond its bound stays where it is, which avoids a backward step.
  double leaving_value = block.at_upper ? state.upper[leaving] : state.lower[leaving];
  if (block.step < 0.0 && std::abs(state.basic_value[at] - leaving_value) > 1e-12) {
    leaving_value = state.basic_value[at];
    state.bounds_differ = true;
  }
  const double step = direction_ * std::max(block.step, 0.0);
  degenerate_steps_ = block.step > 1e-11 ? std::max(degenerate_steps_ - 1, 0) : degenerate_steps_ + 1;
  for (const int other : column.nonzeros()) state.basic_value[other] -= step * column[other];

  tableau.compute_row(state, pricing_.is_partial());
  const double dual_step = state.reduced_cost[entering_] / column[at];
  tableau.update_reduced_costs(state, dual_step);
  state.reduced_cost[leaving] = -dual_step - side_[leaving];
  state.cost[leaving] -= side_[leaving];
  infeasibilities_ -= std::abs(side_[leaving]);
  side_[leaving] = 0;

  pricing_.pivot(state, tableau, entering_, at);
  const bool is_fixed = state.lower[leaving] == state.upper[leaving];
  const Move move = is_fixed ? kCannotMove : (block.at_upper ? kDown : kUp);
  state.edge_weight[at] = 1.0;
  state.exchange(at, entering_, state.value[entering_] + step, leaving_value, move, column[at]);
  pricing_.revisit(state, tableau.row().indices());
  pricing_.revisit(state, std::array{entering_, leaving});
}

std::int8_t PrimalSimplex::side_at(const SimplexState& state, int position) const {
  if (state.primal_violation(position) <= state.primal_tolerance) return 0;
  return state.basic_value[position] < state.basic_lower[position] ? -1 : 1;
}

// In phase 1 the costs of variables that became feasible change, and with them the duals.
void PrimalSimplex::follow_infeasibilities(SimplexRun& run) {
  SimplexState& state = run.state;
  if (!state.costs_differ) return;
  cost_changes_.clear();
  for (const int at : run.tableau.column().nonzeros()) {
    const int j = state.basic[at];
    if (side_[j] == 0 || side_at(state, at) == side_[j]) continue;
    cost_changes_.add(at, -side_[j]);
    state.cost[j] -= side_[j];
    state.reduced_cost[j] = j >= state.n() ? -side_[j] : 0.0;  // The update below brings a logical's back to zero.
    side_[j] = 0;
    --infeasibilities_;
  }
  if (infeasibilities_ == 0) return set_costs(state);
  if (cost_changes_.count == 0) return;
  state.factor.solve_transposed(cost_changes_, SolvePurpose::other_row);
  run.tableau.price(state, cost_changes_, pricing_.is_partial());
  run.tableau.update_reduced_costs(state, 1.0);
  pricing_.revisit(state, run.tableau.row().indices());
}

void PrimalSimplex::set_costs(SimplexState& state) {
  side_.assign(state.lp.variables(), 0);
  infeasibilities_ = 0;
  for (int at = 0; at < state.m(); ++at) infeasibilities_ += std::abs(side_[state.basic[at]] = side_at(state, at));
  state.costs_differ = infeasibilities_ > 0;
  const double share = state.costs_differ ? true_cost_share_ : 1.0;
  for (int j = 0; j < state.lp.variables(); ++j) state.cost[j] = share * state.lp.cost[j] + side_[j];
  state.compute_duals();
  pricing_.reload(state);
  state.work += 4 * Work{state.lp.variables()};
}

std::optional<LpStatus> PrimalSimplex::refactor(SimplexState& state) {
  if (!state.refactor()) return LpStatus::stopped;
  state.compute_primal();
  state.drift = 0.0;
  const bool was_feasible = infeasibilities_ == 0;
  if (was_feasible) {
    // Rounding may have carried a value just out of its bounds; widening them is cheaper than a return to phase 1.
    for (int at = 0; at < state.m(); ++at) {
      const double violation = state.primal_violation(at);
      if (violation <= state.primal_tolerance || violation > 1e3 * state.primal_tolerance) continue;
      const int j = state.basic[at];
      state.lower[j] = state.basic_lower[at] = std::min(state.lower[j], state.basic_value[at]);
      state.upper[j] = state.basic_upper[at] = std::max(state.upper[j], state.basic_value[at]);
      state.bounds_differ = true;
    }
  }
  set_costs(state);
  if (was_feasible && infeasibilities_ > 0 && ++relapses_ > kMostRelapses) return LpStatus::numerical;
  return std::nullopt;
}

std::optional<LpStatus> PrimalSimplex::confirm_optimal(SimplexRun& run) {
  SimplexState& state = run.state;
  if (state.drift > (infeasibilities_ > 0 ? 0.0 : kTrustedDrift)) return refactor(state);
  if (has_set_aside_) {
    if (iterations_at_last_recall_ == state.iterations) return LpStatus::numerical;
    // Only variables that were set aside are left: they get another chance, with whatever pivot they have.
    iterations_at_last_recall_ = state.iterations;
    has_set_aside_ = false;
    accepts_small_pivots_ = true;
    pricing_.reload(state);
    return std::nullopt;
  }
  return infeasibilities_ == 0 ? LpStatus::optimal : confirm_infeasible(run);
}

std::optional<LpStatus> PrimalSimplex::confirm_infeasible(SimplexRun& run) {
  SimplexState& state = run.state;
  if (true_cost_share_ > 0.0) {
    true_cost_share_ = true_cost_share_ > 1e-4 ? 0.05 * true_cost_share_ : 0.0;
    set_costs(state);
    return std::nullopt;
  }
  cost_changes_.clear();
  for (int i = 0, first = state.n(); i < state.m(); ++i) {
    cost_changes_.value[i] = state.cost[first + i] - state.reduced_cost[first + i];
  }
  cost_changes_.relist(0.0);
  if (!proves_infeasibility(state, cost_changes_, 1.0, proof_sums_)) return LpStatus::numerical;
  run.ray = cost_changes_.value;
  return LpStatus::infeasible;
}

std::optional<LpStatus> PrimalSimplex::confirm_unbounded(SimplexRun& run) {
  SimplexState& state = run.state;
  if (state.factor.updates() > 0 || state.drift > 0.0) return refactor(state);
  if (infeasibilities_ > 0) {
    if (true_cost_share_ > 0.0) {
      true_cost_share_ = 0.0;
      set_costs(state);
    } else {
      pricing_.set_aside(entering_);
      has_set_aside_ = true;
    }
    return std::nullopt;
  }
  run.ray.assign(state.lp.variables(), 0.0);
  run.ray[entering_] = direction_;
  for (const int at : run.tableau.column().nonzeros())
    run.ray[state.basic[at]] = -direction_ * run.tableau.column()[at];
  return LpStatus::unbounded;
}

}  // namespace farkas
