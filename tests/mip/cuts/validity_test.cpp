// Every cut on random models is checked against all integer assignments, with the continuous rest solved exactly.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "base/random.h"
#include "mip/cuts/cut_loop.h"
#include "mip/cuts/cut_source.h"
#include "support/enumerate.h"
#include "support/model_builder.h"
#include "support/random_mip.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

/// Flows with variable bounds of either side and polarity, in knapsack and balance rows that hold at a planted point.
Model random_network(Random& random) {
  ModelBuilder b;
  std::vector<double> point;
  std::vector<int> terms_from;
  for (int count = random.between(3, 6); count > 0; --count) {
    const int y = b.binary(random.between(-4, 12));
    point.push_back(random.below(2));
    if (random.chance(0.3)) terms_from.push_back(y);
    if (random.chance(0.25)) continue;
    const double base = random.chance(0.7) ? 0 : random.between(-3, 3);
    const double capacity = random.chance(0.15) ? 1000 : random.between(2, 14);
    const double side = random.chance(0.85) ? 1 : -1;
    const double far = random.chance(0.5) ? kInfinity : random.chance(0.5) ? 1e10 : base + random.between(2, 20);
    const int x = b.column(random.between(-5, 3), side > 0 ? base : -far, side > 0 ? far : -base);
    const bool opens_at_one = random.chance(0.8);
    b.at_most({{x, side}, {y, opens_at_one ? -capacity : capacity}}, base + (opens_at_one ? 0 : capacity));
    point.push_back(side * (base + ((point[y] == 1.0) == opens_at_one ? random.between(0, 2) : 0)));
    terms_from.push_back(x);
  }
  if (random.chance(0.4)) {
    terms_from.push_back(b.integer(random.between(-5, 5), -1, 2));
    point.push_back(random.between(-1, 2));
  }
  for (int count = random.between(1, 4); count > 0; --count) {
    Terms terms;
    double level = 0.0;
    for (const int j : terms_from) {
      if (random.chance(0.3)) continue;
      terms.emplace_back(j, (random.chance(0.6) ? 1 : -1) * (random.chance(0.6) ? 1.0 : random.between(1, 18) / 2.0));
      level += terms.back().second * point[j];
    }
    random.chance(0.3) ? b.equal(terms, level) : b.at_most(terms, level + random.below(24) / 2.0);
  }
  return b.build();
}

/// Packing, covering and knapsack rows on binaries.
Model random_binary_program(Random& random) {
  ModelBuilder b;
  const int columns = random.between(5, 9);
  for (int j = 0; j < columns; ++j) b.binary(random.between(-12, 1));
  for (int count = random.between(0, 14); count > 0; --count) {
    const int j = random.below(columns);
    const int other = (j + random.between(1, columns - 1)) % columns;
    random.chance(0.8) ? b.at_most({{j, 1}, {other, 1}}, 1) : b.at_most({{j, 1}, {other, -1}}, 0);
  }
  for (int count = random.between(0, 3); count > 0; --count) {
    Terms terms;
    for (int j = 0; j < columns; ++j) terms.emplace_back(j, random.between(-6, 20));
    b.at_most(terms, random.between(5, 45));
  }
  return b.build();
}

/// The coefficients are rounded to a fine binary grid for the exact solver, which the tolerance allows for.
void expect_valid(const Model& model, SparseView cut, double upper) {
  double largest = 0.0;
  for (const double a : cut.values()) largest = std::max(largest, std::abs(a));
  const double scale = std::ldexp(1.0, 32 - std::ilogb(largest));
  Model left_side = model;
  left_side.sense = Sense::maximize;
  left_side.offset = 0.0;
  left_side.cost.assign(model.columns(), 0.0);
  for (const auto [j, a] : cut) left_side.cost[j] = std::round(a * scale);
  const Truth truth = enumerate(left_side);
  if (truth.status == Status::infeasible) return;
  ASSERT_EQ(truth.status, Status::optimal);
  EXPECT_LE(truth.objective / scale, upper + 1e-6 * std::max(largest, std::abs(upper)));
}

void branch_at_random(CutLoop& loop, Random& random) {
  if (loop.problem.integers.empty()) return;
  const int j = loop.problem.integers[random.below(size_of(loop.problem.integers))];
  const double value = std::clamp<double>(random.between(0, 1), loop.problem.lower[j], loop.problem.upper[j]);
  loop.lp.set_column_bounds(Col(j), value, value);
  // As the search does when it fixes an indicator.
  for (const Indicator& indicator : loop.problem.model.indicators) {
    const Model& model = loop.problem.model;
    if (indicator.column != j || indicator.active_value != (value == 1.0)) continue;
    loop.lp.set_row_bounds(Row(indicator.row), model.row_lower[indicator.row], model.row_upper[indicator.row]);
  }
}

TEST(Cuts, NeverRemoveASolutionOfARandomModel) {
  std::string summaries;
  int checked = 0;
  int beyond_oracle = 0;
  for (const std::uint64_t seed : seeds(1500)) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Model model = seed % 3 == 0   ? random_mip(seed)
                        : seed % 3 == 1 ? random_network(random)
                                        : random_binary_program(random);
    CutLoop loop(model);
    const unsigned families = random.chance(0.3) ? CutFamily::kAll : 1U << static_cast<unsigned>(random.below(7));
    for (int round = 0; round < 6; ++round) {
      if (round >= 4) branch_at_random(loop, random);
      const CutRows found = loop.separate(families, round < 4, 8);
      ASSERT_LE(found.size(), 8);
      for (int k = 0; k < found.size(); ++k, ++checked) {
        EXPECT_GT(dot(slice(found.rows, k), loop.lp.primal()), found.upper[k]);
        try {
          expect_valid(model, slice(found.rows, k), found.upper[k]);
        } catch (const std::overflow_error&) {
          ++beyond_oracle;
        }
      }
      loop.add(found);
    }
    ASSERT_FALSE(HasFailure()) << loop.generator.summary();
    summaries += ", " + loop.generator.summary();
  }
  EXPECT_LT(beyond_oracle, checked / 20);
  if (kSanitized) return;
  for (int source = 0; source < static_cast<int>(CutSource::outside); ++source) {
    EXPECT_NE(summaries.find(", " + std::string(kCutSourceNames[source])), std::string::npos)
        << kCutSourceNames[source];
  }
}

}  // namespace
}  // namespace farkas::testing
