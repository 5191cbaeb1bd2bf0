#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::tighten_coefficients;

TEST(CoefficientTightening, ShrinksABigM) {
  ModelBuilder b;
  b.at_most({{b.column(-1, 0, 7), 1}, {b.binary(3), -1e6}}, 0);
  EXPECT_EQ(entry_of(checked(b, tighten_coefficients).model, 0, 1), -7.0);
}

TEST(CoefficientTightening, MovesTheSideOfAKnapsack) {
  ModelBuilder b;
  b.at_most({{b.binary(-4), 5}, {b.binary(-3), 4}, {b.binary(-1), 1}}, 8);
  const Model reduced = checked(b, tighten_coefficients).model;
  EXPECT_EQ(entry_of(reduced, 0, 0), 2.0);
  EXPECT_EQ(reduced.row_upper[0], 3.0);
}

}  // namespace
}  // namespace farkas::testing
