#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::remove_singleton_column;

TEST(SingletonColumn, ASlackTurnsItsEquationIntoARange) {
  ModelBuilder b;
  const int s = b.column(0, 0, 2), x = b.column(-1, 0, 4), y = b.column(-2, 0, 2);
  b.equal({{s, 2}, {x, 1}, {y, 1}}, 7);
  const Model reduced = checked(b, remove_singleton_column).model;
  ASSERT_EQ(reduced.columns(), 2);
  EXPECT_EQ(reduced.row_lower[0], 3.0);
}

TEST(SingletonColumn, AnImpliedFreeOneTakesItsInequalityAlong) {
  ModelBuilder b;
  const int t = b.column(1), x = b.column(-3, 0, 2), y = b.column(1, 0, 2);
  b.at_least({{t, 1}, {x, -2}, {y, -1}}, 1);
  EXPECT_EQ(checked(b, remove_singleton_column).model.rows(), 0);
}

TEST(SingletonColumn, AnIntegerSlackStaysInAFractionalRow) {
  ModelBuilder b;
  b.equal({{b.integer(0, 0, 3), 2}, {b.integer(-1, 0, 5), 1}}, 6);
  EXPECT_EQ(checked(b, remove_singleton_column).model.columns(), 2);
}

TEST(SingletonColumn, ABinaryIsNotTradedForUnboundedIntegers) {
  ModelBuilder b;
  b.equal({{b.binary(0), 1}, {b.integer(1, 0, kInfinity), 2}, {b.integer(1, 0, kInfinity), -3}}, 2);
  EXPECT_EQ(checked(b, remove_singleton_column).model.columns(), 3);
}

}  // namespace
}  // namespace farkas::testing
