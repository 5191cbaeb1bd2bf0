#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "farkas/solve.h"
#include "support/model_builder.h"

namespace farkas::testing {
namespace {

using Lines = std::vector<std::string>;

Lines warnings(const Model& model) {
  Lines lines;
  Callbacks callbacks;
  callbacks.message = [&](MessageKind kind, std::string_view line) {
    if (kind == MessageKind::warning) lines.emplace_back(line);
  };
  EXPECT_EQ(solve(model, {}, callbacks).status, Status::optimal);
  return lines;
}

TEST(ExtremeNumbers, AnOrdinaryModelDrawsNoWarning) {
  ModelBuilder b;
  const int x = b.column(1e6, 0, 1e10), y = b.column(1e-3, -1e30, 1e20);
  b.at_least({{x, 1e7}, {y, 1}}, 1e9);
  b.at_least({{x, 1e-6}, {y, 1e-6}}, 0);
  b.at_most({}, 1);
  EXPECT_EQ(warnings(b.build()), Lines{});
}

TEST(ExtremeNumbers, NamesTheWidestRowsAndCountsTheRest) {
  ModelBuilder b;
  const int flow = b.column(1), open = b.binary(1);
  for (const double big : {1e9, 1e12, 10.0, 1e10, 1e11}) b.at_most({{flow, 1}, {open, -big}}, 0);
  Model model = b.build();
  model.row_names = {"a", "b", "c", "d", "e"};
  EXPECT_EQ(warnings(model), Lines{"accuracy may suffer from coefficients that differ by a factor of 1e9 or more: "
                                   "row 'b' (1 to 1e+12), row 'e' (1 to 1e+11), row 'd' (1 to 1e+10) and 1 more"});
}

TEST(ExtremeNumbers, EachKindHasOneLine) {
  ModelBuilder b;
  const int x = b.column(2e10), y = b.column(0, -1e15, 1e11);
  b.at_most({{x, 1e-11}, {y, 2e-11}}, 1);
  b.at_most({{x, 1}}, 3e12);
  EXPECT_EQ(warnings(b.build()),
            (Lines{"accuracy may suffer from coefficients above 1e10 or below 1e-10: row 0 (1e-11 to 2e-11)",
                   "accuracy may suffer from a side of magnitude above 1e10: row 1 (3e+12)",
                   "accuracy may suffer from a bound of magnitude above 1e10: column 1 (-1e+15)",
                   "accuracy may suffer from a cost of magnitude above 1e10: column 0 (2e+10)"}));
}

}  // namespace
}  // namespace farkas::testing
