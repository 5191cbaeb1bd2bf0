#include "presolve/harness.h"

namespace farkas::testing {
namespace {

TEST(IsolatedSquare, GoesToItsMinimumOrToTheNearestBound) {
  ModelBuilder b;
  b.hessian(b.column(-3, -9, 9), 0, 2);
  b.hessian(b.column(-3, -9, 1), 1, 2);
  const Presolved presolved = presolve_fully(b.build(), {});
  ASSERT_EQ(presolved.model.columns(), 0);
  EXPECT_EQ(presolved.model.offset, -2.25 - 2.0);
  const LpSolution solution = presolved.postsolve.restore({});
  EXPECT_EQ(solution.x, (std::vector{1.5, 1.0}));
  EXPECT_EQ(solution.reduced_costs, (std::vector{0.0, -1.0}));
  EXPECT_EQ(solution.basis.columns, (std::vector{BasisStatus::superbasic, BasisStatus::at_upper}));
}

TEST(IsolatedSquare, AnIntegerIsRounded) {
  ModelBuilder b;
  b.hessian(b.integer(-7, -9, 9), 0, 4);
  PresolveOptions options;
  options.discrete = true;
  const Presolved presolved = presolve_fully(b.build(), options);
  ASSERT_EQ(presolved.model.columns(), 0);
  EXPECT_EQ(presolved.postsolve.restore_primal({}), std::vector{2.0});
}

}  // namespace
}  // namespace farkas::testing
