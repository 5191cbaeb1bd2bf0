#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::remove_implied_rows;

TEST(ImpliedRedundancy, DropsARowThatOtherRowsKeepSlack) {
  ModelBuilder b;
  const int x = b.column(-1), y = b.column(-2), z = b.column(-2);
  b.at_most({{x, 1}, {y, 1}}, 1);
  b.at_most({{x, 1}, {z, 1}}, 2);
  b.at_most({{y, 2}, {z, 3}}, 8);
  EXPECT_EQ(checked(b, remove_implied_rows).model.rows(), 2);
}

TEST(ImpliedRedundancy, RowsThatImplyEachOtherDoNotBothGo) {
  ModelBuilder b;
  const int x = b.column(-1);
  b.at_most({{x, 1}}, 1);
  b.at_most({{x, 2}}, 2);
  EXPECT_EQ(checked(b, remove_implied_rows).model.rows(), 1);
}

}  // namespace
}  // namespace farkas::testing
