#include <gtest/gtest.h>

#include <cmath>

#include "farkas/solve.h"
#include "support/model_builder.h"

namespace farkas::testing {
namespace {

using Numbers = std::vector<double>;

std::string joined(const std::vector<std::string>& lines) {
  std::string text;
  for (const std::string& line : lines) text.append(line).append("\n");
  return text;
}
std::string faults(const ModelBuilder& b, const Result& result) { return joined(check(b.build(), result).faults); }

::testing::AssertionResult fails(const ModelBuilder& b, const Result& result, std::string_view words) {
  const std::string found = faults(b, result);
  return ::testing::AssertionResult(found.find(words) != std::string::npos) << "faults: " << found;
}

Result optimal(double objective, Numbers x, Numbers duals = {}, Numbers reduced_costs = {}) {
  Result result;
  result.status = Status::optimal;
  result.objective = objective;
  result.x = std::move(x);
  result.duals = std::move(duals);
  result.reduced_costs = std::move(reduced_costs);
  return result;
}
Result infeasible(Numbers ray) {
  Result result;
  result.status = Status::infeasible;
  result.dual_ray = std::move(ray);
  return result;
}
Result unbounded(Numbers x, Numbers ray) {
  Result result;
  result.status = Status::unbounded;
  result.x = std::move(x);
  result.primal_ray = std::move(ray);
  return result;
}

TEST(CheckOptimal, RefusesEachFalseClaim) {
  ModelBuilder b;  // min x + 2y with x + y >= 2
  b.at_least({{b.column(1), 1}, {b.column(2), 1}}, 2);
  EXPECT_EQ(faults(b, optimal(2, {2, 0}, {1}, {0, 1})), "");
  EXPECT_TRUE(fails(b, optimal(1, {1, 0}, {1}, {0, 1}), "violates row 0"));
  EXPECT_TRUE(fails(b, optimal(1, {3, -1}, {1}, {0, 1}), "outside its bounds"));
  EXPECT_TRUE(fails(b, optimal(1.9999, {2, 0}, {1}, {0, 1}), "objective is given as"));
  EXPECT_TRUE(fails(b, optimal(2, {2, 0}), "duals has 0 entries"));
  EXPECT_TRUE(fails(b, optimal(2, {2, 0}, {NAN}, {0, 1}), "entry 0 of duals"));
  EXPECT_TRUE(fails(b, optimal(2, {2, 0}, {1}, {0, 2}), "disagrees with the duals"));
  EXPECT_TRUE(fails(b, optimal(4, {0, 2}, {2}, {-1, 0}), "of column 0 has the wrong sign"));
  EXPECT_TRUE(fails(b, optimal(2, {2, 0}, {-1}, {2, 3}), "of row 0 has the wrong sign"));
  EXPECT_TRUE(fails(b, optimal(2.0001, {2.0001, 0}, {1}, {0, 1}), "duality gap"));
}

TEST(CheckOptimal, SignsFollowTheSense) {
  ModelBuilder b;
  b.row(1, {{b.column(3), 1}}, 2);
  b.maximize();
  EXPECT_EQ(faults(b, optimal(6, {2}, {3}, {0})), "");
  EXPECT_TRUE(fails(b, optimal(3, {1}, {3}, {0}), "duality gap"));
}

TEST(CheckOptimal, ADistantBoundForgivesOnlyNoise) {
  ModelBuilder b;
  b.column(-1, 0, 1e12);
  b.column(0, 0, 1e12);
  EXPECT_EQ(faults(b, optimal(-1e12, {1e12, 0}, {}, {-1, -1e-12})), "");
  EXPECT_TRUE(fails(b, optimal(0, {0, 0}, {}, {-1, 0}), "wrong sign"));
}

TEST(CheckOptimal, UsesTheSymmetricPartOfTheHessian) {
  ModelBuilder b;  // min x^2 + xy + y^2 - 3x - 3y
  b.column(-3);
  b.column(-3);
  b.hessian(0, 0, 2);
  b.hessian(1, 1, 2);
  b.hessian(0, 1, 2);
  EXPECT_EQ(faults(b, optimal(-3, {1, 1}, {}, {0, 0})), "");
  EXPECT_TRUE(fails(b, optimal(-2.25, {0, 1.5}, {}, {0, 0}), "disagrees"));
}

TEST(CheckInfeasible, NeedsARayWithAMargin) {
  const auto model = [](double least) {
    ModelBuilder b;
    b.at_least({{b.column(0, -kInfinity), 1}, {b.column(0, 0, 1), 1}}, least);
    b.at_most({{0, 1}}, 1);
    return b;
  };
  EXPECT_EQ(faults(model(3), infeasible({1e-30, -1e-30})), "");
  EXPECT_EQ(faults(model(2 + 1e-12), infeasible({1, -1})), "");
  EXPECT_TRUE(fails(model(2), infeasible({1, -1}), "proves nothing"));
  EXPECT_TRUE(fails(model(std::nextafter(2.0, 3.0)), infeasible({1, -1}), "proves nothing"));
  EXPECT_TRUE(fails(model(3), infeasible({-1, 1}), "infinite bound of row 0"));
  EXPECT_TRUE(fails(model(3), infeasible({1, -1 + 1e-8}), "infinite bound of column 0"));
  EXPECT_TRUE(fails(model(3), infeasible({0, 0}), "zero"));
  EXPECT_TRUE(fails(model(3), infeasible({}), "0 entries"));
}

TEST(CheckInfeasible, ADistantBoundForgivesOnlyTheResidueOfACancellation) {
  const auto model = [](double coefficient) {
    ModelBuilder b;
    b.at_least({{b.column(0, -1e18, 1e18), coefficient}}, 1);
    b.at_most({{0, 1}}, 0);
    return b;
  };
  EXPECT_EQ(faults(model(1 + 1e-15), infeasible({1, -1})), "");
  EXPECT_TRUE(fails(model(1 + 1e-12), infeasible({1, -1}), "proves nothing"));
  EXPECT_TRUE(fails(model(1e-15), infeasible({1, 0}), "proves nothing"));
}

TEST(CheckOptimal, ALargePointDoesNotExcuseItsResiduals) {
  ModelBuilder b;  // min (x - y)^2 / 2 + x - y, which is -1/2 wherever y = x + 1
  const int x = b.column(1, -kInfinity), y = b.column(-1, -kInfinity);
  b.hessian(x, x, 1);
  b.hessian(y, y, 1);
  b.hessian(x, y, -1);
  b.hessian(y, x, -1);
  const auto at = [](double difference) {
    Result result = optimal(difference * difference / 2 - difference, {0x1.0p25, 0x1.0p25 + difference});
    result.reduced_costs = {0, 0};
    return result;
  };
  EXPECT_EQ(faults(b, at(1)), "");
  EXPECT_TRUE(fails(b, at(4), "are worth"));
}

TEST(CheckInfeasible, CrossedBoundsNeedNoRay) {
  ModelBuilder b;
  b.column(0, 2, 1);
  EXPECT_EQ(faults(b, infeasible({})), "");
}

TEST(CheckUnbounded, NeedsAPointAndAnImprovingRay) {
  ModelBuilder b;  // min -x with x <= y
  b.at_most({{b.column(-1), 1}, {b.column(0), -1}}, 0);
  EXPECT_EQ(faults(b, unbounded({0, 0}, {1, 1})), "");
  EXPECT_TRUE(fails(b, unbounded({1, 0}, {1, 1}), "violates row 0"));
  EXPECT_TRUE(fails(b, unbounded({0, 0}, {1, 1 - 1e-7}), "bound of row 0"));
  EXPECT_TRUE(fails(b, unbounded({0, 0}, {-1, 0}), "bound of column 0"));
  EXPECT_TRUE(fails(b, unbounded({0, 0}, {0, 1}), "does not improve"));
  EXPECT_TRUE(fails(b, unbounded({0, 0}, {0, 0}), "zero"));
  ModelBuilder curved = b;
  curved.hessian(1, 1, 1);
  EXPECT_TRUE(fails(curved, unbounded({0, 0}, {1, 1}), "curvature"));
  b.ordered_set(1, {{0, 1}, {1, 2}});
  EXPECT_TRUE(fails(b, unbounded({0, 0}, {1, 1}), "breaks set 0"));
}

TEST(CheckUnbounded, ASlightCurvatureIsStillOne) {
  ModelBuilder b;
  b.hessian(b.column(-1), 0, 1e-10);
  b.column(-1);
  EXPECT_TRUE(fails(b, unbounded({0, 0}, {1, 0}), "curvature"));
  EXPECT_EQ(faults(b, unbounded({0, 0}, {1e-12, 1})), "");
}

TEST(CheckUnbounded, ALeanWithinToleranceEarnsNothing) {
  ModelBuilder b;
  b.column(0);
  b.column(1e6);
  EXPECT_TRUE(fails(b, unbounded({0, 0}, {1, -1e-10}), "does not improve"));
}

TEST(CheckDiscrete, HoldsPointObjectiveAndBoundTogether) {
  ModelBuilder b;
  b.integer(1, 1, 5);
  EXPECT_TRUE(fails(b, optimal(1.5, {1.5}), "not integral"));
  Result result = optimal(2, {2});
  result.bound = 2;
  EXPECT_EQ(faults(b, result), "");
  result.bound = 1;
  EXPECT_TRUE(fails(b, result, "is open"));
  result.status = Status::limit;
  EXPECT_EQ(faults(b, result), "");
  result.pool = {{3, {4}}};
  EXPECT_TRUE(fails(b, result, "pool solution 0"));
  result.bound = 3;
  EXPECT_TRUE(fails(b, result, "cuts off x"));
}

TEST(CheckDiscrete, SaysThatInfeasibilityIsNotVerified) {
  ModelBuilder b;
  b.column(0, 2, 1, ColumnKind::semi_continuous);
  EXPECT_TRUE(joined(check(b.build(), infeasible({})).verified).starts_with("not verified"));
}

}  // namespace
}  // namespace farkas::testing
