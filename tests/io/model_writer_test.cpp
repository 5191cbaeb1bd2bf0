#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <tuple>

#include "base/random.h"
#include "farkas/solve.h"
#include "io/model_data.h"
#include "io/scratch.h"
#include "support/model_builder.h"
#include "support/random_mip.h"

namespace farkas {
namespace {

using Names = std::vector<std::string>;
using Numbers = std::vector<double>;
using enum ColumnKind;
using enum ModelFormat;

class ModelWriter : public ScratchTest {
 protected:
  std::string text_of(const Model& model, const WriteOptions& options) {
    warnings_.clear();
    write_model(path("out"), model, options, collecting_callbacks());
    return content("out");
  }
  Model reread(const Model& model, const WriteOptions& options) { return read(text_of(model, options)); }
};

Model small_model() {
  testing::ModelBuilder b;
  const int x = b.column(1.0 / 3, -kInfinity, -2), n = b.integer(-1, 0, kInfinity),
            s = b.column(0, 2, 9, semi_continuous);
  b.maximize();
  b.offset(7);
  b.row(1, {{x, -1}, {n, 2.5}}, 4);
  b.equal({{n, 1}, {s, 1}}, 3);
  b.hessian(x, x, -2);
  b.hessian(x, n, 1);
  b.ordered_set(1, {{n, 1}, {s, 2}});
  Model model = b.build();
  model.name = "small";
  model.objective_name = "gain";
  model.column_names = {"x", "n", "s"};
  model.row_names = {"band", "sum"};
  return model;
}

TEST_F(ModelWriter, MpsText) {
  EXPECT_EQ(text_of(small_model(), {}), R"(NAME          small
OBJSENSE
    MAX
ROWS
 N  gain
 G  band
 E  sum
COLUMNS
    x         gain      0.3333333333333333 band  -1
    MARKER    'MARKER'                 'INTORG'
    n         gain      -1             band      2.5
    n         sum       1
    MARKER    'MARKER'                 'INTEND'
    s         sum       1
RHS
    RHS       gain      -7             band      1
    RHS       sum       3
RANGES
    RNG       band      3
BOUNDS
 MI BND       x
 UP BND       x         -2
 LO BND       n         0
 PL BND       n
 LO BND       s         2
 SC BND       s         9
QUADOBJ
    x         x         -2
    x         n         0.5
SOS
 S1 SET1
    n                   1
    s                   2
ENDATA
)");
}

TEST_F(ModelWriter, LpText) {
  EXPECT_EQ(text_of(small_model(), {.format = lp, .full_precision = false}), R"(\Problem name: small
Maximize
 gain: 0.333333333333 x - n + 0 s + [ - 2 x ^ 2 + x * n ] / 2 + 7
Subject To
 band: - x + 2.5 n >= 1
 \ upper side of the row above
 band_upper: - x + 2.5 n <= 4
 sum: n + s = 3
Bounds
 -inf <= x <= -2
 0 <= n <= +inf
 2 <= s <= 9
Generals
 n
Semi-continuous
 s
SOS
 SET1: S1:: n:1 s:2
End
)");
}

TEST_F(ModelWriter, OneEntryPerLine) {
  EXPECT_NE(text_of(small_model(), {.one_entry_per_line = true}).find(" n         gain      -1\n    n         band"),
            std::string::npos);
  EXPECT_NE(text_of(small_model(), {.format = lp, .one_entry_per_line = true}).find(" sum: n\n   + s = 3\n"),
            std::string::npos);
}

TEST_F(ModelWriter, EveryKindWithEveryBound) {
  const Numbers bounds = {-kInfinity, -2.5, 0, 1, 1e19, kInfinity};
  testing::ModelBuilder b;
  for (const double lower : bounds) {
    for (const double upper : bounds) {
      for (const ColumnKind kind : {continuous, integer, semi_continuous, semi_integer})
        b.column(0, lower, upper, kind);
      b.partial_integer(0, lower, upper, 4);
    }
  }
  for (const ModelFormat format : {mps, lp}) {
    EXPECT_EQ(data_of(reread(b.build(), {.format = format})), data_of(b.build()));
    EXPECT_EQ(warnings_, Names{});
  }
}

TEST_F(ModelWriter, RandomModelsReadBackExactly) {
  for (int seed = 0; seed < 60; ++seed) {
    Model model = testing::random_mip(seed);
    Random random(seed);
    for (double& a : model.matrix.value) a *= std::pow(7.0, random.below(41) - 20);
    for (const ModelFormat format : {mps, lp}) {
      ASSERT_EQ(data_of(reread(model, {.format = format, .one_entry_per_line = seed % 2 == 0})), data_of(model))
          << seed;
    }
  }
}

TEST_F(ModelWriter, OddRows) {
  testing::ModelBuilder b;
  EXPECT_EQ(data_of(reread(b.build(), {})), data_of(b.build()));
  b.row(-kInfinity, {}, kInfinity);
  b.row(-1e10, {}, 0.1);
  b.row(-0.1, {}, 1e10);
  b.at_least({}, kInfinity);
  b.at_most({}, -kInfinity);
  for (const ModelFormat format : {mps, lp})
    EXPECT_EQ(data_of(reread(b.build(), {.format = format})), data_of(b.build()));
}

TEST_F(ModelWriter, CrossedSidesTakeTwoRowsInMps) {
  testing::ModelBuilder b;
  const int x = b.binary(1);
  b.indicator(b.row(3, {{x, 5}}, 2), x);
  EXPECT_EQ(data_of(reread(b.build(), {.format = lp})), data_of(b.build()));
  const Model model = reread(b.build(), {});
  EXPECT_EQ(model.row_lower, (Numbers{3, -kInfinity}));
  EXPECT_EQ(model.row_upper, (Numbers{kInfinity, 2}));
  EXPECT_EQ(model.matrix.value, (Numbers{5, 5}));
  EXPECT_EQ(model.indicators.size(), 2);
}

TEST_F(ModelWriter, AwkwardNamesAreRewrittenApart) {
  const Names names = {"a b", "a_b",      "a_b",     "",     "C4",     "12",   "x[1]",
                       "end", "inflow",   "caf\xe9", "a\nb", "$x",     "RHS",  "BND",
                       "OBJ", "'MARKER'", "S1",      "x+y",  "\u00a0", "free", std::string(70000, 'n')};
  testing::ModelBuilder b;
  for (int k = 0; k < size_of(names); ++k) {
    const int j = b.integer(k, -kInfinity, k);
    b.row(k, {{j, 1}}, 2 * k + 1);
    b.ordered_set(1, {{j, 1}});
  }
  Model model = b.build();
  model.name = "two\nlines";
  model.column_names = model.row_names = names;
  for (int k = 0; k < size_of(names); ++k) model.sets[k].name = names[k];

  const std::vector<std::pair<ModelFormat, Names>> cases = {
      {mps, {"a_b_2", "a_b", "a_b_3", "C4_2", "C4", "12", "x[1]", "end", "inflow", "caf\u00e9", "a_b_4", "_$x"}},
      {lp, {"a_b_2", "a_b", "a_b_3", "C4_2", "C4", "_12", "x(1)", "_end", "_inflow", "caf\u00e9", "a_b_4", "$x"}}};
  for (const auto& [format, expected] : cases) {
    const std::string text = text_of(model, {.format = format});
    ASSERT_EQ(warnings_.size(), 1);
    EXPECT_NE(warnings_[0].find("'a b' as 'a_b_2'"), std::string::npos) << warnings_[0];
    Model again = read(text);
    EXPECT_EQ(data_of(again), data_of(model));
    EXPECT_EQ(again.name, "two lines");
    again.column_names.resize(expected.size());
    EXPECT_EQ(again.column_names, expected);
  }
}

TEST_F(ModelWriter, NamesAtTheLimitStayWithinIt) {
  const std::string longest(65535, 'n');
  testing::ModelBuilder b;
  for (int k = 0; k < 3; ++k) b.row(2, {{b.column(k), 1}}, 1);
  Model model = b.build();
  model.column_names = model.row_names = {longest, longest, '$' + longest.substr(1)};
  const Model again = reread(model, {});
  EXPECT_EQ(again.cost, (Numbers{0, 1, 2}));
  EXPECT_EQ(again.rows(), 6);
  EXPECT_TRUE(again.column_names[0] == longest);
}

TEST_F(ModelWriter, HessianAtBothEndsOfTheRange) {
  testing::ModelBuilder b;
  const int x = b.column(0), y = b.column(0), z = b.column(0);
  for (const auto& [i, j, a] : {std::tuple(x, y, 1.7e308), {x, z, 5e-324}, {z, z, 1.5e-323}}) {
    b.hessian(i, j, a);
    if (i != j) b.hessian(j, i, a);
  }
  for (const ModelFormat format : {mps, lp}) {
    EXPECT_EQ(data_of(reread(b.build(), {.format = format})), data_of(b.build()));
  }
}

TEST_F(ModelWriter, ScalingThatWouldOverflowIsLeftOut) {
  testing::ModelBuilder b;
  const int x = b.column(1.7e308), y = b.column(1);
  b.at_most({{x, 1e-3}, {y, 1e3}}, 1);
  EXPECT_EQ(data_of(reread(b.build(), {.scaled = true})), data_of(b.build()));
}

TEST_F(ModelWriter, ScrambledNames) {
  Model model = small_model();
  model.sets[0].name = "choice";
  for (const ModelFormat format : {mps, lp}) {
    const std::string text = text_of(model, {.format = format, .scrambled_names = true});
    for (const char* name : {"small", "gain", "band", "sum", "choice"}) EXPECT_EQ(text.find(name), std::string::npos);
    EXPECT_EQ(read(text).column_names, (Names{"C1", "C2", "C3"}));
  }
}

TEST_F(ModelWriter, ScalingKeepsTheOptimumAndTheIntegers) {
  // With x = 4000 u: the least of -4 u - 3 n with u + n <= 4.5, u - n <= 1 and u <= 2.25 is -15, at (2.25, 2) or (1.5,
  // 3).
  testing::ModelBuilder b;
  const int x = b.column(-1e-3, 0, 9000), n = b.integer(-3, 0, 10);
  b.at_most({{x, 250}, {n, 1e6}}, 4.5e6);
  b.at_most({{x, 2.5e-7}, {n, -1e-3}}, 1e-3);
  const Model scaled = reread(b.build(), {.scaled = true});
  const auto [least, greatest] = std::ranges::minmax(scaled.matrix.value, {}, [](double a) { return std::abs(a); });
  EXPECT_LT(std::abs(greatest / least), 1e3);
  EXPECT_EQ(scaled.column_upper.at(n), 10);
  EXPECT_NEAR(solve(scaled).objective.value(), -15, 1e-9);
}

TEST_F(ModelWriter, ScalingMovesTheHessianWithItsColumn) {
  testing::ModelBuilder b;
  const int x = b.column(1, 0, 1), y = b.column(1, 0, 9e19);
  b.at_most({{x, 1e-3}, {y, 1e3}}, 1);
  b.hessian(x, x, 2);
  const Model scaled = reread(b.build(), {.scaled = true});
  const double unit = scaled.cost.at(x);
  EXPECT_NE(unit, 1);
  EXPECT_EQ(scaled.column_upper, (Numbers{1 / unit, 9e19}));
  EXPECT_EQ(scaled.hessian.value, Numbers{2 * unit * unit});
}

TEST_F(ModelWriter, PacksForGzAndRefusesAnInvalidModel) {
  Model model = small_model();
  write_model(path("m.mps.gz"), model);
  EXPECT_TRUE(content("m.mps.gz").starts_with("\x1f\x8b"));
  model.cost[0] = std::nan("");
  EXPECT_EQ(refusal([&] { write_model(path("m.mps.gz"), model); }), "the cost of column 'x' is nan");
  EXPECT_EQ(read_model(path("m.mps.gz")).cost, small_model().cost);
}

}  // namespace
}  // namespace farkas
