// The attributes hold what they are said to. Those of the barrier are tested with it, and IIS with its search.
#include <gtest/gtest.h>

#include "mip/search/contracts.h"
#include "simplex/planted_lp.h"

namespace farkas::testing {
namespace {

void expect_counts(const Attributes& attributes, Changes counts) {
  for (const auto& [name, count] : counts) EXPECT_EQ(count_of(attributes, name), count) << name;
}

TEST(Attributes, DescribeTheModel) {
  ModelBuilder b;
  const int x = b.column(3, 2, 2);
  const int y = b.integer(1, 0, 4);
  const int z = b.column(1, 1, 2, ColumnKind::semi_continuous);
  b.at_most({{x, 1}, {y, 1}}, 5);
  b.at_most({{x, 1}, {y, 2}, {z, 1}}, 9);
  b.ordered_set(1, {{y, 1}, {z, 2}});
  b.offset(7);
  b.maximize();
  Model model = b.build();
  model.name = "plan";
  model.objective_name = "profit";
  model.column_names = {"x", "y", "seventeen letters"};
  const Attributes attributes = solve(model).attributes;
  expect_counts(attributes, {{"ROWS", 2}, {"COLS", 3}, {"ELEMS", 5}, {"QELEMS", 0}, {"MIPENTS", 2}, {"SETS", 1}});
  expect_counts(attributes, {{"SETMEMBERS", 2}, {"NAMELENGTH", 3}, {"ERRORCODE", 0}});
  expect_counts(attributes, {{"SPAREROWS", 0}, {"SPARECOLS", 0}, {"SPAREELEMS", 0}, {"SPAREMIPENTS", 0}});
  EXPECT_EQ(attributes.get("MATRIXNAME"), Value("plan"));
  EXPECT_EQ(attributes.get("OBJNAME"), Value("profit"));
  EXPECT_EQ(value_of(attributes, "OBJSENSE"), -1);
  EXPECT_EQ(value_of(attributes, "OBJRHS"), 7);
  EXPECT_EQ(value_of(attributes, "OBJFIXED"), 6);

  ModelBuilder quadratic;
  for (int j = 0; j < 2; ++j) quadratic.hessian(j, quadratic.column(1), 2);
  expect_counts(solve(quadratic.build()).attributes, {{"QELEMS", 2}});
}

TEST(Attributes, PresolvestateAndLpstatusFollowTheSolve) {
  const Result optimum = solve(planted_lp(1));
  expect_counts(optimum.attributes, {{"PRESOLVESTATE", 1 + 2 + 128}, {"LPSTATUS", 1}, {"MIPSTATUS", 0}});
  expect_counts(optimum.attributes, {{"PRIMALINFEAS", 0}, {"DUALINFEAS", 0}});
  EXPECT_EQ(count_of(optimum.attributes, "SIMPLEXITER"), optimum.iterations);
  EXPECT_EQ(value_of(optimum.attributes, "LPOBJVAL"), optimum.objective);
  expect_counts(solve(planted_lp(1), exact({{"PRESOLVE", 0}, {"LPITERLIMIT", 1}})).attributes,
                {{"PRESOLVESTATE", 1}, {"LPSTATUS", 4}});
  expect_counts(solve(knapsack(1).model).attributes, {{"PRESOLVESTATE", 1 + 4 + 128}, {"MIPSTATUS", 6}});

  ModelBuilder b;
  const int x = b.column(-1);
  expect_counts(solve(b.build()).attributes, {{"LPSTATUS", 5}});
  b.at_most({{x, 1}}, -1);
  expect_counts(solve(b.build()).attributes, {{"LPSTATUS", 2}});
}

// The rows do not interact, so each iteration of either method mends one.
TEST(Attributes, CountTheInfeasibilitiesThatAreLeft) {
  for (const bool is_dual : {true, false}) {
    ModelBuilder b;
    for (int k = 0; k < 4; ++k) is_dual ? b.at_least({{b.column(1), 1}}, 3) : b.at_most({{b.column(-1), 1}}, 3);
    int left = 4;
    Callbacks callbacks;
    callbacks.simplex_log = [&](Progress& progress) {
      --left;
      const Attributes& now = progress.attributes();
      expect_counts(now, {{"SIMPLEXITER", 4 - left}, {"PRIMALINFEAS", is_dual ? left : 0}});
      expect_counts(now, {{"DUALINFEAS", is_dual ? 0 : left}});
      EXPECT_NEAR(value_of(now, "SUMPRIMALINF"), is_dual ? 3 * left : 0, 1e-4);
    };
    (void)solve(b.build(), exact({{"PRESOLVE", 0}, {"LPLOG", 1}, {"DEFAULTALG", is_dual ? 2 : 3}}), callbacks);
    EXPECT_EQ(left, 0);
  }
}

TEST(Attributes, CountTheViolationsWhereASolveEndsWithoutASolution) {
  ModelBuilder b;
  for (int k = 0; k < 4; ++k) b.at_least({{b.column(1), 1}}, 3);
  const Attributes stopped = solve(b.build(), exact({{"PRESOLVE", 0}, {"LPITERLIMIT", 1}})).attributes;
  EXPECT_EQ(count_of(stopped, "PRIMALINFEAS"), 3);
  EXPECT_NEAR(value_of(stopped, "SUMPRIMALINF"), 9, 1e-9);

  for (const double curvature : {0.0, 1.0}) {
    ModelBuilder infeasible;
    infeasible.at_least({{infeasible.column(0, 0, 1), 1}}, 3);
    infeasible.hessian(0, 0, curvature);
    const Attributes ended = solve(infeasible.build()).attributes;
    EXPECT_EQ(count_of(ended, "PRIMALINFEAS"), 1);
    EXPECT_GE(value_of(ended, "SUMPRIMALINF"), 2 - 1e-9);
  }
}

TEST(Attributes, FollowTheSearch) {
  const SolvedModel solved = knapsack(1);
  std::int64_t solution_node = 0;
  std::int64_t most_open = 0;
  std::int64_t branchings = 0;
  std::optional<double> split;
  Callbacks callbacks;
  callbacks.solution_found = [&](Progress& progress) { solution_node = count_of(progress.attributes(), "NODES"); };
  callbacks.choose_branch = [&](Progress& progress, BranchChoice& choice) {
    split = progress.x().at(choice.index);
    ++branchings;
  };
  callbacks.select_node = [&](Progress& progress, std::int64_t node) {
    const std::int64_t open = count_of(progress.attributes(), "ACTIVENODES");
    most_open = std::max(most_open, open);
    EXPECT_LE(open, 1 + 2 * branchings - count_of(progress.attributes(), "NODES"));
    EXPECT_NEAR(value_of(progress.attributes(), "BRANCHVALUE"), split.value_or(0), 1e-9);
    return node;
  };
  const Result result = solve(solved.model, tree_only({{"SBBEST", 0}}), callbacks);
  EXPECT_GT(most_open, 2);
  EXPECT_GT(solution_node, 1);
  expect_counts(result.attributes, {{"ACTIVENODES", 0}, {"CUTS", 0}});
  EXPECT_EQ(count_of(result.attributes, "MIPSOLNODE"), solution_node);
  EXPECT_EQ(count_of(result.attributes, "NODES"), result.nodes);
  EXPECT_EQ(value_of(result.attributes, "MIPOBJVAL"), solved.optimum);
  EXPECT_EQ(value_of(result.attributes, "BESTBOUND"), result.bound);

  const Result root = solve(solved.model, tree_only({{"MAXNODE", 1}, {"CUTSTRATEGY", 2}}));
  EXPECT_EQ(count_of(root.attributes, "ACTIVENODES"), 2);
  EXPECT_GT(count_of(root.attributes, "CUTS"), 0);
}

}  // namespace
}  // namespace farkas::testing
