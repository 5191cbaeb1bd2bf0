#include "solve/interior.h"

#include <cmath>
#include <utility>

#include "barrier/barrier.h"
#include "barrier/crossover.h"
#include "controls/phase_timer.h"
#include "solve/pivoting.h"

namespace farkas {
namespace {

/// An iterate that stalled this close to the tolerances may still pass the check, and is a good start.
constexpr double kUsefulError = 1e6;

/// Calls a variable superbasic unless it is on its bound, to well within the tolerance.
InteriorSolution with_true_sides(const Model& model, InteriorSolution interior, double tolerance) {
  const int n = model.columns();
  for (int v = 0; v < size_of(interior.side); ++v) {
    if (interior.side[v] == BasisStatus::superbasic) continue;
    const bool is_upper = interior.side[v] == BasisStatus::at_upper;
    const double bound = v < n ? (is_upper ? model.column_upper : model.column_lower)[v]
                               : (is_upper ? model.row_upper : model.row_lower)[v - n];
    if (std::abs(interior.value[v] - bound) > tolerance * std::max(1.0, std::abs(bound))) {
      interior.side[v] = BasisStatus::superbasic;
    }
  }
  return interior;
}

/// The solution of a QP stays where it is: the variables between their bounds become basic or superbasic.
std::optional<Result> offer_with_basis(const Attempt& attempt, const InteriorSolution& interior, Context& context) {
  const PhaseTimer timer(&context, &Statistics::crossovertime);
  context.statistics.barcrossover = 1;
  Crossover crossover(attempt.model, interior, context.settings, context.deadline);
  if (!crossover.choose_basis() || !crossover.push_dual()) return stopped_result();
  LpSolution solution = interior.as_solution(attempt.model);
  crossover.update(solution);
  return attempt.offer_optimum(std::move(solution));
}

std::optional<Result> offer_answers(const Attempt& attempt, Barrier& barrier, Context& context) {
  if (context.settings.crossover == 0) return attempt.offer_optimum(barrier.solution().as_solution(attempt.model));
  if (const std::optional<InteriorSolution> exact = barrier.solution_on_face()) {
    if (std::optional<Result> result = offer_with_basis(attempt, *exact, context)) return result;
  }
  context.log.info("The optimal face is not clear from the interior point");
  return offer_with_basis(attempt, with_true_sides(attempt.model, barrier.solution(), context.settings.feastol),
                          context);
}

}  // namespace

std::optional<Result> solve_by_barrier(const Attempt& attempt, Context& context) {
  const PhaseTimer timer(&context, &Statistics::bartime);
  std::optional<InteriorSolution> near;
  if (Barrier::can_take(attempt.model)) {
    Barrier barrier(attempt.model, context);
    for (const double tightening : {1.0, 1e-2, 1e-4}) {
      const BarrierStatus status = barrier.solve(tightening);
      if (status == BarrierStatus::stopped || status == BarrierStatus::iteration_limit) return stopped_result();
      if (status == BarrierStatus::infeasible || status == BarrierStatus::unbounded) {
        if (!attempt.offer_proof) return std::nullopt;
        break;
      }
      if (barrier.error() > kUsefulError) break;
      if (std::optional<Result> result = offer_answers(attempt, barrier, context)) return result;
      near = barrier.solution();
      if (status == BarrierStatus::stalled) break;
    }
  }
  return solve_by_pivoting(attempt, {.basis = {}, .interior = near ? &*near : nullptr}, context.settings, context);
}

}  // namespace farkas
