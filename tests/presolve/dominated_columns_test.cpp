#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::fix_dominated_columns;

TEST(DominatedColumns, ACheaperWiderCoverWins) {
  ModelBuilder b;
  const int wide = b.binary(2), narrow = b.binary(3), other = b.binary(1), last = b.binary(0.5);
  b.at_least({{wide, 1}, {narrow, 1}, {last, 1}}, 1);
  b.at_least({{wide, 1}, {other, 1}}, 1);
  EXPECT_EQ(checked(b, fix_dominated_columns).model.columns(), 3);
}

TEST(DominatedColumns, ALighterBetterItemOfOneChoiceWins) {
  ModelBuilder b;
  const int good = b.binary(-5), bad = b.binary(-4), other = b.binary(-9);
  b.at_most({{good, 1}, {bad, 1}}, 1);
  b.at_most({{good, 2}, {bad, 3}, {other, 5}}, 7);
  EXPECT_EQ(checked(b, fix_dominated_columns).model.columns(), 2);
}

TEST(DominatedColumns, AContinuousTakerMayStopBetweenSteps) {
  ModelBuilder b;
  b.equal({{b.column(-3, -2, 1), 3}, {b.integer(0, 1, 3), 3}, {b.integer(0, 0, 2), 4}}, 8);
  EXPECT_EQ(checked(b, fix_dominated_columns).model.columns(), 3);
}

}  // namespace
}  // namespace farkas::testing
