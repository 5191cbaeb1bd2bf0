#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::reduce_by_divisibility;

TEST(Divisibility, RoundsTheSide) {
  ModelBuilder b;
  b.at_most({{b.integer(-1, 0, 5), 1.5}, {b.integer(-2, 0, 5), 2.25}}, 5);
  const Model reduced = checked(b, reduce_by_divisibility).model;
  EXPECT_EQ(entry_of(reduced, 0, 1), 3.0);
  EXPECT_EQ(reduced.row_upper[0], 6.0);
}

TEST(Divisibility, RefutesAnEquationOverFreeIntegers) {
  ModelBuilder b;
  b.equal({{b.integer(0, -kInfinity, kInfinity), 4}, {b.integer(0, -kInfinity, kInfinity), 6}}, 3);
  EXPECT_EQ(checked(b, reduce_by_divisibility).status, PresolveStatus::infeasible);
}

TEST(Divisibility, ConfinesAColumnToItsResidueClass) {
  ModelBuilder b;
  b.equal({{b.integer(-1, 0, 6), 2}, {b.integer(1, -5, 5), 3}, {b.integer(1, 0, 2), 6}}, 7);
  EXPECT_EQ(checked(b, reduce_by_divisibility).model.column_upper[0], 1.0);
}

TEST(Divisibility, DropsTermsThatCannotMatter) {
  ModelBuilder b;
  b.at_most({{b.binary(-3), 10}, {b.binary(-4), 10}, {b.binary(-1), 2}, {b.column(-1, 0, 1), 1}}, 14);
  EXPECT_EQ(checked(b, reduce_by_divisibility).model.matrix.nonzeros(), 2);
}

}  // namespace
}  // namespace farkas::testing
