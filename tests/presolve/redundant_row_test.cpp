#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::remove_redundant_row;

TEST(RedundantRow, DropsRowsAndSidesThatCannotBind) {
  ModelBuilder b;
  const int x = b.column(-1, 0, 2), y = b.column(-2, 0, 2);
  b.at_most({{x, 1}, {y, 1}}, 4);
  b.row(-5, {{x, 1}, {y, 3}}, 5);
  b.at_most({}, 0);
  const Model reduced = checked(b, remove_redundant_row).model;
  ASSERT_EQ(reduced.rows(), 1);
  EXPECT_EQ(reduced.row_lower[0], -kInfinity);
}

TEST(RedundantRow, FindsASideOutOfReach) {
  ModelBuilder b;
  b.at_least({{b.column(1, 0, 2), 1}, {b.column(1, 0, 2), 1}}, 4.5);
  EXPECT_EQ(checked(b, remove_redundant_row).status, PresolveStatus::infeasible);
}

}  // namespace
}  // namespace farkas::testing
