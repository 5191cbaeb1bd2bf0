#include <gtest/gtest.h>

#include "farkas/solve.h"
#include "support/model_builder.h"
#include "support/refusal.h"

namespace farkas::testing {
namespace {

TEST(Convexity, DependsOnTheSense) {
  for (const double sign : {1.0, -1.0}) {
    ModelBuilder builder;
    const int x = builder.column(-2.0 * sign, -5.0, 5.0);
    builder.hessian(x, x, 2.0 * sign);
    Model model = builder.build();
    model.sense = sign > 0.0 ? Sense::minimize : Sense::maximize;
    EXPECT_NEAR(solve(model).objective.value_or(0.0), -sign, 1e-9);
    model.sense = sign > 0.0 ? Sense::maximize : Sense::minimize;
    EXPECT_TRUE(is_refused([&] { (void)solve(model); }, "convex"));
  }
}

TEST(Convexity, AProductWithABinaryCanMakeAModelUnbounded) {
  ModelBuilder builder;
  const int x = builder.column(0.0);
  const int z = builder.binary(0.0);
  builder.hessian(x, z, -2.0);
  const Result result = solve(builder.build());
  ASSERT_EQ(result.status, Status::unbounded);
  EXPECT_EQ(result.x[z], 1.0);
  EXPECT_EQ(result.primal_ray, (std::vector{1.0, 0.0}));
}

TEST(Recovery, BringsBackEntriesBelowMatrixtolThatMatter) {
  ModelBuilder builder;
  const int x = builder.column(1.0);
  const int huge = builder.column(0.0, 1e9, 1e9);
  builder.equal({{x, 1.0}, {huge, 5e-10}}, 2.0);
  const Result result = solve(builder.build());
  ASSERT_EQ(result.status, Status::optimal);
  EXPECT_NEAR(result.x[x], 1.5, 1e-9);
}

}  // namespace
}  // namespace farkas::testing
