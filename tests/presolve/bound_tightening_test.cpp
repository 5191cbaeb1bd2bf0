#include "presolve/harness.h"

namespace farkas::testing {
namespace {

TEST(BoundTightening, RoundsIntegerBounds) {
  ModelBuilder b;
  b.at_most({{b.integer(-3, 0, kInfinity), 2}, {b.column(-1, 1, 9), 1}}, 8);
  EXPECT_EQ(checked(b, presolving::tighten_integer_bounds).model.column_upper[0], 3.0);
}

TEST(BoundTightening, BoundsAContinuousColumn) {
  ModelBuilder b;
  b.at_most({{b.column(-1), 2}, {b.binary(1), -5}}, 2);
  EXPECT_EQ(checked(b, presolving::tighten_continuous_bounds).model.column_upper[0], 3.5);
}

TEST(BoundTightening, EndsWhenTwoRowsChaseEachOther) {
  ModelBuilder b;
  const int x = b.integer(1, 0, kInfinity), y = b.integer(1, 0, kInfinity);
  b.at_least({{x, 1}, {y, -1}}, 1);
  b.at_least({{y, 1}, {x, -1}, {b.column(0, 0, 0.5), 1}}, 1);
  PresolveOptions options;
  options.discrete = true;
  EXPECT_LT(presolve_fully(b.build(), options).work, 1'000'000);
}

}  // namespace
}  // namespace farkas::testing
