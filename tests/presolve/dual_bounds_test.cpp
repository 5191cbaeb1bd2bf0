#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::reduce_by_dual_bounds;

TEST(DualBounds, FixDominatedAndWeaklyDominatedColumns) {
  ModelBuilder b;
  const int slack = b.column(2), dear = b.column(5, 0, 3), tied = b.column(4, 0, 3), cheap = b.column(1, 0, 1);
  b.at_least({{slack, 1}, {dear, 2}, {tied, 2}, {cheap, 1}}, 4);
  EXPECT_EQ(checked(b, reduce_by_dual_bounds).model.columns(), 2);
}

TEST(DualBounds, MakeAnEquationOfARowThatMustBind) {
  ModelBuilder b;
  b.at_most({{b.column(-2), 1}, {b.column(-3, 0, 1), 1}}, 4);
  EXPECT_EQ(checked(b, reduce_by_dual_bounds).model.row_lower[0], 4.0);
}

TEST(DualBounds, KeepAnUnboundedModelUnbounded) {
  ModelBuilder b;
  const int x = b.column(-1), y = b.column(-1);
  b.at_most({{x, 1}, {y, -2}}, 1);
  b.at_most({{x, -2}, {y, 1}}, 1);
  EXPECT_EQ(checked(b, reduce_by_dual_bounds).model.rows(), 2);
}

}  // namespace
}  // namespace farkas::testing
