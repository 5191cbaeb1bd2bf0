#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::substitute_dually;

TEST(DualSubstitution, AColumnFollowsTheOnlyBinaryThatNeedsIt) {
  ModelBuilder b;
  const int open = b.binary(2), use = b.binary(-5), other = b.binary(-2);
  b.at_most({{use, 1}, {open, -1}}, 0);
  b.at_most({{open, 1}, {use, 1}, {other, 1}}, 2);
  const Presolved presolved = checked(b, substitute_dually);
  EXPECT_NE(presolved.postsolve.original_columns()[0], open);
}

}  // namespace
}  // namespace farkas::testing
