#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "simplex/simplex.h"
#include "simplex/state.h"
#include "simplex/tableau.h"

namespace farkas {

/// What one solve hands to the primal and dual methods, and what they hand back besides the state.
struct SimplexRun {
  SimplexState& state;
  Tableau& tableau;
  double cutoff;                 ///< In scaled units.
  std::int64_t iteration_limit;  ///< On `state.iterations`.
  Work work_limit;               ///< On `state.total_work()`.
  int report_frequency;          ///< 0 for never.
  const std::function<void(const SimplexProgress&)>& observer;
  const std::function<Work(const SimplexProgress&, Work)>* extend_work;
  Work first_work;

  std::vector<double>& ray;                    ///< Scaled: by row after `infeasible`, by variable after `unbounded`.
  std::optional<double> bound = std::nullopt;  ///< Scaled: after `cut_off`, and an estimate after `limit`.
  Work next_poll = 0;
  /// On `state.iterations`, far beyond what a method needs unless rounding errors make it cycle.
  std::int64_t turn_limit = 0;

  /// The status to end with, if a limit has been reached.
  [[nodiscard]] std::optional<LpStatus> limit_reached() {
    constexpr Work kWorkBetweenPolls = 100000;
    constexpr int kMostRepairs = 200;
    const Work work = state.total_work();
    if (work >= next_poll) {
      next_poll = work + kWorkBetweenPolls;
      if (state.deadline->expired()) return LpStatus::stopped;
    }
    // A repair undoes pivots, so a method that keeps making the basis singular need never end.
    if (state.repairs > kMostRepairs || state.iterations > turn_limit) return LpStatus::numerical;
    if (work >= work_limit && extend_work != nullptr)
      work_limit = work + (*extend_work)(progress(true, 2), work - first_work);
    if (state.iterations >= iteration_limit || work >= work_limit) return LpStatus::limit;
    return std::nullopt;
  }

  /// Called after each iteration.
  void report(bool dual, int phase) {
    if (report_frequency == 0 || state.iterations % report_frequency != 0) return;
    observer(progress(dual, phase));
    next_poll = 0;
  }

  [[nodiscard]] SimplexProgress progress(bool dual, int phase) const {
    const Infeasibilities violations = dual || phase == 1 ? state.primal_violations() : state.dual_violations();
    const double objective = state.objective(dual ? state.cost : state.lp.cost) * state.lp.cost_unit + state.lp.offset;
    return {state.iterations, dual, phase, objective, violations.count, violations.sum};
  }
};

/// How one iteration ended.
enum class Step : std::uint8_t {
  pivoted,
  no_candidate,  ///< Nothing is infeasible, as far as the updated values say.
  no_pivot,      ///< The step is unbounded.
  refactor,      ///< The factors are too inexact to go on.
  set_aside,     ///< The candidate has no safe pivot; another is to be tried.
};

}  // namespace farkas
