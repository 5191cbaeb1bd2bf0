#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::remove_singleton_row;

TEST(SingletonRow, BecomesABoundAndGetsItsMultiplierBack) {
  ModelBuilder b;
  const int x = b.column(-3), y = b.column(-1);
  b.at_least({{x, -2}}, -5);
  b.at_most({{x, 1}, {y, 1}}, 4);
  EXPECT_EQ(checked(b, remove_singleton_row).model.rows(), 1);
}

TEST(SingletonRow, ALargeCoefficientDoesNotWidenTheRounding) {
  ModelBuilder b;
  b.at_most({{b.binary(-1), 1e7}}, 1e7 - 5);
  EXPECT_EQ(checked(b, remove_singleton_row).model.column_upper[0], 0.0);
}

}  // namespace
}  // namespace farkas::testing
