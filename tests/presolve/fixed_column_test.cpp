#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::remove_fixed_column;

TEST(FixedColumn, MovesIntoSidesAndOffset) {
  ModelBuilder b;
  const int x = b.column(3, 2, 2), y = b.column(-1);
  b.at_most({{x, 1}, {y, 1}}, 5);
  const Model reduced = checked(b, remove_fixed_column).model;
  EXPECT_EQ(reduced.columns(), 1);
  EXPECT_EQ(reduced.offset, 6.0);
}

}  // namespace
}  // namespace farkas::testing
