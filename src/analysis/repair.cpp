// The least-violation repair in three solves: the least total violation, the best objective within it, and the user's
// model with its limits moved to that point. The last gives duals and a basis in the user's own dimensions.
#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "analysis/elastic_model.h"
#include "analysis/sub_solver.h"
#include "base/sparse.h"
#include "farkas/analysis.h"
#include "model/bounds.h"
#include "model/feasibility.h"
#include "model/normalize.h"
#include "solve/report.h"

namespace farkas {
namespace {

class Repairer {
 public:
  Repairer(const Model& model, Context& context)
      : model_(model), context_(context), solver_(context), movable_(movable_bounds(model)) {}

  Repair run() {
    Repair repaired{solve_least_violated()};
    const std::vector<double>& x = repaired.result.x;
    if (size_of(x) != model_.columns()) return repaired;
    for_each_movable(model_, x, [&](double lower, double value, double upper) {
      const double violation = std::max(as_bound(lower) - value, 0.0) + std::max(value - as_bound(upper), 0.0);
      if (violation <= context_.settings.feastol) return;
      ++repaired.violations;
      repaired.total_violation += violation;
    });
    return repaired;
  }

 private:
  Result solve_least_violated() {
    Model elastic = elastic_model(model_, movable_);
    Result least = solver_.solve(elastic);
    if (least.status != Status::optimal) return ended_early(least.status, std::move(least.x));
    context_.log.info("Violation   {:.12g} at least  [{:.2f} s]", *least.objective, context_.deadline.elapsed());

    Result best = best_within(least, elastic);
    if (best.status == Status::limit || best.status == Status::interrupted) {
      return ended_early(best.status, std::move(best.x.empty() ? least.x : best.x));
    }
    const bool has_point = best.status == Status::optimal || best.status == Status::unbounded;
    if (!has_point) context_.log.warn("The objective could not be optimised over all least violations; taking one");
    Start start;
    start.x = std::move(has_point ? best.x : least.x);
    start.x.resize(model_.columns());

    Result result = solver_.solve(moved_to(start.x), start);
    if (result.status == Status::optimal || result.status == Status::unbounded) return result;
    return ended_early(result.status == Status::infeasible ? Status::numerical : result.status, std::move(start.x));
  }

  Result best_within(const Result& least, Model& elastic) {
    const bool is_constant = model_.hessian.nonzeros() == 0 && std::ranges::count(model_.cost, 0.0) == model_.columns();
    if (is_constant || *least.objective <= 0.0) return least;
    optimise_within(model_, *least.objective, elastic);
    Start start;
    if (is_discrete(elastic)) {
      start.x = least.x;
    } else if (model_.hessian.nonzeros() == 0) {
      start.basis = least.basis;
    }
    Controls controls = solver_.controls();
    Internals::of(controls).defaultalg = 1;  // From a feasible basis, that is the primal method.
    return solver_.solve(elastic, controls, start);
  }

  /// `x` may have the columns of the elastic model.
  Result ended_early(Status status, std::vector<double> x) {
    Result result;
    result.status = status == Status::infeasible ? status : solver_.early_end(status);
    if (!x.empty()) {
      x.resize(model_.columns());
      result.objective = objective_value(model_, x);
      result.x = std::move(x);
    }
    result.attributes = context_.attributes();
    return result;
  }

  [[nodiscard]] Model moved_to(std::span<const double> x) const {
    Model moved = model_;
    for_each_movable(moved, x, [](double& lower, double value, double& upper) {
      lower = std::min(lower, value);
      upper = std::max(upper, value);
    });
    return moved;
  }

  /// Calls `visit(lower, value, upper)` for each row that has to hold at `x`, and each column with movable bounds.
  template <typename AnyModel, typename Visit>
  void for_each_movable(AnyModel& model, std::span<const double> x, const Visit& visit) const {
    const std::vector<double> activity = multiply(model.matrix, x);
    const std::vector<bool> released = released_rows(model, x);
    for (int i = 0; i < model.rows(); ++i) {
      if (!released[i]) visit(model.row_lower[i], activity[i], model.row_upper[i]);
    }
    for (int j = 0; j < model.columns(); ++j) {
      if (movable_[j]) visit(model.column_lower[j], x[j], model.column_upper[j]);
    }
  }

  const Model& model_;
  Context& context_;
  SubSolver solver_;
  std::vector<bool> movable_;
};

}  // namespace

Repair repair(const Model& model, const Controls& controls, const Callbacks& callbacks) {
  Context context(controls, callbacks);
  validate(model);
  report_model(context, model);
  Repair repaired = Repairer(model, context).run();
  repaired.result.iterations = context.statistics.simplexiter;
  repaired.result.nodes = context.statistics.nodes;
  repaired.result.seconds = context.deadline.elapsed();
  return repaired;
}

}  // namespace farkas
