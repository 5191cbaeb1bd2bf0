#include "active_set/pivoting.h"

#include <algorithm>
#include <cmath>

#include "active_set/proofs.h"

namespace farkas {
namespace {

using Outcome = ComplementaryPivoting::Outcome;

constexpr double kLeastPivot = 1e-9;
constexpr double kLastResortPivot = 1e-13;
constexpr double kWelcomePivot = 1e-7;    ///< Relative to the largest rate.
constexpr double kSlightMismatch = 1e-9;  ///< Between the pivot by its row and by its column.
constexpr double kStaleMismatch = 1e-6;
constexpr double kGrossMismatch = 1e-2;
constexpr double kPerturbation = 5.0;  ///< Times the user's tolerance.
constexpr int kStallsBeforePerturbing = 30;
constexpr int kMostRefusals = 8;
constexpr int kMostUpdates = 500;
constexpr int kReleasePasses = 6;

}  // namespace

Outcome ComplementaryPivoting::run(KktRun& run, Kind targets, bool perturb, int caution) {
  KktState& state = run.state;
  targets_ = targets;
  guarded_ = targets == Kind::level ? Kind::multiplier : Kind::level;
  objective_ = state.objective;
  least_pivot_ = kLeastPivot * std::pow(10.0, std::min(caution, 2));
  next_cutoff_test_ = refusals_ = 0;
  is_perturbed_ = perturb;
  widen_guarded(state, perturb);

  for (int stalls = 0;;) {
    const std::optional<int> target = pricing_.most_violated(state);
    if (!target) return Outcome::done;
    if (targets == Kind::level && is_cut_off(run)) return Outcome::cut_off;
    const double before = objective_;
    if (const Outcome outcome = sweep(run, *target); outcome != Outcome::done) return outcome;
    stalls = std::abs(objective_ - before) <= 1e-14 * std::abs(before) ? stalls + 1 : 0;
    if (stalls == kStallsBeforePerturbing) {
      stalls = 0;
      is_perturbed_ = true;
      widen_guarded(state, true);
    }
  }
}

Outcome ComplementaryPivoting::sweep(KktRun& run, int target) {
  KktState& state = run.state;
  const int pair = state.pair_of(target);
  const KktVariable& aimed = state.variables[target];
  const double goal = aimed.value < aimed.lower ? aimed.lower : aimed.upper;
  const auto abandon = [&](bool is_first, Outcome outcome) {
    if (!is_first || outcome == Outcome::trouble) state.has_factors = state.is_settled = false;
    return outcome;
  };
  int entering = state.partner(target);
  for (bool is_first = true;;) {
    if (const Outcome outcome = attend(run); outcome != Outcome::done) return abandon(is_first, outcome);
    if (is_first && !aimed.is_violated()) return Outcome::done;
    direction_.compute(state, entering);
    Step step = choose_step(state, target, goal, is_first, least_pivot_);
    if (step.leaving == KktState::kNonbasic) {
      if (!is_first) return abandon(false, Outcome::trouble);
      const Outcome outcome = examine_endless_step(run, target, goal, step);
      if (step.leaving == KktState::kNonbasic) return abandon(true, outcome);
    }
    if (step.leaving != entering) {
      const bool is_small = std::abs(direction_.rate(state, step.leaving)) < kWelcomePivot * direction_.largest_rate();
      if (is_small && is_first && step.leaving != target && refusals_ < kMostRefusals) {
        ++refusals_;
        state.weight[target] *= 100.0;
        return Outcome::done;
      }
      const Pivot pivot = check_pivot(state, step.leaving);
      if (pivot == Pivot::retry) continue;
      if (pivot == Pivot::failed) return abandon(is_first, Outcome::trouble);
    }

    const double level_before = state.level(pair).value;
    const double multiplier_before = state.multiplier(pair).value;
    if (is_first) begin_sweep(state, target, goal);
    is_first = false;
    move(state, step.sign * step.length);
    objective_ += 0.5 * (multiplier_before + state.multiplier(pair).value) * (state.level(pair).value - level_before);
    if (step.leaving == target) {
      state.variables[target].value = goal;
    } else {
      record_block(state, step);
    }
    if (step.leaving != entering) exchange(state, step.leaving);
    ++state.iterations;
    report(run);
    if (state.pair_of(step.leaving) == pair) break;
    entering = state.partner(step.leaving);
  }
  refusals_ = 0;
  return Outcome::done;
}

ComplementaryPivoting::Step ComplementaryPivoting::choose_step(KktState& state, int target, double goal, bool is_first,
                                                               double least_pivot) {
  const double distance = goal - state.variables[target].value;
  const double rate = direction_.rate(state, target);
  const double sign = (distance > 0.0) == (is_first || rate > 0.0) ? 1.0 : -1.0;
  Step own{.sign = sign};
  if (is_first && guarded_ == Kind::level) {
    const KktVariable& z = state.variables[direction_.entering()];
    const double range = std::max(0.0, sign > 0.0 ? z.upper - z.value : z.value - z.lower);
    if (range < kInfinity) own = {direction_.entering(), range, sign};
  }
  const auto blocked_before = [&](const Step& end) {
    const Direction::Block block = direction_.first_block(state, guarded_, sign, end.length, least_pivot);
    return block.position == KktState::kNonbasic ? end : Step{state.basic[block.position], block.step, sign};
  };
  if (is_first ? rate > 0.0 : rate != 0.0) {
    const Step full{target, std::abs(distance / rate), sign};
    if (full.length < own.length) {
      const Step step = blocked_before(full);
      if (step.leaving != target || !is_first || direction_.has_curvature(state)) return step;
      // To pass over a doubtful curvature overshoots the goal, which only a much better pivot is worth.
      const Step beyond = blocked_before(own);
      const bool is_better = beyond.leaving == KktState::kNonbasic ||
                             kWelcomePivot * std::abs(direction_.rate(state, beyond.leaving)) > rate;
      return is_better ? beyond : full;
    }
  }
  return blocked_before(own);
}

// Finds a ray, or excuses the target, or sets `step` to the best end that there is after all.
Outcome ComplementaryPivoting::examine_endless_step(KktRun& run, int target, double goal, Step& step) {
  KktState& state = run.state;
  KktVariable& aimed = state.variables[target];
  const double distance = std::abs(goal - aimed.value);
  if (distance <= state.user_tolerance(target)) {
    aimed.tolerance = state.user_tolerance(target);
    state.tightness = std::nextafter(state.tightness, 0.0);  // So that the next `set_tightness` undoes this.
    return Outcome::done;
  }
  direction_.refine(state);
  const auto proves = targets_ == Kind::level ? proves_infeasible : proves_unbounded;
  if (proves(state, direction_, step.sign, run.ray)) return Outcome::ray;
  if (state.factor.updates() > 0) {
    wants_factors_ = true;
    return Outcome::done;
  }
  step = choose_step(state, target, goal, true, kLastResortPivot);
  const double rate = direction_.rate(state, target);
  if (step.leaving == KktState::kNonbasic && rate > kLastResortPivot) step = {target, distance / rate, step.sign};
  return Outcome::trouble;
}

ComplementaryPivoting::Pivot ComplementaryPivoting::check_pivot(KktState& state, int leaving) {
  const int position = state.position[leaving];
  if (row_.size() != state.pairs()) row_.resize(state.pairs());
  row_.clear();
  row_.add(position, 1.0);
  state.factor.solve_transposed(row_, SolvePurpose::pivot_row);
  const int column = state.qp.system_column(direction_.entering());
  const double by_row =
      column < state.pairs() ? dot(slice(state.qp.system, column), row_.value) : row_[column - state.pairs()];
  const double by_column = direction_.column()[position];
  const double mismatch = std::abs(by_row - by_column) / std::abs(by_column);
  const int updates = state.factor.updates();
  if (mismatch <= kSlightMismatch) return Pivot::made;
  if (updates > 0 && !(mismatch <= kStaleMismatch)) {
    wants_factors_ = true;
    return Pivot::retry;
  }
  wants_factors_ = mismatch > kStaleMismatch || updates > 20;
  return mismatch <= kGrossMismatch ? Pivot::made : Pivot::failed;
}

void ComplementaryPivoting::move(KktState& state, double change) {
  state.is_accurate = false;
  if (change == 0.0) return;
  const ScatteredVector& column = direction_.column();
  for (const int at : column.nonzeros()) {
    const int variable = state.basic[at];
    state.variables[variable].value -= change * column[at];
    if (state.kind(variable) == targets_) pricing_.note(state, variable);
  }
  const int entering = direction_.entering();
  state.variables[entering].value += change;
  if (state.kind(entering) == targets_) pricing_.note(state, entering);
  state.work += 3 * Work{column.count};
}

void ComplementaryPivoting::exchange(KktState& state, int leaving) {
  const int position = state.position[leaving];
  const int entering = direction_.entering();
  KktPricing::update_weights(state, targets_, entering, position, direction_.column(), row_);
  state.factor.update(position, direction_.column()[position]);
  state.basic[position] = entering;
  state.position[entering] = position;
  state.position[leaving] = KktState::kNonbasic;
  state.work += 60;
}

// Gives the target's pair the hold that it will have at the end of the sweep.
void ComplementaryPivoting::begin_sweep(KktState& state, int target, double goal) {
  const int pair = state.pair_of(target);
  if (targets_ == Kind::multiplier) {
    state.hold[pair] = Hold::none;
    if (is_perturbed_ && state.level(pair).lower == state.qp.lower[pair]) widen(state, pair);
    return;
  }
  state.hold[pair] = goal == state.level(pair).lower ? Hold::lower : Hold::upper;
  state.bound_multiplier(pair);
  KktVariable& w = state.multiplier(pair);
  // A multiplier that rests off zero is a shift of the cost. It has to stay the same on both sides, or sweeps can
  // cycle.
  w.lower += w.value;
  w.upper += w.value;
  if (w.value == 0.0 && is_perturbed_) widen(state, state.pairs() + pair);
}

// A variable that blocks from outside its bound stays where it is, which shifts the problem a little.
void ComplementaryPivoting::record_block(KktState& state, const Step& step) {
  const int pair = state.pair_of(step.leaving);
  KktVariable& v = state.variables[step.leaving];
  const bool rises = step.sign * direction_.rate(state, step.leaving) > 0.0;
  const double bound = rises ? v.upper : v.lower;
  if (step.length > 0.0) v.value = bound;
  if (v.value != bound) state.is_settled = false;
  if (guarded_ == Kind::level) {
    state.hold[pair] = rises ? Hold::upper : Hold::lower;
    state.bound_multiplier(pair);
  } else {
    state.hold[pair] = Hold::none;
    if (v.value == 0.0) state.bound_multiplier(pair);
  }
}

// A variable with equal bounds is to leave the basis for good, so it gets no room.
void ComplementaryPivoting::widen(KktState& state, int variable) {
  KktVariable& v = state.variables[variable];
  if (v.lower == v.upper) {
    if (v.is_violated()) v.lower = v.upper = v.value;
  } else {
    const double size = std::max(state.user_tolerance(variable), 10.0 * v.tolerance);
    const double margin = kPerturbation * (1.0 + random_.uniform()) * size;
    v.lower = std::min(v.lower, v.value - margin);
    v.upper = std::max(v.upper, v.value + margin);
  }
  state.is_settled = false;
}

void ComplementaryPivoting::widen_guarded(KktState& state, bool all) {
  for (int v = state.first_of(guarded_), end = v + state.pairs(); v < end; ++v) {
    if ((all || state.variables[v].is_violated()) && state.position[v] != KktState::kNonbasic) widen(state, v);
  }
  state.work += 2 * Work{state.pairs()};
}

// What has to be seen to before each pivot: the limits, and fresh factors.
Outcome ComplementaryPivoting::attend(KktRun& run) {
  KktState& state = run.state;
  if (state.iterations >= run.iteration_limit || state.total_work() >= run.work_limit) {
    if (state.refresh()) run.bound = std::max(run.bound, proven_lower_bound(state));
    return Outcome::limit;
  }
  if (state.iterations >= run.last_patient_iteration) return Outcome::cycling;
  if (state.deadline.expired()) return Outcome::stopped;
  const Work refresh_cost = 2 * Work{state.qp.system.nonzeros()} + 10 * Work{state.pairs()};
  if (!wants_factors_ && !state.factor.is_worn(refresh_cost) && state.factor.updates() < kMostUpdates) {
    return Outcome::done;
  }
  wants_factors_ = false;
  const LuBuilder::Outcome outcome = state.refactorize();
  if (outcome == LuBuilder::Outcome::stopped) return Outcome::stopped;
  if (outcome == LuBuilder::Outcome::singular || !state.refresh()) return Outcome::trouble;
  pricing_.start(state, targets_);
  return Outcome::done;
}

bool ComplementaryPivoting::is_cut_off(KktRun& run) {
  KktState& state = run.state;
  if (objective_ < run.cutoff || state.iterations < next_cutoff_test_) return false;
  if (state.is_accurate || state.refresh()) run.bound = std::max(run.bound, proven_lower_bound(state));
  next_cutoff_test_ = state.iterations + 10;
  return run.bound >= run.cutoff;
}

void ComplementaryPivoting::report(KktRun& run) const {
  const KktState& state = run.state;
  if (run.report_frequency == 0 || state.iterations % run.report_frequency != 0) return;
  SimplexProgress progress{.iterations = state.iterations,
                           .dual = targets_ == Kind::level,
                           .objective = objective_ * state.qp.objective_unit + state.qp.offset};
  for (int k = 0; k < state.pairs(); ++k) {
    const KktVariable& v = state.variables[state.first_of(targets_) + k];
    if (!v.is_violated()) continue;
    ++progress.infeasibilities;
    progress.infeasibility += v.excess() * (progress.dual ? state.qp.unit[k] : state.qp.multiplier_unit(k));
  }
  run.observer(progress);
}

// Without curvature a move changes no multiplier, and a release leaves one level fewer to be wrong.
Outcome ComplementaryPivoting::release_wrong_signs(KktRun& run) {
  KktState& state = run.state;
  targets_ = Kind::multiplier;
  bool has_pivoted = true;
  for (int pass = 0; pass < kReleasePasses && has_pivoted; ++pass) {
    has_pivoted = false;
    state.work += 2 * Work{state.pairs()};
    for (int k = 0; k < state.pairs(); ++k) {
      KktVariable& w = state.multiplier(k);
      if (!w.is_violated()) continue;
      if (const Outcome outcome = attend(run); outcome != Outcome::done) return outcome;
      direction_.compute(state, k);
      const int target = state.partner(k);
      const double other_bound = w.value < 0.0 ? state.level(k).upper : state.level(k).lower;
      const double range = other_bound - state.level(k).value;
      const double step = direction_.has_curvature(state) ? -w.value / direction_.rate(state, target) : kInfinity;
      if (std::abs(step) < std::abs(range)) {
        if (check_pivot(state, target) != Pivot::made) continue;
        move(state, step);
        w.value = 0.0;
        exchange(state, target);
        state.hold[k] = Hold::none;
        ++state.iterations;
        report(run);
      } else if (!std::isinf(range)) {
        state.hold[k] = w.value < 0.0 ? Hold::upper : Hold::lower;
        move(state, range);
        state.level(k).value = other_bound;
      }
      state.bound_multiplier(k);
      has_pivoted = has_pivoted || !std::isinf(step);
    }
  }
  return Outcome::done;
}

}  // namespace farkas
