#include <gtest/gtest.h>

#include <functional>

#include "base/sparse.h"
#include "farkas/analysis.h"
#include "farkas/solve.h"
#include "support/enumerate.h"
#include "support/random_lp.h"
#include "support/refusal.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

/// Data without ties, so that the optimum is not degenerate. All numbers are whole.
Model generic_lp(std::uint64_t seed) {
  Random random(Random::mix(seed));
  const auto between = [&](int low, int high) { return static_cast<double>(random.between(1000 * low, 1000 * high)); };
  ModelBuilder b;
  std::vector<double> point;
  for (int count = random.between(2, 5); count > 0; --count) {
    const double value = point.emplace_back(between(-2, 4));
    const double lower = random.chance(0.2) ? -kInfinity : value - between(1, 4);
    const double upper = random.chance(0.4) ? kInfinity : value + between(1, 4);
    b.column(between(-9, 9), lower, upper);
  }
  for (int count = random.between(1, 5); count > 0; --count) {
    Terms terms;
    double level = 0.0;
    for (int j = 0; j < b.columns(); ++j) {
      terms.emplace_back(j, random.chance(0.8) ? random.between(-5, 7) : 0);
      level += terms.back().second * point[j];
    }
    const int shape = random.below(7);
    const double lower = shape < 2 ? -kInfinity : level - between(1, 5);
    const double upper = shape == 2 || shape == 3 ? kInfinity : level + between(1, 5);
    shape == 6 ? b.equal(terms, level) : b.row(lower, terms, upper);
  }
  if (random.chance(0.5)) b.maximize();
  return b.build();
}

/// Whether no basic variable is at a bound, and no other has a reduced cost of zero.
bool is_nondegenerate(const Model& model, const Result& result) {
  const auto is_clear = [](BasisStatus status, double lower, double value, double upper, double multiplier) {
    return (status == BasisStatus::basic ? std::min(value - lower, upper - value) : std::abs(multiplier)) > 1e-7;
  };
  const std::vector<double> activity = multiply(model.matrix, result.x);
  bool clear = true;
  for (int j = 0; j < model.columns(); ++j) {
    clear &= is_clear(result.basis.columns[j], model.column_lower[j], result.x[j], model.column_upper[j],
                      result.reduced_costs[j]);
  }
  for (int i = 0; i < model.rows(); ++i) {
    clear &= is_clear(result.basis.rows[i], model.row_lower[i], activity[i], model.row_upper[i], result.duals[i]);
  }
  return clear;
}

/// Calls `visit(range, rate, changed)` for each cost and side: `changed(value)` is the model with that number at
/// `value`, and `rate` is the slope of the objective in it.
template <typename Visit>
void for_each_range(const Model& model, const Ranges& ranges, const Visit& visit) {
  for (int j = 0; j < model.columns(); ++j) {
    SCOPED_TRACE("cost " + std::to_string(j));
    ASSERT_EQ(ranges.costs.at(j).value, model.cost[j]);
    visit(ranges.costs[j], ranges.result.x[j], [&](double value) {
      Model changed = model;
      changed.cost[j] = value;
      return changed;
    });
  }
  for (int i = 0; i < model.rows(); ++i) {
    SCOPED_TRACE("side " + std::to_string(i));
    const Range range = ranges.sides.at(i);
    ASSERT_TRUE(range.value == model.row_lower[i] || range.value == model.row_upper[i]);
    if (std::isinf(range.value)) continue;
    visit(range, ranges.result.duals[i], [&](double value) {
      Model changed = model;
      if (model.row_lower[i] == range.value) changed.row_lower[i] = value;
      if (model.row_upper[i] == range.value) changed.row_upper[i] = value;
      return changed;
    });
  }
}

/// Within a range the objective is linear, and beyond it a nondegenerate optimum leaves that line.
void expect_exact_resolves_to_agree(const Model& model, const Ranges& ranges, double step, bool is_sharp) {
  for_each_range(model, ranges, [&](Range range, double rate, const std::function<Model(double)>& changed) {
    const auto is_on_line = [&](double value) {
      const Truth truth = enumerate(changed(value));
      const double line = *ranges.result.objective + rate * (value - range.value);
      return truth.status == Status::optimal && std::abs(truth.objective - line) <= 1e-11 * (1e3 + std::abs(line));
    };
    ASSERT_TRUE(range.lower <= range.value && range.value <= range.upper);
    for (const double sign : {-1.0, 1.0}) {
      const double steps = sign * ((sign > 0 ? range.upper : range.lower) - range.value) / step;
      const double inside = std::isinf(steps) ? 1e4 : std::max(0.0, std::floor(steps - 1e-3));
      EXPECT_TRUE(is_on_line(range.value + sign * step * inside)) << sign;
      if (!is_sharp || std::isinf(steps)) continue;
      EXPECT_FALSE(is_on_line(range.value + sign * step * std::ceil(steps + 0.5))) << sign;
    }
  });
}

TEST(Ranges, AreConfirmedByExactSolvesJustInsideAndOutside) {
  std::size_t confirmed = 0;
  const std::vector<std::uint64_t> all = seeds(600);
  for (const std::uint64_t seed : all) {
    SCOPED_TRACE(seed);
    const Model model = generic_lp(seed);
    Controls controls;
    controls.set("PRESOLVE", seed % 2 == 0 ? 1 : 0);
    controls.set("DEFAULTALG", static_cast<double>(1 + seed / 2 % 4));
    controls.set("CROSSOVER", seed / 8 % 2 == 0 ? 1 : 0);
    const Ranges ranges = find_ranges(model, controls, {}, seed % 3 == 0 ? Basis() : solve(model, controls).basis);
    ASSERT_EQ(ranges.result.status, enumerate(model).status);
    if (ranges.result.status != Status::optimal) {
      EXPECT_TRUE(ranges.costs.empty() && ranges.sides.empty());
      continue;
    }
    const bool is_sharp = is_nondegenerate(model, ranges.result);
    expect_exact_resolves_to_agree(model, ranges, 1.0, is_sharp);
    confirmed += is_sharp ? 1 : 0;
  }
  EXPECT_GT(confirmed, all.size() / 2);
}

bool stays_optimal(const Model& model, const Basis& basis) {
  Controls controls;
  controls.set("LPITERLIMIT", 0);
  Start start;
  start.basis = basis;
  const Result result = solve(model, controls, {}, start);
  for (int j = 0; j < model.columns() && result.status == Status::optimal; ++j) {
    if (result.basis.columns[j] != basis.columns[j] && model.column_lower[j] < model.column_upper[j]) return false;
  }
  for (int i = 0; i < model.rows() && result.status == Status::optimal; ++i) {
    if (result.basis.rows[i] != basis.rows[i] && model.row_lower[i] < model.row_upper[i]) return false;
  }
  return result.status == Status::optimal;
}

TEST(Ranges, OfADegenerateOptimumEndWhereItsBasisDoes) {
  for (const std::uint64_t seed : seeds(400)) {
    SCOPED_TRACE(seed);
    const Model model = well_scaled_random_lp(seed);
    const Ranges ranges = find_ranges(model);
    if (ranges.result.status != Status::optimal) continue;
    if (model.columns() <= 6 && model.rows() <= 8) expect_exact_resolves_to_agree(model, ranges, 1.0 / 64, false);
    for_each_range(model, ranges, [&](Range range, double, const std::function<Model(double)>& changed) {
      for (const double sign : {-1.0, 1.0}) {
        const double end = sign > 0 ? range.upper : range.lower;
        const double inside = std::isinf(end) ? range.value + 100 * sign : end + 1e-3 * (range.value - end);
        EXPECT_TRUE(stays_optimal(changed(inside), ranges.result.basis)) << sign;
        EXPECT_TRUE(std::isinf(end) || !stays_optimal(changed(end + 0.1 * sign), ranges.result.basis)) << sign;
      }
    });
  }
}

TEST(Ranges, FollowAChangeOfUnits) {
  constexpr double kUnit = 0x1.0p24;
  ModelBuilder b;  // x = 1 / kUnit and y = kUnit both stand for 1.
  const int x = b.column(-2 * kUnit);
  const int y = b.column(-1 / kUnit);
  b.at_most({{x, kUnit}, {y, 1 / kUnit}}, 2);
  b.at_most({{x, 3 * kUnit}, {y, 1 / kUnit}}, 4);
  Controls controls;
  controls.set("OPTIMALITYTOL", 1e-10);
  controls.set("FEASTOL", 1e-10);
  const Ranges ranges = find_ranges(b.build(), controls);
  EXPECT_NEAR(ranges.costs.at(x).lower / kUnit, -3, 1e-9);
  EXPECT_NEAR(ranges.costs.at(y).lower * kUnit, -2, 1e-9);
  EXPECT_NEAR(ranges.sides.at(1).lower, 2, 1e-9);
  EXPECT_NEAR(ranges.sides.at(1).upper, 6, 1e-9);
}

TEST(Ranges, AnInterruptAtAnyMomentGivesAllOrNone) {
  ModelBuilder b;
  b.at_most({{b.column(-1), 1}, {b.column(-2), 3}}, 4);
  for (int patience = 0;; ++patience) {
    int polls = 0;
    Callbacks callbacks;
    callbacks.interrupted = [&] { return polls++ == patience; };
    const Ranges ranges = find_ranges(b.build(), {}, callbacks);
    const bool is_stopped = polls > patience;
    EXPECT_EQ(ranges.result.status, is_stopped ? Status::interrupted : Status::optimal);
    EXPECT_EQ(ranges.costs.empty(), is_stopped);
    if (is_stopped) continue;
    EXPECT_GT(patience, 0);
    break;
  }
}

TEST(Ranges, OnlyLpsAreRanged) {
  ModelBuilder b;
  b.hessian(0, b.column(1), 2);
  EXPECT_TRUE(is_refused([&] { (void)find_ranges(b.build()); }, "quadratic"));
  b.binary(1);
  EXPECT_TRUE(is_refused([&] { (void)find_ranges(b.build()); }, "discrete"));
  EXPECT_TRUE(is_refused([&] { (void)find_ranges(generic_lp(1), {}, {}, {{BasisStatus::basic}, {}}); }, "basis"));
}

}  // namespace
}  // namespace farkas::testing
