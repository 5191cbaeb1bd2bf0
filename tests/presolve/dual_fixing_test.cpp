#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::fix_unlocked_column;

TEST(DualFixing, SendsAnUnlockedColumnToItsBound) {
  ModelBuilder b;
  const int x = b.column(1, -2, 5), y = b.column(-1);
  b.at_most({{x, 1}, {y, 1}}, 5);
  EXPECT_EQ(checked(b, fix_unlocked_column).model.columns(), 1);
}

TEST(DualFixing, AColumnWithoutCostOrBoundTakesItsRows) {
  ModelBuilder b;
  const int x = b.column(0), y = b.column(-1, 0, 3);
  b.at_least({{x, 1}, {y, -1}}, 1);
  b.at_least({{x, 2}, {y, -5}}, 0);
  b.at_most({{x, -1}, {y, 1}}, 2);
  EXPECT_EQ(checked(b, fix_unlocked_column).model.rows(), 0);
}

TEST(DualFixing, SuchAnIntegerIsRoundedOutward) {
  ModelBuilder b;
  const int x = b.integer(0, 0, kInfinity), y = b.column(-1, 0, 3);
  b.at_least({{x, 2}, {y, -1}}, 2);
  EXPECT_EQ(checked(b, fix_unlocked_column).model.rows(), 0);
}

TEST(DualFixing, FindsUnboundedness) {
  ModelBuilder b;
  b.at_least({{b.column(-1), 1}, {b.column(1), 1}}, 1);
  EXPECT_EQ(checked(b, fix_unlocked_column).status, PresolveStatus::infeasible_or_unbounded);
}

}  // namespace
}  // namespace farkas::testing
