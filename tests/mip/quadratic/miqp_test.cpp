#include <gtest/gtest.h>

#include <cmath>
#include <string>
#include <string_view>
#include <vector>

#include "base/random.h"
#include "farkas/solve.h"
#include "support/enumerate.h"
#include "support/model_builder.h"
#include "support/refusal.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

struct Logged {
  Result result;
  std::string log;

  [[nodiscard]] bool says(std::string_view words) const { return log.find(words) != std::string::npos; }
};

Logged solve_with(const Model& model, std::initializer_list<std::pair<std::string_view, double>> changes,
                  Callbacks callbacks = {}, const Start& start = {}) {
  Controls controls;
  controls.set("MIPRELCUTOFF", 0.0);
  for (const auto& [name, value] : changes) controls.set(name, value);
  Logged logged;
  callbacks.message = [&](MessageKind, std::string_view line) { logged.log.append(line).append("\n"); };
  logged.result = solve(model, controls, callbacks, start);
  return logged;
}

Model guide_example() {
  ModelBuilder b;
  const int x = b.integer(-6, 0, kInfinity);
  const int y = b.column(0);
  b.at_most({{x, 1}, {y, 1}}, 1.9);
  b.hessian(x, x, 4);
  b.hessian(y, y, 4);
  b.hessian(x, y, -4);
  return b.build();
}

/// A unit of demand is split among plants, each with a fixed and a quadratic cost. `coupling` ties all flows together.
Model plants(int count, double coupling) {
  Random random(5);
  ModelBuilder b;
  Terms demand;
  for (int k = 0; k < count; ++k) {
    const int open = b.binary(random.between(8, 16) / 4.0);
    const int flow = b.column(0, 0, 1);
    b.at_most({{flow, 1}, {open, -1}}, 0);
    b.hessian(flow, flow, random.between(40, 80));
    demand.emplace_back(flow, 1);
  }
  b.equal(demand, 1);
  for (int i = 0; i < count; ++i) {
    for (int j = 0; j < count; ++j) b.hessian(demand[i].first, demand[j].first, coupling * (1 + i % 3) * (1 + j % 3));
  }
  return b.build();
}

/// An indefinite objective on binaries, of which half are to be chosen.
Model dense_binary_products(int count) {
  Random random(9);
  ModelBuilder b;
  Terms all;
  for (int j = 0; j < count; ++j) {
    all.emplace_back(b.binary(random.between(-9, 9)), 1);
    for (int i = 0; i < j; ++i) b.hessian(i, j, 2 * random.between(-9, 9));
  }
  b.equal(all, std::floor(count / 2.0));
  return b.build();
}

TEST(Miqp, SolvesTheExampleOfTheGuideWithEitherRelaxation) {
  for (const int algorithm : {0, 1}) {
    const Logged run = solve_with(guide_example(), {{"MIQPALG", algorithm}, {"PRESOLVE", 0}});
    ASSERT_EQ(run.result.status, Status::optimal);
    EXPECT_NEAR(*run.result.objective, -4.5, 1e-9);
    EXPECT_EQ(run.result.x[0], 1.0);
    EXPECT_NEAR(run.result.x[1], 0.5, 1e-7);
    EXPECT_NEAR(run.result.reduced_costs[0], -3.0, 1e-6);
    EXPECT_TRUE(run.says(algorithm == 0 ? "QP nodes" : "LP nodes")) << run.log;
  }
}

TEST(Miqp, PerspectiveCutsShrinkTheTree) {
  for (const double coupling : {0.0, 0.5}) {
    const Model model = plants(9, coupling);
    const double optimum = enumerate(model).objective;
    for (const int algorithm : {0, 1}) {
      const auto nodes = [&](int perspective) {
        const Result result =
            solve_with(model, {{"MIQPALG", algorithm}, {"PERSPECTIVE", perspective}, {"CUTSTRATEGY", 0}, {"SBBEST", 0}})
                .result;
        EXPECT_NEAR(result.objective.value_or(kInfinity), optimum, 2e-5);
        return result.nodes;
      };
      EXPECT_LT(3 * nodes(1), nodes(0)) << "coupling " << coupling << ", MIQPALG " << algorithm;
    }
  }
}

/// Rows with either side or both, over shares with all kinds of range, that are switched by either value or not at all.
Model random_allocations(std::uint64_t seed) {
  Random random(Random::mix(seed));
  ModelBuilder b;
  const int binaries = random.between(2, 4);
  for (int k = 0; k < binaries; ++k) b.binary(random.between(-3, 12));
  if (random.chance(0.3)) b.at_most({{0, 1}, {1, 1}}, 1);
  for (int rows = random.between(1, 3); rows > 0; --rows) {
    Terms shares;
    for (int count = random.between(2, 4); count > 0; --count) {
      const double lower = random.chance(0.6) ? 0 : random.between(-2, 2);
      const double upper = lower + random.between(1, 5);
      const bool is_switched = random.chance(0.85);
      const int j = b.column(random.between(-6, 6), is_switched ? -9 : lower, is_switched ? 9 : upper);
      b.hessian(j, j, random.between(1, 8));
      shares.emplace_back(j, random.chance(0.8) ? random.between(1, 3) : -2);
      if (!is_switched) continue;
      const int z = random.below(binaries);
      const double off = random.chance(0.25) ? 1 : 0;
      b.at_least({{j, 1}, {z, (2 * off - 1) * lower}}, off * lower);
      b.at_most({{j, 1}, {z, (2 * off - 1) * upper}}, off * upper);
    }
    const double side = random.between(-2, 8);
    b.row(random.chance(0.2) ? -kInfinity : side, shares, random.chance(0.2) ? kInfinity : side + random.below(2));
  }
  return b.build();
}

TEST(Miqp, AllocationsAgreeWithEnumeration) {
  const std::vector<std::uint64_t> all = seeds(300);
  std::size_t projected = 0;
  for (const std::uint64_t seed : all) {
    const Model model = random_allocations(seed);
    const Truth truth = enumerate(model);
    for (const int presolve : {0, 1}) {
      const Logged run = solve_with(model, {{"PRESOLVE", presolve}, {"HEURSTRATEGY", seed % 2 == 0 ? -1 : 0}});
      ASSERT_EQ(run.result.status, truth.status) << "seed " << seed;
      ASSERT_FALSE(run.says("Searching again")) << "seed " << seed;
      projected += run.says("allocations") && !run.says(" 0 allocations") ? 1 : 0;
      if (truth.status != Status::optimal) continue;
      ASSERT_NEAR(*run.result.objective, truth.objective, 2e-5) << "seed " << seed;
    }
  }
  EXPECT_GT(projected, all.size() / 2);
}

TEST(Miqp, ProductsOfBinariesAreMadeLinearOrConvex) {
  const Model model = dense_binary_products(12);
  const double optimum = enumerate(model).objective;
  for (const int linearize : {0, 1}) {
    const Logged run = solve_with(model, {{"QLINEARIZE", linearize}});
    EXPECT_NEAR(run.result.objective.value_or(kInfinity), optimum, 1e-9);
    EXPECT_EQ(run.says("products with binaries linear"), linearize == 1) << run.log;
  }
}

TEST(Miqp, ABinaryMayMultiplyAColumnWithoutBounds) {
  ModelBuilder b;
  const int x = b.column(1, -kInfinity, kInfinity);
  const int z = b.binary(3);
  b.hessian(x, x, 2);
  b.hessian(x, z, -14);
  for (const int linearize : {0, 1}) {
    const Result result = solve_with(b.build(), {{"QLINEARIZE", linearize}}).result;
    EXPECT_NEAR(result.objective.value_or(kInfinity), -6.0, 1e-9);
  }
}

TEST(Miqp, RefusesOtherNonConvexity) {
  ModelBuilder b;
  const int z = b.binary(1);
  const int x = b.integer(0, 0, 2);
  const int y = b.column(0, 0, 1);
  b.hessian(z, x, 1);
  b.hessian(x, y, 1);
  EXPECT_TRUE(is_refused([&] { (void)solve(b.build()); }, "convex"));
  Model maximized = guide_example();
  maximized.sense = Sense::maximize;
  EXPECT_TRUE(is_refused([&] { (void)solve(maximized); }, "convex"));
}

TEST(Miqp, FindsAnOptimumFarFromTheFirstTangents) {
  ModelBuilder b;
  const int x = b.column(0, -kInfinity, kInfinity);
  const int y = b.column(-1, -kInfinity, kInfinity);
  const int k = b.integer(0, 0, 3);
  b.at_most({{y, 1}, {x, -2000}, {k, -1}}, 0);
  b.hessian(x, x, 0.02);
  const Result result = solve_with(b.build(), {{"MIQPALG", 1}, {"PRESOLVE", 0}}).result;
  EXPECT_NEAR(result.objective.value_or(kInfinity), -1e8 - 3, 1e-2);
}

TEST(Miqp, CallbacksSeeTheColumnsOfTheUser) {
  const Model model = plants(6, 0.5);
  for (const int algorithm : {0, 1}) {
    // The first three plants are forbidden, one by one as they are opened.
    Callbacks callbacks;
    callbacks.separate = [&](Progress& progress) {
      const std::vector<double> x = progress.x();
      EXPECT_EQ(size_of(x), model.columns());
      std::vector<LinearRow> rows;
      for (const int j : {0, 2, 4}) {
        if (x[j] > 0.5) rows.push_back({{j}, {1.0}, -kInfinity, 0.0});
      }
      return rows;
    };
    callbacks.choose_branch = [&](Progress&, BranchChoice& choice) {
      EXPECT_EQ(model.kind(choice.index), ColumnKind::integer);
    };
    const Result result = solve_with(model, {{"MIQPALG", algorithm}}, callbacks).result;
    Model restricted = model;
    for (const int j : {0, 2, 4}) restricted.column_upper[j] = 0.0;
    ASSERT_GT(enumerate(restricted).objective, enumerate(model).objective + 0.01);
    EXPECT_NEAR(result.objective.value_or(kInfinity), enumerate(restricted).objective, 2e-5);
  }
}

TEST(Miqp, CompletesAStartAndFollowsAKnownOptimum) {
  for (const Model& model : {plants(8, 0.5), dense_binary_products(10)}) {
    const Result best = solve_with(model, {}).result;
    Start start;
    start.x = best.x;
    start.x.back() = std::nan("");
    const Logged started = solve_with(model, {{"MAXMIPSOL", 1}}, {}, start);
    EXPECT_NEAR(started.result.objective.value_or(kInfinity), enumerate(model).objective, 1e-4);
    start = {{}, {}, best.x};
    const Logged followed = solve_with(model, {{"PRESOLVE", 0}}, {}, start);
    EXPECT_FALSE(followed.says("known optimum")) << followed.log;
  }
}

}  // namespace
}  // namespace farkas::testing
