#include <gtest/gtest.h>

#include "base/sparse.h"
#include "farkas/analysis.h"
#include "support/enumerate.h"
#include "support/random_lp.h"
#include "support/random_mip.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

/// The model with violations at `price`, by another construction than the engine's: a continuous column leaves its
/// bounds through copies of itself. `weight` multiplies the objective, which is minimised.
Model penalised(Model model, double weight, double price) {
  const int columns = model.columns();
  const double sign = model.sense == Sense::maximize ? -1.0 : 1.0;
  model.sense = Sense::minimize;
  model.offset *= sign * weight;
  for (double& cost : model.cost) cost *= sign * weight;
  const auto add_column = [&](double cost) {
    close_vector(model.matrix);
    model.cost.push_back(price + cost);
    model.column_lower.push_back(0.0);
    model.column_upper.push_back(kInfinity);
    model.kinds.push_back(ColumnKind::continuous);
    model.partial_limit.push_back(0.0);
  };
  const SparseMatrix matrix = model.matrix;
  for (const double direction : {1.0, -1.0}) {
    for (int i = 0; i < model.rows(); ++i) {
      push_entry(model.matrix, i, direction);
      add_column(0.0);
    }
    for (int j = 0; j < columns; ++j) {
      if (model.kind(j) != ColumnKind::continuous) continue;
      for (const auto [i, a] : slice(matrix, j)) push_entry(model.matrix, i, direction * a);
      add_column(direction * model.cost[j]);
    }
  }
  return model;
}

/// A price that is high enough orders points by their violation first.
bool expect_least_violation_then_best_objective(const Model& model) {
  constexpr double kPrice = 1 << 16;
  Controls controls;
  controls.set("MIPRELCUTOFF", 0);
  const Repair repaired = repair(model, controls);
  const double least = enumerate(penalised(model, 0, 1)).objective;
  EXPECT_NEAR(repaired.total_violation, least, 1e-4);
  EXPECT_EQ(repaired.violations > 0, least > 0);
  const Truth best = enumerate(penalised(model, 1, kPrice));
  EXPECT_EQ(repaired.result.status, best.status);
  if (best.status == Status::optimal) {
    const double sign = model.sense == Sense::maximize ? -1.0 : 1.0;
    EXPECT_NEAR(sign * repaired.result.objective.value(), best.objective - kPrice * least, 1e-3);
    EXPECT_EQ(size_of(repaired.result.duals), model.rows());
  }
  return least > 0;
}

TEST(Repair, OfSeededLpsAgreesWithExactPenalties) {
  std::size_t infeasible = 0;
  const std::vector<std::uint64_t> all = seeds(1500);
  for (const std::uint64_t seed : all) {
    SCOPED_TRACE(seed);
    const Model model = well_scaled_random_lp(seed);
    if (model.columns() <= 8 && model.rows() <= 8)
      infeasible += expect_least_violation_then_best_objective(model) ? 1 : 0;
  }
  EXPECT_GT(infeasible, all.size() / 20);
}

TEST(Repair, OfSeededMipsAgreesWithEnumeration) {
  int infeasible = 0;
  for (const std::uint64_t seed : seeds(600)) {
    SCOPED_TRACE(seed);
    const Model model = random_mip(seed);
    bool is_within_reach = model.sets.empty() && model.columns() <= 10;
    for (int j = 0; j < model.columns(); ++j) {
      is_within_reach &= model.kind(j) == ColumnKind::continuous || model.column_upper[j] - model.column_lower[j] < 9;
    }
    if (!is_within_reach || enumerate(model).status != Status::infeasible) continue;
    infeasible += expect_least_violation_then_best_objective(model) ? 1 : 0;
  }
  EXPECT_GT(infeasible, 0);
}

TEST(Repair, LimitsThatAdmitNoValueAreMoved) {
  ModelBuilder b;
  b.column(1, 5, 2);
  b.row(4, {{b.column(-1), 1}}, 3);
  b.integer(0, 0.25, 0.5);
  b.ordered_set(1, {{b.column(0, 2), 1}, {b.column(1, 7), 2}});
  const Repair repaired = repair(b.build());
  EXPECT_EQ(repaired.violations, 4);
  EXPECT_NEAR(repaired.total_violation, 3 + 1 + 0.25 + 2, 1e-6);
  const std::vector<double> expected = {2, 4, 0, 0, 7};
  for (int j = 0; j < b.columns(); ++j) EXPECT_NEAR(repaired.result.x.at(j), expected[j], 1e-6) << j;

  b.column(0, kInfinity);
  EXPECT_EQ(repair(b.build()).result.status, Status::infeasible);
}

// Every point with x + y from 1 to 3 violates the rows by 2 in all, and (3/2, 3/2) is the one nearest to (4, 4).
TEST(Repair, AQuadraticObjectiveChoosesAmongTheLeastViolations) {
  ModelBuilder b;
  const Terms sum = {{b.column(-8), 1}, {b.column(-8), 1}};
  for (const int j : {0, 1}) b.hessian(j, j, 2);
  b.at_most(sum, 1);
  b.at_least(sum, 3);
  const Repair repaired = repair(b.build());
  EXPECT_EQ(repaired.result.status, Status::optimal);
  EXPECT_NEAR(repaired.total_violation, 2, 1e-6);
  for (const int j : {0, 1}) EXPECT_NEAR(repaired.result.x.at(j), 1.5, 1e-6);
}

TEST(Repair, AnInterruptAtAnyMomentLeavesAMeasuredPointOrNone) {
  ModelBuilder b;
  b.at_least({{b.column(1, 0, 1), 1}, {b.column(2, 0, 1), 1}}, 5);
  int stopped_with_a_point = 0;
  for (int patience = 0;; ++patience) {
    int polls = 0;
    Callbacks callbacks;
    callbacks.interrupted = [&] { return polls++ == patience; };
    const Repair repaired = repair(b.build(), {}, callbacks);
    const Result& result = repaired.result;
    ASSERT_TRUE(result.status == Status::optimal || result.status == Status::interrupted);
    EXPECT_NEAR(repaired.total_violation, result.x.empty() ? 0 : 3, 1e-9);
    stopped_with_a_point += static_cast<int>(result.status == Status::interrupted && !result.x.empty());
    if (polls <= patience) break;
  }
  EXPECT_GT(stopped_with_a_point, 0);
}

}  // namespace
}  // namespace farkas::testing
