#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::stuff_singleton_columns;

TEST(Stuffing, TakesTheBestAndLeavesTheWorst) {
  ModelBuilder b;
  b.at_most({{b.column(-5, 0, 2), 1}, {b.column(-3, 0, 4), 1}, {b.column(-1, 0, 2), 1}, {b.binary(-4), 1}}, 5);
  EXPECT_EQ(checked(b, stuff_singleton_columns).model.columns(), 2);
}

}  // namespace
}  // namespace farkas::testing
