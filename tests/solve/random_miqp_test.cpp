#include <gtest/gtest.h>

#include <cmath>
#include <map>
#include <string_view>
#include <utility>
#include <vector>

#include "farkas/solve.h"
#include "support/enumerate.h"
#include "support/random_mip.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

constexpr int kMostFailuresShown = 10;

using Variant = std::vector<std::pair<std::string_view, double>>;

::testing::AssertionResult agrees(const Model& model, const Controls& controls, const Truth& truth) {
  const Result result = solve(model, controls);
  if (result.status != truth.status) {
    return ::testing::AssertionFailure() << "status " << static_cast<int>(result.status) << ", not "
                                         << static_cast<int>(truth.status);
  }
  if (const Verdict verdict = check(model, result, controls); !verdict.passed()) {
    return ::testing::AssertionFailure() << verdict.faults.front();
  }
  if (truth.status != Status::optimal) return ::testing::AssertionSuccess();

  constexpr double kAddedCutoff = 1e-5;
  const double tolerance = 1e-6 * std::max(1.0, std::abs(truth.objective));
  if (std::abs(*result.objective - truth.objective) > kAddedCutoff + tolerance) {
    return ::testing::AssertionFailure() << "objective " << *result.objective << ", not " << truth.objective;
  }
  const double sign = model.sense == Sense::maximize ? -1.0 : 1.0;
  if (!result.bound || sign * (*result.bound - truth.objective) > tolerance) {
    return ::testing::AssertionFailure() << "the bound is missing or cuts off the optimum " << truth.objective;
  }
  return ::testing::AssertionSuccess();
}

/// The same model in other units: powers of two for the objective and for each plain continuous column.
Model in_other_units(Model model, double objective_factor, Random& random) {
  std::vector<double> unit(model.columns(), 1.0);
  for (int j = 0; j < model.columns(); ++j) {
    if (model.kind(j) == ColumnKind::continuous) unit[j] = std::ldexp(1.0, random.between(-8, 3));
    model.cost[j] *= objective_factor * unit[j];
    model.column_lower[j] /= unit[j];
    model.column_upper[j] /= unit[j];
    for (int k = model.matrix.start[j]; k < model.matrix.start[j + 1]; ++k) model.matrix.value[k] *= unit[j];
  }
  for (int j = 0; j < model.columns(); ++j) {
    for (int k = model.hessian.start[j]; k < model.hessian.start[j + 1]; ++k) {
      model.hessian.value[k] *= objective_factor * unit[j] * unit[model.hessian.index[k]];
    }
  }
  model.offset *= objective_factor;
  return model;
}

TEST(RandomMiqps, AgreeInOtherUnits) {
  for (const std::uint64_t seed : seeds(300)) {
    const Model model = random_miqp(seed + 1'000'000);
    Truth truth = enumerate(model);
    Random random(Random::mix(seed));
    const double factor = std::ldexp(1.0, random.between(-8, 16));
    const Model scaled = in_other_units(model, factor, random);
    truth.objective *= factor;
    for (const int algorithm : {0, 1}) {
      Controls controls;
      controls.set("MIPRELCUTOFF", 0.0);
      controls.set("MAXNODE", 100000);
      controls.set("MIQPALG", algorithm);
      EXPECT_TRUE(agrees(scaled, controls, truth)) << "seed " << seed << ", MIQPALG " << algorithm;
    }
  }
}

TEST(RandomMiqps, AgreeWithEnumeration) {
  const std::vector<Variant> variants = {
      {},
      {{"MIQPALG", 0}, {"QLINEARIZE", 0}},
      {{"MIQPALG", 0}, {"PRESOLVE", 0}, {"PERSPECTIVE", 0}},
      {{"MIQPALG", 1}, {"PRESOLVE", 0}, {"QLINEARIZE", 0}},
      {{"MIQPALG", 1}, {"HEURSTRATEGY", 0}, {"QLINEARIZE", 1}, {"MIPADDCUTOFF", 0}},
      {{"MIQPALG", 0}, {"PRESOLVE", 0}, {"HEURSTRATEGY", 0}, {"CUTSTRATEGY", 0}},
  };
  const std::vector<std::uint64_t> all = seeds(2500);
  std::map<Status, std::size_t> count;
  int failures = 0;
  for (const std::uint64_t seed : all) {
    const Model model = random_miqp(seed);
    const Truth truth = enumerate(model);
    ++count[truth.status];
    for (const std::uint64_t k : {std::uint64_t{0}, 1 + seed % 5, 1 + (seed + 2) % 5}) {
      Controls controls;
      controls.set("MIPRELCUTOFF", 0.0);
      controls.set("MAXNODE", 100000);  // An endless search is to fail, not to hang.
      for (const auto& [name, value] : variants[k]) controls.set(name, value);
      const ::testing::AssertionResult outcome = agrees(model, controls, truth);
      EXPECT_TRUE(outcome) << "seed " << seed << ", variant " << k;
      failures += outcome ? 0 : 1;
    }
    ASSERT_LT(failures, kMostFailuresShown);
  }
  if (all.size() < 1000) return;
  EXPECT_GT(count[Status::optimal], all.size() / 2);
  EXPECT_GT(count[Status::infeasible], all.size() / 20);
  EXPECT_GT(count[Status::unbounded], all.size() / 40);
}

}  // namespace
}  // namespace farkas::testing
