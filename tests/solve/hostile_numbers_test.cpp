// Faults that `./dev differential` found, in their smallest forms. Each right value is that of HiGHS or SCIP, or is
// worked out beside it.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <string>

#include "farkas/solve.h"
#include "support/model_builder.h"

namespace farkas::testing {
namespace {

using Choices = std::map<std::string, double>;

/// Under the `choices`, by each method, with and without presolve.
void expect_answer(const ModelBuilder& b, Status status, double objective = 0.0, const Choices& choices = {}) {
  const Model model = b.build();
  for (const int presolve : {0, 1}) {
    for (const int method : {1, 3, 4}) {
      SCOPED_TRACE(::testing::Message() << "PRESOLVE=" << presolve << " DEFAULTALG=" << method);
      Controls controls;
      controls.set("PRESOLVE", presolve);
      controls.set("DEFAULTALG", method);
      controls.set("MIPRELCUTOFF", 0);
      for (const auto& [name, value] : choices) controls.set(name, value);
      const Result result = solve(model, controls);
      EXPECT_EQ(result.status, status);
      EXPECT_EQ(check(model, result, controls).faults, std::vector<std::string>{});
      if (status != Status::optimal) continue;
      EXPECT_NEAR(result.objective.value_or(kInfinity), objective, 1e-6 * std::max(1.0, std::abs(objective)));
    }
  }
}

TEST(HostileNumbers, ADualRayCancelsAColumnWithAHugeBound) {
  ModelBuilder b;  // The last row less the first gives x >= 12.7 / 9.94, and the second x <= 6.21 / 4.97.
  const int x = b.column(0, 0, 1e15), y = b.column(0, 0, 2);
  b.at_most({{x, 1.3}, {y, 1.42}}, 4);
  b.at_least({{x, -4.97}}, -6.21);
  b.at_least({{x, 11.24}, {y, 1.42}}, 16.7);
  expect_answer(b, Status::infeasible);
}

TEST(HostileNumbers, AFlatDirectionEndsAtAHugeBound) {
  ModelBuilder b;  // The costs of u and v cancel along their row.
  const int x = b.column(-0.07, 0, 1), u = b.column(-1, 0, 1e15), v = b.column(1e-5), open = b.binary(0.04);
  b.at_least({{x, -0.06}, {open, 0.05}}, 0);
  b.equal({{u, -2e5}, {v, 2}}, 0);
  expect_answer(b, Status::optimal, 0.04 - 0.07 * 5 / 6);
}

TEST(HostileNumbers, AFlatDirectionHasHugeBoundsAtBothEnds) {
  ModelBuilder b;  // The objective is 0.3 times the row, plus z.
  const int x = b.column(0.21, -1e15, 1e15), y = b.column(-0.33, -1e15, 1e15), z = b.column(1.3, 0.1, 1);
  b.at_least({{x, 0.7}, {y, -1.1}, {z, 1}}, 0.37);
  expect_answer(b, Status::optimal, 0.3 * 0.37 + 0.1);
}

TEST(HostileNumbers, ASideIsWhatIsLeftOfLargeTerms) {
  ModelBuilder b;  // Feasible only at open = 1, x = 0.01, where the rounding of the last side shows in the first row.
  const int x = b.column(0), open = b.binary(0);
  b.equal({{b.column(0), 10}, {x, 1e5}, {b.column(7e-4), 100}}, 1000);
  b.equal({{x, 77.9}, {open, -7790077.9}}, -7790077.120999999);
  expect_answer(b, Status::optimal, 0);
}

TEST(HostileNumbers, AContradictionIsBlurredAtAHugeBound) {
  ModelBuilder b;  // With x = y = z - 0.8, the last row says -5.6 = -6 but for the last digit of a coefficient.
  const int x = b.column(-9), y = b.column(0, 0, 1e15), z = b.column(0, 0, 1e15);
  b.equal({{y, 10}, {z, -10}}, -8);
  b.equal({{x, 200}, {y, -200}}, 0);
  b.equal({{x, 2}, {y, 5}, {z, -7.000000000000001}}, -6);
  const Model model = b.build();
  const Result result = solve(model);
  EXPECT_NE(result.status, Status::numerical);
  EXPECT_TRUE(check(model, result).passed());
}

TEST(HostileNumbers, ADependentEquationHoldsOnlyToRoundingAtAHugeOptimum) {
  ModelBuilder b;  // With y = z - 0.8 and x = y - 0.1, the last row says nothing.
  const int x = b.column(-9), y = b.column(0, 0, 1e15), z = b.column(0, 0, 1e15);
  b.equal({{y, 10}, {z, -10}}, -8);
  b.equal({{x, 200}, {y, -200}}, -20);
  b.equal({{x, 2}, {y, 5}, {z, -7}}, -5.8);
  expect_answer(b, Status::optimal, -9e15);
}

TEST(HostileNumbers, ASmallColumnIsTheDifferenceOfHugeTerms) {
  ModelBuilder b;  // y = z = x / 100, which leaves 6.9 x <= 1.3356e19, and 4 w = 3 but for rounding.
  const int w = b.column(0, 0, 1e15), y = b.column(0), x = b.column(-0.06), z = b.column(0);
  b.equal({{y, 0.1}, {x, -0.001}}, 0);
  b.equal({{x, 0.01}, {z, -1}}, 0);
  b.at_most({{x, 25.299999999999997}, {z, -1840}}, 1.3356e19);
  b.equal({{w, -4}, {y, 0.6759999999999999}, {x, -0.00676}}, -3);
  expect_answer(b, Status::optimal, -0.06 * 1.3356e19 / 6.9);
}

TEST(HostileNumbers, ScalingOnlyTheRowsLeavesATinyPivot) {
  ModelBuilder b;  // x = 0.001, y = 1e10 and z = 1e4.
  const int x = b.column(3, 0, 1e-3), y = b.column(0, 0, 1e12), z = b.column(-10, 0, 1e12);
  b.at_most({{y, 1e-4}, {x, -1e9}}, 0);
  b.at_least({{y, 10}, {z, -1e7}}, 0);
  expect_answer(b, Status::optimal, 3e-3 - 1e5, {{"SCALING", 1}});
}

TEST(HostileNumbers, ADiscreteModelNeedsAnEntryBelowMatrixtol) {
  ModelBuilder b;
  b.binary(0);
  b.equal({{b.column(1), 4e-10}}, 3e-5);
  expect_answer(b, Status::optimal, 75000);
}

TEST(HostileNumbers, ATinyDualOfAnUnscaledRowIsWorthMuch) {
  ModelBuilder b;
  const int p = b.column(0, 0, 10), q = b.column(0, 0, 1), r = b.column(6e-4, 0, 100), s = b.column(-7, 0, 1e-3);
  const int t = b.column(-100, 0, 1e-4), u = b.column(-0.01), v = b.column(1e-5);
  b.at_least({{p, 0.7}, {r, 0.5}}, 50);
  b.at_most({{q, 4e5}, {s, 6e8}}, 6e5);
  b.at_most({{s, 10}, {t, 100}}, 0.01);
  b.at_least({{q, 500}, {u, -700}}, 0);
  b.at_most({{p, 0.009}, {r, 8e-4}, {t, 100}, {v, -1e-5}}, 0.1);
  expect_answer(b, Status::optimal, 0.04179115300942711, {{"SCALING", 0}});
}

}  // namespace
}  // namespace farkas::testing
