#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::merge_parallel_rows;

TEST(ParallelRows, KeepTheTightestSides) {
  ModelBuilder b;
  const int x = b.column(-1), y = b.column(1);
  b.at_most({{x, 1}, {y, 2}}, 4);
  b.row(-12, {{x, -2}, {y, -4}}, -2);
  b.at_most({{x, 1}, {y, 3}}, 9);
  EXPECT_EQ(checked(b, merge_parallel_rows).model.rows(), 2);
}

TEST(ParallelRows, CanContradictEachOther) {
  ModelBuilder b;
  const int x = b.column(1), y = b.column(1);
  b.at_most({{x, 1}, {y, -2}}, 1);
  b.at_least({{x, 3}, {y, -6}}, 4);
  EXPECT_EQ(checked(b, merge_parallel_rows).status, PresolveStatus::infeasible);
}

}  // namespace
}  // namespace farkas::testing
