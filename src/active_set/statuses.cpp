#include "active_set/statuses.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace farkas {

BasisStatus working_status(const KktState& state, int pair) {
  switch (state.hold[pair]) {
    case Hold::lower:
      return BasisStatus::at_lower;
    case Hold::upper:
      return BasisStatus::at_upper;
    case Hold::between:
      return BasisStatus::superbasic;
    default:
      return BasisStatus::basic;
  }
}

// Factorises the transpose of the held rows, padded to a square with empty columns. The rows of it that get no pivot
// are the superbasics.
void mark_superbasics(const KktState& state, Basis& basis) {
  const ScaledQp& qp = state.qp;
  std::vector<int> moving;
  std::vector<int> place(qp.columns, -1);
  for (int j = 0; j < qp.columns; ++j) {
    if (state.hold[j] != Hold::none) continue;
    place[j] = size_of(moving);
    moving.push_back(j);
  }
  std::vector<int> held_rows;
  for (int i = 0; i < qp.rows(); ++i) {
    if (state.hold[qp.columns + i] != Hold::none) held_rows.push_back(i);
  }
  if (moving.size() == held_rows.size()) return;

  SparseMatrix square;
  square.rows = std::max(size_of(moving), size_of(held_rows));
  for (const int i : held_rows) {
    for (const auto [j, a] : slice(qp.system, qp.columns + i)) {
      if (place[j] >= 0) push_entry(square, place[j], a);
    }
    close_vector(square);
  }
  square.start.resize(square.rows + 1, square.nonzeros());
  std::vector<int> all(square.rows);
  std::iota(all.begin(), all.end(), 0);
  LuBuilder builder;
  LuFactors factors;
  std::vector<Dependency> unmatched;
  if (builder.build(square, all, 0.1, state.deadline, factors) == LuBuilder::Outcome::singular) {
    unmatched.assign(builder.dependencies().begin(), builder.dependencies().end());
  } else {  // The deadline has passed: at least the count is to be right.
    for (int k = std::min(size_of(moving), size_of(held_rows)); k < square.rows; ++k) unmatched.push_back({k, k});
  }
  for (const auto [position, row] : unmatched) {
    if (position < size_of(held_rows)) basis.rows[held_rows[position]] = BasisStatus::basic;
    if (row < size_of(moving)) basis.columns[moving[row]] = BasisStatus::superbasic;
  }
}

void adopt_statuses(KktState& state, const Basis& basis, bool holds_superbasics) {
  const int n = state.qp.columns;
  for (int k = 0; k < state.pairs(); ++k) {
    const BasisStatus status = k < n ? basis.columns[k] : basis.rows[k - n];
    Hold hold = status == BasisStatus::superbasic && holds_superbasics ? Hold::between : Hold::none;
    if (status == BasisStatus::at_lower) hold = Hold::lower;
    if (status == BasisStatus::at_upper) hold = Hold::upper;
    if ((hold == Hold::none) != (state.hold[k] == Hold::none)) state.has_factors = false;
    state.hold[k] = hold;
  }
  if (!state.has_factors) std::ranges::fill(state.weight, 1.0);
  state.settle_all();
}

void adopt_point(KktState& state, std::span<const double> x) {
  const ScaledQp& qp = state.qp;
  for (KktVariable& variable : state.variables) variable.value = 0.0;
  for (int j = 0; j < size_of(x); ++j) {
    const double value = std::isfinite(x[j]) ? x[j] / qp.unit[j] : 0.0;
    state.level(j).value = value;
    for (const auto [k, a] : slice(qp.system, j)) {
      if (k >= qp.columns) state.level(k).value -= a * value;
    }
  }
  state.is_accurate = state.is_settled = false;
}

void crash_active_set(KktState& state) {
  const ScaledQp& qp = state.qp;
  for (int j = 0; j < qp.columns; ++j) {
    double gradient = qp.cost[j];
    double row_sum = 0.0;
    for (const auto [i, minus_f] : slice(qp.system, j)) {
      if (i >= qp.columns) break;
      gradient -= minus_f * state.level(i).value;
      row_sum += std::abs(minus_f);
    }
    const KktVariable& w = state.multiplier(j);
    if (gradient >= w.lower && gradient <= w.upper && state.hold[j] != Hold::between) continue;
    if (row_sum < 1.999 * qp.diagonal[j] && qp.diagonal[j] > 1e-6) {
      state.hold[j] = Hold::none;
    } else if (row_sum == 0.0 && state.hold[j] != Hold::between) {
      state.hold[j] = gradient < 0.0 ? Hold::upper : Hold::lower;
    }
  }
  state.has_factors = false;
  state.settle_all();
}

}  // namespace farkas
