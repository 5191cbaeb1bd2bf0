#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::simplify_entities;

TEST(EntitySimplification, SemiContinuousColumnsThatNeedNoGap) {
  ModelBuilder b;
  b.column(1, -1, 2, ColumnKind::semi_continuous);
  b.column(-1, 3, 2, ColumnKind::semi_continuous);
  b.column(-1, 1, 4, ColumnKind::semi_integer);
  b.column(-1, 2, kInfinity, ColumnKind::semi_continuous);
  b.at_most({{3, 1}, {2, 1}}, 5);
  using enum ColumnKind;
  EXPECT_EQ(checked(b, simplify_entities).model.kinds, (std::vector{continuous, integer, semi_continuous}));
}

TEST(EntitySimplification, APartialIntegerBelowItsLimitIsAnInteger) {
  ModelBuilder b;
  b.partial_integer(-1, 0, 2.5, 4);
  EXPECT_EQ(checked(b, simplify_entities).model.kinds[0], ColumnKind::integer);
}

TEST(EntitySimplification, AFixedMemberStillSeparatesItsNeighbours) {
  ModelBuilder b;
  Terms members;
  for (const double upper : {0, 2, 0, 0, 3, 0}) {
    const int j = b.column(-1, 0, upper);
    members.emplace_back(j, j);
  }
  b.ordered_set(2, members);
  const Model reduced = checked(b, simplify_entities).model;
  ASSERT_EQ(reduced.sets.size(), 1U);
  EXPECT_EQ(reduced.sets[0].columns.size(), 3U);
}

TEST(EntitySimplification, ANonzeroMemberLeavesAChoiceOfNeighbours) {
  ModelBuilder b;
  b.ordered_set(2, {{b.column(-1, 0, 1), 1}, {b.column(1, 1, 2), 2}, {b.column(-2, 0, 1), 3}, {b.column(-9, 0, 1), 4}});
  const Model reduced = checked(b, simplify_entities).model;
  ASSERT_EQ(reduced.sets.size(), 1U);
  EXPECT_EQ(reduced.sets[0].type, 1);
  EXPECT_EQ(reduced.sets[0].columns, (std::vector{0, 2}));
}

TEST(EntitySimplification, SettledIndicatorsGo) {
  ModelBuilder b;
  const int x = b.column(-1, 0, 9), on = b.integer(0, 1, 1), free = b.binary(-1);
  b.indicator(b.at_most({{x, 1}}, 4), on);
  b.indicator(b.at_most({{x, 1}}, 2), on, false);
  b.indicator(b.at_least({{x, 1}}, 10), free);
  const Model reduced = checked(b, simplify_entities).model;
  EXPECT_TRUE(reduced.indicators.empty());
  EXPECT_EQ(reduced.rows(), 1);
}

TEST(EntitySimplification, RoundingErrorCutsOffNoBranch) {
  ModelBuilder b;
  b.ordered_set(1, {{b.column(1, -2, 0), 1}, {b.column(-3, 0, 1), 2}});
  b.partial_integer(-1, 0, 2, 2.5);
  const Model reduced = checked(b, [](Problem& problem) {
                          problem.tighten(Col{0}, {-2.0, -2e-16});
                          problem.tighten(Col{2}, {0.0, std::nextafter(2.0, 0.0)});
                        }).model;
  EXPECT_EQ(reduced.column_upper, (std::vector{0.0, 1.0, 2.0}));
}

}  // namespace
}  // namespace farkas::testing
