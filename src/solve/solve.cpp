// The way through: validate, normalise, solve, and check against the user's model.
#include "farkas/solve.h"

#include <algorithm>
#include <cmath>

#include "controls/context.h"
#include "linalg/definiteness.h"
#include "model/normalize.h"
#include "solve/continuous.h"
#include "solve/discrete.h"
#include "solve/report.h"

namespace farkas {
namespace {

void validate_start(const Model& model, const Start& start) {
  const auto require_size = [](std::string_view what, int size, int expected) {
    if (size != expected)
      throw InputError(fmt::format("{} has {} entries, but the model needs {}", what, size, expected));
  };
  if (!start.x.empty()) require_size("the starting solution", size_of(start.x), model.columns());
  if (!start.known_optimum.empty()) require_size("the known optimum", size_of(start.known_optimum), model.columns());
  if (!start.basis.columns.empty() || !start.basis.rows.empty()) {
    require_size("the column part of the starting basis", size_of(start.basis.columns), model.columns());
    require_size("the row part of the starting basis", size_of(start.basis.rows), model.rows());
  }
}

/// Turns a result for the minimised model into one for the user's.
void restore_sense(const Model& model, Result& result) {
  if (model.sense == Sense::minimize) return;
  const auto negate = [](double& value) { value = 0.0 - value; };  // Unlike `-value`, never gives minus zero.
  if (result.objective) negate(*result.objective);
  if (result.bound) negate(*result.bound);
  std::for_each(result.duals.begin(), result.duals.end(), negate);
  std::for_each(result.reduced_costs.begin(), result.reduced_costs.end(), negate);
  for (Solution& solution : result.pool) negate(solution.objective);
}

}  // namespace

Result solve(const Model& model, const Controls& controls, const Callbacks& callbacks, const Start& start) {
  Context context(controls, callbacks);
  validate(model);
  validate_start(model, start);
  const Model normal = normalized(model, context.settings.matrixtol);
  if (!is_discrete(normal) && !is_positive_semidefinite(normal.hessian, context.deadline)) {
    throw InputError(model.sense == Sense::minimize
                         ? "the objective is not convex: its Hessian is not positive semidefinite"
                         : "the maximised objective is not concave, so the problem is not convex");
  }
  report_model(context, model);

  const Acceptance accept = [&](const Result& candidate) {
    Result restored = candidate;
    restore_sense(model, restored);
    const Verdict verdict = check(model, restored, context.controls());
    if (!verdict.passed()) context.log.info("An answer failed the check: {}", verdict.faults.front());
    return verdict.passed();
  };
  Result result = is_discrete(normal) ? solve_discrete(normal, start, context, accept)
                                      : solve_continuous(normal, start.basis, context, accept);

  restore_sense(model, result);
  if (result.status == Status::limit && context.deadline.cause() == Deadline::Cause::interrupt) {
    result.status = Status::interrupted;
  }
  result.iterations = context.statistics.simplexiter + context.statistics.bariter;
  result.nodes = context.statistics.nodes;
  result.seconds = context.deadline.elapsed();
  report_result(context, model, result);
  result.attributes = context.attributes();
  return result;
}

}  // namespace farkas
