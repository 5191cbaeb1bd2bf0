#include "active_set/block_start.h"

#include <algorithm>
#include <limits>
#include <vector>

namespace farkas {
namespace {

constexpr int kFewestColumns = 16;
constexpr int kMostRounds = 40;
constexpr int kMostSetbacks = 2;

bool solve_on_face(KktState& state) {
  if (state.factorize_holds() != LuBuilder::Outcome::factorized) return false;
  state.settle_all();
  return state.refresh();
}

/// Returns how many pairs changed.
int exchange_violated(KktState& state) {
  int changes = 0;
  for (int k = 0; k < state.pairs(); ++k) {
    const bool is_held = state.hold[k] != Hold::none;
    if (!(is_held ? state.multiplier(k) : state.level(k)).is_violated()) continue;
    state.hold[k] = is_held ? Hold::none : state.nearest_hold(k);
    ++changes;
  }
  return changes;
}

}  // namespace

bool start_by_block_pivots(KktRun& run) {
  KktState& state = run.state;
  const ScaledQp& qp = state.qp;
  if (!qp.is_mostly_curved || qp.columns < kFewestColumns) return false;
  KktIterate best = state;
  for (int k = 0; k < state.pairs(); ++k) {
    if (k < qp.columns && qp.diagonal[k] > 0.0) state.hold[k] = Hold::none;
    if (qp.lower[k] == qp.upper[k]) state.hold[k] = Hold::lower;
  }
  int fewest = std::numeric_limits<int>::max();
  for (int round = 0, setbacks = 0; round < kMostRounds && setbacks < kMostSetbacks; ++round) {
    if (state.iterations >= run.iteration_limit || state.total_work() >= run.work_limit) break;
    if (state.deadline.expired() || !solve_on_face(state)) break;
    ++state.iterations;
    KktIterate reached = state;
    const int changes = exchange_violated(state);
    if (changes == 0) return true;
    if (changes < fewest) {
      fewest = changes;
      best = std::move(reached);
    } else {
      ++setbacks;
    }
  }
  static_cast<KktIterate&>(state) = std::move(best);
  state.has_factors = false;
  return fewest < std::numeric_limits<int>::max();
}

}  // namespace farkas
