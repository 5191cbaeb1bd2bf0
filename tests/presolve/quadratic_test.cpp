#include "active_set/active_set.h"
#include "model/normalize.h"
#include "presolve/harness.h"
#include "presolve/reducible_model.h"
#include "support/qp_proofs.h"
#include "support/random_qp.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

Model reducible_qp(std::uint64_t seed, bool discrete) {
  Model model = ReducibleModel(seed, discrete).build();
  Random random(seed);
  add_random_hessian(model, random);
  return normalized(model, 0.0);
}

Settings settings_for(std::uint64_t seed) {
  Random random(seed);
  Settings settings;
  if (random.chance(0.3)) settings.presolveops = random.below(512) | random.below(512);
  return settings;
}

struct Answer {
  LpStatus status;
  LpSolution solution;

  explicit Answer(const Model& model, SimplexMethod method = SimplexMethod::dual) {
    Deadline deadline;
    ActiveSet qp(model, Settings(), deadline);
    status = qp.solve({.method = method, .polish = true});
    solution = qp.solution();
  }
};

/// Halfway between two optima, which is on no vertex where they differ.
LpSolution midpoint(LpSolution a, const LpSolution& b) {
  for (const auto part : {&LpSolution::x, &LpSolution::duals, &LpSolution::reduced_costs}) {
    for (int k = 0; k < size_of(a.*part); ++k) (a.*part)[k] = ((a.*part)[k] + (b.*part)[k]) / 2.0;
  }
  a.basis = {};
  return a;
}

/// Branch and bound and nothing else. Leaves minus infinity in `best` for an unbounded relaxation.
void search(Model& model, double& best, std::vector<double>& best_x) {
  const Answer answer(model);
  if (answer.status == LpStatus::unbounded) best = -kInfinity;
  const std::vector<double>& x = answer.solution.x;
  if (answer.status != LpStatus::optimal || quadratic_objective(model, x) >= best - 1e-8) return;
  for (int j = 0; j < model.columns(); ++j) {
    if (model.kind(j) != ColumnKind::integer || std::abs(x[j] - std::round(x[j])) <= 1e-8) continue;
    for (const bool up : {false, true}) {
      double& bound = up ? model.column_lower[j] : model.column_upper[j];
      const double old = std::exchange(bound, up ? std::ceil(x[j]) : std::floor(x[j]));
      search(model, best, best_x);
      bound = old;
    }
    return;
  }
  best = quadratic_objective(model, x);
  best_x = x;
}

TEST(QuadraticPresolve, PassesASquareThroughADoubletonEquation) {
  ModelBuilder b;
  const int x = b.column(0, -9, 9), y = b.column(0, -9, 9);
  b.hessian(x, x, 2);
  b.hessian(y, y, 2);
  b.equal({{x, 1}, {y, 2}}, 5);
  const Presolved presolved = presolve_fully(b.build(), {});
  ASSERT_EQ(presolved.model.columns(), 0);
  const LpSolution solution = presolved.postsolve.restore({});
  EXPECT_EQ(solution.x, (std::vector{1.0, 2.0}));
  EXPECT_EQ(solution.duals, std::vector{2.0});
}

TEST(QuadraticPresolve, FixesAColumnWhoseSlopeHasOneSign) {
  for (const double cost : {3.0, 1.0}) {
    ModelBuilder b;
    const int x = b.column(cost, 0, 5), y = b.column(-4, 0, 2);
    b.hessian(x, x, 2);
    b.hessian(y, y, 3);
    b.hessian(x, y, -1);
    b.hessian(y, x, -1);
    EXPECT_EQ(presolve_fully(b.build(), {}).model.columns(), cost == 3.0 ? 0 : 2);
  }
}

TEST(QuadraticPresolve, RestoresOptimaWithAndWithoutABasis) {
  int removed = 0;
  const std::vector<std::uint64_t> all = seeds(4000);
  for (const std::uint64_t seed : all) {
    SCOPED_TRACE(seed);
    const Model model = seed % 4 == 0   ? normalized(random_qp(seed), 0.0)
                        : seed % 4 == 1 ? normalized(ReducibleModel(seed, false).build(), 0.0)
                                        : reducible_qp(seed, false);
    const Presolved presolved = presolve_fully(model, {}, settings_for(seed));
    if (presolved.status != PresolveStatus::reduced) {
      const LpStatus truth = Answer(model).status;
      ASSERT_TRUE(truth == LpStatus::infeasible ||
                  (truth == LpStatus::unbounded && presolved.status == PresolveStatus::infeasible_or_unbounded));
      continue;
    }
    const Answer reduced(presolved.model);
    if (reduced.status != LpStatus::optimal) {
      ASSERT_EQ(reduced.status, Answer(model).status);
      continue;
    }
    removed += model.columns() - presolved.model.columns();
    const LpSolution s = presolved.postsolve.restore(reduced.solution);
    ASSERT_EQ(optimum_fault(model, s.x, s.duals, s.reduced_costs), "");
    ASSERT_EQ(basis_fault(model, s.x, s.duals, s.reduced_costs, s.basis), "");
    const double value = quadratic_objective(model, s.x);
    ASSERT_NEAR(quadratic_objective(presolved.model, reduced.solution.x), value, 1e-8 * (1.0 + std::abs(value)));

    const LpSolution inner = presolved.postsolve.restore(
        midpoint(reduced.solution, Answer(presolved.model, SimplexMethod::primal).solution));
    ASSERT_EQ(optimum_fault(model, inner.x, inner.duals, inner.reduced_costs), "");
    ASSERT_EQ(inner.basis.columns.empty(), presolved.model.columns() > 0);
  }
  EXPECT_GE(removed, size_of(all));
}

TEST(QuadraticPresolve, KeepsTheOptimumOfDiscreteModels) {
  PresolveOptions options;
  options.discrete = true;
  for (const std::uint64_t seed : seeds(2000)) {
    SCOPED_TRACE(seed);
    Model model = reducible_qp(seed, true);
    double truth = kInfinity;
    std::vector<double> x;
    search(model, truth, x);
    if (truth == -kInfinity) continue;
    options.known_optimum = x;
    std::string log;
    Presolved presolved = presolve_fully(model, options, settings_for(seed), &log);
    ASSERT_EQ(log.find("cut off"), std::string::npos) << log;
    double found = kInfinity;
    if (presolved.status == PresolveStatus::reduced) search(presolved.model, found, x);
    ASSERT_EQ(found == kInfinity, truth == kInfinity);
    if (truth == kInfinity) continue;
    ASSERT_NEAR(found, truth, 1e-6);
    const std::vector<double> restored = presolved.postsolve.restore_primal(x);
    ASSERT_EQ(point_fault(model, restored), "");
    ASSERT_NEAR(quadratic_objective(model, restored), truth, 1e-6);
  }
}

}  // namespace
}  // namespace farkas::testing
