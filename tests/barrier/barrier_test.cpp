// The barrier and the crossover on their own, with no pivoting method to mend their answers.
#include "barrier/barrier.h"

#include <gtest/gtest.h>

#include <cmath>
#include <map>

#include "barrier/crossover.h"
#include "farkas/solve.h"
#include "model/feasibility.h"
#include "model/normalize.h"
#include "simplex/planted_lp.h"
#include "simplex/simplex.h"
#include "support/qp_proofs.h"
#include "support/random_lp.h"
#include "support/random_qp.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

const Callbacks kNoCallbacks;

Result by_pivoting(const Model& model) {
  Controls controls;
  controls.set("DEFAULTALG", 2);
  return solve(model, controls);
}

double relative_error(const Model& model, const InteriorSolution& interior, double optimum) {
  return std::abs(objective_value(model, interior.as_solution(model).x) - optimum) / std::max(1.0, std::abs(optimum));
}

void expect_verdicts_like_pivoting(Model (*generate)(std::uint64_t)) {
  std::map<bool, int> total;
  std::map<bool, int> settled;
  for (const std::uint64_t seed : seeds(2000)) {
    const Model model = normalized(generate(seed), 0.0);
    if (!Barrier::can_take(model)) continue;
    const Result truth = by_pivoting(model);
    Context context({}, kNoCallbacks);
    Barrier barrier(model, context);
    const BarrierStatus status = barrier.solve();
    const bool has_optimum = truth.status == Status::optimal;
    const bool diverges = status == BarrierStatus::infeasible || status == BarrierStatus::unbounded;
    ++total[has_optimum];
    if (has_optimum) {
      settled[true] += static_cast<int>(status == BarrierStatus::converged &&
                                        relative_error(model, barrier.solution(), *truth.objective) < 1e-6);
    } else {
      settled[false] += static_cast<int>(diverges);
    }
  }
  EXPECT_GT(settled[true], 0.99 * total[true]);
  EXPECT_GT(settled[false], 0.9 * total[false]);
}

TEST(Barrier, SolvesRandomLpsOrSeesThatTheyHaveNoOptimum) { expect_verdicts_like_pivoting(random_lp); }
TEST(Barrier, SolvesRandomQpsOrSeesThatTheyHaveNoOptimum) { expect_verdicts_like_pivoting(random_qp); }

TEST(Barrier, DoesNotConvergeFarOutAlongAFlatDirection) {
  const Model model = normalized(random_qp(4753), 0.0);
  Context context({}, kNoCallbacks);
  Barrier barrier(model, context);
  const bool has_converged = barrier.solve() == BarrierStatus::converged;
  EXPECT_TRUE(!has_converged || relative_error(model, barrier.solution(), *by_pivoting(model).objective) < 1e-6);
}

TEST(Barrier, EveryFormOfTheSystemGivesTheOptimum) {
  for (const std::uint64_t seed : seeds(100)) {
    const Model model = normalized(planted_lp(seed), 0.0);
    const double optimum = *by_pivoting(model).objective;
    for (const int limit : {0, 4, 1000}) {
      Context context({}, kNoCallbacks);
      context.settings.densecollimit = limit;
      context.settings.barorder = static_cast<std::int64_t>(seed % 4);
      Barrier barrier(model, context);
      ASSERT_EQ(barrier.solve(), BarrierStatus::converged) << "seed " << seed << ", limit " << limit;
      EXPECT_LT(relative_error(model, barrier.solution(), optimum), 1e-7) << "seed " << seed << ", limit " << limit;
      int longer = 0;
      for (int j = 0; j < model.columns(); ++j)
        longer += static_cast<int>(slice(model.matrix, j).size() > std::max(limit, 1));
      EXPECT_EQ(context.statistics.bardensecol, longer);
    }
  }
}

TEST(Crossover, LeavesNothingForTheSimplexMethodOnDegenerateLps) {
  std::int64_t exchanges = 0;
  for (const std::uint64_t seed : seeds(300)) {
    const Model model = normalized(planted_lp(seed), 0.0);
    Context context({}, kNoCallbacks);
    Barrier barrier(model, context);
    ASSERT_EQ(barrier.solve(), BarrierStatus::converged) << "seed " << seed;
    Crossover crossover(model, barrier.solution(), context.settings, context.deadline);
    ASSERT_TRUE(crossover.choose_basis() && crossover.push_primal() && crossover.push_dual());
    exchanges += crossover.exchanges();
    Simplex simplex(model, context.settings, context.deadline);
    simplex.set_basis(crossover.basis());
    ASSERT_EQ(simplex.solve(), LpStatus::optimal) << "seed " << seed;
    EXPECT_EQ(simplex.iterations(), 0) << "seed " << seed;
  }
  EXPECT_GT(exchanges, 0);
}

TEST(Crossover, GivesAQpABasisOnItsOptimalFace) {
  int found = 0;
  const std::vector<std::uint64_t> all = seeds(300);
  for (const std::uint64_t seed : all) {
    Model model = planted_lp(seed);
    Random random(seed);
    add_random_hessian(model, random);
    model = normalized(model, 0.0);
    Context context({}, kNoCallbacks);
    Barrier barrier(model, context);
    ASSERT_EQ(barrier.solve(), BarrierStatus::converged) << "seed " << seed;
    const std::optional<InteriorSolution> exact = barrier.solution_on_face();
    if (!exact) continue;
    ++found;
    Crossover crossover(model, *exact, context.settings, context.deadline);
    ASSERT_TRUE(crossover.choose_basis() && crossover.push_dual());
    LpSolution solution = exact->as_solution(model);
    crossover.update(solution);
    EXPECT_EQ(optimum_fault(model, solution.x, solution.duals, solution.reduced_costs), "") << "seed " << seed;
    EXPECT_EQ(basis_fault(model, solution.x, solution.duals, solution.reduced_costs, solution.basis), "")
        << "seed " << seed;
  }
  EXPECT_GT(found, 0.9 * size_of(all));
}

}  // namespace
}  // namespace farkas::testing
