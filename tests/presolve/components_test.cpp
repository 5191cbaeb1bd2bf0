#include "presolve/components.h"
#include "presolve/harness.h"

namespace farkas::testing {
namespace {

TEST(Components, AreJoinedByRowsSetsAndIndicators) {
  ModelBuilder b;
  const int x = b.column(1), y = b.column(2), z = b.column(3), alone = b.column(4), on = b.binary(5), t = b.column(6);
  b.indicator(b.at_least({{t, 7}}, 1), on);
  b.at_most({{x, 1}, {y, 2}}, 3);
  b.at_most({}, 0);
  b.ordered_set(1, {{y, 1}, {z, 2}});
  const std::vector<Component> parts = split_into_components(b.build());
  ASSERT_EQ(parts.size(), 3U);
  EXPECT_EQ(parts[0].columns, std::vector{alone});
  EXPECT_EQ(parts[1].columns, (std::vector{on, t}));
  ASSERT_EQ(parts[1].model.indicators.size(), 1U);
  EXPECT_EQ(parts[1].model.indicators[0].column, 0);
  EXPECT_EQ(entry_of(parts[1].model, 0, 1), 7.0);
  EXPECT_EQ(parts[2].rows, (std::vector{1, 2}));
  EXPECT_EQ(parts[2].model.cost, (std::vector{1.0, 2.0, 3.0}));
  EXPECT_EQ(entry_of(parts[2].model, 0, 1), 2.0);
  ASSERT_EQ(parts[2].model.sets.size(), 1U);
  EXPECT_EQ(parts[2].model.sets[0].columns, (std::vector{1, 2}));
}

TEST(Components, AConnectedModelIsNotCopied) {
  ModelBuilder b;
  b.at_most({{b.column(1), 1}, {b.column(1), 1}}, 1);
  EXPECT_TRUE(split_into_components(b.build()).empty());
}

}  // namespace
}  // namespace farkas::testing
