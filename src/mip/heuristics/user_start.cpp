#include "mip/heuristics/user_start.h"

#include <algorithm>
#include <cmath>

#include "controls/phase_timer.h"
#include "mip/fixed_problem.h"
#include "mip/heuristics/subproblem.h"

namespace farkas {
namespace {

/// Calls `visit(column, value)` for the plain integers that have a value, which is rounded into their bounds.
template <typename Visit>
void for_each_given_integer(const Model& model, std::span<const double> x, Visit visit) {
  for (int j = 0; j < model.columns(); ++j) {
    if (model.kind(j) != ColumnKind::integer || !std::isfinite(x[j])) continue;
    visit(j, std::max(model.column_lower[j], std::min(std::round(x[j]), model.column_upper[j])));
  }
}

Model with_given_fixed(const Model& model, std::span<const double> x) {
  Model fixed = model;
  for_each_given_integer(model, x, [&](int j, double value) { fixed.column_lower[j] = fixed.column_upper[j] = value; });
  return fixed;
}

/// The distance is linear in the integers that are at a bound; the others are left free.
Model nearest_solution_model(const Model& model, std::span<const double> x) {
  Model nearest = without_objective(model);
  for_each_given_integer(model, x, [&](int j, double value) {
    nearest.cost[j] =
        static_cast<int>(value == model.column_lower[j]) - static_cast<int>(value == model.column_upper[j]);
  });
  return nearest;
}

}  // namespace

void use_start(const Model& model, std::span<const double> x, MipEnvironment& environment, Incumbent& incumbent) {
  const PhaseTimer timer(environment.context, &Statistics::heurtime);
  if (incumbent.offer_original({x.begin(), x.end()}, "start")) return;
  const Work budget = 5000 * (Work{model.matrix.nonzeros()} + 20000);
  const auto search = [&](const Model& variant, std::string_view source) {
    MipOutcome outcome = solve_subproblem(variant, environment, heuristic_settings(environment.settings), 1, budget, {},
                                          environment.work);
    return !outcome.pool.empty() && incumbent.offer_original(std::move(outcome.pool.front().x), source);
  };
  if (search(with_given_fixed(model, x), "start, completed") ||
      search(nearest_solution_model(model, x), "start, repaired"))
    return;
  environment.log().warn("The starting point could not be made into a solution");
}

}  // namespace farkas
