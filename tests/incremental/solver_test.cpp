#include "farkas/solver.h"

#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include "support/refusal.h"

namespace farkas::testing {
namespace {

const double kNan = std::nan("");

/// Maximise 3x + 5y with x <= 4, 2y <= 12 and 3x + 2y <= 18: 36 at (2, 6).
Solver workshop() {
  Solver solver;
  solver.set_sense(Sense::maximize);
  solver.add_column({.cost = 3, .name = "x"});
  solver.add_column({.cost = 5});
  solver.add_row({{0}, {1}, -kInfinity, 4});
  solver.add_row({{1}, {2}, -kInfinity, 12}, "lathe");
  solver.add_row({{0, 1}, {3, 2}, -kInfinity, 18});
  return solver;
}

double optimum_of(Solver& solver) {
  const Result result = solver.solve();
  EXPECT_EQ(result.status, Status::optimal);
  return result.objective.value_or(kNan);
}

TEST(Solver, GoesOnFromTheLastBasis) {
  Solver solver = workshop();
  solver.controls().set("PRESOLVE", 0);
  EXPECT_GT(solver.solve().iterations, 0);
  solver.set_row_bounds(2, -kInfinity, 21);
  Result result = solver.solve();
  EXPECT_EQ(result.iterations, 0);
  EXPECT_EQ(result.x, (std::vector<double>{3, 6}));
  EXPECT_EQ(result.duals, (std::vector<double>{0, 1.5, 1}));

  solver.add_row({{0, 1}, {1, 1}, -kInfinity, 100});
  solver.add_column({.cost = 0.5, .rows = {2}, .values = {1}});
  solver.delete_rows(std::vector{0});
  result = solver.solve();
  EXPECT_EQ(result.iterations, 0);
  EXPECT_EQ(result.objective, 39);
  EXPECT_EQ(solver.model().row_names, (std::vector<std::string>{"lathe", "", ""}));

  solver.controls().set("KEEPBASIS", 0);
  EXPECT_GT(solver.solve().iterations, 0);
  solver.controls().set("KEEPBASIS", 1);
  solver.set_start({});
  EXPECT_GT(solver.solve().iterations, 0);
}

TEST(Solver, StartsASearchFromTheLastSolution) {
  Solver solver = workshop();
  solver.set_kind(0, ColumnKind::integer);
  solver.set_kind(1, ColumnKind::integer);
  solver.set_row_bounds(2, -kInfinity, 19);
  EXPECT_EQ(optimum_of(solver), 36);
  solver.set_cost(0, 30);
  solver.add_column({.cost = -1, .upper = 1});
  std::vector<double> first;
  solver.callbacks().solution_found = [&](Progress& progress) {
    if (first.empty()) first = progress.x();
  };
  EXPECT_EQ(optimum_of(solver), 135);
  EXPECT_EQ(first, (std::vector<double>{2, 6, 0}));
}

TEST(Solver, BuildsEveryEntity) {
  Solver solver = workshop();
  solver.add_set({1, {0, 1}, {1, 2}, "one"});
  EXPECT_EQ(optimum_of(solver), 30);
  solver.delete_sets(std::vector{0});
  solver.set_column_bounds(0, 3, 4);
  solver.set_kind(0, ColumnKind::semi_continuous);
  EXPECT_NEAR(optimum_of(solver), 31.5, 1e-9);
  solver.set_kind(1, ColumnKind::partial_integer, 5);
  solver.set_priority(1, -1);
  EXPECT_NEAR(optimum_of(solver), 30, 1e-9);

  const int overtime = solver.add_column({.cost = -2, .upper = 1, .kind = ColumnKind::integer});
  solver.set_indicator({2, overtime, true});
  solver.set_indicator({2, overtime, false});
  EXPECT_NEAR(optimum_of(solver), 40, 1e-9);
  EXPECT_TRUE(is_refused([&] { solver.delete_columns(std::vector{overtime}); }, "column 2 is the indicator of row 2"));
  EXPECT_TRUE(is_refused([&] { solver.set_column_bounds(overtime, 0, 2); }, "must stay binary"));
  EXPECT_TRUE(is_refused([&] { solver.set_kind(overtime, ColumnKind::continuous); }, "must stay binary"));
  solver.delete_indicator(2);
  solver.delete_columns(std::vector{overtime});
  solver.set_hessian({2, {0, 0, 1}, {1}, {-2.5}});  // y is best at 2, and x at 4.
  EXPECT_NEAR(optimum_of(solver), 17, 1e-6);
}

TEST(Solver, RefusesBadChangesAndKeepsItsModel) {
  Solver solver = workshop();
  Model without_bounds;
  without_bounds.cost = {1};
  const std::vector<std::pair<std::function<void()>, const char*>> changes = {
      {[&] { solver.add_column({.cost = kInfinity}); }, "the cost of the new column 2 is inf"},
      {[&] { solver.add_column({.upper = kNan, .name = "z"}); }, "the upper bound of the new column 'z' is NaN"},
      {[&] { solver.add_column({.rows = {3}, .values = {1}}); }, "row 3, which does not exist"},
      {[&] {
         solver.add_column({.rows = {0, 1}, .values = {1}});
       },
       "2 rows but 1 values"},
      {[&] {
         solver.add_row({{1, 0, 1}, {1, 1, 1}});
       },
       "holds column 1 twice"},
      {[&] {
         solver.add_row({{0}, {kNan}});
       },
       "has nan at column 0"},
      {[&] {
         solver.add_set({3, {0}, {1}, ""});
       },
       "type 3"},
      {[&] {
         solver.delete_columns(std::vector{0, 2});
       },
       "column 2 does not exist"},
      {[&] {
         solver.delete_rows(std::vector{0, -1});
       },
       "row -1 does not exist"},
      {[&] { solver.delete_sets(std::vector{0}); }, "set 0 does not exist"},
      {[&] { solver.set_column_bounds(0, kNan, 1); }, "the lower bound of column 'x' is NaN"},
      {[&] { solver.set_row_bounds(1, 0, kNan); }, "the upper bound of row 'lathe' is NaN"},
      {[&] { solver.set_cost(2, 1); }, "column 2 does not exist"},
      {[&] { solver.set_coefficient(0, 0, kInfinity); }, "the coefficient at row 0, column 'x' is inf"},
      {[&] { solver.set_kind(0, ColumnKind::partial_integer, kNan); }, "partial_limit"},
      {[&] { solver.set_priority(0, kNan); }, "priority"},
      {[&] { solver.set_offset(kNan); }, "offset"},
      {[&] {
         solver.set_hessian({3, {0, 1, 1, 1}, {0}, {1}});
       },
       "hessian has 3 rows"},
      {[&] {
         solver.set_indicator({0, 0, true});
       },
       "not binary"},
      {[&] {
         solver.set_start({{1}, {}, {}});
       },
       "the starting solution has 1 entries"},
      {[&] { solver.set_model(without_bounds); }, "column_lower has 0 entries"},
  };
  for (const auto& [change, words] : changes) {
    EXPECT_TRUE(is_refused(change, words)) << words;
    EXPECT_EQ(solver.columns(), 2);
    EXPECT_EQ(solver.rows(), 3);
    EXPECT_EQ(optimum_of(solver), 36);
  }
}

TEST(Solver, SurvivesItsCallbacks) {
  Solver solver = workshop();
  EXPECT_EQ(optimum_of(solver), 36);
  solver.controls().set("LPLOG", 1);
  solver.set_cost(0, 30);
  solver.callbacks().simplex_log = [&](Progress&) { solver.set_cost(0, 0); };
  EXPECT_TRUE(is_refused([&] { solver.solve(); }, "a callback cannot change"));
  solver.callbacks().simplex_log = {};
  solver.callbacks().interrupted = [] { return true; };
  EXPECT_EQ(solver.solve().status, Status::interrupted);
  solver.callbacks().interrupted = {};
  solver.controls().set("LPITERLIMIT", 0);
  EXPECT_EQ(solver.solve().status, Status::limit);
  solver.controls() = Controls();
  EXPECT_EQ(optimum_of(solver), 135);
}

TEST(Solver, FollowsCostsOfAnotherSize) {
  Solver solver = workshop();
  EXPECT_EQ(optimum_of(solver), 36);
  EXPECT_EQ(optimum_of(solver), 36);
  solver.set_cost(0, 30e-9);
  solver.set_cost(1, 5e-9);
  EXPECT_EQ(solver.solve().x, (std::vector<double>{4, 3}));
}

TEST(Solver, CountsANewCostThatIsFarBelowTheOthers) {
  Solver solver = workshop();
  for (int k = 0; k < 30; ++k) solver.add_column({.cost = -1});
  const int z = solver.add_column({});
  solver.add_row({{z}, {1}, -kInfinity, 1e6});
  EXPECT_EQ(optimum_of(solver), 36);
  EXPECT_EQ(optimum_of(solver), 36);
  solver.set_cost(z, 1e-8);
  EXPECT_NEAR(optimum_of(solver), 36.01, 1e-9);
}

TEST(Solver, FallsBackWhenTheKeptMatrixLacksSmallEntries) {
  Solver solver;
  solver.add_column({.cost = -1, .upper = 1});
  solver.add_row({{0}, {1e-10}, -kInfinity, 1});
  EXPECT_EQ(optimum_of(solver), -1);
  EXPECT_EQ(optimum_of(solver), -1);
  solver.set_column_bounds(0, 0, 1e12);
  EXPECT_NEAR(optimum_of(solver), -1e10, 1e-3);
}

}  // namespace
}  // namespace farkas::testing
