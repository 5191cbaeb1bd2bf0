// The controls of a continuous solve each have their effect.
#include <gtest/gtest.h>

#include "controls/internals.h"
#include "controls/settings.h"
#include "mip/search/contracts.h"
#include "simplex/planted_lp.h"
#include "simplex/simplex.h"
#include "support/random_lp.h"

namespace farkas::testing {
namespace {

Model badly_scaled_lp(std::uint64_t seed) {
  Model model = planted_lp(seed);
  Random random(seed);
  scale_badly(model, random);
  return model;
}

/// The work of a solve and a re-solve of each of some models. Any change of course shows in it.
std::vector<Work> simplex_work(const Controls& controls) {
  const Settings& settings = Internals::of(controls);
  std::vector<Work> work;
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    Model model = badly_scaled_lp(seed);
    for (int j = 0; j < model.columns(); j += 2) model.cost[j] = 0.0;  // For ties, and for the crash.
    Deadline deadline;
    Simplex simplex(model, settings, deadline);
    (void)simplex.solve(
        {.method = settings.defaultalg == 3 ? SimplexMethod::primal : SimplexMethod::dual, .iteration_limit = 2000});
    simplex.set_column_bounds(Col(1), 0.0, 0.0);
    (void)simplex.solve({.iteration_limit = 2000});
    work.push_back(simplex.work());
    const Result result = solve(model, controls);
    EXPECT_EQ(result.status, Status::optimal) << seed;
    EXPECT_TRUE(check(model, result).passed()) << seed;
  }
  return work;
}

void expect_another_course(const char* name, std::initializer_list<double> values, Changes base = {}) {
  SCOPED_TRACE(name);
  Controls controls = exact(base);
  std::vector<std::vector<Work>> courses = {simplex_work(controls)};
  for (const double value : values) {
    controls.set(name, value);
    const std::vector<Work> course = simplex_work(controls);
    EXPECT_EQ(std::ranges::count(courses, course), 0) << value;
    courses.push_back(course);
  }
}

TEST(SimplexControls, OfTheStartChangeTheCourseButNotTheOptimum) {
  expect_another_course("SCALING", {0, 1, 2, 19, 35});
  expect_another_course("CRASH", {0, 1, 3});
  expect_another_course("RANDOMSEED", {1, 2});
}

TEST(SimplexControls, OfTheDualMethodChangeTheCourseButNotTheOptimum) {
  expect_another_course("DUALGRADIENT", {0});
  expect_another_course("AUTOPERTURB", {0});
  expect_another_course("PERTURB", {0.1});
  expect_another_course("PIVOTTOL", {1e-3});
  expect_another_course("RELPIVOTTOL", {0.5});
}

TEST(SimplexControls, OfThePrimalMethodChangeTheCourseButNotTheOptimum) {
  expect_another_course("PRICINGALG", {-1}, {{"DEFAULTALG", 3}});
  expect_another_course("PPFACTOR", {0.1, 4}, {{"DEFAULTALG", 3}, {"PRICINGALG", -1}});
  expect_another_course("BIGMMETHOD", {0}, {{"DEFAULTALG", 3}});
  expect_another_course("BIGM", {0.5}, {{"DEFAULTALG", 3}});
}

TEST(SimplexControls, OfTheFactorsChangeTheCourseButNotTheOptimum) {
  expect_another_course("INVERTFREQ", {4, 8});
  expect_another_course("INVERTMIN", {1, 9}, {{"INVERTFREQ", 1}});
  expect_another_course("REFACTOR", {1});
  expect_another_course("MARKOWITZTOL", {0.9}, {{"INVERTFREQ", 4}});
  expect_another_course("ETATOL", {0});
}

TEST(SimplexControls, DefaultalgChoosesTheMethodThatTheLogShows) {
  const LoggedRun dual(planted_lp(1), exact({{"DEFAULTALG", 2}, {"LPLOG", 1}}));
  const LoggedRun primal(planted_lp(1), exact({{"DEFAULTALG", 3}, {"LPLOG", 1}}));
  EXPECT_TRUE(dual.says(" 1  dual ")) << dual.log;
  EXPECT_TRUE(primal.says(" 1  primal ")) << primal.log;
}

TEST(SimplexControls, KeepbasisDecidesWhetherAStartIsUsed) {
  const Model model = planted_lp(1);
  const Result cold = solve(model);
  Start start;
  start.basis = cold.basis;
  ASSERT_GT(cold.iterations, 0);
  EXPECT_EQ(solve(model, {}, {}, start).iterations, 0);
  EXPECT_EQ(solve(model, exact({{"KEEPBASIS", 0}}), {}, start).iterations, cold.iterations);
}

TEST(SimplexControls, LpiterlimitStopsAtItsCount) {
  const Result result = solve(planted_lp(1), exact({{"LPITERLIMIT", 4}}));
  EXPECT_EQ(result.status, Status::limit);
  EXPECT_EQ(result.iterations, 4);
}

TEST(LogControls, LplogSpacesTheLinesAndOutputlogSilencesThem) {
  for (const int frequency : {0, 3, -5}) {
    std::int64_t calls = 0;
    Callbacks callbacks;
    callbacks.simplex_log = [&](Progress&) { ++calls; };
    const LoggedRun run(planted_lp(1), exact({{"LPLOG", frequency}}), {}, callbacks);
    EXPECT_EQ(calls, frequency == 0 ? 0 : run.result.iterations / std::abs(frequency));
    EXPECT_EQ(run.says("Violations"), frequency != 0);
    EXPECT_TRUE(run.says("Status"));
  }
  EXPECT_EQ(LoggedRun(planted_lp(1), exact({{"OUTPUTLOG", 0}})).log, "");
}

TEST(LogControls, CputimeAddsTheProcessorTime) {
  EXPECT_TRUE(LoggedRun(planted_lp(1), {}).says(" s, processor "));
  EXPECT_FALSE(LoggedRun(planted_lp(1), exact({{"CPUTIME", 0}})).says("processor"));
}

TEST(Tolerances, FeastolDecidesWhatIsFeasible) {
  ModelBuilder b;
  b.at_least({{b.column(1, 0, 1), 1}, {b.column(1, 0, 1), 1}}, 2.0001);
  EXPECT_EQ(solve(b.build()).status, Status::infeasible);
  EXPECT_EQ(solve(b.build(), exact({{"FEASTOL", 1e-2}})).status, Status::optimal);
}

TEST(Tolerances, OptimalitytolDecidesWhatIsWorthAPivot) {
  ModelBuilder b;
  b.at_least({{b.column(1), 1}, {b.column(1.0001), 1}}, 1e-3);
  Start start;
  start.basis = {{BasisStatus::at_lower, BasisStatus::basic}, {BasisStatus::at_lower}};
  EXPECT_EQ(solve(b.build(), {}, {}, start).iterations, 1);
  EXPECT_EQ(solve(b.build(), exact({{"OPTIMALITYTOL", 1e-2}}), {}, start).iterations, 0);
}

TEST(Tolerances, MatrixtolLeavesSmallEntriesOut) {
  ModelBuilder b;
  b.at_most({{b.column(-1), 1}, {b.column(0, 1, 1), 1e-7}}, 1);
  EXPECT_NEAR(solve(b.build()).x.at(0), 1 - 1e-7, 1e-12);
  EXPECT_EQ(solve(b.build(), exact({{"MATRIXTOL", 1e-7}})).x.at(0), 1);
}

TEST(Tolerances, ElimtolRefusesSmallPivotsInPresolve) {
  const auto presolved_sizes = [](double tolerance) {
    std::vector<std::string> sizes;
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
      const std::string log = LoggedRun(badly_scaled_lp(seed), exact({{"ELIMTOL", tolerance}})).log;
      const std::size_t start = log.find("Presolved");
      sizes.push_back(log.substr(start, log.find('[', start) - start));
    }
    return sizes;
  };
  EXPECT_NE(presolved_sizes(1e-6), presolved_sizes(1));
}

}  // namespace
}  // namespace farkas::testing
