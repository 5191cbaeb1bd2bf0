#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using presolving::rewrite_entities;

TEST(EntityRewriting, ABoundedSemiContinuousColumnGetsASwitch) {
  ModelBuilder b;
  b.at_least({{b.column(1, 3, 8, ColumnKind::semi_continuous), 1}, {b.column(5), 1}}, 1);
  const Presolved presolved = checked(b, rewrite_entities);
  ASSERT_EQ(presolved.model.columns(), 3);
  EXPECT_EQ(presolved.postsolve.original_columns()[2], -1);
  EXPECT_EQ(presolved.postsolve.reduce_primal(std::vector{3.0, 0.0})[2], 1.0);
}

TEST(EntityRewriting, OnlyAModerateIndicatorBecomesABigMRow) {
  ModelBuilder b;
  const int x = b.column(-1, 0, 9), y = b.column(1, 0, 1e7), z = b.binary(-20);
  b.indicator(b.equal({{x, 1}}, 4), z);
  b.indicator(b.at_most({{y, 1}}, 4), z, false);
  const Model reduced = checked(b, rewrite_entities).model;
  EXPECT_EQ(reduced.rows(), 3);
  EXPECT_EQ(reduced.indicators.size(), 1U);
}

TEST(EntityRewriting, ASetOfBinariesBecomesAPackingRow) {
  ModelBuilder b;
  b.ordered_set(1, {{b.binary(-1), 1}, {b.binary(-2), 2}});
  b.ordered_set(1, {{b.column(-1, 0, 4), 1}, {b.column(-1, 0, 2), 2}});
  const Presolved presolved = checked(b, rewrite_entities);
  EXPECT_EQ(presolved.model.rows(), 2);
  ASSERT_EQ(presolved.model.sets.size(), 1U);
  EXPECT_EQ(presolved.postsolve.original_sets()[0], 1);
}

}  // namespace
}  // namespace farkas::testing
