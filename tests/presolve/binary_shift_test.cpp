#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::shift_to_binary;

TEST(BinaryShift, MovesTwoValuesToZeroAndOne) {
  ModelBuilder b;
  b.at_most({{b.integer(-3, 4, 5), 2}, {b.column(-1), 1}}, 11);
  const Presolved presolved = checked(b, shift_to_binary);
  EXPECT_EQ(presolved.model.column_upper[0], 1.0);
  EXPECT_EQ(presolved.postsolve.reduce_primal(std::vector{5.0, 1.0})[0], 1.0);
}

}  // namespace
}  // namespace farkas::testing
