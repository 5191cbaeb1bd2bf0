#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::eliminate_doubleton_equation;

TEST(DoubletonEquation, PassesTheBoundsOn) {
  ModelBuilder b;
  const int x = b.column(-1, 0, 1), y = b.column(0, 0, 9), z = b.column(-1);
  b.equal({{x, 2}, {y, -1}}, -3);
  b.at_most({{y, 1}, {z, 4}}, 9);
  const Model reduced = checked(b, eliminate_doubleton_equation).model;
  EXPECT_EQ(reduced.rows(), 1);
  EXPECT_EQ(reduced.columns(), 2);
}

TEST(DoubletonEquation, KeepsTheIntegerThatMakesTheOtherIntegral) {
  ModelBuilder b;
  const int x = b.integer(0, 0, 5), y = b.integer(-1, 0, 5);
  b.equal({{x, 2}, {y, -1}}, 0);
  const Presolved presolved = checked(b, eliminate_doubleton_equation);
  ASSERT_EQ(presolved.model.columns(), 1);
  EXPECT_EQ(presolved.postsolve.original_columns()[0], x);
}

}  // namespace
}  // namespace farkas::testing
