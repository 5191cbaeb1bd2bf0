// Looking on at a solve shows every step of it, and changes none.
#include <gtest/gtest.h>

#include <algorithm>
#include <limits>
#include <string>
#include <vector>

#include "mip/search/contracts.h"
#include "simplex/planted_lp.h"

namespace farkas::testing {
namespace {

void expect_same_course(const Result& watched, const Result& plain) {
  EXPECT_EQ(watched.x, plain.x);
  EXPECT_EQ(watched.bound, plain.bound);
  EXPECT_EQ(watched.nodes, plain.nodes);
  EXPECT_EQ(watched.iterations, plain.iterations);
}

/// The log marks each new best solution with a star and its source.
int count_stars(const std::string& log) { return static_cast<int>(std::ranges::count(log, '*')); }

/// Returns the log.
std::string expect_every_solution_is_shown(const SolvedModel& solved, const Controls& controls,
                                           const Start& start = {}) {
  SCOPED_TRACE(solved.name);
  const double sign = solved.model.sense == Sense::maximize ? -1.0 : 1.0;
  std::vector<double> found;
  std::vector<double> watched;
  Callbacks callbacks;
  callbacks.solution_found = [&](Progress& progress) {
    EXPECT_TRUE(is_solution(solved.model, progress.x()));
    found.push_back(value_of(progress.attributes(), "MIPOBJVAL"));
  };
  callbacks.watch = [&](const Attributes& now) {
    EXPECT_LE(sign * value_of(now, "BESTBOUND"), sign * solved.optimum + 1e-6);
    if (count_of(now, "MIPSOLS") > std::ssize(watched)) watched.push_back(value_of(now, "MIPOBJVAL"));
  };
  const LoggedRun run(solved.model, controls, start, callbacks);
  EXPECT_TRUE(is_optimal(solved, run.result));
  EXPECT_EQ(std::ssize(found), count_stars(run.log));
  EXPECT_NEAR(found.empty() ? kInfinity : found.back(), solved.optimum, kObjectiveTolerance);
  EXPECT_EQ(watched, found);
  expect_same_course(run.result, solve(solved.model, controls, {}, start));
  return run.log;
}

TEST(Watching, ShowsSolutionsOfEverySourceAndLeavesTheSearchAlone) {
  ModelBuilder b;
  Random random(1);
  double profit = 0.0;
  for (int part = 0; part < 2; ++part) profit += add_knapsack(b, random, 20, 1);
  b.maximize();
  std::string logs = expect_every_solution_is_shown({"two knapsacks", b.build(), profit}, exact());
  for (const SolvedModel& solved : assorted_models()) {
    logs += expect_every_solution_is_shown(solved, exact());
    logs += expect_every_solution_is_shown(solved, tree_only());
    logs += expect_every_solution_is_shown(solved, exact({{"HEURSELECT", 32 + 64}, {"CUTSTRATEGY", 0}}));
    Start start;
    start.x = solve(solved.model, tree_only({{"MAXMIPSOL", 1}})).x;
    logs += expect_every_solution_is_shown(solved, exact(), start);
    start.x.back() = std::numeric_limits<double>::quiet_NaN();
    logs += expect_every_solution_is_shown(solved, exact(), start);
  }
  for (const char* words :
       {"* relaxation", "* RENS", "* start\n", "* start, completed", "restart", "independent parts"}) {
    EXPECT_NE(logs.find(words), std::string::npos) << words;
  }
}

TEST(Watching, ShowsTheSolutionOfAModelThatPresolveEmpties) {
  ModelBuilder b;
  b.at_most({{b.integer(-1, 0, 9), 2}}, 7);
  const std::string log = expect_every_solution_is_shown({"one row", b.build(), -3}, exact());
  EXPECT_NE(log.find("0 rows, 0 columns"), std::string::npos);
}

TEST(Watching, FollowsEachContinuousMethodAndLeavesItAlone) {
  for (const int method : {2, 3, 4}) {
    const Controls controls = exact({{"DEFAULTALG", method}, {"PRESOLVE", 0}, {"LPLOG", 0}, {"OUTPUTLOG", 0}});
    std::int64_t calls = 0;
    Callbacks callbacks;
    callbacks.watch = [&](const Attributes& now) {
      EXPECT_EQ(count_of(now, "SIMPLEXITER") + count_of(now, "BARITER"), ++calls);
    };
    const Result result = solve(planted_lp(1), controls, callbacks);
    EXPECT_GT(calls, 1);
    EXPECT_EQ(calls, result.iterations);
    expect_same_course(result, solve(planted_lp(1), controls));
  }
}

/// The phases that took any time, after checking that together they took no more than the solve.
std::string phases_of(const Result& result) {
  std::string phases;
  double sum = 0.0;
  for (const std::string phase :
       {"PRESOLVE", "SIMPLEX", "BAR", "CROSSOVER", "CUT", "HEUR", "BRANCH", "NODE", "CHECK"}) {
    const double seconds = std::get<double>(result.attributes.get(phase + "TIME"));
    if (seconds > 0.0) phases += phase + ' ';
    sum += seconds;
  }
  EXPECT_LE(sum, result.seconds);
  return phases;
}

TEST(PhaseTimes, GoToThePhasesThatRanAndCountNothingTwice) {
  EXPECT_EQ(phases_of(solve(planted_lp(1), exact({{"DEFAULTALG", 2}}))), "PRESOLVE SIMPLEX CHECK ");
  EXPECT_EQ(phases_of(solve(planted_lp(1), exact({{"DEFAULTALG", 4}, {"PRESOLVE", 0}}))),
            "SIMPLEX BAR CROSSOVER CHECK ");
  EXPECT_EQ(phases_of(solve(knapsack(1).model, tree_only())), "SIMPLEX BRANCH NODE CHECK ");
  EXPECT_EQ(phases_of(solve(knapsack(1).model, tree_only({{"CUTSTRATEGY", 1}, {"HEURSTRATEGY", 1}}))),
            "SIMPLEX CUT HEUR BRANCH NODE CHECK ");
}

}  // namespace
}  // namespace farkas::testing
