#include "presolve/harness.h"
#include "presolve/known_optimum.h"

namespace farkas::testing {
namespace {

TEST(Presolve, TraceNamesTheInfeasibleRow) {
  ModelBuilder b;
  const int x = b.column(1), y = b.column(1, 0, 1);
  b.at_most({{x, 1}}, 1);
  b.at_least({{x, 1}, {y, 1}}, 3);
  Settings settings;
  settings.trace = 1;
  std::string log;
  EXPECT_EQ(presolve_fully(b.build(), {}, settings, &log).status, PresolveStatus::infeasible);
  EXPECT_NE(log.find("row 1 "), std::string::npos) << log;
}

TEST(Presolve, PresolveopsSwitchesReductionsOff) {
  ModelBuilder b;
  const int x = b.column(-1), y = b.column(-1);
  b.at_most({{x, 1}}, 1);
  b.equal({{x, 1}, {y, -1}}, 3);
  Settings settings;
  EXPECT_EQ(presolve_fully(b.build(), {}, settings).model.rows(), 0);
  settings.presolveops = 0;
  EXPECT_EQ(presolve_fully(b.build(), {}, settings).model.rows(), 2);
}

TEST(Presolve, AnExpiredDeadlineLeavesAValidModel) {
  ModelBuilder b;
  const int x = b.column(-1, 2, 8, ColumnKind::semi_continuous), z = b.binary(-1);
  b.at_most({{x, 1}}, 5);
  b.indicator(b.at_most({{x, 1}}, 1), z);
  PresolveOptions options;
  options.discrete = true;
  Deadline deadline;
  deadline.request_stop();
  const Model model = b.build();
  const Presolved presolved = presolve(model, Settings{}, options, deadline, Log{});
  EXPECT_EQ(presolved.model.rows(), 2);
  EXPECT_TRUE(keeps_mip_answer(model, presolved));
}

TEST(Presolve, FoldsFixedColumnsOutOfTheHessian) {
  ModelBuilder b;
  const int x = b.column(1, 3, 3), y = b.column(1, -9, 9);
  b.hessian(x, x, 2);
  b.hessian(x, y, 1);
  b.hessian(y, x, 1);
  b.hessian(y, y, 4);
  EXPECT_EQ(presolve_fully(b.build(), {}).model.offset, 10.0);
  PresolveOptions primal_only;
  primal_only.complete_model = false;
  const Model reduced = presolve_fully(b.build(), primal_only).model;
  EXPECT_EQ(reduced.cost, std::vector{4.0});
  EXPECT_EQ(reduced.offset, 12.0);
  EXPECT_EQ(reduced.hessian.value, std::vector{4.0});
}

TEST(Presolve, PrioritiesAndUnknownValuesFollowTheirColumns) {
  ModelBuilder b;
  b.at_most({{b.integer(1, 1, 1), 1}, {b.integer(-2, 0, 3), 2}, {b.integer(-3, 0, 3), 5}}, 9);
  Model model = b.build();
  model.priorities = {7, 8, 9};
  PresolveOptions options;
  options.discrete = true;
  Settings settings;
  settings.presolveops = 512;
  const Presolved presolved = presolve_fully(model, options, settings);
  ASSERT_EQ(presolved.model.priorities, (std::vector{8.0, 9.0}));
  const std::vector<double> x = presolved.postsolve.reduce_primal(std::vector{1.0, std::nan(""), 1.0});
  EXPECT_TRUE(std::isnan(x[0]));
  EXPECT_EQ(x[1], 1.0);
}

TEST(KnownOptimum, NamesTheReductionThatCutsItOff) {
  ModelBuilder b;
  b.at_most({{b.column(-1), 1}, {b.column(0), 1}}, 4);
  const Model model = b.build();
  Deadline deadline;
  Problem problem(model, presolving::Policy({}, {}), deadline);
  std::string text;
  const Log log([&](MessageKind /*kind*/, std::string_view line) { text += line; });
  presolving::KnownOptimum optimum(problem, std::vector{4.0, 0.0}, log);
  problem.tighten(Col{0}, {0.0, 4.0});
  optimum.check("right", false);
  EXPECT_EQ(text, "");
  problem.tighten(Col{0}, {0.0, 3.0});
  optimum.check("wrong", false);
  EXPECT_NE(text.find("cut off by 'wrong'"), std::string::npos);
}

}  // namespace
}  // namespace farkas::testing
