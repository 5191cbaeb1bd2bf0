// Partial integers whose bounds, once propagated, are fractions or miss an integer by rounding error.
#include <gtest/gtest.h>

#include "farkas/solve.h"
#include "support/model_builder.h"

namespace farkas::testing {
namespace {

Result solve_without_presolve(const ModelBuilder& builder) {
  Controls controls;
  controls.set("PRESOLVE", 0.0);
  controls.set("MIPRELCUTOFF", 0.0);
  controls.set("MAXNODE", 1000.0);
  return solve(builder.build(), controls);
}

TEST(PartialInteger, IsBranchedOnAtAFractionalBound) {
  ModelBuilder b;
  const int x = b.partial_integer(-3, 1, 4.5, 4);
  b.row(2, {{x, 4}}, 6);
  const Result result = solve_without_presolve(b);
  ASSERT_EQ(result.status, Status::optimal);
  EXPECT_EQ(result.x[x], 1.0);
}

TEST(PartialInteger, EndsWhenTheCutoffPushesItJustPastAnInteger) {
  ModelBuilder b;
  const int x = b.partial_integer(-11, 0, 4, 2);
  const int y = b.integer(-8, 0, 2);
  b.at_most({{x, 3}, {y, 4}}, 4);
  const Result result = solve_without_presolve(b);
  ASSERT_EQ(result.status, Status::optimal);
  EXPECT_DOUBLE_EQ(result.objective.value_or(0.0), -11.0);
}

TEST(PartialInteger, FixedAtAFractionClosesTheNodeDespiteUnboundedIntegers) {
  ModelBuilder b;
  const int x = b.partial_integer(4, -1, 3, 1);
  const int u = b.integer(1, 1, kInfinity);
  const int v = b.integer(0, 0, kInfinity);
  b.row(2.5, {{x, 3}}, 2.5);
  b.row(1, {{u, 2}, {v, -3}}, 1);
  EXPECT_EQ(solve_without_presolve(b).status, Status::infeasible);
}

}  // namespace
}  // namespace farkas::testing
