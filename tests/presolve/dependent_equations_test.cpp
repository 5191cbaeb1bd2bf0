#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::remove_dependent_equations;

TEST(DependentEquations, LoseOneOfTheirNumber) {
  ModelBuilder b;
  const int x = b.column(1), y = b.column(2), z = b.column(4);
  b.equal({{x, 1}, {y, 1}}, 3);
  b.equal({{y, 1}, {z, 2}}, 2);
  b.equal({{x, 2}, {y, 1}, {z, -2}}, 4);
  EXPECT_EQ(checked(b, remove_dependent_equations).model.rows(), 2);
}

TEST(DependentEquations, StayIfTheyContradict) {
  ModelBuilder b;
  const int x = b.column(1), y = b.column(2), z = b.column(4);
  b.equal({{x, 1}, {y, 1}}, 3);
  b.equal({{y, 1}, {z, 2}}, 2);
  b.equal({{x, 2}, {y, 1}, {z, -2}}, 5);
  EXPECT_EQ(checked(b, remove_dependent_equations).model.rows(), 3);
}

}  // namespace
}  // namespace farkas::testing
