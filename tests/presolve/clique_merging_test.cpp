#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::merge_cliques;

TEST(CliqueMerging, JoinsTheEdgesOfATriangle) {
  ModelBuilder b;
  const int x = b.binary(-1), y = b.binary(-2), z = b.binary(3);
  b.at_most({{x, 1}, {y, 1}}, 1);
  b.at_most({{x, 1}, {z, -1}}, 0);
  b.at_least({{y, -1}, {z, 1}}, 0);
  EXPECT_EQ(checked(b, merge_cliques).model.rows(), 1);
}

TEST(CliqueMerging, ExcludesWhatConflictsWithAWholePartition) {
  ModelBuilder b;
  const int x = b.binary(1), y = b.binary(2), z = b.binary(-3);
  b.equal({{x, 1}, {y, 1}}, 1);
  b.at_most({{x, 1}, {z, 1}}, 1);
  b.at_most({{y, 3}, {z, 4}}, 6);
  EXPECT_EQ(checked(b, merge_cliques).model.column_upper[z], 0.0);
}

}  // namespace
}  // namespace farkas::testing
