#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::sparsify;

TEST(Sparsify, CancelsAnEquationOutOfAnotherRow) {
  ModelBuilder b;
  const int x = b.binary(-1), y = b.binary(-2), z = b.binary(1), t = b.column(-1);
  b.equal({{x, 1}, {y, 1}, {z, 1}}, 1);
  b.at_most({{x, 2}, {y, 2}, {z, 2}, {t, 1}}, 5);
  EXPECT_EQ(checked(b, sparsify).model.matrix.nonzeros(), 4);
}

}  // namespace
}  // namespace farkas::testing
