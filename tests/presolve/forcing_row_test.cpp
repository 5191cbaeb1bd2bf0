#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::remove_forcing_row;

TEST(ForcingRow, FixesColumnsAgainstTheirCosts) {
  ModelBuilder b;
  const int x = b.column(-3, 0, 5), y = b.column(2, 0, 1), z = b.column(-1);
  b.at_most({{x, 2}, {y, -1}}, -1);
  b.at_most({{x, 1}, {y, 1}, {z, 1}}, 4);
  EXPECT_EQ(checked(b, remove_forcing_row).model.columns(), 1);
}

TEST(ForcingRow, LeavesRoomThatOnlyATinyCoefficientCanUse) {
  ModelBuilder b;
  b.at_most({{b.column(0, 0, 1), 1}, {b.column(-1, 0, 1), 0x1p-20}}, 0x1p-31);
  EXPECT_EQ(checked(b, remove_forcing_row).model.columns(), 2);
}

}  // namespace
}  // namespace farkas::testing
