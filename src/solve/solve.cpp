// The way through: validate, normalise, solve, and check against the user's model.
#include "farkas/solve.h"

#include <algorithm>
#include <cmath>
#include <new>
#include <optional>
#include <utility>

#include "base/sparse.h"
#include "controls/context.h"
#include "controls/phase_timer.h"
#include "linalg/definiteness.h"
#include "mip/distributed/network.h"
#include "model/normalize.h"
#include "model/quick_check.h"
#include "solve/attempt.h"
#include "solve/continuous.h"
#include "solve/discrete.h"
#include "solve/kept_lp.h"
#include "solve/report.h"
#include "solve/way_through.h"

namespace farkas {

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
  for (const std::vector<BasisStatus>* statuses : {&start.basis.columns, &start.basis.rows}) {
    const auto bad =
        std::ranges::find_if(*statuses, [](BasisStatus status) { return status > BasisStatus::superbasic; });
    if (bad == statuses->end()) continue;
    throw InputError(fmt::format("the status of {} {} in the starting basis is unknown",
                                 statuses == &start.basis.rows ? "row" : "column", bad - statuses->begin()));
  }
}

void restore_sense(const Model& model, Result& result) {
  if (model.sense == Sense::minimize) return;
  const auto negate = [](double& value) { value = 0.0 - value; };  // Unlike `-value`, never gives minus zero.
  if (result.objective) negate(*result.objective);
  if (result.bound) negate(*result.bound);
  std::for_each(result.duals.begin(), result.duals.end(), negate);
  std::for_each(result.reduced_costs.begin(), result.reduced_costs.end(), negate);
  for (Solution& solution : result.pool) negate(solution.objective);
}

namespace {

/// No check would show that a discrete model lost its best solution, or its only one, with its small entries. So they
/// are left out only if none can move its row by the tolerance. Beyond `kFar` even rounding errors could.
double first_matrix_tolerance(const Model& model, const Settings& settings) {
  constexpr double kFar = 1e7;
  if (!is_discrete(model)) return settings.matrixtol;
  for (int j = 0; j < model.columns(); ++j) {
    const double reach = std::min(std::max(std::abs(model.column_lower[j]), std::abs(model.column_upper[j])), kFar);
    for (const auto [i, a] : slice(model.matrix, j)) {
      if (std::abs(a) <= settings.matrixtol && std::abs(a) * reach > settings.feastol) return 0.0;
    }
  }
  return settings.matrixtol;
}

int count_nonzeros(const SparseMatrix& matrix) {
  return matrix.nonzeros() - static_cast<int>(std::count(matrix.value.begin(), matrix.value.end(), 0.0));
}

/// Returns false if the answer is right only for the model without its entries of at most `matrix_tolerance`. It is
/// assigned and not returned, because making a new `Result` allocates, and memory may have run out.
bool solve_normalized(const Model& model, const Start& start, double matrix_tolerance, Context& context,
                      Result& result) {
  const Model normal = normalized(model, matrix_tolerance);
  const bool discrete = is_discrete(normal);
  if (!discrete && normal.hessian.nonzeros() > 0) {
    if (!is_positive_semidefinite(normal.hessian, context.deadline)) {
      throw InputError(model.sense == Sense::minimize
                           ? "the objective is not convex: its Hessian is not positive semidefinite"
                           : "the maximised objective is not concave, so the problem is not convex");
    }
    if (context.deadline.expired()) return true;  // The test may not have ended.
  }

  bool needs_small_entries = false;
  const Acceptance accept = [&](const Result& candidate) {
    const PhaseTimer timer(&context, &Statistics::checktime);
    Result restored = candidate;
    restore_sense(model, restored);
    const Verdict verdict = quick_check(model, restored, context.settings);
    if (verdict.passed()) return true;
    context.log.info("An answer failed the check: {}", verdict.faults.front());
    needs_small_entries = normal.matrix.nonzeros() < count_nonzeros(model.matrix) &&
                          quick_check(normal, candidate, context.settings).passed();
    return needs_small_entries;
  };
  SearchFiles files(model, discrete, context);
  result = discrete ? solve_discrete(normal, start, files, context, accept)
                    : solve_continuous(normal, start.basis, context, accept);
  if (files.checkpointer && !needs_small_entries) files.checkpointer->finish(result);
  return !needs_small_entries;
}

Result solve_within_memory(const Model& model, const Start& start, Context& context, KeptLp* kept) {
  Result result = stopped_result();
  try {
    if (std::optional<Result> warm = kept != nullptr ? kept->solve(model, start.basis, context) : std::nullopt) {
      result = std::move(*warm);
    } else if (!solve_normalized(model, start, first_matrix_tolerance(model, context.settings), context, result)) {
      result = stopped_result();
      context.log.info("The entries below MATRIXTOL matter; solving again with them");
      context.settings.resumefile.clear();
      if (!solve_normalized(model, start, 0.0, context, result)) result = Result();
    }
  } catch (const std::bad_alloc&) {
    context.deadline.stop(Deadline::Cause::out_of_memory);
    result = stopped_result();
  }
  return result;
}

}  // namespace

Result solve(const Model& model, const Controls& controls, const Callbacks& callbacks, const Start& start) {
  Context context(controls, callbacks);
  validate(model);
  validate_start(model, start);
  return solve_valid(model, start, context, nullptr);
}

Result solve_on_network(const Model& model, const Controls& controls, const Callbacks& callbacks, const Start& start,
                        Network& network) {
  Context context(controls, callbacks);
  if (network.size() > 1) context.network = &network;
  validate(model);
  validate_start(model, start);
  return solve_valid(model, start, context, nullptr);
}

Result solve_valid(const Model& model, const Start& start, Context& context, KeptLp* kept) {
  report_model(context, model);
  Result result = solve_within_memory(model, start, context, kept);

  restore_sense(model, result);
  if (result.status == Status::limit && context.deadline.cause() == Deadline::Cause::interrupt) {
    result.status = Status::interrupted;
  }
  result.iterations = context.statistics.simplexiter + context.statistics.bariter;
  result.nodes = context.statistics.nodes;
  result.seconds = context.deadline.elapsed();
  try {
    report_result(context, model, result);
  } catch (const std::bad_alloc&) {
    // The last lines of the log are not worth the result.
    context.deadline.stop(Deadline::Cause::out_of_memory);
  }
  result.attributes = context.attributes();
  return result;
}

}  // namespace farkas
