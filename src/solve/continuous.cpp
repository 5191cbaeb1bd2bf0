#include "solve/continuous.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "controls/phase_timer.h"
#include "model/feasibility.h"
#include "presolve/presolve.h"
#include "solve/interior.h"
#include "solve/pivoting.h"
#include "solve/report.h"

namespace farkas {
namespace {

constexpr std::int64_t kSubstitution = 256;  ///< In PRESOLVEOPS.

bool is_quadratic(const Model& model) { return model.hessian.nonzeros() > 0; }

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

/// Where terms are so large that their rounding exceeds FEASTOL, a small column that is their difference gets a value
/// of pure noise, and no basis looks feasible. With some room in the row, its logical takes that noise instead.
/// Gives nothing if no row has such terms at `x`.
std::optional<Model> widened_by_rounding(const Model& model, std::span<const double> x, double feastol) {
  constexpr double kRounding = 1e-14;  // Some dozens of roundings, and far less than the check allows.
  std::vector<double> room(model.rows(), 0.0);
  for (int j = 0; j < size_of(x); ++j) {
    for (const auto [i, a] : slice(model.matrix, j)) room[i] = std::max(room[i], kRounding * std::abs(a * x[j]));
  }
  const double most = room.empty() ? 0.0 : std::ranges::max(room);
  if (most < 0.1 * feastol || std::isinf(most)) return std::nullopt;
  Model widened = model;
  for (int i = 0; i < model.rows(); ++i) {
    widened.row_lower[i] -= room[i];
    widened.row_upper[i] += room[i];
  }
  return widened;
}

class ContinuousSolve {
 public:
  ContinuousSolve(const Model& model, Context& context, const Acceptance& accept)
      : model_(model), context_(context), accept_(accept) {}

  Result run(const Basis& start) {
    if (context_.settings.keepbasis != 0 && context_.settings.defaultalg != 4) basis_ = start;
    if (basis_.columns.empty() && context_.settings.presolve != 0) {
      if (std::optional<Result> result = solve_presolved()) return std::move(*result);
    }
    context_.restore_point = [](std::vector<double> x) { return x; };
    std::vector<double> dead_end;
    const Attempt original{model_,
                           [this](LpSolution solution) { return checked(optimum(model_, std::move(solution))); },
                           [this](Result proof) { return checked(std::move(proof)); }, &dead_end};
    Settings settings = context_.settings;
    const auto by_pivoting = [&] { return solve_by_pivoting(original, {.basis = basis_}, settings, context_); };
    if (std::optional<Result> result = may_use_barrier() ? solve_afresh(original) : by_pivoting())
      return std::move(*result);

    context_.log.info("Starting afresh with a more careful factorisation and the other simplex method");
    basis_ = {};
    settings.markowitztol = std::max(settings.markowitztol, 0.5);
    settings.invertfreq = 20;
    settings.defaultalg = settings.defaultalg == 3 ? 2 : 3;
    if (std::optional<Result> result = by_pivoting()) return std::move(*result);

    context_.log.info("Starting afresh with other scaling");
    settings.scaling = settings.scaling == 3 ? 0 : 3;
    settings.defaultalg = 2;
    if (std::optional<Result> result = by_pivoting()) return std::move(*result);

    const std::optional<Model> widened = widened_by_rounding(model_, dead_end, settings.feastol);
    if (!widened) return {};
    context_.log.info("Starting afresh with each row widened by the rounding error of its terms");
    settings.scaling = context_.settings.scaling;
    const Attempt relaxed{*widened, original.offer_optimum, original.offer_proof};
    return solve_by_pivoting(relaxed, {.basis = basis_}, settings, context_).value_or(Result());
  }

 private:
  /// The barrier cannot start from a basis, and gives no proof that there is no optimum.
  [[nodiscard]] bool may_use_barrier() const { return basis_.columns.empty() && !needs_proof_; }

  [[nodiscard]] bool wants_interior_solution() const {
    const Settings& settings = context_.settings;
    return settings.crossover == 0 && (settings.defaultalg == 4 || (settings.defaultalg == 1 && is_quadratic(model_)));
  }

  std::optional<Result> solve_afresh(const Attempt& attempt) {
    const std::int64_t wish = context_.settings.defaultalg;
    if (wants_interior_solution() || (is_quadratic(attempt.model) && (wish == 1 || wish == 4))) {
      return solve_by_barrier(attempt, context_);
    }
    return solve_by_pivoting(attempt, {.basis = {}, .may_use_barrier = true}, context_.settings, context_);
  }

  // Gives nothing if the work has to go on in the original model, as it must for a ray.
  std::optional<Result> solve_presolved() {
    const PhaseTimer timer(&context_, &Statistics::presolvetime);
    Settings settings = context_.settings;
    // Substitution is elimination with little care for growth. A basis factorisation repairs that by its own choice of
    // pivots, but the barrier cannot, and it would have to give a QP's final answer.
    if (is_quadratic(model_)) settings.presolveops &= ~kSubstitution;
    const Presolved presolved = presolve(model_, settings, {}, context_.deadline, context_.log);
    context_.statistics.presolvestate |= 2;
    needs_proof_ = true;
    if (presolved.status != PresolveStatus::reduced) {
      context_.log.info("Presolve finds no optimum; solving the original model for a proof");
      return std::nullopt;
    }
    log_size(context_, "Presolved", presolved.model);
    const auto restore = [&](const LpSolution& reduced) -> std::optional<Result> {
      const PhaseTimer postsolve_timer(&context_, &Statistics::presolvetime);
      needs_proof_ = false;
      LpSolution solution = presolved.postsolve.restore(reduced);
      if (wants_interior_solution()) solution.basis = {};
      if (!is_quadratic(model_)) basis_ = solution.basis;
      if (!basis_.columns.empty() && !basis_fits(model_, solution, context_.settings)) return std::nullopt;
      return checked(optimum(model_, std::move(solution)));
    };
    context_.restore_point = [&](const std::vector<double>& x) { return presolved.postsolve.restore_primal(x); };
    std::optional<Result> result = solve_afresh({presolved.model, restore, {}});
    context_.restore_point = {};
    if (!result && !needs_proof_) context_.log.info("Cleaning up in the original model");
    return result;
  }

  std::optional<Result> checked(Result result) {
    return accept_(result) ? std::optional(std::move(result)) : std::nullopt;
  }

  const Model& model_;
  Context& context_;
  const Acceptance& accept_;
  Basis basis_;
  bool needs_proof_ = false;
};

}  // namespace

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
