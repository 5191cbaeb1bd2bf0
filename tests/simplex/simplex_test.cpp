#include <gtest/gtest.h>

#include "simplex/mirrored_lp.h"
#include "simplex/planted_lp.h"
#include "support/random_lp.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

/// With both methods, with and without the safeguards that would hide a textbook trap.
void expect_optimum(const Model& model, double optimum) {
  for (const SimplexMethod method : {SimplexMethod::primal, SimplexMethod::dual}) {
    for (const bool bare : {false, true}) {
      Settings settings;
      if (bare) settings.scaling = settings.crash = settings.autoperturb = 0;
      if (bare) settings.pricingalg = -1;
      MirroredLp lp(model, settings);
      ASSERT_EQ(lp.simplex->solve({.method = method, .iteration_limit = 20'000}), LpStatus::optimal);
      EXPECT_TRUE(lp.is_proven(LpStatus::optimal));
      EXPECT_NEAR(lp.simplex->objective(), optimum, 1e-9 * std::abs(optimum));
    }
  }
}

TEST(Simplex, DoesNotCycleOnBealesExample) {
  ModelBuilder b;
  for (const double cost : {-0.75, 150.0, -0.02, 6.0}) b.column(cost);
  b.at_most({{0, 0.25}, {1, -60}, {2, -0.04}, {3, 9}}, 0);
  b.at_most({{0, 0.5}, {1, -90}, {2, -0.02}, {3, 3}}, 0);
  b.at_most({{2, 1}}, 1);
  expect_optimum(b.build(), -0.05);
}

TEST(Simplex, SolvesTheKleeMintyCube) {
  const int n = 12;
  ModelBuilder b;
  for (int i = 0; i < n; ++i) {
    Terms terms = {{b.column(-std::ldexp(1.0, n - 1 - i)), 1}};
    for (int j = 0; j < i; ++j) terms.emplace_back(j, std::ldexp(1.0, i - j + 1));
    b.at_most(terms, std::pow(5.0, i + 1));
  }
  expect_optimum(b.build(), -std::pow(5.0, n));
}

void expect_tableau(MirroredLp& lp) {
  const int n = lp.model.columns();
  ScatteredVector u;
  for (int position = 0; position < lp.model.rows(); ++position) {
    lp.simplex->tableau_multipliers(position, u);
    ASSERT_EQ(u.size(), lp.model.rows());
    for (int other = 0; other < lp.model.rows(); ++other) {
      const int j = lp.simplex->basic_variable(other);
      ASSERT_EQ(j < n ? lp.simplex->column_status(Col(j)) : lp.simplex->row_status(Row(j - n)), BasisStatus::basic);
      const double coefficient = j < n ? dot(slice(lp.model.matrix, j), u.value) : -u[j - n];
      ASSERT_NEAR(coefficient, other == position ? 1.0 : 0.0, 1e-7);
    }
  }
}

TEST(Simplex, TableauMultipliersIsolateOneBasicVariable) {
  for (const std::uint64_t seed : seeds(100)) {
    SCOPED_TRACE(seed);
    Model model = planted_lp(seed);
    Random random(seed);
    if (seed % 2 == 0) scale_badly(model, random);
    MirroredLp lp(model);
    ASSERT_EQ(lp.simplex->solve(), LpStatus::optimal);
    expect_tableau(lp);
    const double level = 300 * lp.simplex->primal()[0] + 7 * lp.simplex->primal()[1];
    lp.add_rows({model.columns(), {0, 2}, {0, 1}, {300, 7}}, {level + 0.125}, {kInfinity});
    if (lp.simplex->solve() == LpStatus::optimal) expect_tableau(lp);
  }
}

void expect_optimal_at_once(MirroredLp& lp) {
  const std::int64_t before = lp.simplex->iterations();
  ASSERT_EQ(lp.simplex->solve(), LpStatus::optimal);
  EXPECT_TRUE(lp.is_proven(LpStatus::optimal));
  EXPECT_EQ(lp.simplex->iterations(), before);
}

TEST(Simplex, KeepsItsOptimumWhenBasicRowsGoAndHandsItOn) {
  for (const std::uint64_t seed : seeds(100)) {
    SCOPED_TRACE(seed);
    MirroredLp lp(planted_lp(seed));
    ASSERT_EQ(lp.simplex->solve(), LpStatus::optimal);
    std::vector<std::uint8_t> remove;
    for (const BasisStatus status : lp.simplex->basis().rows) remove.push_back(status == BasisStatus::basic ? 1 : 0);
    lp.remove_rows(remove);
    expect_optimal_at_once(lp);

    MirroredLp heir(lp.model);
    heir.simplex->set_basis(lp.simplex->basis());
    expect_optimal_at_once(heir);
  }
}

TEST(Simplex, ACopyIsIndependent) {
  MirroredLp lp(planted_lp(1));
  ASSERT_EQ(lp.simplex->solve(), LpStatus::optimal);
  Simplex twin(*lp.simplex);
  for (int j = 0; j < lp.model.columns(); ++j) twin.set_cost(Col(j), 1.0);
  ASSERT_EQ(twin.solve(), LpStatus::optimal);
  EXPECT_GT(twin.iterations(), lp.simplex->iterations());
  expect_optimal_at_once(lp);
}

TEST(Simplex, StopsAtTheDeadline) {
  MirroredLp lp(planted_lp(1));
  lp.deadline.request_stop();
  EXPECT_EQ(lp.simplex->solve(), LpStatus::stopped);
}

}  // namespace
}  // namespace farkas::testing
