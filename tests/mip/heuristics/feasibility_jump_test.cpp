#include "mip/heuristics/feasibility_jump.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

#include "model/normalize.h"
#include "support/model_builder.h"
#include "support/random_mip.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

MipProblem problem_of(const Model& model) { return {normalized(model, 0.0), {}}; }

JumpOutcome jump(const MipProblem& problem, double cutoff = kInfinity, const std::vector<double>& start = {},
                 Work budget = kUnlimitedWork) {
  Random random(1);
  Deadline deadline;
  return feasibility_jump(problem, problem.lower, problem.upper, start, cutoff, budget, random, deadline);
}

double objective(const MipProblem& problem, const std::vector<double>& x) {
  return std::inner_product(x.begin(), x.end(), problem.model.cost.begin(), problem.model.offset);
}

void expect_feasible(const MipProblem& problem, const std::vector<double>& x) {
  ASSERT_EQ(size_of(x), problem.columns());
  for (int j = 0; j < problem.columns(); ++j) EXPECT_TRUE(problem.lower[j] <= x[j] && x[j] <= problem.upper[j]);
  for (const int j : problem.integers) EXPECT_EQ(x[j], std::round(x[j]));
  const std::vector<double> activity = multiply(problem.model.matrix, x);
  for (int i = 0; i < problem.rows(); ++i) {
    EXPECT_GE(activity[i], problem.row_lower[i] - 1e-6);
    EXPECT_LE(activity[i], problem.row_upper[i] + 1e-6);
  }
}

/// One queen in each row of the board, and at most one in each column and diagonal.
MipProblem queens(int n) {
  ModelBuilder b;
  std::vector<Terms> lines(6 * n);
  for (int r = 0; r < n; ++r) {
    for (int c = 0; c < n; ++c) {
      const int j = b.binary(0);
      for (const int line : {r, n + c, 2 * n + r + c, 5 * n + r - c}) lines[line].emplace_back(j, 1);
    }
  }
  for (int line = 0; line < 6 * n; ++line) b.row(line < n ? 1 : 0, lines[line], 1);
  return problem_of(b.build());
}

TEST(FeasibilityJump, PlacesThirtyQueens) {
  const MipProblem problem = queens(30);
  expect_feasible(problem, jump(problem).x);
}

TEST(FeasibilityJump, GivesUpOnThreeQueens) {
  const JumpOutcome outcome = jump(queens(3));
  EXPECT_TRUE(outcome.x.empty());
  EXPECT_LT(outcome.work, 5'000'000);
}

TEST(FeasibilityJump, KeepsToItsBudgetAndDeadline) {
  const MipProblem problem = queens(3);
  EXPECT_LT(jump(problem, kInfinity, {}, 2000).work, 2500);
  Random random;
  Deadline deadline;
  deadline.request_stop();
  EXPECT_LT(feasibility_jump(problem, problem.lower, problem.upper, {}, kInfinity, 1'000'000, random, deadline).work,
            500);
}

TEST(FeasibilityJump, JumpsFarWithIntegersAndContinuousColumns) {
  ModelBuilder b;
  const int x = b.integer(0, -kInfinity, kInfinity);
  const int y = b.column(0, -kInfinity, kInfinity);
  b.row(3'000'001, {{x, 3}}, 3'000'004);
  b.equal({{x, 1}, {y, 2}}, 0.5);
  EXPECT_EQ(jump(problem_of(b.build())).x, (std::vector<double>{1'000'001, -500'000.25}));
}

TEST(FeasibilityJump, ImprovesTheObjectiveAndRespectsTheCutoff) {
  ModelBuilder b;
  b.at_most({{b.binary(-5), 2}, {b.binary(-4), 2}, {b.binary(-1), 2}}, 4);
  b.offset(100);
  const MipProblem problem = problem_of(b.build());
  EXPECT_EQ(jump(problem).x, (std::vector<double>{1, 1, 0}));
  EXPECT_EQ(jump(problem, 91.5).x, (std::vector<double>{1, 1, 0}));
  EXPECT_TRUE(jump(problem, 91).x.empty());
}

TEST(FeasibilityJump, RoundsTheStartAndClampsItToTheGivenBounds) {
  ModelBuilder b;
  b.at_most({{b.integer(0, 0, 9), 1}, {b.integer(0, 0, 9), 1}, {b.column(0, 0, 9), 1}}, 20);
  const MipProblem problem = problem_of(b.build());
  Random random;
  Deadline deadline;
  const std::vector<double> upper = {9, 4, 9};
  const std::vector<double> start = {2.6, 8, 1.25};
  EXPECT_EQ(feasibility_jump(problem, problem.lower, upper, start, kInfinity, 10'000, random, deadline).x,
            (std::vector<double>{3, 4, 1.25}));
}

TEST(FeasibilityJump, PointsOfRandomModelsAreFeasibleAndBeatTheCutoff) {
  int tried = 0;
  int found = 0;
  for (const std::uint64_t seed : seeds(300)) {
    SCOPED_TRACE(seed);
    const MipProblem problem = problem_of(random_mip(seed));
    const double cutoff = seed % 3 == 0 ? 0.0 : kInfinity;
    const std::vector<double> x = jump(problem, cutoff).x;
    ++tried;
    if (x.empty()) continue;
    ++found;
    expect_feasible(problem, x);
    EXPECT_LT(objective(problem, x), cutoff);
  }
  EXPECT_GT(2 * found, tried);
}

}  // namespace
}  // namespace farkas::testing
