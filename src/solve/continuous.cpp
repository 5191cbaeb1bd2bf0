#include "solve/continuous.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "model/feasibility.h"
#include "presolve/presolve.h"
#include "simplex/simplex.h"
#include "solve/report.h"

namespace farkas {
namespace {

Result optimum(const Model& model, LpSolution solution) {
  Result result;
  result.status = Status::optimal;
  result.objective = result.bound = objective_value(model, solution.x);
  result.x = std::move(solution.x);
  result.duals = std::move(solution.duals);
  result.reduced_costs = std::move(solution.reduced_costs);
  result.basis = std::move(solution.basis);
  return result;
}

Result result_of(const Model& model, Simplex& simplex, LpStatus status) {
  if (status == LpStatus::optimal) return optimum(model, simplex.solution());
  Result result;
  result.basis = simplex.basis();
  if (status == LpStatus::infeasible) {
    result.status = Status::infeasible;
    result.dual_ray = unit_ray(simplex.dual_ray());
  } else if (status == LpStatus::unbounded) {
    result.status = Status::unbounded;
    result.x.assign(simplex.primal().begin(), simplex.primal().end());
    result.objective = objective_value(model, result.x);
    result.primal_ray = unit_ray(simplex.primal_ray());
  } else {
    result.status = status == LpStatus::numerical ? Status::numerical : Status::limit;
  }
  return result;
}

/// Whether the statuses describe the solution: as many basic as there are rows, and the others on their bounds.
bool basis_fits(const Model& model, const LpSolution& solution, const Settings& settings) {
  int basic = 0;
  const auto fits = [&](BasisStatus status, double value, double lower, double upper, double multiplier) {
    basic += static_cast<int>(status == BasisStatus::basic);
    if (status == BasisStatus::basic) return std::abs(multiplier) <= settings.optimalitytol;
    const double place = status == BasisStatus::superbasic ? 0.0 : (status == BasisStatus::at_lower ? lower : upper);
    return std::abs(value - place) <= settings.feastol * std::max(1.0, std::abs(value));
  };
  for (int j = 0; j < model.columns(); ++j) {
    const double d = solution.reduced_costs[j];
    if (!fits(solution.basis.columns[j], solution.x[j], model.column_lower[j], model.column_upper[j], d)) return false;
  }
  const std::vector<double> activity = multiply(model.matrix, solution.x);
  for (int i = 0; i < model.rows(); ++i) {
    const double y = solution.duals[i];
    if (!fits(solution.basis.rows[i], activity[i], model.row_lower[i], model.row_upper[i], y)) return false;
  }
  return basic == model.rows();
}

class ContinuousSolve {
 public:
  ContinuousSolve(const Model& model, Context& context, const Acceptance& accept)
      : model_(model), context_(context), accept_(accept) {}

  Result run(const Basis& start) {
    if (context_.settings.keepbasis != 0) basis_ = start;
    if (basis_.columns.empty() && context_.settings.presolve != 0) {
      if (std::optional<Result> result = solve_presolved()) return std::move(*result);
    }
    Settings settings = context_.settings;
    if (std::optional<Result> result = solve_directly(settings)) return std::move(*result);

    context_.log.info("Starting afresh with a more careful factorisation and the other simplex method");
    basis_ = {};
    settings.markowitztol = std::max(settings.markowitztol, 0.5);
    settings.invertfreq = 20;
    settings.defaultalg = settings.defaultalg == 3 ? 2 : 3;
    if (std::optional<Result> result = solve_directly(settings)) return std::move(*result);

    context_.log.info("Starting afresh with other scaling");
    settings.scaling = settings.scaling == 0 ? 3 : 0;
    settings.defaultalg = 2;
    return solve_directly(settings).value_or(Result());
  }

 private:
  // Gives nothing if the work has to go on in the original model, as it must for a ray.
  std::optional<Result> solve_presolved() {
    const Presolved presolved = presolve(model_, context_.settings, {}, context_.deadline, context_.log);
    context_.statistics.presolvestate |= 2;
    if (presolved.status != PresolveStatus::reduced) {
      context_.log.info("Presolve finds no optimum; solving the original model for a proof");
      return std::nullopt;
    }
    log_size(context_, "Presolved", presolved.model);
    Simplex simplex(presolved.model, context_.settings, context_.deadline);
    const LpStatus status = iterate(simplex, method(context_.settings));
    if (status == LpStatus::limit || status == LpStatus::stopped) {
      Result stopped;
      stopped.status = Status::limit;
      return stopped;
    }
    if (status != LpStatus::optimal) {
      context_.log.info("The presolved model has no optimum; solving the original model for a proof");
      return std::nullopt;
    }
    LpSolution solution = presolved.postsolve.restore(simplex.solution());
    basis_ = solution.basis;
    if (basis_fits(model_, solution, context_.settings)) {
      Result result = optimum(model_, std::move(solution));
      if (accept_(result)) return result;
    }
    context_.log.info("Cleaning up in the original model");
    return std::nullopt;
  }

  std::optional<Result> solve_directly(const Settings& settings) {
    Simplex simplex(model_, settings, context_.deadline);
    SimplexMethod next_method = method(settings);
    if (!basis_.columns.empty()) {
      simplex.set_basis(basis_);
      if (settings.defaultalg == 1 || (context_.statistics.presolvestate & 2) != 0)
        next_method = SimplexMethod::automatic;
    }
    for (const double tightening : {1.0, 1e-2, 1e-4}) {
      simplex.set_tolerances(tightening * settings.feastol, tightening * settings.optimalitytol);
      Result result = result_of(model_, simplex, iterate(simplex, next_method));
      if (result.status == Status::numerical) break;
      if (result.status == Status::limit || accept_(result)) return result;
      // The primal method ends an infeasible model at the least violation, which gives another ray.
      next_method = result.status == Status::infeasible ? SimplexMethod::primal : SimplexMethod::automatic;
    }
    return std::nullopt;
  }

  static SimplexMethod method(const Settings& settings) {
    return settings.defaultalg == 3 ? SimplexMethod::primal : SimplexMethod::dual;
  }

  LpStatus iterate(Simplex& simplex, SimplexMethod simplex_method) {
    const std::int64_t before = iterations_;
    const std::int64_t own_before = simplex.iterations();
    if (context_.log.enabled() || context_.callbacks.simplex_log) {
      simplex.set_observer(static_cast<int>(std::abs(context_.settings.lplog)), [&](SimplexProgress progress) {
        progress.iterations += before - own_before;
        report_simplex_progress(context_, progress, !std::exchange(has_heading_, true));
      });
    }
    const LpStatus status = simplex.solve(
        {.method = simplex_method, .iteration_limit = context_.settings.lpiterlimit - iterations_, .polish = true});
    simplex.set_observer(0, {});
    context_.statistics.simplexiter = iterations_ += simplex.iterations() - own_before;
    return status;
  }

  const Model& model_;
  Context& context_;
  const Acceptance& accept_;
  Basis basis_;
  std::int64_t iterations_ = 0;
  bool has_heading_ = false;
};

}  // namespace

std::vector<double> unit_ray(std::span<const double> ray) {
  double largest = 0.0;
  for (const double entry : ray) largest = std::max(largest, std::abs(entry));
  if (largest == 0.0) return {};
  std::vector<double> scaled(ray.begin(), ray.end());
  for (double& entry : scaled) entry /= largest;
  return scaled;
}

Result solve_continuous(const Model& model, const Basis& start, Context& context, const Acceptance& accept) {
  context.enforce_soft_time_limit();
  return ContinuousSolve(model, context, accept).run(start);
}

}  // namespace farkas
