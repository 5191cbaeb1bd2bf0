// The barrier as a user meets it: controls, attributes, the callback, and the choice of method.
#include <gtest/gtest.h>

#include <cmath>
#include <initializer_list>
#include <string>
#include <utility>

#include "base/random.h"
#include "farkas/solve.h"
#include "simplex/planted_lp.h"
#include "support/model_builder.h"

namespace farkas::testing {
namespace {

using Changes = std::initializer_list<std::pair<const char*, double>>;

Result by_barrier(const Model& model, Changes changes = {}, const Callbacks& callbacks = {}) {
  Controls controls;
  controls.set("DEFAULTALG", 4);
  controls.set("PRESOLVE", 0);
  for (const auto& [name, value] : changes) controls.set(name, value);
  return solve(model, controls, callbacks);
}

std::int64_t count(const Result& result, const char* name) {
  return std::get<std::int64_t>(result.attributes.get(name));
}
double number(const Result& result, const char* name) { return std::get<double>(result.attributes.get(name)); }

/// The largest sum of values on a square grid when each value and its four neighbours add up to at most about 1.
Model grid_packing(int side) {
  Random random(1);
  ModelBuilder builder;
  for (int j = 0; j < side * side; ++j) builder.column(-1.0 - 0.01 * random.uniform());
  for (int i = 0; i < side; ++i) {
    for (int j = 0; j < side; ++j) {
      Terms terms;
      for (const auto& [row, column] : {std::pair(i, j), {i - 1, j}, {i + 1, j}, {i, j - 1}, {i, j + 1}}) {
        if (std::min(row, column) >= 0 && std::max(row, column) < side) terms.emplace_back(row * side + column, 1.0);
      }
      builder.at_most(terms, 1.0 + 0.01 * random.uniform());
    }
  }
  return builder.build();
}

TEST(BarrierControls, WithoutCrossoverTheSolutionIsInsideTheOptimalFace) {
  ModelBuilder builder;
  const int x = builder.column(-1.0);
  const int y = builder.column(-1.0);
  builder.at_most({{x, 1}, {y, 1}}, 2.0);
  const Result interior = by_barrier(builder.build(), {{"CROSSOVER", 0}});
  ASSERT_EQ(interior.status, Status::optimal);
  EXPECT_NEAR(interior.x[x], 1.0, 1e-6);
  EXPECT_NEAR(interior.duals[0], -1.0, 1e-6);
  EXPECT_TRUE(interior.basis.columns.empty());
  EXPECT_EQ(count(interior, "BARCROSSOVER"), 0);

  const Result vertex = by_barrier(builder.build());
  EXPECT_EQ(vertex.x[x] * vertex.x[y], 0.0);
  EXPECT_EQ(vertex.basis.columns.size(), 2U);
  EXPECT_EQ(count(vertex, "BARCROSSOVER"), 1);
}

TEST(BarrierControls, LimitsAndTolerancesEndTheIterations) {
  const Model model = planted_lp(3);
  const std::int64_t usual = count(by_barrier(model), "BARITER");
  const Result limited = by_barrier(model, {{"BARITERLIMIT", 2}});
  EXPECT_EQ(limited.status, Status::limit);
  EXPECT_EQ(count(limited, "BARITER"), 2);

  const auto iterations = [&](double primal, double dual, double gap) {
    const Result result = by_barrier(model, {{"BARPRIMALSTOP", primal}, {"BARDUALSTOP", dual}, {"BARGAPSTOP", gap}});
    EXPECT_EQ(result.status, Status::optimal);
    return count(result, "BARITER");
  };
  EXPECT_EQ(iterations(1e9, 1e9, 1e9), 0);
  EXPECT_GT(iterations(1e-8, 1e9, 1e9), 0);
  EXPECT_GT(iterations(1e9, 1e-8, 1e9), 0);
  EXPECT_GT(iterations(1e9, 1e9, 1e-2), 0);
  EXPECT_LT(iterations(1e9, 1e9, 1e-2), usual);

  const Result short_steps = by_barrier(model, {{"BARSTEPSTOP", 2.0}});
  EXPECT_EQ(short_steps.status, Status::optimal);
  EXPECT_LT(count(short_steps, "BARITER"), 2);
}

TEST(BarrierControls, APivotToleranceThatIsTooLargeSpoilsTheStepsButNotTheAnswer) {
  const Model model = planted_lp(3);
  const Result usual = by_barrier(model);
  const Result spoilt = by_barrier(model, {{"CHOLESKYTOL", 0.9}});
  EXPECT_NE(count(spoilt, "BARITER"), count(usual, "BARITER"));
  EXPECT_NEAR(*spoilt.objective, *usual.objective, 1e-7);
}

TEST(BarrierControls, OrderAndThreads) {
  const Model model = grid_packing(40);
  const auto entries = [&](int order) {
    return count(by_barrier(model, {{"BARORDER", order}, {"BARITERLIMIT", 0}}), "BARLSIZE");
  };
  EXPECT_NE(entries(1), entries(3));
  EXPECT_EQ(entries(2), std::min(entries(1), entries(3)));
  const Result alone = by_barrier(model, {{"CROSSOVER", 0}});
  ASSERT_EQ(alone.status, Status::optimal);
  EXPECT_EQ(by_barrier(model, {{"CROSSOVER", 0}, {"BARTHREADS", 3}}).x, alone.x);
}

TEST(BarrierControls, ADenseColumnIsKeptOutOfTheNormalEquations) {
  constexpr int kRows = 300;
  ModelBuilder builder;
  const int level = builder.column(0.5 * kRows + 0.25, -kInfinity);
  for (int i = 0; i < kRows; ++i) builder.at_least({{level, 1.0}, {builder.column(1.0), 1.0}}, i);
  const Result apart = by_barrier(builder.build());
  EXPECT_EQ(count(apart, "BARDENSECOL"), 1);
  EXPECT_EQ(count(apart, "BARLSIZE"), 2 * kRows + 1);
  EXPECT_NEAR(apart.x[level], 0.5 * kRows - 1.0, 1e-9);
  const Result within = by_barrier(builder.build(), {{"DENSECOLLIMIT", kRows}});
  EXPECT_EQ(count(within, "BARAASIZE"), kRows * kRows);
  EXPECT_NEAR(*within.objective, *apart.objective, 1e-7);
}

TEST(BarrierControls, TheLogHasALineForEachIterationUnlessItIsOff) {
  const auto lines = [](int output, std::int64_t& iterations) {
    int total = 0;
    Callbacks callbacks;
    callbacks.message = [&](MessageKind, std::string_view) { ++total; };
    iterations = count(by_barrier(planted_lp(3), {{"BAROUTPUT", output}}, callbacks), "BARITER");
    return total;
  };
  std::int64_t iterations = 0;
  const int quiet = lines(0, iterations);
  const int full = lines(1, iterations);
  EXPECT_EQ(full - quiet, iterations + 2);
}

TEST(BarrierCallback, SeesTheAttributesInTheUsersSenseAndCanStop) {
  Model model = planted_lp(3);
  model.sense = Sense::maximize;
  for (double& cost : model.cost) cost = -cost;
  std::vector<double> infeasibility;
  Callbacks callbacks;
  callbacks.barrier_log = [&](Progress& progress) {
    infeasibility.push_back(std::get<double>(progress.attributes().get("BARPRIMALINF")) +
                            std::get<double>(progress.attributes().get("BARDUALINF")));
  };
  const Result result = by_barrier(model, {}, callbacks);
  ASSERT_EQ(std::ssize(infeasibility), count(result, "BARITER"));
  EXPECT_LT(infeasibility.back(), 1e-4 * infeasibility.front());
  EXPECT_NEAR(number(result, "BARPRIMALOBJ"), *result.objective, 1e-5);
  EXPECT_NEAR(number(result, "BARDUALOBJ"), *result.objective, 1e-5);
  EXPECT_LE(number(result, "BARSTOP"), 1e-8);

  callbacks.barrier_log = [](Progress& progress) { progress.stop(); };
  const Result stopped = by_barrier(model, {}, callbacks);
  EXPECT_EQ(stopped.status, Status::limit);
  EXPECT_EQ(count(stopped, "BARITER"), 1);
}

TEST(MethodChoice, TakesTheBarrierOnlyWhereTheSimplexMethodLooksDearer) {
  EXPECT_EQ(count(solve(planted_lp(3)), "BARITER"), 0);
  const Model grid = grid_packing(40);
  const Result chosen = solve(grid);
  ASSERT_EQ(chosen.status, Status::optimal);
  EXPECT_GT(count(chosen, "BARITER"), 0);
  EXPECT_EQ(chosen.basis.columns.size(), grid.cost.size());
}

}  // namespace
}  // namespace farkas::testing
