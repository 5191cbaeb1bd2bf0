#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::substitute_free_columns;

TEST(Substitution, EliminatesAnImpliedFreeColumn) {
  ModelBuilder b;
  const int x = b.column(1), y = b.column(-3, 0, 4), z = b.column(-2, 0, 4);
  b.equal({{x, 1}, {y, -1}, {z, -2}}, 1);
  b.at_most({{x, 1}, {y, 1}}, 10);
  EXPECT_EQ(checked(b, substitute_free_columns).model.columns(), 2);
}

TEST(Substitution, UsesTheOnlyInequalityThatHoldsTheColumn) {
  ModelBuilder b;
  const int x = b.column(1), y = b.column(-3, 0, 4), z = b.column(-3, 0, 4);
  b.at_least({{x, 1}, {y, -1}, {z, -2}}, 1);
  b.at_most({{x, 1}, {y, 1}}, 10);
  EXPECT_EQ(checked(b, substitute_free_columns).model.rows(), 1);
}

TEST(Substitution, RefusesAPivotBelowElimtol) {
  ModelBuilder b;
  const int x = b.column(1, -kInfinity), y = b.column(-3, 0, 4), z = b.column(-2, 0, 4);
  b.equal({{x, 0x1p-12}, {y, -1}, {z, 1}}, 0);
  b.at_most({{x, 1}, {y, 1}}, 10);
  EXPECT_EQ(checked(b, substitute_free_columns).model.columns(), 3);
}

}  // namespace
}  // namespace farkas::testing
