#include "model/normalize.h"

#include <gtest/gtest.h>

#include <cmath>

#include "support/enumerate.h"
#include "support/random_mip.h"
#include "support/refusal.h"

namespace farkas::testing {
namespace {

using Numbers = std::vector<double>;

::testing::AssertionResult damage_is_refused(void (*damage)(Model&), std::string_view words) {
  ModelBuilder b;
  b.at_most({{b.binary(1), 1}, {b.column(1), 2}}, 3);
  b.at_least({{1, 1}}, 0);
  b.indicator(0, 0);
  b.ordered_set(1, {{0, 1}, {1, 2}});
  Model model = b.build();
  model.column_names = {"open", "flow"};
  validate(model);
  damage(model);
  return is_refused([&] { validate(model); }, words);
}

TEST(Validate, NamesCauseAndPlace) {
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.cost[1] = kInfinity; }, "cost of column 'flow' is inf"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.offset = NAN; }, "offset"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.row_upper[1] = NAN; }, "upper bound of row 1 is NaN"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.column_lower.pop_back(); }, "column_lower has 1 entries, not 2"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.matrix.value[2] = NAN; }, "at row 1, column 'flow'"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.matrix.index[2] = 0; }, "two entries"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.matrix.index[2] = 2; }, "row index 2"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.matrix.start[1] = 9; }, "does not ascend"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.matrix.start.clear(); }, "matrix.start"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.hessian = {1, {0, 1}, {0}, {1.0}}; }, "hessian has 1 rows"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.sets[0].type = 3; }, "set 0 has type 3"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.sets[0].columns[0] = 1; }, "twice"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.sets[0].columns[0] = -1; }, "does not exist"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.indicators[0].column = 1; }, "not binary"));
  EXPECT_TRUE(damage_is_refused([](Model& m) { m.indicators.push_back({0, 0, false}); }, "two indicators"));
}

TEST(Normalize, RoundsBoundsInwardAndMakesHugeOnesInfinite) {
  ModelBuilder b;
  b.column(0, -1e20, 1e30);
  b.integer(0, 0.5, 3 - 1e-12);
  b.column(0, 1.2, 1.8, ColumnKind::semi_integer);
  b.partial_integer(0, 0.5, 7.5, 4);
  b.column(0, 1e20, kInfinity);
  const Model model = normalized(b.build(), 0.0);
  EXPECT_EQ(model.column_lower, (Numbers{-kInfinity, 1, 2, 1, 1}));
  EXPECT_EQ(model.column_upper, (Numbers{kInfinity, 3, 1, 7.5, 0}));
}

TEST(Normalize, MinimisesASymmetricObjectiveWithoutTinyEntries) {
  ModelBuilder b;
  b.column(1);
  b.column(-2);
  b.at_most({{0, 1e-9}, {1, 3}}, 1);
  b.hessian(0, 1, 4);
  b.hessian(1, 1, -6);
  b.maximize();
  const Model model = normalized(b.build(), 1e-9);
  EXPECT_EQ(model.cost, (Numbers{-1, 2}));
  EXPECT_EQ(model.matrix.start, (std::vector{0, 0, 1}));
  EXPECT_EQ(model.hessian.index, (std::vector{1, 0, 1}));
  EXPECT_EQ(model.hessian.value, (Numbers{-2, -2, 6}));
  EXPECT_FALSE(is_discrete(model));
}

TEST(Normalize, KeepsTheOptimumOfRandomModels) {
  for (int seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const Model model = random_mip(seed);
    validate(model);
    const Model normal = normalized(model, 1e-9);
    EXPECT_TRUE(is_discrete(normal));
    for (const OrderedSet& set : normal.sets) EXPECT_TRUE(std::ranges::is_sorted(set.weights));
    const Truth before = enumerate(model);
    const Truth after = enumerate(normal);
    ASSERT_EQ(after.status, before.status);
    EXPECT_NEAR(after.objective, model.sense == Sense::maximize ? -before.objective : before.objective, 1e-9);
  }
}

}  // namespace
}  // namespace farkas::testing
