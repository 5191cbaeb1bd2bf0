#include "presolve/harness.h"

#include "model/feasibility.h"
#include "model/normalize.h"
#include "presolve/core/extract.h"
#include "presolve/plain_search.h"
#include "simplex/simplex.h"
#include "support/enumerate.h"

namespace farkas::testing {
namespace {

using ::testing::AssertionFailure;
using ::testing::AssertionResult;
using ::testing::AssertionSuccess;

constexpr double kTolerance = 1e-6;

bool is_close(double a, double b) { return std::abs(a - b) <= kTolerance * std::max(1.0, std::abs(b)); }

/// Whether a column, or a row's activity, is feasible and agrees with its status and its multiplier.
bool is_settled(double value, double lower, double upper, BasisStatus status, double multiplier) {
  if ((value < lower && !is_close(value, lower)) || (value > upper && !is_close(value, upper))) return false;
  if (status == BasisStatus::at_lower) return is_close(lower, value) && (lower == upper || multiplier >= -kTolerance);
  if (status == BasisStatus::at_upper) return is_close(upper, value) && (lower == upper || multiplier <= kTolerance);
  return std::abs(multiplier) <= kTolerance;
}

bool is_nonsingular_basis(const Model& model, const Basis& basis) {
  std::vector<std::vector<double>> columns;
  for (int j = 0; j < model.columns(); ++j) {
    if (basis.columns[j] != BasisStatus::basic) continue;
    columns.emplace_back(model.rows(), 0.0);
    for (const Entry entry : slice(model.matrix, j)) columns.back()[entry.index] = entry.value;
  }
  for (int i = 0; i < model.rows(); ++i) {
    if (basis.rows[i] == BasisStatus::basic) columns.emplace_back(model.rows(), 0.0)[i] = 1.0;
  }
  if (size_of(columns) != model.rows()) return false;
  for (int i = 0; i < model.rows(); ++i) {
    const auto by_size = [&](const auto& a, const auto& b) { return std::abs(a[i]) < std::abs(b[i]); };
    std::swap(columns[i], *std::max_element(columns.begin() + i, columns.end(), by_size));
    if (std::abs(columns[i][i]) < 1e-11) return false;
    for (int k = i + 1; k < model.rows(); ++k) {
      const double factor = columns[k][i] / columns[i][i];
      for (int r = i; r < model.rows(); ++r) columns[k][r] -= factor * columns[i][r];
    }
  }
  return true;
}

AssertionResult is_optimal_basis(const Model& model, const LpSolution& solution) {
  for (int j = 0; j < model.columns(); ++j) {
    const double reduced_cost = model.cost[j] - dot(slice(model.matrix, j), solution.duals);
    if (!is_close(solution.reduced_costs[j], reduced_cost) ||
        !is_settled(solution.x[j], model.column_lower[j], model.column_upper[j], solution.basis.columns[j],
                    reduced_cost)) {
      return AssertionFailure() << "column " << j << " is not optimal";
    }
  }
  const std::vector<double> activities = multiply(model.matrix, solution.x);
  for (int i = 0; i < model.rows(); ++i) {
    if (!is_settled(activities[i], model.row_lower[i], model.row_upper[i], solution.basis.rows[i], solution.duals[i])) {
      return AssertionFailure() << "row " << i << " is not optimal";
    }
  }
  if (!is_nonsingular_basis(model, solution.basis)) return AssertionFailure() << "the basis is singular";
  return AssertionSuccess();
}

AssertionResult verdict_fits(PresolveStatus verdict, Status truth) {
  if (truth == Status::infeasible) return AssertionSuccess();
  if (truth == Status::unbounded && verdict == PresolveStatus::infeasible_or_unbounded) return AssertionSuccess();
  return AssertionFailure() << "presolve's verdict is wrong";
}

Status solve_lp(const Model& model, LpSolution& solution, double& objective) {
  Deadline deadline;
  Simplex simplex(model, Settings{}, deadline);
  simplex.set_tolerances(1e-9, 1e-9);
  const LpStatus status = simplex.solve();
  if (status == LpStatus::infeasible) return Status::infeasible;
  if (status == LpStatus::unbounded) return Status::unbounded;
  if (status != LpStatus::optimal) return Status::numerical;
  solution = simplex.solution();
  objective = simplex.objective();
  return Status::optimal;
}

AssertionResult agrees_as_lp(const Model& model, const Presolved& presolved, const Truth& truth) {
  if (presolved.status != PresolveStatus::reduced) return verdict_fits(presolved.status, truth.status);
  LpSolution solution;
  double objective = 0.0;
  if (solve_lp(presolved.model, solution, objective) != truth.status) return AssertionFailure() << "the status differs";
  if (truth.status != Status::optimal) return AssertionSuccess();
  if (!is_close(objective, truth.objective)) return AssertionFailure() << objective << " is not " << truth.objective;
  return is_optimal_basis(model, presolved.postsolve.restore(solution));
}

AssertionResult restores_optimum(const Model& model, const Presolved& presolved, const Model& reduced, double optimum) {
  const std::vector<double> x = plain_search(reduced, kWideBox).x;
  if (size_of(x) != reduced.columns()) return AssertionFailure() << "the reduced model is infeasible";
  const std::vector<double> restored = presolved.postsolve.restore_primal(x);
  for (const double objective : {objective_value(reduced, x), objective_value(model, restored)}) {
    if (!is_close(objective, optimum)) return AssertionFailure() << objective << " is not " << optimum;
  }
  if (!is_feasible(model, restored, kTolerance, kTolerance)) return AssertionFailure() << "the point is infeasible";
  return AssertionSuccess();
}

template <typename Index>
Presolved checked_on_each(const ModelBuilder& builder, void (*reduction)(Problem&, Index), int count) {
  return checked(builder, [&](Problem& problem) {
    for (Index index{0}; index < count; ++index) {
      if (problem.is_live(index)) reduction(problem, index);
    }
  });
}

}  // namespace

Presolved presolve_fully(const Model& model, const PresolveOptions& options, const Settings& settings,
                         std::string* log) {
  Deadline deadline;
  const Log sink([&](MessageKind /*kind*/, std::string_view line) {
    if (log != nullptr) log->append(line).push_back('\n');
  });
  return presolve(model, settings, options, deadline, sink);
}

AssertionResult keeps_lp_answer(const Model& model, const Presolved& presolved) {
  return agrees_as_lp(model, presolved, enumerate(model));
}

AssertionResult restores_optimal_basis(const Model& model, const Presolved& presolved) {
  LpSolution unused;
  Truth truth;
  truth.status = solve_lp(model, unused, truth.objective);
  return agrees_as_lp(model, presolved, truth);
}

AssertionResult keeps_mip_answer(const Model& model, const Presolved& presolved) try {
  const Truth truth = enumerate(model);
  if (presolved.status != PresolveStatus::reduced) return verdict_fits(presolved.status, truth.status);
  validate(presolved.model);
  if (truth.status != Status::optimal) {
    const double wide = plain_search(presolved.model, kWideBox).objective;
    const bool agrees = truth.status == Status::infeasible
                            ? wide == kInfinity
                            : wide < plain_search(presolved.model, kWideBox / 2.0).objective - 1.0;
    return agrees ? AssertionSuccess() : AssertionFailure() << "the status differs";
  }
  AssertionResult result = restores_optimum(model, presolved, presolved.model, truth.objective);
  Model integral = presolved.model;
  for (int j = 0; j < integral.columns(); ++j) {
    if (presolved.implied_integer[j] != 0) integral.kinds[j] = ColumnKind::integer;
  }
  if (!result || integral.kinds == presolved.model.kinds) return result;
  return restores_optimum(model, presolved, integral, truth.objective);
} catch (const std::exception& error) {
  return AssertionFailure() << error.what();
}

Presolved checked(const ModelBuilder& builder, const std::function<void(Problem&)>& reduction) {
  const Model model = normalized(builder.build(), 0.0);
  Settings settings;
  settings.presolveops += 8192;
  PresolveOptions options;
  options.discrete = is_discrete(model);
  Deadline deadline;
  Problem problem(model, presolving::Policy(settings, options), deadline);
  reduction(problem);
  presolving::simplify_entities(problem);

  Presolved presolved;
  if (!problem.has_verdict()) {
    presolved = extract(problem);
  } else {
    const bool may_be_unbounded = problem.verdict().may_be_unbounded;
    presolved.status = may_be_unbounded ? PresolveStatus::infeasible_or_unbounded : PresolveStatus::infeasible;
  }
  EXPECT_TRUE(options.discrete ? keeps_mip_answer(model, presolved) : keeps_lp_answer(model, presolved));
  return presolved;
}

Presolved checked(const ModelBuilder& builder, void (*reduction)(Problem&, Row)) {
  return checked_on_each(builder, reduction, builder.rows());
}

Presolved checked(const ModelBuilder& builder, void (*reduction)(Problem&, Col)) {
  return checked_on_each(builder, reduction, builder.columns());
}

double entry_of(const Model& model, int row, int column) {
  for (const Entry entry : slice(model.matrix, column)) {
    if (entry.index == row) return entry.value;
  }
  return 0.0;
}

}  // namespace farkas::testing
