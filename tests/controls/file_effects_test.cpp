// The controls and attributes of reading that `tests/io` does not cover.
#include <gtest/gtest.h>

#include "farkas/solve.h"
#include "io/scratch.h"

namespace farkas {
namespace {

using FileControls = ScratchTest;

constexpr const char* kTwoVectors =
    "* first\nROWS\n N c\n G r\nCOLUMNS\n x c 1 r 1\n* second\r\nRHS\n low r 1\n high r 2\nRANGES\n wide r 5\n"
    "BOUNDS\n UP cap x 9\nENDATA\n";

TEST_F(FileControls, TheAttributesNameTheVectorsThatWereRead) {
  const Attributes attributes = solve(read(kTwoVectors)).attributes;
  EXPECT_EQ(attributes.get("RHSNAME"), Value("low"));
  EXPECT_EQ(attributes.get("RANGENAME"), Value("wide"));
  EXPECT_EQ(attributes.get("BOUNDNAME"), Value("cap"));
  controls_.set("MPSRHSNAME", "high");
  EXPECT_EQ(solve(read(kTwoVectors)).attributes.get("RHSNAME"), Value("high"));
}

TEST_F(FileControls, MpsechoLogsTheComments) {
  controls_.set("MPSRHSNAME", "low");
  read(kTwoVectors);
  EXPECT_TRUE(warnings_.empty());
  controls_.set("MPSECHO", 1);
  read(kTwoVectors);
  EXPECT_EQ(warnings_, (std::vector<std::string>{"* first", "* second"}));
}

TEST_F(FileControls, MpserrignorePassesOverThatManyEntries) {
  const char* const text = "ROWS\n N c\n G r\nCOLUMNS\n x c 1 s 1\n x r 2\nRHS\n b r 4\nBOUNDS\n UP b y 1\nENDATA\n";
  EXPECT_EQ(refusal_of(text), "m.mps:5: unknown row 's'");
  controls_.set("MPSERRIGNORE", 1);
  EXPECT_EQ(refusal_of(text), "m.mps:10: unknown column 'y'");
  controls_.set("MPSERRIGNORE", 2);
  EXPECT_EQ(solve(read(text)).objective, 2);
  EXPECT_TRUE(
      warnings_.at(0).ends_with(":5: unknown row 's'; passed over, as MPSERRIGNORE allows (and 1 more like it)"));
  EXPECT_NE(refusal_of(std::string("OBJSENSE\n MOST\n") + text).find("OBJSENSE"), std::string::npos);
}

TEST_F(FileControls, MpserrignoreLosesNoLineToTheWrongLayout) {
  controls_.set("MPSERRIGNORE", 100);
  const Model model = read("ROWS\n N  c\n G  my row\nCOLUMNS\n    x         my row    2\nENDATA\n");
  EXPECT_EQ(model.row_names, std::vector<std::string>{"my row"});
  EXPECT_TRUE(warnings_.empty());
}

}  // namespace
}  // namespace farkas
