#include "active_set/direction.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

constexpr double kPlainCurvature = 1e-7;  ///< Relative to the square of the largest rate.
constexpr double kCancellation = 1e-11;   ///< Relative to the curvature of the diagonal of F alone.
constexpr double kCurvatureMismatch = 1e-3;
constexpr double kHarrisShare = 0.5;  ///< Of a tolerance.

}  // namespace

void Direction::compute(KktState& state, int entering) {
  entering_ = entering;
  if (column_.size() != state.pairs()) {
    column_.resize(state.pairs());
    correction_.resize(state.pairs());
    candidates_.reserve(state.pairs());
  }
  column_.clear();
  state.add_column(entering, 1.0, column_);
  state.factor.solve(column_, SolvePurpose::pivot_column);
}

void Direction::refine(KktState& state) {
  constexpr double kMagnification = 0x1.0p20;  // The solve drops entries by their absolute size.
  correction_.clear();
  state.add_column(entering_, kMagnification, correction_);
  for (const int at : column_.nonzeros()) state.add_column(state.basic[at], -kMagnification * column_[at], correction_);
  state.factor.solve(correction_, SolvePurpose::bound_flips);
  for (const int at : correction_.nonzeros()) column_.add(at, correction_[at] / kMagnification);
}

double Direction::largest_rate() const {
  double largest = 1.0;
  for (const int at : column_.nonzeros()) largest = std::max(largest, std::abs(column_[at]));
  return largest;
}

bool Direction::has_curvature(KktState& state) const {
  const double claimed = rate(state, state.partner(entering_));
  if (claimed <= 0.0) return false;
  const double largest = largest_rate();
  if (claimed > kPlainCurvature * largest * largest) return true;

  const ScaledQp& qp = state.qp;
  double product = 0.0;
  double diagonal = 0.0;
  const auto add = [&](int j, double dx) {
    if (j >= qp.columns || qp.diagonal[j] == 0.0) return;
    diagonal += qp.diagonal[j] * dx * dx;
    for (const auto [i, minus_f] : slice(qp.system, j)) {
      if (i >= qp.columns) break;
      product -= minus_f * dx * rate(state, i);
    }
    state.work += 3 * Work{slice(qp.system, j).size()};
  };
  add(entering_, 1.0);
  for (const int at : column_.nonzeros()) add(state.basic[at], -column_[at]);
  return product > kCancellation * diagonal && std::abs(product - claimed) <= kCurvatureMismatch * product;
}

Direction::Block Direction::first_block(KktState& state, Kind guarded, double sign, double limit, double least_pivot) {
  candidates_.clear();
  double reach = limit;
  for (const int at : column_.nonzeros()) {
    const int variable = state.basic[at];
    const double speed = std::abs(column_[at]);
    if (state.kind(variable) != guarded || speed <= least_pivot) continue;
    const KktVariable& v = state.variables[variable];
    const double room = sign * column_[at] > 0.0 ? v.value - v.lower : v.upper - v.value;
    if (room >= reach * speed) continue;
    candidates_.push_back({at, speed, room});
    // One that is already outside still yields a little, or it would have to be the pivot however small.
    reach = std::min(reach, std::max(room + kHarrisShare * v.tolerance, 1e-2 * v.tolerance) / speed);
  }
  state.work += 3 * Work{column_.count};
  Block block;
  if (reach >= limit) return block;
  double fastest = 0.0;
  for (const Candidate& candidate : candidates_) {
    if (candidate.speed <= fastest || candidate.room > reach * candidate.speed) continue;
    fastest = candidate.speed;
    block = {candidate.position, std::max(0.0, candidate.room / candidate.speed)};
  }
  return block;
}

}  // namespace farkas
