#include <gtest/gtest.h>

#include "mip/cuts/cut_loop.h"
#include "support/model_builder.h"

namespace farkas::testing {
namespace {

/// One round of `family` lifts the bound from `before` to `after`, by cuts that go by `name`.
void expect_closes(CutLoop& loop, unsigned family, const std::string& name, double before, double after) {
  EXPECT_NEAR(loop.bound_after(0, family), before, 1e-7);
  EXPECT_NEAR(loop.bound_after(1, family), after, 1e-7);
  EXPECT_EQ(loop.generator.summary().substr(0, name.size()), name);
}

Model odd_cycle(int length) {
  ModelBuilder b;
  for (int j = 0; j < length; ++j) b.binary(-1);
  for (int j = 0; j < length; ++j) b.at_most({{j, 1}, {(j + 1) % length, 1}}, 1);
  return b.build();
}

TEST(Cuts, GomoryCutsReachTheIntegerOptimum) {
  ModelBuilder b;
  const int x = b.integer(0, 0, kInfinity);
  const int y = b.integer(-1, 0, kInfinity);
  b.at_most({{x, 3}, {y, 2}}, 6);
  b.at_most({{x, -3}, {y, 2}}, 0);
  CutLoop loop(b.build());
  EXPECT_NEAR(loop.bound_after(0, CutFamily::kGomory), -1.5, 1e-7);
  EXPECT_NEAR(loop.bound_after(3, CutFamily::kGomory), -1.0, 1e-7);
}

TEST(Cuts, RoundingGivesTheHullOfOneIntegerAndOneContinuousColumn) {
  ModelBuilder b;
  b.at_least({{b.integer(1, 0, 10), 1}, {b.column(1.5), 1}}, 2.5);
  CutLoop loop(b.build());
  expect_closes(loop, CutFamily::kMir, "mir", 2.5, 2.75);
}

TEST(Cuts, PathsSolveUncapacitatedLotSizing) {
  ModelBuilder b;
  int stock = b.column(0, 0, 0);
  for (int period = 0; period < 4; ++period) {
    const int made = b.column(0);
    const int left = b.column(1);
    b.at_most({{made, 1}, {b.binary(25), -100}}, 0);
    b.equal({{stock, 1}, {made, 1}, {left, -1}}, 10);
    stock = left;
  }
  CutLoop loop(b.build());
  EXPECT_NEAR(loop.bound_after(0, CutFamily::kMir), 10.0, 1e-7);
  EXPECT_NEAR(loop.bound_after(15, CutFamily::kMir), 70.0, 1e-6);  // Two set-ups, and two periods of stock.
}

TEST(Cuts, ACoverIsLiftedToTheWholeKnapsack) {
  ModelBuilder b;
  b.at_most({{b.binary(-5), 5}, {b.binary(-5), 5}, {b.binary(-5), 5}, {b.binary(-7), 9}}, 12);
  CutLoop loop(b.build());
  expect_closes(loop, CutFamily::kKnapsackCover, "cover", -12.0, -10.0);
  ASSERT_EQ(loop.cuts.size(), 1);
  EXPECT_EQ(loop.cuts.rows.value, (std::vector<double>{1, 1, 1, 2}));
}

TEST(Cuts, AFlowCoverChargesForTheSecondArc) {
  ModelBuilder b;
  Terms flows;
  for (int arc = 0; arc < 2; ++arc) {
    flows.emplace_back(b.column(-1), 1);
    b.at_most({{flows.back().first, 1}, {b.binary(3), -6}}, 0);
  }
  b.at_most(flows, 10);
  CutLoop loop(b.build());
  expect_closes(loop, CutFamily::kFlowCover, "flow cover", -5.0, -4.0);
}

TEST(Cuts, ACliqueIsExtendedByALiteralOfValueZero) {
  ModelBuilder b;
  for (int j = 0; j < 4; ++j) b.binary(j < 3 ? -1 : 1);
  for (int j = 0; j < 4; ++j) {
    for (int k = 0; k < j; ++k) b.at_most({{j, 1}, {k, 1}}, 1);
  }
  CutLoop loop(b.build());
  expect_closes(loop, CutFamily::kClique, "clique", -1.5, -1.0);
  EXPECT_EQ(loop.cuts.rows.nonzeros(), 4);
}

TEST(Cuts, ImpliedBoundsSplitAnAggregatedRow) {
  ModelBuilder b;
  b.at_most({{b.column(-1, 0, 4), 1}, {b.column(0, 0, 4), 1}, {b.binary(3), -8}}, 0);
  CutLoop loop(b.build());
  expect_closes(loop, CutFamily::kImpliedBound, "implied bound", -2.5, -1.0);
}

TEST(Cuts, ImpliedBoundsUseImplicationsThatArriveLater) {
  ModelBuilder b;
  const int x = b.column(-1, 0, 4);
  const int y = b.binary(3);
  const int z = b.column(0);
  b.at_most({{x, 1}, {z, -1}}, 0);
  b.at_most({{z, 1}, {y, -8}}, 0);
  CutLoop loop(b.build());
  EXPECT_NEAR(loop.bound_after(1, CutFamily::kImpliedBound), -2.5, 1e-7);
  loop.implications.add(Literal::of(y, false), {x, true, 0.0});
  expect_closes(loop, CutFamily::kImpliedBound, "implied bound", -2.5, -1.0);
}

TEST(Cuts, ZeroHalfFindsTheOddCycle) {
  CutLoop loop(odd_cycle(7));
  expect_closes(loop, CutFamily::kZeroHalf, "zero-half", -3.5, -3.0);
}

TEST(CutPool, ReturnsTheTightestOfParallelRowsAndNeverOneInTheRelaxation) {
  CutLoop loop(odd_cycle(3));
  loop.generator.add_to_pool(SparseVector{{0, 1, 2}, {1, 1, 1}}.view(), 1.25);
  loop.generator.add_to_pool(SparseVector{{2, 1, 0}, {2, 2, 2}}.view(), 2.0);
  loop.generator.add_to_pool(SparseVector{{0, 1, 2}, {1, 1, 1}}.view(), 1.0);
  const CutRows found = loop.separate(0);
  ASSERT_EQ(found.upper, std::vector<double>{2.0});
  loop.add(found);
  EXPECT_EQ(loop.separate(0).size(), 0);
}

TEST(CutPool, ForgetsACutOnlyAfterLongDisuse) {
  for (const int idle_rounds : {10, 500}) {
    CutLoop loop(odd_cycle(3));
    loop.generator.add_to_pool(SparseVector{{0, 1, 2}, {1, 1, 1}}.view(), 1.0);
    for (int round = 0; round < idle_rounds; ++round) EXPECT_EQ(loop.separate(0, true, 0).size(), 0);
    EXPECT_EQ(loop.separate(0).size(), idle_rounds == 10 ? 1 : 0);
  }
}

}  // namespace
}  // namespace farkas::testing
