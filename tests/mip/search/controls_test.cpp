// The controls of a search, its start and its result, through the public interface.
#include <limits>
#include <set>

#include "mip/search/contracts.h"

namespace farkas::testing {
namespace {

void expect_optima(const Controls& controls) {
  for (const SolvedModel& solved : assorted_models()) {
    const LoggedRun run(solved.model, controls);
    EXPECT_TRUE(is_optimal(solved, run.result));
    EXPECT_FALSE(run.says("Searching again")) << run.log;
  }
}

void expect_optima_for_each(const char* name, std::initializer_list<int> values, Controls controls) {
  for (const int value : values) {
    SCOPED_TRACE(std::string(name) + "=" + std::to_string(value));
    controls.set(name, value);
    expect_optima(controls);
  }
}

TEST(SearchModes, EveryNodeOrderIsExact) {
  expect_optima_for_each("NODESELECTION", {-1, 0, 1, 2, 3, 4, 5}, tree_only());
  expect_optima_for_each("BACKTRACK", {1, 2, 3}, tree_only({{"NODESELECTION", 2}}));
  expect_optima_for_each("MIPTARGET", {-5000, 0, 5000}, tree_only({{"BACKTRACK", 1}}));
}

TEST(SearchModes, EveryBranchingRuleIsExact) {
  expect_optima_for_each("VARSELECTION", {-1, 0, 1, 2, 3, 4, 5, 6}, tree_only());
  expect_optima_for_each("BRANCHCHOICE", {0, 1}, tree_only());
  for (const char* name : {"SBBEST", "SBITERLIMIT", "SBSELECT"}) expect_optima_for_each(name, {0, 1, 50}, tree_only());
}

TEST(SearchModes, EveryKindOfReasoningIsExact) {
  for (const Controls& base : {exact(), tree_only({{"PRESOLVE", 1}})}) {
    for (const char* name : {"CONFLICTS", "SYMMETRY", "MIPRESTART"}) expect_optima_for_each(name, {0}, base);
    expect_optima_for_each("MIPPRESOLVE", {0, 1, 2, 3, 4, 5, 6, 7}, base);
  }
}

TEST(SearchModes, EachHeuristicAloneIsExact) {
  expect_optima_for_each("HEURSELECT", {1, 2, 4, 8, 16, 32, 64}, exact({{"CUTSTRATEGY", 0}}));
}

TEST(SearchModes, EachFamilyOfCutsAloneIsExact) {
  expect_optima_for_each("CUTSELECT", {1, 2, 4, 8, 16, 32, 64}, exact({{"HEURSTRATEGY", 0}, {"CUTFREQ", 2}}));
}

TEST(SearchModes, EachHeuristicFindsASolutionAndOnlyWhenChosen) {
  const std::vector<std::vector<std::string>> sources = {{"* rounding", "* shifting"},
                                                         {"* fix and propagate"},
                                                         {"* feasibility jump"},
                                                         {"* feasibility pump"},
                                                         {"* dive"},
                                                         {"* RENS"},
                                                         {"* RINS"}};
  const std::vector<SolvedModel> models = {knapsack(1), knapsack(2), knapsack(3), set_cover(3)};
  for (int bit = 0; bit < size_of(sources); ++bit) {
    int successes = 0;
    for (const SolvedModel& solved : models) {
      Start start;  // RINS needs a solution to begin with.
      const double poor_value = solved.model.sense == Sense::maximize ? 0.0 : 1.0;
      if (sources[bit][0] == "* RINS") start.x.assign(solved.model.columns(), poor_value);
      const LoggedRun run(solved.model, tree_only({{"HEURSTRATEGY", -1}, {"HEURSELECT", 1 << bit}}), start);
      for (int other = 0; other < size_of(sources); ++other) {
        const bool found = std::ranges::any_of(sources[other], [&](const std::string& name) { return run.says(name); });
        const bool is_rounding_within_a_dive = other == 0 && sources[bit][0] == "* dive";
        EXPECT_TRUE(other == bit || is_rounding_within_a_dive || !found) << run.log;
        successes += static_cast<int>(other == bit && found);
      }
    }
    EXPECT_GT(successes, 0) << sources[bit][0];
  }
}

TEST(SearchModes, ARunRepeatsExactly) {
  for (const Controls& controls : {exact(), tree_only(), exact({{"RANDOMSEED", 7}})}) {
    for (const SolvedModel& solved : assorted_models()) {
      const Result first = solve(solved.model, controls);
      const Result second = LoggedRun(solved.model, controls).result;
      EXPECT_EQ(first.nodes, second.nodes) << solved.name;
      EXPECT_EQ(first.iterations, second.iterations) << solved.name;
      EXPECT_EQ(first.x, second.x) << solved.name;
    }
  }
}

std::vector<SolvedModel> both_senses() { return {knapsack(1), negated(knapsack(1))}; }

/// Also checks that the result keeps the last solution that was announced. Its continuous part may be solved again.
Result solve_until_stopped(const SolvedModel& solved, const Controls& controls, Callbacks callbacks = {}) {
  const Model& model = solved.model;
  std::vector<double> announced;
  callbacks.solution_found = [&](Progress& progress) { announced = progress.x(); };
  Result result = solve(model, controls, callbacks);
  EXPECT_TRUE(is_sound(solved, result));
  EXPECT_EQ(result.x.size(), announced.size());
  if (announced.empty()) return result;
  for (int j = 0; j < model.columns(); ++j) {
    EXPECT_TRUE(model.kind(j) == ColumnKind::continuous || result.x.at(j) == announced[j]) << "column " << j;
  }
  const double sign = model.sense == Sense::maximize ? -1.0 : 1.0;
  EXPECT_LE(sign * result.objective.value(), sign * objective_at(model, announced) + 1e-9);
  return result;
}

TEST(SearchLimits, NodeLimit) {
  for (const SolvedModel& solved : both_senses()) {
    const std::int64_t all_nodes = solve(solved.model, tree_only()).nodes;
    ASSERT_GT(all_nodes, 10);
    for (const std::int64_t limit : {std::int64_t{0}, std::int64_t{1}, all_nodes / 2, all_nodes - 1}) {
      const Result result = solve_until_stopped(solved, tree_only({{"MAXNODE", static_cast<double>(limit)}}));
      EXPECT_EQ(result.status, Status::limit);
      EXPECT_EQ(result.nodes, limit);
      EXPECT_TRUE(result.bound);
      EXPECT_EQ(count_of(result.attributes, "MIPSTATUS"), result.objective ? 4 : 3);
    }
  }
}

TEST(SearchLimits, SolutionLimit) {
  for (const SolvedModel& solved : assorted_models()) {
    for (Controls controls : {exact(), tree_only()}) {
      const std::int64_t all_solutions = count_of(solve(solved.model, controls).attributes, "MIPSOLS");
      for (std::int64_t limit = 1; limit < std::min<std::int64_t>(all_solutions, 5); ++limit) {
        controls.set("MAXMIPSOL", static_cast<double>(limit));
        const Result result = solve_until_stopped(solved, controls);
        EXPECT_EQ(result.status, Status::limit) << solved.name;
        EXPECT_EQ(count_of(result.attributes, "MIPSOLS"), limit) << solved.name;
      }
    }
  }
}

TEST(SearchLimits, GapsEndTheSearchEarlyWithATrueBound) {
  for (const SolvedModel& solved : both_senses()) {
    const std::int64_t all_nodes = solve(solved.model, tree_only()).nodes;
    for (const auto& [name, gap] : Changes{{"MIPABSSTOP", 300.0}, {"MIPRELSTOP", 0.1}, {"MIPRELCUTOFF", 0.1}}) {
      SCOPED_TRACE(name);
      const Result result = solve_until_stopped(solved, tree_only({{name, gap}}));
      ASSERT_EQ(result.status, Status::optimal);
      const double allowed = gap > 1.0 ? gap : gap * std::abs(result.bound.value());
      EXPECT_LE(std::abs(result.objective.value() - result.bound.value()), allowed);
      EXPECT_LT(result.nodes, all_nodes);
    }
  }
}

TEST(SearchLimits, CutoffAdmitsOnlyBetterSolutions) {
  for (const SolvedModel& solved : both_senses()) {
    const double worse = solved.model.sense == Sense::maximize ? -0.5 : 0.5;
    for (Controls controls : {exact(), tree_only()}) {
      controls.set("MIPABSCUTOFF", solved.optimum + worse);
      const Result admitted = solve(solved.model, controls);
      EXPECT_TRUE(is_optimal(solved, admitted));
      EXPECT_EQ(count_of(admitted.attributes, "MIPSOLS"), 1);
      for (const double distance : {1.0, 100.0}) {
        controls.set("MIPABSCUTOFF", solved.optimum - distance * worse);
        const Result refused = solve_until_stopped(solved, controls);
        EXPECT_TRUE(refused.x.empty());
        EXPECT_EQ(count_of(refused.attributes, "MIPSTATUS"), 5);
      }
    }
  }
}

TEST(SearchLimits, NoTimeStillKeepsTheStart) {
  const SolvedModel solved = knapsack(1);
  EXPECT_EQ(solve_until_stopped(solved, exact({{"TIMELIMIT", 0}})).status, Status::limit);
  Start start;
  start.x.assign(solved.model.columns(), 0.0);
  const Result result = solve(solved.model, exact({{"TIMELIMIT", 0}}), {}, start);
  EXPECT_EQ(result.status, Status::limit);
  EXPECT_EQ(result.x, start.x);
  EXPECT_TRUE(is_sound(solved, result));
}

TEST(SearchLimits, AnInterruptAtAnyMomentLeavesASoundResult) {
  int interrupted = 0;
  for (const SolvedModel& solved : {knapsack(1), negated(knapsack(2)), assignment(4), set_cover(3)}) {
    for (const Controls& controls : {exact(), tree_only()}) {
      for (int patience = 0;; patience += 1 + patience / 2) {
        int polls = 0;
        Callbacks callbacks;
        callbacks.interrupted = [&] { return polls++ >= patience; };
        const Result result = solve_until_stopped(solved, controls, callbacks);
        if (result.status != Status::interrupted) {
          EXPECT_TRUE(is_optimal(solved, result)) << "at poll " << patience;
          break;
        }
        ++interrupted;
      }
    }
  }
  EXPECT_GE(interrupted, 8);
}

TEST(SearchResult, ThePoolHoldsTheBestDistinctSolutionsInOrder) {
  const SolvedModel solved = knapsack(1);
  Start start;
  start.x.assign(solved.model.columns(), 0.0);
  for (const int size : {0, 1, 2, 1000}) {
    const Result result = solve(solved.model, exact({{"KEEPMIPSOL", size}}), {}, start);
    ASSERT_TRUE(is_optimal(solved, result));
    EXPECT_LE(size_of(result.pool), size);
    ASSERT_GE(size_of(result.pool), std::min<std::int64_t>(size, count_of(result.attributes, "MIPSOLS")));
    if (size == 0) continue;
    EXPECT_EQ(result.pool.front().x, result.x);
    EXPECT_TRUE(std::ranges::is_sorted(result.pool, std::greater(), &Solution::objective));
    std::set<std::vector<double>> points;
    for (const Solution& solution : result.pool) {
      EXPECT_TRUE(is_solution(solved.model, solution.x));
      EXPECT_EQ(solution.objective, objective_at(solved.model, solution.x));
      EXPECT_TRUE(points.insert(solution.x).second);
    }
    EXPECT_TRUE(points.contains(start.x) || size_of(result.pool) == size);
  }
}

// One more unit for a client comes from its nearest open depot, whose row has room to spare.
TEST(SearchResult, DualsAreThoseOfTheFixedProblem) {
  for (const double sign : {1.0, -1.0}) {
    const SolvedModel solved = sign > 0 ? fixed_charge(5, 20.0) : negated(fixed_charge(5, 20.0));
    const Model& model = solved.model;
    const Result result = solve(model, exact());
    ASSERT_TRUE(is_optimal(solved, result));
    ASSERT_EQ(size_of(result.duals), model.rows());
    for (int client = 0; client < model.rows() - kDepots; ++client) {
      double nearest = kInfinity;
      for (int depot = 0; depot < kDepots; ++depot) {
        if (result.x[depot] == 1.0) nearest = std::min(nearest, sign * model.cost[kDepots * (client + 1) + depot]);
      }
      EXPECT_NEAR(result.duals[client], sign * nearest, 1e-7);
    }
    for (int j = 0; j < model.columns(); ++j) {
      double reduced_cost = model.cost[j];
      for (int k = model.matrix.start[j]; k < model.matrix.start[j + 1]; ++k) {
        reduced_cost -= model.matrix.value[k] * result.duals[model.matrix.index[k]];
      }
      EXPECT_NEAR(result.reduced_costs.at(j), reduced_cost, 1e-7);
    }
  }
}

TEST(SearchResult, NothingTricklesThroughAClosedBigMRow) {
  for (const double big_m : {1e6, 1e8}) {
    const SolvedModel solved = fixed_charge(7, big_m);
    for (const Controls& controls : {exact(), exact({{"PRESOLVE", 0}}), tree_only({{"MIPPRESOLVE", 0}})}) {
      EXPECT_TRUE(is_optimal(solved, solve(solved.model, controls))) << big_m;
    }
  }
}

TEST(SearchResult, IndependentPartsAddUp) {
  Random random(8);
  ModelBuilder b;
  double optimum = 0.0;
  for (const int items : {10, 12, 14, 16}) optimum += add_knapsack(b, random, items, 1);
  const SolvedModel solved{"four knapsacks", b.build(), optimum};
  const LoggedRun run(solved.model, exact());
  EXPECT_TRUE(is_optimal(solved, run.result));
  EXPECT_TRUE(run.says("independent parts")) << run.log;

  // No subset of these weights sums to 20.
  Terms impossible;
  for (const int weight : {7, 8, 9, 14, 15, 17}) impossible.emplace_back(b.binary(1.0), weight);
  b.equal(impossible, 20.0);
  EXPECT_EQ(solve(b.build(), exact()).status, Status::infeasible);
}

TEST(SearchResult, SymmetryKeepsAnOptimalPacking) {
  int detections = 0;
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    const SolvedModel solved = bin_packing(seed);
    const LoggedRun run(solved.model, tree_only());
    EXPECT_TRUE(is_optimal(solved, run.result));
    EXPECT_TRUE(is_optimal(solved, solve(solved.model, exact())));
    EXPECT_FALSE(LoggedRun(solved.model, tree_only({{"SYMMETRY", 0}, {"MAXNODE", 5}})).says("symmetries"));
    detections += static_cast<int>(run.says("symmetries"));
  }
  EXPECT_GT(detections, 0);
}

/// The search ends at its first solution, which so has to come from the start.
Result first_solution(const SolvedModel& solved, std::vector<double> x, std::string_view source) {
  Start start;
  start.x = std::move(x);
  const LoggedRun run(solved.model, exact({{"MAXMIPSOL", 1}}), start);
  EXPECT_TRUE(run.says(source)) << run.log;
  EXPECT_TRUE(is_sound(solved, run.result));
  EXPECT_TRUE(is_optimal(solved, solve(solved.model, exact(), {}, start)));
  return run.result;
}

TEST(SearchStart, ACompleteOneIsTheFirstSolution) {
  const SolvedModel solved = knapsack(1);
  std::vector<double> x(solved.model.columns(), 0.0);
  x[3] = 1.0;
  EXPECT_EQ(first_solution(solved, x, "* start\n").x, x);
}

TEST(SearchStart, APartialOneIsCompleted) {
  const SolvedModel solved = fixed_charge(5);
  std::vector<double> x(solved.model.columns(), std::numeric_limits<double>::quiet_NaN());
  const std::vector<double> given = {1, 1, 1, 0, 1, 1, 0};
  std::ranges::copy(given, x.begin());
  std::vector<double> completed = first_solution(solved, x, "* start, completed").x;
  completed.resize(given.size());
  EXPECT_EQ(completed, given);
}

TEST(SearchStart, AnInfeasibleOneIsRepaired) {
  for (const SolvedModel& solved : {knapsack(1), assignment(4)}) {
    EXPECT_TRUE(first_solution(solved, std::vector(solved.model.columns(), 1.0), "* start, repaired").objective);
  }
}

TEST(KnownOptimumInSearch, ATrueOneDrawsNoWarningAndGivesNoHelp) {
  for (const SolvedModel& solved : assorted_models()) {
    Start start;
    start.known_optimum = solve(solved.model, tree_only({{"NODESELECTION", 5}})).x;
    for (const Controls& controls : {exact(), tree_only(), exact({{"PRESOLVE", 0}, {"HEURSTRATEGY", 0}})}) {
      const LoggedRun run(solved.model, controls, start);
      EXPECT_TRUE(is_optimal(solved, run.result));
      EXPECT_EQ(run.warnings, "") << solved.name;
      EXPECT_EQ(run.result.nodes, solve(solved.model, controls).nodes) << solved.name;
    }
  }
}

TEST(KnownOptimumInSearch, TheStepThatRemovesAnInfeasibleOneIsNamed) {
  const SolvedModel solved = knapsack(1);
  Start start;
  start.known_optimum.assign(solved.model.columns(), 1.0);
  const LoggedRun searched(solved.model, tree_only(), start);
  EXPECT_NE(searched.warnings.find("The known optimum is removed by: "), std::string::npos) << searched.log;
  EXPECT_TRUE(is_optimal(solved, searched.result));
  const LoggedRun presolved(solved.model, exact(), start);
  EXPECT_NE(presolved.warnings.find("does not satisfy the model"), std::string::npos) << presolved.log;
}

TEST(KnownOptimumInSearch, TheReductionThatRemovesAWorseOneIsNamed) {
  Random random(1);
  ModelBuilder b;
  add_knapsack(b, random, 12, 1);
  b.binary(5.0);  // Pure gain, which the given point passes up.
  Start start;
  start.known_optimum.assign(b.columns(), 0.0);
  const LoggedRun run(b.build(), exact(), start);
  EXPECT_TRUE(run.says("the known optimum is not followed beyond the dual reduction '")) << run.log;
}

}  // namespace
}  // namespace farkas::testing
