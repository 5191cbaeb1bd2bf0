#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::merge_parallel_columns;

TEST(ParallelColumns, MergeWhenTheirCostsMatch) {
  ModelBuilder b;
  const int x = b.column(-1, 0, 2), y = b.column(2, -2, 1), z = b.column(-0.5);
  b.at_most({{x, 1}, {y, -2}, {z, 1}}, 5);
  b.at_least({{x, 2}, {y, -4}, {z, -1}}, 1);
  EXPECT_EQ(checked(b, merge_parallel_columns).model.columns(), 2);
}

TEST(ParallelColumns, TheDearerGivesWayToAnUnboundedOne) {
  ModelBuilder b;
  const int x = b.column(-2), y = b.column(-3, 0, 1), z = b.column(-1);
  b.at_most({{x, 1}, {y, 2}, {z, 1}}, 5);
  b.at_least({{x, 2}, {y, 4}, {z, -1}}, 1);
  EXPECT_EQ(checked(b, merge_parallel_columns).model.columns(), 2);
}

TEST(ParallelColumns, IntegersMergeWhenTheSumHasNoGaps) {
  ModelBuilder b;
  const int x = b.integer(-1, 0, 2), y = b.binary(-3), z = b.column(-0.5);
  b.at_most({{x, 1}, {y, 3}, {z, 1}}, 5);
  b.at_least({{x, 2}, {y, 6}, {z, -1}}, 1);
  EXPECT_EQ(checked(b, merge_parallel_columns).model.columns(), 2);
}

TEST(ParallelColumns, IntegersStayApartWhenItHas) {
  ModelBuilder b;
  const int x = b.binary(-1), y = b.binary(-3), z = b.column(-0.5);
  b.at_most({{x, 1}, {y, 3}, {z, 1}}, 5);
  b.at_least({{x, 2}, {y, 6}, {z, -1}}, 1);
  EXPECT_EQ(checked(b, merge_parallel_columns).model.columns(), 3);
}

}  // namespace
}  // namespace farkas::testing
