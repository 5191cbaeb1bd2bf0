#include "active_set/pricing.h"

#include <algorithm>

namespace farkas {
namespace {

/// The recurrence can pass zero when it starts from a guess.
constexpr double kLeastWeight = 1e-2;

}  // namespace

int KktPricing::start(KktState& state, Kind kind) {
  for (const int variable : listed_) is_listed_[variable] = 0;
  listed_.clear();
  listed_.reserve(state.pairs());
  is_listed_.resize(state.variables.size(), 0);
  for (int v = state.first_of(kind), end = v + state.pairs(); v < end; ++v) note(state, v);
  state.work += 2 * Work{state.pairs()};
  return size_of(listed_);
}

std::optional<int> KktPricing::most_violated(KktState& state) {
  state.work += 3 * Work{size_of(listed_)};
  std::optional<int> best;
  double best_merit = 0.0;
  int kept = 0;
  for (const int v : listed_) {
    const double excess = state.variables[v].excess();
    if (!(excess > state.variables[v].tolerance)) {
      is_listed_[v] = 0;
      continue;
    }
    listed_[kept++] = v;
    if (!best || excess * excess > best_merit * state.weight[v]) {
      best = v;
      best_merit = excess * excess / state.weight[v];
    }
  }
  listed_.resize(kept);
  return best;
}

void KktPricing::update_weights(KktState& state, Kind kind, int entering, int position, const ScatteredVector& column,
                                ScatteredVector& row) {
  const double inverse_pivot = 1.0 / column[position];
  const double row_weight = row.squared_norm();
  state.weight[entering] = std::max(kLeastWeight, row_weight * inverse_pivot * inverse_pivot);
  const auto is_priced = [&](int at) { return at != position && state.kind(state.basic[at]) == kind; };
  if (std::ranges::none_of(column.nonzeros(), is_priced)) return;

  const bool is_exact = !state.qp.is_mostly_curved;
  if (is_exact) state.factor.solve(row, SolvePurpose::edge_weights);
  for (const int at : column.nonzeros()) {
    if (!is_priced(at)) continue;
    const double ratio = column[at] * inverse_pivot;
    double& weight = state.weight[state.basic[at]];
    const double updated =
        is_exact ? weight + ratio * (ratio * row_weight - 2.0 * row[at]) : std::max(weight, ratio * ratio * row_weight);
    weight = std::max({kLeastWeight, kLeastWeight * ratio * ratio, updated});
  }
  state.work += 4 * Work{column.count};
}

}  // namespace farkas
