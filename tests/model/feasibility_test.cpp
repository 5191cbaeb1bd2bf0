#include "model/feasibility.h"

#include <gtest/gtest.h>

#include <cmath>

#include "support/model_builder.h"

namespace farkas::testing {
namespace {

bool admits(const ModelBuilder& b, const std::vector<double>& x) { return is_feasible(b.build(), x, 1e-6, 5e-6); }

TEST(Feasibility, ARowIsJudgedAgainstItsLargestTerm) {
  ModelBuilder b;
  b.column(0);
  b.column(0);
  b.equal({{0, 1}, {1, -1}}, 0);
  EXPECT_TRUE(admits(b, {1e6, 1e6 + 0.5}));
  EXPECT_FALSE(admits(b, {1e6, 1e6 + 2}));
  EXPECT_FALSE(admits(b, {0, 2e-6}));
  EXPECT_FALSE(admits(b, {-2e-6, -2e-6}));
  EXPECT_FALSE(admits(b, {NAN, NAN}));
  EXPECT_FALSE(admits(b, {0}));
}

TEST(Feasibility, AnOverflowingRowIsViolated) {
  ModelBuilder b;
  b.at_most({{b.column(0), 1e300}}, 0);
  EXPECT_FALSE(admits(b, {1e300}));
}

TEST(Feasibility, EachKindOfColumn) {
  const auto column_admits = [](ColumnKind kind, double value) {
    ModelBuilder b;
    kind == ColumnKind::partial_integer ? b.partial_integer(0, 2, 6, 4) : b.column(0, 2, 6, kind);
    return admits(b, {value});
  };
  EXPECT_TRUE(column_admits(ColumnKind::integer, 3 + 1e-6));
  EXPECT_FALSE(column_admits(ColumnKind::integer, 3 + 1e-5));
  EXPECT_FALSE(column_admits(ColumnKind::integer, 0));
  EXPECT_TRUE(column_admits(ColumnKind::semi_continuous, 0));
  EXPECT_TRUE(column_admits(ColumnKind::semi_continuous, 2.5));
  EXPECT_FALSE(column_admits(ColumnKind::semi_continuous, 1));
  EXPECT_TRUE(column_admits(ColumnKind::semi_integer, 0));
  EXPECT_FALSE(column_admits(ColumnKind::semi_integer, 2.5));
  EXPECT_TRUE(column_admits(ColumnKind::partial_integer, 4.5));
  EXPECT_FALSE(column_admits(ColumnKind::partial_integer, 3.5));
}

TEST(Feasibility, NeighboursInASetGoByWeight) {
  for (const int type : {1, 2}) {
    ModelBuilder b;
    b.ordered_set(type, {{b.column(0), 1}, {b.column(0), 3}, {b.column(0), 2}});
    EXPECT_TRUE(admits(b, {0, 5, 0}));
    EXPECT_EQ(admits(b, {1, 0, 1}), type == 2);
    EXPECT_FALSE(admits(b, {1, 1, 0}));
  }
}

TEST(Feasibility, AnIndicatorRowHoldsOnlyWhileActive) {
  for (const bool active_value : {false, true}) {
    ModelBuilder b;
    b.binary(0);
    b.indicator(b.at_most({{b.column(0), 1}}, 2), 0, active_value);
    EXPECT_EQ(admits(b, {0, 3}), active_value);
    EXPECT_EQ(admits(b, {1, 3}), !active_value);
  }
}

}  // namespace
}  // namespace farkas::testing
