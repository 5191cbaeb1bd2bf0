#include <numeric>
#include <set>
#include <tuple>

#include "c/fixture.h"
#include "io/scratch.h"

namespace farkas::testing {
namespace {

using CFiles = ScratchTest;

TEST(CResult, OfAnLp) {
  const CSolver s;
  s.load_workshop();
  s.ok(farkas_set_offset(s, 1));
  EXPECT_EQ(s.optimum(), 37);
  EXPECT_EQ(s.value(FARKAS_BOUND), 37);
  EXPECT_EQ(s.vector(FARKAS_X), (Numbers{2, 6}));
  EXPECT_EQ(s.vector(FARKAS_REDUCED_COSTS), (Numbers{0, 0}));
  EXPECT_EQ(s.vector(FARKAS_ACTIVITIES, FARKAS_ROWS), (Numbers{2, 12, 18}));
  EXPECT_EQ(s.vector(FARKAS_DUALS, FARKAS_ROWS), (Numbers{0, 1.5, 1}));
  Indices columns(2);
  Indices rows(3);
  s.ok(farkas_get_basis(s, 2, columns.data(), 3, rows.data()));
  EXPECT_EQ(columns, (Indices{FARKAS_BASIC, FARKAS_BASIC}));
  EXPECT_EQ(rows, (Indices{FARKAS_BASIC, FARKAS_AT_UPPER, FARKAS_AT_UPPER}));

  s.set("PRESOLVE", 0);
  s.ok(farkas_set_basis(s, 0, nullptr, 0, nullptr));
  s.solve();
  EXPECT_GT(s.attribute("SIMPLEXITER"), 0);
  const CSolver other;
  other.load_workshop();
  other.set("PRESOLVE", 0);
  other.ok(farkas_set_basis(other, 2, columns.data(), 3, rows.data()));
  EXPECT_EQ(other.optimum(), 36);
  EXPECT_EQ(other.attribute("SIMPLEXITER"), 0);
}

TEST(CResult, HasRays) {
  const CSolver s;
  s.load_workshop();
  s.ok(farkas_set_column_bounds(s, 1, 7, INFINITY));
  s.ok(farkas_delete_rows(s, 2, Indices{0, 2}.data()));
  EXPECT_EQ(s.solve(), FARKAS_INFEASIBLE);
  EXPECT_EQ(s.vector(FARKAS_DUAL_RAY, FARKAS_ROWS), (Numbers{-1}));
  Numbers x(2);
  EXPECT_TRUE(s.failed(farkas_get_vector(s, FARKAS_X, 2, x.data()), FARKAS_BAD_USE, "has no solution"));
  s.ok(farkas_set_row_bounds(s, 0, 0, 14));
  EXPECT_EQ(s.solve(), FARKAS_UNBOUNDED);
  EXPECT_EQ(s.vector(FARKAS_PRIMAL_RAY), (Numbers{1, 0}));
  s.ok(farkas_delete_columns(s, 1, Indices{0}.data()));
  s.ok(farkas_set_cost(s, 0, 2));
  EXPECT_EQ(s.optimum(), 14);
}

TEST(CResult, HasAPoolThatBeginsWithTheStart) {
  const CSolver s;
  const double optimum = s.load_knapsack(1);
  s.set("KEEPMIPSOL", 100);
  Numbers x(24);
  x[0] = 1;
  s.ok(farkas_set_start(s, 24, x.data()));
  EXPECT_EQ(s.optimum(), optimum);
  const Numbers costs = s.vector(FARKAS_COSTS);
  Numbers objectives(s.count(FARKAS_POOL_SOLUTIONS));
  ASSERT_GT(objectives.size(), 1U);
  for (int k = 0; k < std::ssize(objectives); ++k) {
    s.ok(farkas_get_pool_solution(s, k, &objectives[k], 24, x.data()));
    EXPECT_EQ(objectives[k], std::inner_product(x.begin(), x.end(), costs.begin(), 0.0));
  }
  EXPECT_EQ(objectives.front(), optimum);
  EXPECT_EQ(objectives.back(), costs[0]);
}

TEST(CAnalysis, RangesExplainsAndRepairs) {
  const CSolver s;
  s.load_workshop();
  int status = -1;
  s.ok(farkas_find_ranges(s, &status));
  EXPECT_EQ(status, FARKAS_OPTIMAL);
  EXPECT_EQ(s.vector(FARKAS_COST_RANGE_LOWER), (Numbers{0, 2}));
  EXPECT_EQ(s.vector(FARKAS_COST_RANGE_UPPER), (Numbers{7.5, INFINITY}));
  EXPECT_EQ(s.vector(FARKAS_SIDE_RANGE_LOWER, FARKAS_ROWS), (Numbers{2, 6, 12}));
  EXPECT_EQ(s.vector(FARKAS_SIDE_RANGE_UPPER, FARKAS_ROWS), (Numbers{INFINITY, 18, 24}));

  s.ok(farkas_set_column_bounds(s, 1, 7, INFINITY));
  int count = 0;
  s.ok(farkas_find_iis(s, &status, &count));
  EXPECT_EQ(status, FARKAS_INFEASIBLE);
  EXPECT_EQ(count, 1);
  EXPECT_EQ(s.attribute("IIS"), 1);
  int is_irreducible = 0;
  s.ok(farkas_get_iis(s, 0, &is_irreducible, &count));
  EXPECT_EQ(is_irreducible, 1);
  ASSERT_EQ(count, 2);
  Indices kinds(2);
  Indices indices(2);
  s.ok(farkas_get_iis_members(s, 0, 2, kinds.data(), indices.data()));
  EXPECT_EQ(kinds, (Indices{FARKAS_MEMBER_ROW_UPPER, FARKAS_MEMBER_COLUMN_LOWER}));
  EXPECT_EQ(indices, (Indices{1, 1}));

  double total = 0;
  s.ok(farkas_repair(s, &status, &count, &total));
  EXPECT_EQ(count, 1);
  EXPECT_NEAR(total, 1, 1e-6);
  EXPECT_NEAR(s.vector(FARKAS_X)[1], 6, 1e-6);
  EXPECT_EQ(s.solve(), FARKAS_INFEASIBLE);
}

TEST_F(CFiles, HoldEveryEntity) {
  const CSolver built;
  built.load_workshop();
  built.add_column(-2, 0, 1, FARKAS_INTEGER);
  built.ok(farkas_set_column_bounds(built, 0, 1, 4));
  built.ok(farkas_set_kind(built, 0, FARKAS_SEMI_CONTINUOUS, 0));
  built.ok(farkas_set_kind(built, 1, FARKAS_PARTIAL_INTEGER, 4));
  built.ok(farkas_set_indicator(built, 2, 2, 0));
  built.ok(farkas_add_set(built, 2, 2, Indices{0, 1}.data(), Numbers{1, 2}.data(), "pair"));
  built.ok(farkas_set_hessian(built, 2, Indices{1, 0}.data(), Indices{1, 0}.data(), Numbers{-2, -1}.data()));
  built.ok(farkas_set_offset(built, 7));
  built.ok(farkas_set_priority(built, 1, -3));
  EXPECT_EQ(built.vector(FARKAS_PRIORITIES), (Numbers{0, -3, 0}));

  for (const int flags : {0, +FARKAS_WRITE_LP}) {
    built.ok(farkas_write_model(built, path("model").c_str(), flags));
    EXPECT_EQ(content("model").find("COLUMNS") == std::string::npos, flags == FARKAS_WRITE_LP);
    const CSolver s;
    s.ok(farkas_read_model(s, path("model").c_str()));
    EXPECT_NEAR(s.optimum(), 7 + 4.5 + 6, 1e-6);  // x = 3, and y = 2 or 3.
    EXPECT_EQ(s.value(FARKAS_OFFSET), 7);
    EXPECT_EQ(s.vector(FARKAS_COLUMN_LOWER), (Numbers{1, 0, 0}));
    EXPECT_EQ(s.vector(FARKAS_COLUMN_UPPER), (Numbers{4, INFINITY, 1}));
    EXPECT_EQ(s.vector(FARKAS_ROW_LOWER, FARKAS_ROWS), Numbers(3, -INFINITY));
    EXPECT_EQ(s.vector(FARKAS_ROW_UPPER, FARKAS_ROWS), (Numbers{4, 12, 18}));
    EXPECT_EQ(s.name(FARKAS_ROWS, 1), "lathe");
    EXPECT_EQ(s.name(FARKAS_SETS, 0), "pair");

    Indices first(4);
    Indices second(4);
    Numbers values(4);
    s.ok(farkas_get_matrix(s, s.count(FARKAS_MATRIX_ENTRIES), first.data(), second.data(), values.data()));
    EXPECT_EQ(std::tie(first, second, values),
              std::tuple(Indices{0, 2, 1, 2}, Indices{0, 0, 1, 1}, Numbers{1, 3, 2, 2}));
    first = second = Indices(2);
    values = Numbers(2);
    s.ok(farkas_get_hessian(s, s.count(FARKAS_HESSIAN_ENTRIES), first.data(), second.data(), values.data()));
    EXPECT_EQ(std::tie(first, second, values), std::tuple(Indices{0, 1}, Indices{0, 1}, Numbers{-1, -2}));
    s.ok(farkas_get_set(s, 0, &second[0], &second[1]));
    s.ok(farkas_get_set_members(s, 0, 2, first.data(), values.data()));
    EXPECT_EQ(std::tie(first, second, values), std::tuple(Indices{0, 1}, Indices{2, 2}, Numbers{1, 2}));
    Indices facts(5, -7);
    s.ok(farkas_get_indicator(s, 0, &facts[0], &facts[1], &facts[2]));
    s.ok(farkas_get_sense(s, &facts[3]));
    s.ok(farkas_get_kind(s, 1, &facts[4], values.data()));
    EXPECT_EQ(facts, (Indices{2, 2, 0, FARKAS_MAXIMIZE, FARKAS_PARTIAL_INTEGER}));
    EXPECT_EQ(values[0], 4);

    s.ok(farkas_delete_indicator(s, 2));
    s.ok(farkas_delete_sets(s, 1, Indices{0}.data()));
    EXPECT_EQ(s.count(FARKAS_INDICATORS) + s.count(FARKAS_SETS), 0);
  }
}

TEST_F(CFiles, ThatAreBadLeaveTheModel) {
  const CSolver s;
  s.load_workshop();
  EXPECT_TRUE(s.failed(farkas_read_model(s, path("none").c_str()), FARKAS_BAD_FILE, "none"));
  EXPECT_TRUE(
      s.failed(farkas_read_model(s, write("cut.mps", "NAME\nROWS\n N c\n").c_str()), FARKAS_BAD_FILE, "cut.mps"));
  EXPECT_TRUE(s.failed(farkas_write_model(s, path("none/m").c_str(), 0), FARKAS_BAD_FILE, "none/m"));
  EXPECT_EQ(s.optimum(), 36);
}

TEST(CControls, AreListedReadAndSet) {
  const CSolver s;
  const char* text = nullptr;
  std::set<std::string> names;
  for (int k = 0; k < s.count(FARKAS_CONTROLS); ++k) {
    const std::string name = *names.insert(s.name(FARKAS_CONTROLS, k)).first;
    s.ok(farkas_get_control_text(s, name.c_str(), &text));
    s.ok(farkas_set_control_text(s, name.c_str(), text));
  }
  for (int k = 0; k < s.count(FARKAS_ATTRIBUTES); ++k) {
    s.ok(farkas_get_attribute_text(s, names.insert(s.name(FARKAS_ATTRIBUTES, k)).first->c_str(), &text));
  }
  EXPECT_TRUE(names.contains("FEASTOL") && names.contains("NODES"));
  double value = 0;
  s.ok(farkas_set_control_text(s, "xprs_maxnode", "12"));
  s.ok(farkas_get_control(s, "MAXNODE", &value));
  EXPECT_EQ(value, 12);
  EXPECT_TRUE(s.failed(farkas_get_attribute(s, "MATRIXNAME", &value), FARKAS_BAD_ARGUMENT, "is text"));
  EXPECT_TRUE(s.failed(farkas_set_control(s, "PRESOLVE", 99), FARKAS_BAD_ARGUMENT, "PRESOLVE takes"));
}

}  // namespace
}  // namespace farkas::testing
