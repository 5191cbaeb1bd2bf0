// Cases in which rounding decides: `check` must give the true verdict, which `quick_check` misses.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <string>
#include <vector>

#include "controls/internals.h"
#include "controls/settings.h"
#include "farkas/solve.h"
#include "model/quick_check.h"
#include "model/rational.h"
#include "support/model_builder.h"

namespace farkas::testing {
namespace {

using Lines = std::vector<std::string>;

// The square of 1 + 2^-30 is 1 + 2^-29 + 2^-60, and a double loses the last term.
constexpr double kRoot = 1 + 0x1p-30;
constexpr double kRoundedSquare = 1 + 0x1p-29;

Result answer(Status status, std::vector<double> x, double objective = 0.0) {
  Result result;
  result.status = status;
  result.x = std::move(x);
  result.objective = objective;
  return result;
}

bool has(const Lines& lines, std::string_view line) { return std::ranges::find(lines, line) != lines.end(); }

TEST(Rational, RoundsAwayFromZeroOrToTheNearest) {
  const Rational third = Rational(1.0) / 3.0;  // The double 1.0 / 3 is below it.
  EXPECT_EQ(nearest(third), 1.0 / 3);
  EXPECT_EQ(rounded_away(third), std::nextafter(1.0 / 3, 1.0));
  const Rational tenth = Rational(-1.0) / 10.0;  // The double -0.1 is beyond it.
  EXPECT_EQ(nearest(tenth), -0.1);
  EXPECT_EQ(rounded_away(tenth), -0.1);
  EXPECT_EQ(rounded_away(Rational(1e-300) * -1e-300), -std::numeric_limits<double>::denorm_min());
  EXPECT_EQ(nearest(Rational(1e-300) * 1e-300), 0.0);
  EXPECT_EQ(nearest(Rational(1e300) * -1e300), -kInfinity);
}

TEST(Rational, HasTheInfinitiesAndNanOfADouble) {
  const Rational huge = Rational(1e300) * 1e300;
  EXPECT_TRUE(huge < kInfinity && Rational(-kInfinity) < 0.0 - huge);
  EXPECT_TRUE(huge - kInfinity == -kInfinity);
  EXPECT_TRUE(huge / kInfinity == 0.0);
  EXPECT_TRUE(huge / 0.0 == kInfinity);
  EXPECT_TRUE(absolute(Rational(-kInfinity)) == kInfinity);
  const Rational nan = Rational(kInfinity) * 0.0;
  EXPECT_FALSE(nan <= 0.0 || nan > 0.0);
  EXPECT_TRUE(std::isnan(rounded_away(nan)) && std::isnan(nearest(nan)));
}

TEST(ExactCheck, BothChecksKeepWhatALargeProductLoses) {
  ModelBuilder b;
  b.column(0x1p62 * kRoot);
  b.integer(-0x1p62 * kRoundedSquare, 1, 1);
  EXPECT_TRUE(quick_check(b.build(), answer(Status::optimal, {kRoot, 1}, 4), {}).passed());
  EXPECT_TRUE(check(b.build(), answer(Status::optimal, {kRoot, 1}, 4)).passed());
}

TEST(ExactCheck, TheObjectiveKeepsWhatACompensatedSumLoses) {
  ModelBuilder b;
  for (const double cost : {0x1p120, 0x1p60, 4.0, -0x1p120, -0x1p60}) b.binary(cost);
  const Model model = b.build();
  const Result rounded = answer(Status::optimal, {1, 1, 1, 1, 1}, 0);
  EXPECT_TRUE(quick_check(model, rounded, {}).passed());
  EXPECT_EQ(check(model, rounded).faults, Lines{"the objective is given as 0, but x has 4"});
  const Result right = answer(Status::optimal, {1, 1, 1, 1, 1}, 4);
  EXPECT_FALSE(quick_check(model, right, {}).passed());
  EXPECT_TRUE(check(model, right).passed());
}

TEST(ExactCheck, ARowJustBeyondTheToleranceFails) {
  ModelBuilder b;
  b.at_most({{b.column(0), kRoot / 2}, {b.binary(0), -kRoundedSquare / 2}}, -0x1p-20);
  Controls controls;
  controls.set("FEASTOL", 0x1p-20);
  const Result result = answer(Status::optimal, {kRoot, 1});
  EXPECT_TRUE(quick_check(b.build(), result, Internals::of(controls)).passed());
  EXPECT_EQ(check(b.build(), result, controls).faults, Lines{"x violates row 0, by 9.54e-07"});
  controls.set("FEASTOL", 0x1p-20 + 0x1p-61);
  EXPECT_TRUE(has(check(b.build(), result, controls).verified, "x meets the rows; worst: row 0 by 9.54e-07"));
}

TEST(ExactCheck, NothingOverflows) {
  ModelBuilder b;
  b.equal({{b.column(0), 1e300}, {b.integer(0, 0, kInfinity), -1e300}}, 0);
  const Result result = answer(Status::optimal, {1e15, 1e15});
  EXPECT_FALSE(quick_check(b.build(), result, {}).passed());
  EXPECT_TRUE(has(check(b.build(), result).verified, "x meets the rows exactly"));
}

TEST(ExactCheck, ReportsAResidualThatRoundsToZero) {
  ModelBuilder b;
  b.at_least({{b.column(kRoundedSquare), kRoot}}, 0);
  Result result = answer(Status::optimal, {0});
  result.duals = {kRoot};
  result.reduced_costs = {0};
  EXPECT_TRUE(has(check(b.build(), result).verified,
                  "the vector of reduced costs agrees with the duals; worst: column 0 by 8.67e-19"));
}

TEST(ExactCheck, ReportsALeanThatRoundsToZero) {
  ModelBuilder b;  // The ray sums the rows to 2^-60 x >= 1.
  const int x = b.column(0);
  b.at_least({{x, 1}}, 1);
  b.at_most({{x, kRoot}}, 0);
  Result result = answer(Status::infeasible, {});
  result.dual_ray = {1, -(1 - 0x1p-30)};
  EXPECT_TRUE(
      has(check(b.build(), result).verified, "dual_ray keeps off the infinite bounds; worst: column 0 by 8.67e-19"));
}

TEST(ExactCheck, ADualRayKeepsAMarginThatOverflows) {
  ModelBuilder b;
  b.at_least({{b.column(0, -kInfinity, -1e10), 1e300}}, 0);
  Result result = answer(Status::infeasible, {});
  result.dual_ray = {1};
  EXPECT_FALSE(quick_check(b.build(), result, {}).passed());
  EXPECT_TRUE(check(b.build(), result).passed());
}

TEST(ExactCheck, APrimalRayKeepsASlopeThatUnderflows) {
  ModelBuilder b;
  b.column(0);
  b.column(-1e-200);
  Result result = answer(Status::unbounded, {0, 0});
  result.primal_ray = {1, 1e-200};
  EXPECT_FALSE(quick_check(b.build(), result, {}).passed());
  EXPECT_TRUE(check(b.build(), result).passed());
}

TEST(ExactCheck, ListsTheLargestViolationsOfEachKindByName) {
  ModelBuilder b;
  const int x = b.column(0, 0, 4), n = b.integer(0, 0, 9), s = b.column(0, 2, 3, ColumnKind::semi_continuous);
  for (const double side : {7, 2, 9, 5, 1, 6, 4, 3}) b.at_most({{x, 1}}, side);
  b.ordered_set(2, {{x, 1}, {s, 2}, {n, 3}});
  Model model = b.build();
  model.column_names = {"x", "n", "s"};
  model.row_names = {"r7", "r2", "r9", "r5", "r1", "r6", "r4", "r3"};
  model.sets[0].name = "curve";
  EXPECT_EQ(
      check(model, answer(Status::optimal, {8, 1.25, 0.25})).faults,
      (Lines{"x violates row 'r1', by 7 (relative 0.875)", "x violates row 'r2', by 6 (relative 0.75)",
             "x violates row 'r3', by 5 (relative 0.625)", "x violates row 'r4', by 4 (relative 0.5)",
             "x violates row 'r5', by 3 (relative 0.375)", "and 2 more of this kind",
             "x has column 'x' outside its bounds, by 4 (relative 0.5)", "x has column 's' outside its bounds, by 0.25",
             "x is not integral in column 'n', by 0.25", "x violates set 'curve', by 1.25"}));
}

}  // namespace
}  // namespace farkas::testing
