#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::strengthen_bound_dually;

TEST(DualStrengthening, CapsAColumnWhereItsRowsAreMet) {
  ModelBuilder b;
  const int x = b.integer(1, 0, kInfinity), y = b.binary(4);
  b.at_least({{x, 2}, {y, 3}}, 5);
  b.at_least({{x, 1}, {y, -1}}, 1);
  EXPECT_EQ(checked(b, strengthen_bound_dually).model.column_upper[0], 3.0);
}

}  // namespace
}  // namespace farkas::testing
