// Solution and basis files. The texts here are what users have stored, so they must keep reading.
#include <cmath>

#include "farkas/solve.h"
#include "io/scratch.h"
#include "support/model_builder.h"

namespace farkas {
namespace {

using Numbers = std::vector<double>;
using Statuses = std::vector<BasisStatus>;
using enum BasisStatus;

class StoredWork : public ScratchTest {
 protected:
  StoredWork() {
    testing::ModelBuilder b;
    const int x = b.column(-1, 0, 4), y = b.column(-2, 0, 3), z = b.column(1, -kInfinity);
    b.column(-1, -kInfinity, 2);
    b.column(0, -kInfinity);
    b.row(1, {{x, 1}, {y, 1}}, 5);
    b.at_least({{z, 1}, {y, -1}}, -2);
    b.at_most({{x, 1}}, 9);
    model_ = b.build();
    model_.name = "kept";
    model_.column_names = {"x", "x y", "#z", "u", "v"};
    model_.row_names = {"band", "floor 1", "roof"};
  }

  Numbers solution_in(std::string_view text) { return read_solution(write("s", text), model_); }
  Basis basis_in(std::string_view text) { return read_basis(write("b", text), model_); }

  Model model_;
};

TEST_F(StoredWork, SolutionReadsBackExactly) {
  const Solution solution{-0.1, {1.0 / 3, 0, -1e-300, 100000, 2}};
  write_solution(path("s"), model_, solution);
  EXPECT_EQ(content("s"), "=obj= -0.1\nx 0.3333333333333333\nx_y 0\n#z -1e-300\nu 100000\nv 2\n");
  EXPECT_EQ(read_solution(path("s"), model_), solution.x);

  model_.column_names.clear();
  write_solution(path("s.gz"), model_, solution);
  EXPECT_EQ(read_solution(path("s.gz"), model_), solution.x);
  EXPECT_EQ(solution_in("C2 7"), (Numbers{0, 7, 0, 0, 0}));
}

TEST_F(StoredWork, TheContentTellsWhatKindOfAnswerAFileHolds) {
  const auto answer_in = [&](std::string_view text) { return read_answer(write("a", text), model_); };
  const Result result = answer_in("\xef\xbb\xbf\n {\"status\": \"optimal\", \"x\": [1, 2]}");
  EXPECT_EQ(result.status, Status::optimal);
  EXPECT_EQ(result.x, (Numbers{1, 2}));
  EXPECT_EQ(answer_in("x 3\nu 1\n").x, (Numbers{3, 0, 0, 1, 0}));
  EXPECT_EQ(answer_in("x 3\nu 1\n").objective, -4);
  EXPECT_EQ(answer_in("=obj= 7\nx 3\n").objective, 7);
  EXPECT_EQ(answer_in("* saved\r UL x\rendata").basis.columns.at(0), at_upper);
  EXPECT_EQ(refusal([&] { answer_in("NAME\n UL x\n"); }), "a:2: the file ends without ENDATA, so it is truncated");
  EXPECT_TRUE(refusal([&] { answer_in("{status: 1}"); }).starts_with("a: not valid JSON"));
  EXPECT_TRUE(refusal([&] { answer_in("NAME m\nROWS\n N c\nENDATA\n"); }).ends_with("it looks like a model"));
  EXPECT_TRUE(refusal([&] { answer_in("Minimize\n x\nEnd\n"); }).ends_with("it looks like a model"));

  model_.column_names = {"NAME", "{a}", "ENDATA", "ROWS", "v"};
  EXPECT_EQ(answer_in("NAME 1\nENDATA 2\nROWS 3\n").x, (Numbers{1, 0, 2, 3, 0}));
  EXPECT_EQ(answer_in("{a} 1\n").x, (Numbers{0, 1, 0, 0, 0}));
  EXPECT_EQ(answer_in("NAME\n UL NAME\nENDATA\n").basis.columns.at(0), at_upper);
}

TEST_F(StoredWork, ASolutionFileOfAContinuousModelIsChecked) {
  const auto passes = [&](std::string_view text) {
    return check(model_, read_answer(write("a", text), model_)).passed();
  };
  EXPECT_TRUE(passes("x 3\n"));
  EXPECT_FALSE(passes("x 4.5\n"));
  EXPECT_FALSE(passes("=obj= -4\nx 3\n"));
}

TEST_F(StoredWork, AColumnNamedLikeTheObjectiveLine) {
  model_.column_names[0] = "=obj=";
  write_solution(path("s"), model_, {7, {1, 2, 3, 4, 5}});
  EXPECT_EQ(read_solution(path("s"), model_), (Numbers{1, 2, 3, 4, 5}));
}

TEST_F(StoredWork, SolutionsOfOtherPrograms) {
  EXPECT_EQ(solution_in("\xef\xbb\xbf# Objective value = 3\r\n\r\nu\t2\r\nx y 1.5"), (Numbers{0, 1.5, 0, 2, 0}));
  EXPECT_EQ(solution_in("solution status: optimal\nobjective value:  3\nx    4 \t(obj:-1)\n"),
            (Numbers{4, 0, 0, 0, 0}));
}

TEST_F(StoredWork, FaultySolutions) {
  const auto outcome = [&](std::string_view text) { return refusal([&] { solution_in(text); }); };
  EXPECT_EQ(outcome("=obj= 1\r\nw 1\r\n"), "s:2: unknown column 'w'");
  EXPECT_EQ(outcome("x 1\nx 2"), "s:2: duplicate value for column 'x'");
  EXPECT_EQ(outcome("x 1,5"), "s:1: '1,5' is not a number: write a decimal point, and no comma");
  EXPECT_EQ(outcome("x inf"), "s:1: the value of column 'x' is infinite");
  EXPECT_EQ(outcome("u"), "s:1: column 'u' has no value");
  EXPECT_EQ(outcome("=infeas=\n"), "s:1: the file holds no solution");
  EXPECT_EQ(outcome(""), "s: the file is empty");

  const auto writing = [&](const Numbers& x) { return refusal([&] { write_solution(path("s"), model_, {0, x}); }); };
  EXPECT_EQ(writing({1}), "s: cannot write: the solution has 1 values, but the model has 5 columns");
  EXPECT_EQ(writing({0, 0, 0, std::nan(""), 0}), "s: cannot write: column 'u' is nan");
}

TEST_F(StoredWork, AnOptimalBasisIsAStartThatNeedsNoIteration) {
  // With z = y - 2 the objective is -x - y - u - 2. A dearer x makes (2, 3, 1, 2) the only optimal vertex.
  model_.cost[0] = -0.5;
  controls_.set("PRESOLVE", 0);
  const Result first = solve(model_, controls_);
  EXPECT_GT(first.iterations, 0);
  write_basis(path("b"), model_, first.basis);
  EXPECT_EQ(content("b"), "NAME          kept\n XU x         band\n UL x_y\n XL #z        floor_1\n UL u\nENDATA\n");
  Start start;
  start.basis = read_basis(path("b"), model_);
  EXPECT_EQ(start.basis.columns, (Statuses{basic, at_upper, basic, at_upper, superbasic}));
  EXPECT_EQ(start.basis.rows, (Statuses{at_upper, at_lower, basic}));
  EXPECT_EQ(solve(model_, controls_, {}, start).iterations, 0);
}

TEST_F(StoredWork, SuperbasicsReadBack) {
  const Basis basis{{superbasic, at_lower, basic, superbasic, superbasic}, {basic, basic, superbasic}};
  write_basis(path("b"), model_, basis);
  EXPECT_EQ(content("b"), "NAME          kept\n SB x\n XS #z        roof\n SB u\nENDATA\n");
  EXPECT_EQ(read_basis(path("b"), model_).columns, basis.columns);
  EXPECT_EQ(read_basis(path("b"), model_).rows, basis.rows);
}

TEST_F(StoredWork, BasesOfOtherPrograms) {
  const Basis basis =
      basis_in("* fixed\nNAME          k Rows 3\n UL x y\n XL u         roof      2.0\n XU v         floor 1\nENDATA");
  EXPECT_EQ(basis.columns, (Statuses{at_lower, at_upper, superbasic, basic, basic}));
  EXPECT_EQ(basis.rows, (Statuses{basic, at_lower, at_upper}));
}

TEST_F(StoredWork, FaultyBases) {
  model_.column_names[1] = "y";
  model_.row_names[1] = "floor";
  const auto outcome = [&](const std::string& text) { return refusal([&] { basis_in("NAME\n" + text); }); };
  EXPECT_EQ(outcome(" XU x roof\n"), "b:2: the file ends without ENDATA, so it is truncated");
  EXPECT_EQ(outcome(" XU w roof\nENDATA"), "b:2: unknown column 'w'");
  EXPECT_EQ(outcome(" XU x wall\nENDATA"), "b:2: unknown row 'wall'");
  EXPECT_EQ(outcome(" XU x\nENDATA"), "b:2: expected a column and a row after XU");
  EXPECT_EQ(outcome(" UP x\nENDATA"), "b:2: expected XL, XU, LL or UL, but found 'UP'");
  EXPECT_EQ(outcome(" XU x roof\n LL x\nENDATA"), "b:3: duplicate entry for column 'x'");
  EXPECT_EQ(outcome(" XU x roof\n XL u roof\nENDATA"), "b:3: duplicate entry for row 'roof'");

  const auto writing = [&](const Basis& basis) { return refusal([&] { write_basis(path("b"), model_, basis); }); };
  EXPECT_EQ(writing({}), "b: cannot write: the basis has 0 columns and 0 rows, but the model has 5 and 3");
  EXPECT_EQ(writing({Statuses(5, basic), Statuses(3, basic)}), "b: cannot write: 8 columns and rows are basic, not 3");
}

}  // namespace
}  // namespace farkas
