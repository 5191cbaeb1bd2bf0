#include <fmt/core.h>

#include "base/random.h"
#include "io/model_data.h"
#include "io/scratch.h"
#include "model/normalize.h"
#include "support/model_builder.h"

namespace farkas {
namespace {

using Names = std::vector<std::string>;
using Numbers = std::vector<double>;
using enum ColumnKind;

class LpFile : public ScratchTest {
 protected:
  LpFile() { file_name_ = "m.lp"; }
};

constexpr std::string_view kCplexFile = R"(\Problem name: all parts
MAXIMIZE
 gain: 2 + 3x - y + x - [ 2 x ^ 2 - 6 x * y
   + y*y + y * x ]/2 - 0.5 \ + 100 x
Subject To
 cap: x + 2e1y + 1 <= 8 + 1
 - x + - 2 * y => -4
 band: -1 <= x - y + 1 <= 5
 3 > z
 b = 0 -> x + z = 2
 empty: >= -1
Lazy Constraints
 late: z - z + b =< 1e30
Bounds
 y Free
 -INF <= x <= 4
 9 >= z >= 2
Binary
 b
General
 z
Semi-Continuous
 z
SOS
 first: S2:: x:1 y : 2
   z:-3
 S1 :: b:1 x:0
End
Anything may follow.
)";

TEST_F(LpFile, CplexDialect) {
  testing::ModelBuilder b;
  const int x = b.column(4, -kInfinity, 4), y = b.column(-1, -kInfinity), z = b.column(0, 2, 9, semi_integer);
  const int binary = b.binary(0);
  b.maximize();
  b.offset(1.5);
  b.hessian(x, x, -2);
  b.hessian(x, y, 2.5);
  b.hessian(y, x, 2.5);
  b.hessian(y, y, -1);
  b.at_most({{x, 1}, {y, 20}}, 8);
  b.at_least({{x, -1}, {y, -2}}, -4);
  b.row(-2, {{x, 1}, {y, -1}}, 4);
  b.at_most({{z, 1}}, 3);
  b.indicator(b.equal({{x, 1}, {z, 1}}, 2), binary, false);
  b.at_least({}, -1);
  b.at_most({{binary, 1}}, kInfinity);
  b.ordered_set(2, {{x, 1}, {y, 2}, {z, -3}});
  b.ordered_set(1, {{binary, 1}, {x, 0}});

  const Model model = read(kCplexFile);
  EXPECT_EQ(data_of(model), data_of(b.build()));
  EXPECT_EQ(model.name, "all parts");
  EXPECT_EQ(model.objective_name, "gain");
  EXPECT_EQ(model.column_names, (Names{"x", "y", "z", "b"}));
  EXPECT_EQ(model.row_names, (Names{"cap", "R2", "band", "R4", "R5", "empty", "late"}));
  EXPECT_EQ(model.sets.at(0).name, "first");
  EXPECT_EQ(warnings_, Names{});
}

TEST_F(LpFile, XpressDialect) {
  const Model model = read(
      "min a + b + c + d + e + f + g\nsuch that:\n order: 0 a + 2 b - c = S2\n R2: a + b >= 1\n c >= 2\n"
      "s.i.\n a >= 3 b\ns.c.\n c >= 2.5\np.i.\n d >= 5\nints e f\ngens g\nbounds\n a <= 9\n 2 <= b <= 3\n f <= 7\nend");
  EXPECT_EQ(model.kinds,
            (std::vector{semi_integer, semi_integer, semi_continuous, partial_integer, integer, integer, integer}));
  EXPECT_EQ(model.column_lower, (Numbers{3, 2, 2.5, 0, 0, 0, 0}));
  EXPECT_EQ(model.column_upper, (Numbers{9, 3, kInfinity, kInfinity, 1, 7, kInfinity}));
  EXPECT_EQ(model.partial_limit.at(3), 5);
  EXPECT_EQ(model.row_names, (Names{"R2", "R2_2"}));
  EXPECT_EQ(model.sets.at(0).type, 2);
  EXPECT_EQ(model.sets.at(0).weights, (Numbers{0, 2, -1}));
}

TEST_F(LpFile, DoubtfulBoundsWarn) {
  struct Case {
    std::string lines;
    double lower;
    double upper;
    ColumnKind kind;
    std::string warning;
  };
  const std::vector<Case> cases = {
      {"Bounds\n x <= -2", 0, -2, continuous, "m.lp:3: column 'x' has a negative upper bound"},
      {"Bounds\n x <= 2\n x <= 3", 0, 3, continuous, "m.lp:4: duplicate bound for column 'x'"},
      {"Bounds\n -1 <= x <= 5\nBin\n x", 0, 1, integer, "m.lp:5: the bounds of the binary column 'x' are cut"},
      {"Integers\n x", 0, 1, integer, "m.lp:3: column 'x' is under Integers and has no bounds"},
      {"Integers\n x\nBounds\n x >= 2", 2, kInfinity, integer, "m.lp:5: column 'x' is under Integers"},
      {"Semis\n x >= 4\nBounds\n x >= 1", 4, kInfinity, continuous, "m.lp:5: column 'x' has both a threshold"},
      {"Generals\n xx", 0, kInfinity, continuous, "m.lp:3: column 'xx' is in neither the objective nor a row"},
      {"End\nGenerals\n x", 0, kInfinity, continuous, "m.lp:3: 'Generals' comes after End"},
      {"st\n x/2 >= 1", 0, kInfinity, continuous, "m.lp:3: 'x/2' is read as the name of one column"},
      {"st\n x\u2013y >= 1", 0, kInfinity, continuous, "m.lp:3: 'x\u2013y' is read as the name of one column"},
  };
  for (const Case& expected : cases) {
    SCOPED_TRACE(expected.lines);
    const Model model = read("Min x\n" + expected.lines + "\nEnd\n");
    EXPECT_EQ(model.column_lower.at(0), expected.lower);
    EXPECT_EQ(model.column_upper.at(0), expected.upper);
    EXPECT_EQ(model.kind(0), expected.kind);
    ASSERT_EQ(warnings_.size(), 1);
    EXPECT_NE(warnings_[0].find(expected.warning), std::string::npos) << warnings_[0];
  }
}

TEST_F(LpFile, NamesThatLookLikeSomethingElse) {
  const Model model = read(
      "Minimize\n max: gen + bin + end + st + 2e + inflow + x[1,-2] + [x[1,-2]^2]/2\nSubject To\n"
      " bounds: gen >= 1\n 1-a.b : bin >= 1\nst + end >= 1\n end\n >= 3\n"
      "Bounds\nend free\nbin <= 4\nGenerals\ngen\n bin\nend\nEnd\n");
  EXPECT_EQ(model.objective_name, "max");
  EXPECT_EQ(model.column_names, (Names{"gen", "bin", "end", "st", "e", "inflow", "x[1,-2]"}));
  EXPECT_EQ(model.row_names, (Names{"bounds", "1-a.b", "R3", "R4"}));
  EXPECT_EQ(model.kinds, (std::vector{integer, integer, integer, continuous, continuous, continuous, continuous}));
  EXPECT_EQ(model.column_lower.at(2), -kInfinity);
  EXPECT_EQ(model.column_upper.at(1), 4);
  EXPECT_EQ(model.hessian.index, std::vector{6});
}

TEST_F(LpFile, OnlyEqualRowsAreJoinedIntoARange) {
  const auto rows = [&](std::string_view second) {
    return read(fmt::format("min\nst\n x + y >= 1\n\\ upper side of the row above\n {}\nbin\n b\nend", second))
        .row_upper;
  };
  EXPECT_EQ(rows("y + x <= 3"), Numbers{3});
  for (const char* other : {"x + 2 y <= 3", "x <= 3", "x + y + b <= 3", "x + y = 3", "b = 1 -> x + y <= 3"}) {
    EXPECT_EQ(rows(other), (Numbers{kInfinity, 3})) << other;
  }
}

TEST_F(LpFile, RefusalsNameTheLineAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {" 2,5 x >= 1", "5: '2,5' is not a number: write a decimal point, and no comma"},
      {" x >= 1,000.5", "5: '1,000.5' is not a number"},
      {" x + 1.2.3 y >= 1", "5: '1.2.3' is not a number"},
      {" x + NaN y >= 1", "5: 'NaN' is not a number"},
      {" x + 1e999 y\n >= 1", "5: the coefficient of 'y' is infinite"},
      {" x + inf >= 1", "5: a term of the row is infinite"},
      {" x y >= 1", "5: expected +, -, <=, >= or =, but found 'y'"},
      {" x >= y", "5: expected a number, but found 'y'"},
      {" x >= 2 y", "5: 'y' stands after the row's right side"},
      {" x >= 1 000", "5: expected the end of the row, but found '000'"},
      {" x >= 1;", "5: expected the end of the row, but found ';'"},
      {" x + y\n s: x >= 1", "6: expected +, -, <=, >= or =, but found 's'"},
      {" 1 <= x >= 0", "5: the two relations of a range"},
      {" r: x <= 4", "5: duplicate row 'r'"},
      {" q: x + [ x ^ 2 ] <= 4", "5: row 'q' is quadratic"},
      {" x * y <= 4", "5: a product of columns belongs in the objective"},
      {" y = 2 -> x <= 4", "5: an indicator's value must be 0 or 1"},
      {" w: x + 2 x = S1", "5: duplicate member 'x' of set 'w'"},
      {"SOS\n w: S3:: x:1", "6: expected S1:: or S2::"},
      {"SOS\n S1:: x 1", "6: expected a set's member"},
      {"Bounds\n x\n y <= 1", "6: expected <=, >=, = or free after 'x'"},
      {"Bounds\n 2 x <= 1", "6: expected <=, >= or =, but found 'x'"},
      {"Bounds:\n x >= -1", "5: 'Bounds' may be a label or a section"},
      {"Generals x Binaries y", "5: the keyword 'Binaries' must start a line"},
      {" x + Bin >= 1\nGenerals\nBin\ny", "7: 'Bin' may be a column or a section"},
      {"Partial integer\n x 3", "6: expected >= and the limit"},
      {"Semis\n x\np.i.\n x >= 3", "8: column 'x' cannot be both"},
      {"General Constraints\n x = MAX ( y )", "5: the section 'General Constraints' is not supported"},
      {"Maximize\n x", "5: there can be only one objective"},
      {"Subject To", "5: 'Subject To' must come straight after the objective"},
  };
  for (const auto& [lines, expected] : cases) {
    const std::string message = refusal_of("Minimize\n x + y\nSubject To\n r: x >= 1\n" + lines + "\nEnd\n");
    EXPECT_TRUE(message.starts_with("m.lp:" + expected)) << message;
  }
  EXPECT_EQ(refusal_of("Min [ x^2 ]\nEnd"), "m.lp:2: expected / 2 after ], but found 'End'");
  EXPECT_EQ(refusal_of("Min [ 1e308 x^2\n + 1e308 x^2 ]/2\nEnd"),
            "m.lp:2: the coefficient of the product of 'x' and 'x' is infinite");
  EXPECT_EQ(refusal_of("Min [ x^3 ]/2\nEnd"), "m.lp:1: expected the exponent 2, but found '3'");
  EXPECT_EQ(refusal_of("\\ a\nMinimze x\nEnd"), "m.lp:2: expected Minimize or Maximize, but found 'Minimze'");
  EXPECT_TRUE(refusal_of("max: 3 x;\nc: x <= 4;\n").starts_with("m.lp:1: this is lp_solve's own LP format"));
}

TEST_F(LpFile, NoTruncationPassesInSilence) {
  for (std::size_t size = 1; size < kCplexFile.find("End") + 3; ++size) {
    const std::string_view text = kCplexFile.substr(0, size);
    const std::string message = refusal_of(text);
    if (message != "accepted") continue;
    ASSERT_TRUE(text.ends_with('\n')) << text;
    ASSERT_FALSE(warnings_.empty()) << text;
    EXPECT_TRUE(warnings_[0].ends_with("without End, so it may be truncated")) << text;
  }
}

TEST_F(LpFile, DamagedFilesAreRefusedOrConsistent) {
  constexpr std::string_view kLetters = " \n\r:[]*^/+-<>=.\\01exS\xff";
  Random random(4);
  int accepted = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    std::string text(kCplexFile);
    text.replace(random.below(size_of(text)), random.below(4), random.below(2),
                 kLetters[random.below(size_of(kLetters))]);
    Model model;
    const std::string message = refusal([&] { model = read(text); });
    if (message != "accepted") {
      ASSERT_TRUE(message.starts_with("m.lp:")) << message;
      continue;
    }
    ++accepted;
    // Whether an indicator's column is binary is for validation to judge.
    for (const Indicator& indicator : model.indicators) ASSERT_LT(indicator.row, model.rows());
    model.indicators.clear();
    ASSERT_NO_THROW(validate(model)) << text;
  }
  EXPECT_GT(accepted, 100);
}

TEST_F(LpFile, ReadingCanBeStoppedWithinALine) {
  std::string text = "min x";
  for (int term = 0; term < 50000; ++term) text += "+x";
  Callbacks callbacks;
  callbacks.interrupted = [polls = 0]() mutable { return ++polls > 5; };  // By then the line is being parsed.
  EXPECT_THROW((void)read_model(write("m.lp", text + "\nend"), controls_, callbacks), ReadingStopped);
}

}  // namespace
}  // namespace farkas
