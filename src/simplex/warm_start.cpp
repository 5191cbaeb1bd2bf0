#include "simplex/warm_start.h"

#include <algorithm>
#include <cmath>

#include "simplex/dual_pricing.h"

namespace farkas {
namespace {

/// An infinite bound on the wrong side leaves no value either.
int is_crossed(double lower, double upper) {
  return static_cast<int>(lower > upper || lower == kInfinity || upper == -kInfinity);
}

}  // namespace

BasisStatus status_of(const SimplexState& state, int variable) {
  if (state.position[variable] != kNonbasic) return BasisStatus::basic;
  const Move move = state.move[variable];
  if (move == kEitherWay) return BasisStatus::superbasic;
  const bool is_logical = variable >= state.n();
  if (move == kCannotMove) {
    const bool pushes_up = is_logical && state.has_duals && state.reduced_cost[variable] > 0.0;
    return pushes_up ? BasisStatus::at_upper : BasisStatus::at_lower;
  }
  return (move == kUp) != is_logical ? BasisStatus::at_lower : BasisStatus::at_upper;
}

void WarmStart::count_crossed_bounds(const SimplexState& state) {
  crossed_ = 0;
  for (int j = 0; j < state.lp.variables(); ++j) crossed_ += is_crossed(state.lower[j], state.upper[j]);
}

void WarmStart::set_bounds(SimplexState& state, int variable, double lower, double upper) {
  state.lp.set_bounds(variable, lower, upper);
  if (state.lp.lower[variable] == state.lower[variable] && state.lp.upper[variable] == state.upper[variable]) return;
  if (has_checkpoint_) trail_.push_back({variable, state.lower[variable], state.upper[variable]});
  adopt_bounds(state, variable);
  if (const int at = state.position[variable]; at == kNonbasic) {
    displaced_.push_back(variable);
  } else {
    state.basic_lower[at] = state.lower[variable];
    state.basic_upper[at] = state.upper[variable];
  }
}

void WarmStart::adopt_bounds(SimplexState& state, int variable) {
  crossed_ -= is_crossed(state.lower[variable], state.upper[variable]);
  state.lower[variable] = state.lp.lower[variable];
  state.upper[variable] = state.lp.upper[variable];
  crossed_ += is_crossed(state.lower[variable], state.upper[variable]);
}

// The duals and the weights of the old positions stay exact, since the new logicals are basic.
void WarmStart::add_rows(SimplexState& state, const SparseMatrix& rows, std::span<const double> lower,
                         std::span<const double> upper) {
  forget_checkpoint(state);
  if (first_new_position_ < 0) first_new_position_ = state.m();
  const int first = state.lp.variables();
  state.lp.add_rows(rows, lower, upper);
  for (int j = first; j < state.lp.variables(); ++j) {
    state.cost.push_back(0.0);
    state.lower.push_back(state.lp.lower[j]);
    state.upper.push_back(state.lp.upper[j]);
    state.position.push_back(size_of(state.basic));
    state.move.push_back(kCannotMove);
    state.value.push_back(0.0);
    state.reduced_cost.push_back(0.0);
    state.basic.push_back(j);
    state.basic_value.push_back(0.0);
    state.edge_weight.push_back(1.0);
    crossed_ += is_crossed(state.lower[j], state.upper[j]);
  }
  state.load_basic_bounds();
  state.rows.build(state.lp.matrix, state.move);
  state.scratch.resize(state.m());
  state.has_factors = state.has_primal = false;
  state.work += 8 * Work{state.lp.matrix.nonzeros()};
}

void WarmStart::remove_rows(SimplexState& state, std::span<const std::uint8_t> remove) {
  forget_checkpoint(state);
  state.has_primal = false;
  place_displaced(state);
  const int n = state.n();
  std::vector<int> new_logical(state.m());
  int next = n;
  for (int i = 0; i < state.m(); ++i) {
    new_logical[i] = remove[i] != 0 ? -1 : next++;
    if (remove[i] != 0 && state.position[n + i] == kNonbasic) state.has_duals = false;
  }
  std::vector<int> basic;
  std::vector<double> weights;
  int old_positions = 0;
  for (int at = 0; at < state.m(); ++at) {
    const int variable = state.basic[at] < n ? state.basic[at] : new_logical[state.basic[at] - n];
    if (variable < 0) continue;
    basic.push_back(variable);
    weights.push_back(state.edge_weight[at]);
    old_positions += static_cast<int>(at < first_new_position_);
  }
  if (first_new_position_ >= 0) first_new_position_ = old_positions;

  state.lp.remove_rows(remove);
  for (std::vector<double>* values : {&state.cost, &state.lower, &state.upper, &state.value, &state.reduced_cost}) {
    remove_logicals(*values, remove);
  }
  remove_logicals(state.move, remove);
  state.rows.build(state.lp.matrix, state.move);
  state.scratch.resize(state.m());
  count_crossed_bounds(state);
  assign_positions(state, std::move(basic), std::move(weights));
  state.work += 8 * Work{state.lp.matrix.nonzeros()};
}

// Variables that stay basic keep their weights, which is a far better guess than 1.
void WarmStart::set_basis(SimplexState& state, const Basis& basis) {
  std::vector<int> basic;
  std::vector<double> weights;
  basic.reserve(state.m());
  weights.reserve(state.m());
  bool is_same = true;
  for (int j = 0, n = state.n(); j < state.lp.variables(); ++j) {
    const BasisStatus status = j < n ? basis.columns[j] : basis.rows[j - n];
    const int at = state.position[j];
    is_same = is_same && (status == BasisStatus::basic) == (at != kNonbasic);
    if (status == BasisStatus::basic) {
      basic.push_back(j);
      weights.push_back(at == kNonbasic ? 1.0 : state.edge_weight[at]);
    } else {
      state.place(j, (status == BasisStatus::at_upper) == (j < n));
    }
  }
  displaced_.clear();
  state.has_primal = state.has_duals = false;
  state.work += 6 * Work{state.lp.variables()};
  if (is_same) return;
  first_new_position_ = -1;
  assign_positions(state, std::move(basic), std::move(weights));
}

// Makes `basic` the basis, cut or filled to the right length; the factorisation repairs what is then singular.
void WarmStart::assign_positions(SimplexState& state, std::vector<int> basic, std::vector<double> weights) {
  if (size_of(basic) != state.m()) state.has_duals = false;
  for (; size_of(basic) > state.m(); basic.pop_back()) state.place(basic.back(), false);
  state.position.assign(state.lp.variables(), kNonbasic);
  for (int at = 0; at < size_of(basic); ++at) state.position[basic[at]] = at;
  for (int j = state.n(); size_of(basic) < state.m(); ++j) {
    if (state.position[j] != kNonbasic) continue;
    state.position[j] = size_of(basic);
    basic.push_back(j);
  }
  for (const int j : basic) {
    state.set_move(j, kCannotMove);
    state.value[j] = 0.0;
  }
  state.basic = std::move(basic);
  state.edge_weight = std::move(weights);
  state.edge_weight.resize(state.m(), 1.0);
  state.basic_value.assign(state.m(), 0.0);
  state.load_basic_bounds();
  state.has_factors = state.has_primal = false;
}

bool WarmStart::settle(SimplexState& state) {
  if (!state.has_factors && !state.refactor()) return false;
  const bool is_all_fresh = !state.has_duals && !state.has_primal;
  if (!state.has_duals) state.compute_duals();
  place_displaced(state);
  if (!state.has_primal) state.compute_primal();
  if (is_all_fresh) state.drift = 0.0;
  if (first_new_position_ >= 0 && !state.options.dual_devex) {
    compute_edge_weights(state, first_new_position_, 200 * Work{state.lp.matrix.nonzeros()});
  }
  first_new_position_ = -1;
  return true;
}

// Each variable goes to the bound that its reduced cost asks for; one solve then corrects the basic values.
void WarmStart::place_displaced(SimplexState& state) {
  state.scratch.clear();
  for (const int j : displaced_) {
    if (state.position[j] != kNonbasic) continue;
    const double old_value = state.value[j];
    bool prefer_upper = state.upper[j] - old_value < old_value - state.lower[j];
    if (state.has_duals && state.lower[j] != state.upper[j]) {
      if (j < state.n() && state.move[j] == kCannotMove) state.reduced_cost[j] = state.price(j);
      if (std::abs(state.reduced_cost[j]) > state.dual_tolerance) prefer_upper = state.reduced_cost[j] < 0.0;
    }
    state.place(j, prefer_upper);
    const double change = state.value[j] - old_value;
    if (!(std::abs(change) < 1e6)) state.has_primal = false;
    if (change != 0.0 && state.has_primal) state.add_column(j, change, state.scratch);
  }
  state.work += 10 * size_of(displaced_);
  displaced_.clear();
  if (!state.has_primal || state.scratch.count == 0) return;
  state.factor.solve(state.scratch, SolvePurpose::bound_flips);
  for (const int at : state.scratch.nonzeros()) state.basic_value[at] -= state.scratch[at];
  state.drift += 1.0;
}

void WarmStart::save(SimplexState& state) {
  state.factor.drop_mark();
  if (!settle(state)) return forget_checkpoint(state);
  // Every trial would otherwise start by paying for worn factors or doubtful values.
  if ((state.factor.updates() > 15 && state.factor.is_half_worn()) || state.drift > 25.0) {
    if (state.factor.is_half_worn()) state.has_factors = false;
    state.has_primal = state.has_duals = false;
    if (!settle(state)) return forget_checkpoint(state);
  }
  saved_ = state;
  state.factor.mark();
  trail_.clear();
  has_checkpoint_ = true;
}

void WarmStart::restore(SimplexState& state) {
  if (!has_checkpoint_) return;
  for (; !trail_.empty(); trail_.pop_back()) {
    const OldBounds& old = trail_.back();
    state.lp.lower[old.variable] = old.lower;
    state.lp.upper[old.variable] = old.upper;
    adopt_bounds(state, old.variable);
  }
  constexpr int kStride = 32;
  for (int first = 0, n = state.n(); first < n; first += kStride) {
    const int end = std::min(first + kStride, n);
    if (std::equal(state.move.begin() + first, state.move.begin() + end, saved_.move.begin() + first)) continue;
    for (int j = first; j < end; ++j) state.set_move(j, saved_.move[j]);
  }
  static_cast<Vertex&>(state) = saved_;
  state.factor.roll_back();
  displaced_.clear();
  state.work += state.lp.variables() + state.m();
}

void WarmStart::forget_checkpoint(SimplexState& state) {
  has_checkpoint_ = false;
  trail_.clear();
  state.factor.drop_mark();
}

}  // namespace farkas
