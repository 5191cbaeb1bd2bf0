// The controls of a search each have their effect. `tests/mip/search` shows that every mode is exact.
#include <gtest/gtest.h>

#include <chrono>
#include <map>
#include <thread>

#include "mip/search/contracts.h"

namespace farkas::testing {
namespace {

/// The nodes and iterations of each of the assorted models. Any change of course shows in them.
std::vector<std::int64_t> course(const Controls& controls) {
  std::vector<std::int64_t> counts;
  for (const SolvedModel& solved : assorted_models()) {
    const Result result = solve(solved.model, controls);
    EXPECT_TRUE(is_optimal(solved, result));
    counts.insert(counts.end(), {result.nodes, result.iterations});
  }
  return counts;
}

void expect_distinct_courses(const char* name, std::initializer_list<double> values, Controls controls) {
  SCOPED_TRACE(name);
  std::vector<std::vector<std::int64_t>> courses;
  for (const double value : values) {
    controls.set(name, value);
    courses.push_back(course(controls));
    EXPECT_EQ(std::ranges::count(courses, courses.back()), 1) << value;
  }
}

TEST(SearchControls, OfBranchingChangeTheCourseButNotTheOptimum) {
  expect_distinct_courses("VARSELECTION", {-1, 1, 2, 3, 4, 5, 6}, tree_only({{"SBBEST", 0}}));
  expect_distinct_courses("PSEUDOCOST", {0, 1000}, tree_only({{"SBBEST", 0}}));
  for (const char* name : {"SBBEST", "SBITERLIMIT", "SBSELECT"}) expect_distinct_courses(name, {0, 1, 50}, tree_only());
}

TEST(SearchControls, OfTheNodeOrderChangeTheCourseButNotTheOptimum) {
  expect_distinct_courses("BACKTRACK", {1, 2, 3}, tree_only({{"NODESELECTION", 2}}));
  expect_distinct_courses("MIPTARGET", {1e40, 500}, tree_only({{"NODESELECTION", 2}, {"BACKTRACK", 1}}));
  expect_distinct_courses("DEGRADEFACTOR", {0, 10}, tree_only({{"NODESELECTION", 2}, {"BACKTRACK", 2}}));
}

TEST(SearchControls, OfReasoningChangeTheCourseButNotTheOptimum) {
  expect_distinct_courses("MIPPRESOLVE", {0, 1, 2, 3}, tree_only());
  expect_distinct_courses("CONFLICTS", {0, 1}, tree_only());
}

TEST(SearchControls, OfCutsChangeTheCourseButNotTheOptimum) {
  expect_distinct_courses("CUTSTRATEGY", {0, 1, 2, 3}, tree_only());
  for (const auto& [family, at_root, in_tree] :
       {std::tuple{1, "GOMCUTS", "TREEGOMCUTS"}, {4, "COVERCUTS", "TREECOVERCUTS"}}) {
    Controls controls = tree_only({{"CUTSTRATEGY", 2}, {"CUTSELECT", family}, {"CUTFREQ", 1}, {in_tree, 0}});
    expect_distinct_courses(at_root, {0, 1, 3}, controls);
    controls.set(at_root, 0);
    expect_distinct_courses(in_tree, {0, 1, 3}, controls);
  }
  const Controls gomory = tree_only({{"CUTSTRATEGY", 2}, {"CUTSELECT", 1}});
  expect_distinct_courses("LNPBEST", {0, 50}, gomory);
  expect_distinct_courses("LNPITERLIMIT", {0, 1, 10}, gomory);
}

/// The depths, the root's being 0, of the nodes at which the relaxation gained cuts.
std::map<std::int64_t, int> depths_with_cuts(Controls controls, const Callbacks::Event& started = {}) {
  controls.set("CUTSTRATEGY", 2);
  std::map<std::int64_t, int> depths;
  std::int64_t cuts = 0;
  Callbacks callbacks;
  callbacks.search_started = started;
  callbacks.before_node = [&](Progress& progress) {
    cuts = count_of(progress.attributes(), "CUTS");
    return false;
  };
  callbacks.choose_branch = [&](Progress& progress, BranchChoice&) {
    const Attributes& now = progress.attributes();
    if (count_of(now, "CUTS") > cuts) ++depths[count_of(now, "NODEDEPTH") - 1];
  };
  const SolvedModel solved = knapsack(1);
  EXPECT_TRUE(is_optimal(solved, solve(solved.model, controls, callbacks)));
  return depths;
}

TEST(SearchControls, CutdepthAndCutfreqSayWhereTheTreeIsCut) {
  expect_distinct_courses("CUTFREQ", {0, 1, 3}, tree_only({{"CUTSTRATEGY", 1}}));
  expect_distinct_courses("CUTDEPTH", {0, 2, 100}, tree_only({{"CUTSTRATEGY", 1}, {"CUTFREQ", 1}}));
  const Controls never = tree_only({{"CUTSTRATEGY", 1}, {"CUTFREQ", 0}});
  EXPECT_EQ(course(tree_only({{"CUTSTRATEGY", 1}, {"CUTFREQ", 3}, {"CUTDEPTH", 2}})), course(never));
}

TEST(SearchControls, OfHeuristicsLimitThemInTheTree) {
  const Controls everywhere = tree_only({{"HEURSTRATEGY", 1}, {"HEURFREQ", 1}});
  const auto with = [&](const char* name, double value) {
    Controls controls = everywhere;
    controls.set(name, value);
    return course(controls);
  };
  const std::vector<std::int64_t> root_only = with("HEURDEPTH", 0);
  EXPECT_NE(course(everywhere), root_only);
  EXPECT_NE(with("HEURSTRATEGY", 0), root_only);
  for (const char* name : {"HEURFREQ", "HEURMAXNODES", "HEURMAXSOL"}) EXPECT_EQ(with(name, 0), root_only) << name;
  EXPECT_EQ(with("HEURFREQ", 1000), root_only);
  for (const char* name : {"HEURDEPTH", "HEURMAXNODES", "HEURMAXSOL"}) {
    EXPECT_NE(with(name, 1), course(everywhere)) << name;
  }
}

TEST(SearchControls, MiptolDecidesWhatIsIntegral) {
  ModelBuilder b;
  b.at_most({{b.integer(-1, 0, 9), 1}, {b.column(1), -1}}, 3.001);
  const auto branchings = [&](double tolerance) {
    std::int64_t violated = -1;
    Callbacks callbacks;
    callbacks.node_solved = [&](Progress& progress) {
      if (violated < 0) violated = count_of(progress.attributes(), "MIPINFEAS");
      return false;
    };
    Model model = b.build();
    model.cost[1] = 2;
    EXPECT_EQ(solve(model, tree_only({{"MIPTOL", tolerance}}), callbacks).x.at(0), 3);
    return violated;
  };
  EXPECT_EQ(branchings(1e-4), 1);
  EXPECT_EQ(branchings(1e-2), 0);
}

TEST(SearchControls, MipaddcutoffPassesOverSmallImprovements) {
  const SolvedModel solved = knapsack(1);
  const Result coarse = solve(solved.model, tree_only({{"MIPADDCUTOFF", -300}}));
  EXPECT_TRUE(is_sound(solved, coarse));
  EXPECT_GE(coarse.objective.value(), solved.optimum - 300);
  EXPECT_LT(coarse.nodes, solve(solved.model, tree_only()).nodes);
}

TEST(SearchControls, SosreftolWarnsOfCloseWeights) {
  ModelBuilder b;
  b.ordered_set(2, {{b.column(-1, 0, 1), 2.0005}, {b.column(-2, 0, 1), 1}, {b.column(-3, 0, 1), 2}});
  const LoggedRun run(b.build(), {});
  EXPECT_EQ(run.warnings, "the weights 2 and 2.0005 of set 0 are closer than SOSREFTOL\n");
  EXPECT_EQ(run.result.objective, -5);
  EXPECT_EQ(LoggedRun(b.build(), exact({{"SOSREFTOL", 1e-4}})).warnings, "");
}

TEST(SearchControls, MaxpagelinesSpacesTheHeadings) {
  const auto headings = [](int page) {
    const std::string log = LoggedRun(knapsack(1).model, tree_only({{"MIPLOG", 3}, {"MAXPAGELINES", page}})).log;
    int count = 0;
    for (std::size_t at = 0; (at = log.find(" Open ", at)) != std::string::npos; ++at) ++count;
    return count;
  };
  EXPECT_EQ(headings(0), 1);
  EXPECT_GT(headings(1), 10);
  EXPECT_EQ(headings(5), (headings(1) + 4) / 5);
}

// These limits are in whole seconds. A callback waits until they have passed, so no result depends on speed.
void wait_a_second(Progress&) { std::this_thread::sleep_for(std::chrono::milliseconds(1010)); }

TEST(SearchControls, MaxcuttimeEndsCutting) {
  EXPECT_FALSE(depths_with_cuts(tree_only({{"CUTFREQ", 1}})).empty());
  EXPECT_TRUE(depths_with_cuts(tree_only({{"CUTFREQ", 1}, {"MAXCUTTIME", 1}}), wait_a_second).empty());
}

TEST(SearchControls, APositiveMaxtimeWaitsForASolutionAndANegativeOneDoesNot) {
  Callbacks callbacks;
  callbacks.search_started = wait_a_second;
  for (const int seconds : {1, -1}) {
    const Result result = solve(knapsack(1).model, tree_only({{"MAXTIME", seconds}}), callbacks);
    EXPECT_EQ(result.status, Status::limit);
    EXPECT_EQ(count_of(result.attributes, "MIPSOLS"), seconds > 0 ? 1 : 0);
  }
}

}  // namespace
}  // namespace farkas::testing
