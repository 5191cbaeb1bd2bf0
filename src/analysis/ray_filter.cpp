#include "analysis/ray_filter.h"

#include <algorithm>
#include <initializer_list>
#include <utility>

#include "analysis/deepest_ray.h"
#include "analysis/ray_support.h"
#include "model/bounds.h"
#include "model/feasibility.h"
#include "model/normalize.h"
#include "simplex/simplex.h"

namespace farkas {
namespace {

using State = Suspects::State;

/// If the limits of a row or column admit no value, drops all other suspects and returns true.
bool keep_crossed_limits(const Subsystem& part, Suspects& suspects) {
  const auto crossed = std::ranges::find_if(part.conditions, [&](Condition condition) {
    return (is_side(condition) ? row_bounds : column_bounds)(part.model, condition.index).empty();
  });
  if (crossed == part.conditions.end()) return false;
  for (int k = 0; k < suspects.size(); ++k) {
    const Condition other = part.conditions[k];
    if (other.index != crossed->index || is_side(other) != is_side(*crossed)) suspects.states[k] = State::dropped;
  }
  return true;
}

/// Keeps the support of the first of `rays` that is a strict proof, and says whether one is. Failing that, keeps the
/// support of the first that is a proof at all.
bool keep_best_support(Subsystem& part, std::initializer_list<std::span<const double>> rays, Suspects& suspects) {
  for (const Rigour rigour : {Rigour::strict, Rigour::checked}) {
    for (const std::span<const double> ray : rays) {
      if (keep_support(part, ray, rigour, suspects)) return rigour == Rigour::strict;
    }
  }
  return false;
}

/// A member may be needed although its multiplier is tiny. The pivot that shows it is as tiny.
Settings with_tiny_pivots(Settings settings) {
  settings.pivottol = std::min(settings.pivottol, 1e-13);
  return settings;
}

class PivotFilter {
 public:
  PivotFilter(const Conditions& whole, SubSolver& solver, Suspects& suspects)
      : solver_(solver),
        suspects_(suspects),
        part_(whole.subsystem(suspects.conditions)),
        simplex_(normalized(part_.model, solver.settings().matrixtol), with_tiny_pivots(solver.settings()),
                 solver.deadline()) {}

  void run(double feasibility) {
    simplex_.set_tolerances(feasibility, solver_.settings().optimalitytol);
    (void)solve();
    for (int k = 0; k < suspects_.size() && !solver_.deadline().expired(); ++k) {
      if (suspects_.states[k] == State::open) try_without(k);
    }
    solver_.count_iterations(simplex_.iterations());
  }

 private:
  LpStatus solve() {
    const std::int64_t patience = 1000 + 20 * std::int64_t{suspects_.size()};
    return simplex_.solve(
        {.method = SimplexMethod::dual, .iteration_limit = std::min(patience, solver_.settings().lpiterlimit)});
  }

  void try_without(int k) {
    const Condition condition = part_.conditions[k];
    double& limit = limit_of(part_.model, condition);
    const double own_limit = std::exchange(limit, no_limit(condition));
    load_limits(condition);
    const LpStatus status = solve();
    if (status == LpStatus::infeasible && keep_support(part_, simplex_.dual_ray(), Rigour::strict, suspects_)) {
      suspects_.states[k] = State::dropped;
      for (const Condition each : part_.conditions) load_limits(each);
      return;
    }
    if (status == LpStatus::optimal && is_feasible(part_.model, simplex_.primal(), solver_.settings().feastol, 0.0)) {
      suspects_.states[k] = State::needed;
    }
    limit = own_limit;
    load_limits(condition);
  }

  void load_limits(Condition condition) {
    if (is_side(condition)) {
      const Interval sides = row_bounds(part_.model, condition.index);
      simplex_.set_row_bounds(Row(condition.index), sides.lower, sides.upper);
    } else {
      const Interval bounds = column_bounds(part_.model, condition.index);
      simplex_.set_column_bounds(Col(condition.index), bounds.lower, bounds.upper);
    }
  }

  SubSolver& solver_;
  Suspects& suspects_;
  Subsystem part_;
  Simplex simplex_;
};

}  // namespace

bool filter_by_rays(const Conditions& whole, std::span<const double> ray, SubSolver& solver, Suspects& suspects) {
  Subsystem part = whole.subsystem(suspects.conditions);
  const bool is_strict =
      !keep_crossed_limits(part, suspects) && keep_best_support(part, {deepest_ray(part, solver), ray}, suspects);
  suspects.forget_dropped();
  // A set that is infeasible by less than the tolerance would seem to need any member, so the first pass is tighter.
  const double tolerance = solver.settings().feastol;
  for (const double feasibility : {std::min(tolerance, 1e-11), tolerance, tolerance}) {
    if (!is_strict || suspects.is_settled()) break;
    PivotFilter(whole, solver, suspects).run(feasibility);
    suspects.forget_dropped();
  }
  return is_strict;
}

}  // namespace farkas
