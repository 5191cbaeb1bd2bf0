// Layouts, encodings and packing of MPS files, and their refusal.
#include <fmt/core.h>
#include <zlib.h>

#include "base/random.h"
#include "io/scratch.h"
#include "model/normalize.h"

namespace farkas {
namespace {

using MpsText = ScratchTest;

constexpr std::string_view kFixedFile =
    "NAME          two words\n"
    "* a comment\n"
    "ROWS\n"
    " N  COST\n"
    " G  MIN FAT\n"
    "COLUMNS\n"
    "    M 1       'MARKER'                 'INTORG'\n"
    "    MIX A     COST                 3   MIN FAT          1.5D1           CARD0008\n"
    "RHS\n"
    "              MIN FAT             10\n"
    "BOUNDS\n"
    " UP BND 1     MIX A                8\n"
    "ENDATA\n";

void expect_fixed_file(const Model& model) {
  EXPECT_EQ(model.name, "two words");
  EXPECT_EQ(model.column_names, std::vector<std::string>{"MIX A"});
  EXPECT_EQ(model.matrix.value, std::vector<double>{15});
  EXPECT_EQ(model.row_lower, std::vector<double>{10});
  EXPECT_EQ(model.column_upper, std::vector<double>{8});
  EXPECT_EQ(model.kinds, std::vector<ColumnKind>{ColumnKind::integer});
}

TEST_F(MpsText, AnyLineEndAndAByteOrderMark) {
  for (const std::string_view line_end : {"\n", "\r\n", "\r"}) {
    std::string text = "\xef\xbb\xbf";
    for (const char c : kFixedFile) text += c == '\n' ? line_end : std::string_view(&c, 1);
    expect_fixed_file(read(text));
    text.replace(text.find("  8"), 3, "8,5");
    EXPECT_EQ(refusal_of(text), "m.mps:12: '8,5' is not a number: write a decimal point, and no comma");
  }
}

TEST_F(MpsText, LayoutCanBeForced) {
  const char* const free_file = "rows\n\tn\tcost\ncolumns\na_long_name cost 1\nendata";
  EXPECT_EQ(read(free_file).column_names.at(0), "a_long_name");
  controls_.set("MPSFORMAT", 1);
  EXPECT_EQ(refusal_of(kFixedFile), "m.mps:5: expected a row's type and name, but the line has 3 fields");
  controls_.set("MPSFORMAT", 0);
  expect_fixed_file(read(kFixedFile));
  EXPECT_EQ(refusal_of(free_file), "m.mps:2: column 1 must be blank in fixed MPS");
}

TEST_F(MpsText, AccentedNamesInFixedColumns) {
  const auto with_name = [](std::string_view name) {
    std::string text(kFixedFile);
    for (int count = 0; count < 2; ++count) text.replace(text.find("MIX A"), 5, name);
    return text;
  };
  // Latin-1, UTF-8 aligned by characters, and UTF-8 aligned by bytes.
  for (const char* name : {"\xe9t\xe9 A", "\u00e9t\u00e9 A"}) {
    EXPECT_EQ(read(with_name(name)).column_names.at(0), "\u00e9t\u00e9 A");
  }
  EXPECT_EQ(read(with_name("\u00e9t A")).column_names.at(0), "\u00e9t A");
}

TEST_F(MpsText, DollarCommentsAndIndentedHeadings) {
  const Model model = read(
      " NAME t\n ROWS\n N o $ cost\n L $r\n COLUMNS\n x o 0 $ empty column\n y o 1 $r 2 $ two\n RHS\n b $r 3 $side\n"
      " BOUNDS\n UP b y 4 $ four\n ENDATA\n");
  EXPECT_EQ(model.matrix.value, std::vector<double>{2});
  EXPECT_EQ(model.row_upper, std::vector<double>{3});
  EXPECT_EQ(model.column_upper, (std::vector<double>{kInfinity, 4}));
}

TEST_F(MpsText, SenseInAnOpeningComment) {
  EXPECT_EQ(read("*SENSE:Maximize\nROWS\nENDATA").sense, Sense::maximize);
  EXPECT_EQ(warnings_.size(), 1);
  EXPECT_EQ(read("*SENSE:Minimize\nROWS\nENDATA").sense, Sense::minimize);
  EXPECT_EQ(read("*SENSE:Maximize\nOBJSENSE MIN\nROWS\nENDATA").sense, Sense::minimize);
}

TEST_F(MpsText, ASectionAfterTheEndWarns) {
  (void)read("ROWS\nENDATA\nSome notes\n");
  EXPECT_TRUE(warnings_.empty());
  (void)read("ROWS\nENDATA\n\nQUADOBJ\nENDATA\n");
  EXPECT_TRUE(warnings_.at(0).ends_with("m.mps:2: 'QUADOBJ' comes after ENDATA, so it is ignored"));
}

TEST_F(MpsText, Gzip) {
  for (const std::string_view member : {kFixedFile.substr(0, 50), kFixedFile.substr(50)}) {
    gzFile file = gzopen(path("packed").c_str(), "ab");
    gzwrite(file, member.data(), member.size());
    gzclose(file);
  }
  std::string packed = content("packed");
  expect_fixed_file(read(packed));
  EXPECT_EQ(refusal_of(packed.substr(0, packed.size() - 3)), "m.mps: the gzip data is truncated");
  packed[packed.size() - 6] ^= 1;
  EXPECT_EQ(refusal_of(packed), "m.mps: the gzip data is damaged (incorrect data check)");
}

TEST_F(MpsText, ManyNamesWithCommonBeginnings) {
  constexpr int kRows = 5000;
  const auto name = [](int i) { return fmt::format("{:r>{}}", i, i % 30 + 1); };
  Random random(2);
  std::string text = "ROWS\n";
  for (int i = 0; i < kRows; ++i) text += fmt::format(" E {}\n", name(i));
  text += "COLUMNS\n";
  std::vector<int> rows;
  for (int j = 0; j < kRows; ++j) {
    rows.push_back(random.below(kRows));
    text += fmt::format(" {} {} 1\n", name(j), name(rows.back()));
  }
  EXPECT_EQ(read(text + "ENDATA").matrix.index, rows);
}

TEST_F(MpsText, RefusalsNameTheLineAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {" y r NaN", "6: 'NaN' is not a number"},
      {" y r 1e999", "6: the coefficient '1e999' is infinite"},
      {" y q 1", "6: unknown row 'q'"},
      {" y r 1 o", "6: expected a column, then one or two pairs of row and value, but the line has 4 fields"},
      {" x r 1", "6: duplicate entry for column 'x' in row 'r'"},
      {" y r 1\n x o 1", "7: duplicate column 'x'"},
      {" m 'MARKER' 'SOSORG'", "6: unknown marker 'SOSORG'"},
      {"ROWS\n G r", "7: duplicate row 'r'"},
      {"ROWS\n X s", "7: unknown row type 'X'"},
      {"RHS\n b r 1 r 2", "7: duplicate RHS entry for row 'r'"},
      {"BOUNDS\n UP b z 1", "7: unknown column 'z'"},
      {"BOUNDS\n UP b x", "7: the UP bound of column 'x' has no value"},
      {"BOUNDS\n XX b x 1", "7: unknown bound type 'XX'"},
      {" y r 1\nQUADOBJ\n x y 1\n y x 1", "9: duplicate quadratic entry"},
      {"QCMATRIX r\n x x 1", "6: row 'r' is quadratic (QCMATRIX)"},
      {"QSECTION r\n x x 1", "6: row 'r' is quadratic (QSECTION)"},
      {"SOS\n x 1", "7: expected S1 or S2"},
      {"SOS\n S1 w\n x 1\n x 2", "9: duplicate member 'x' of set 'w'"},
      {"SETS\n S1 w\n v x 1", "8: unknown set 'v'"},
      {"INDICATORS\n IF r x 2", "7: an indicator's value must be 0 or 1"},
      {"OBJSENSE\n MAXI", "7: OBJSENSE must be MIN or MAX"},
      {"BONDS", "6: unknown section 'BONDS'"},
  };
  for (const auto& [lines, expected] : cases) {
    const std::string message = refusal_of("ROWS\n N o\n L r\nCOLUMNS\n x r 1\n" + lines + "\nENDATA\n");
    EXPECT_TRUE(message.starts_with("m.mps:" + expected)) << message;
  }
}

TEST_F(MpsText, OtherFilesAreRefused) {
  EXPECT_EQ(refusal_of(" \n"), "m.mps: the file is empty");
  EXPECT_EQ(refusal_of("\xff\xfeN"), "m.mps:1: the UTF-16 text is truncated");
  EXPECT_TRUE(refusal_of(std::string(9, '\0')).starts_with("m.mps: the file holds binary data"));
  EXPECT_TRUE(refusal_of("a,b\n1,2\n").starts_with("m.mps:1: expected an MPS section such as ROWS, or the Min"));
  EXPECT_TRUE(refusal([&] { return read_model(path("absent")); }).starts_with("absent: cannot open"));
  EXPECT_TRUE(refusal([&] { return read_model(path(".")); }).starts_with(".: cannot read"));
}

TEST_F(MpsText, EveryTruncationIsRefused) {
  for (std::size_t size = 1; size + 1 < kFixedFile.size(); ++size) {
    const std::string message = refusal_of(kFixedFile.substr(0, size));
    EXPECT_TRUE(message.starts_with("m.mps:")) << message;
    EXPECT_TRUE(size <= kFixedFile.find("RHS") || message.ends_with("it is truncated")) << message;
  }
}

TEST_F(MpsText, DamagedFilesAreRefusedOrConsistent) {
  const std::string sound =
      "NAME t\nROWS\n N o\n L r\n E s\nCOLUMNS\n x o 1 r 2\n y s 3\nRHS\n b r 1\nRANGES\n s 2\nBOUNDS\n BV b x\n"
      " PI b y 3\nQUADOBJ\n x y 1\nSOS\n S1 w\n x:1\n y 2\nINDICATORS\n IF r x 1\nENDATA\n";
  constexpr std::string_view kLetters = " \n\t\r:'*-.01xyrsoSN\xff";
  Random random(3);
  int accepted = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    std::string text = sound;
    text.replace(random.below(size_of(text)), random.below(4), random.below(2),
                 kLetters[random.below(size_of(kLetters))]);
    Model model;
    const std::string message = refusal([&] { model = read(text); });
    if (message != "accepted") {
      ASSERT_TRUE(message.starts_with("m.mps:")) << message;
      continue;
    }
    ++accepted;
    // What the sets and indicators mean is for validation to judge. Their indices are the reader's duty.
    for (const Indicator& indicator : model.indicators) ASSERT_LT(indicator.row, model.rows());
    for (const OrderedSet& set : model.sets) ASSERT_EQ(set.columns.size(), set.weights.size());
    model.sets.clear();
    model.indicators.clear();
    ASSERT_NO_THROW(validate(model)) << text;
  }
  EXPECT_GT(accepted, 100);
}

TEST_F(MpsText, ReadingCanBeStopped) {
  const std::string file = write("m.mps", std::string(100000, '\n') + "ROWS\nENDATA\n");
  const auto outcome = [&](const Callbacks& callbacks) {
    try {
      (void)read_model(file, controls_, callbacks);
    } catch (const ReadingStopped& stop) {
      return stop.status();
    }
    return Status::optimal;
  };
  Callbacks callbacks;
  callbacks.interrupted = [polls = 0]() mutable { return ++polls > 5; };  // By then the lines are being parsed.
  EXPECT_EQ(outcome(callbacks), Status::interrupted);
  controls_.set("TIMELIMIT", 0.0);
  EXPECT_EQ(outcome({}), Status::limit);
}

}  // namespace
}  // namespace farkas
