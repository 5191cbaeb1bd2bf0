// What each section of an MPS file means.
#include "io/scratch.h"

namespace farkas {
namespace {

using Numbers = std::vector<double>;
using Indices = std::vector<int>;
using Names = std::vector<std::string>;

class MpsSections : public ScratchTest {
 protected:
  /// A model with the rows r, s and the columns x, y and, between integer markers, k.
  Model read_with(const std::string& sections) {
    return read(
        "ROWS\n N obj\n L r\n G s\nCOLUMNS\n x obj 1 r 2\n y s 3\n m 'MARKER' 'INTORG'\n k r 4 s 5\n"
        " m 'MARKER' 'INTEND'\n" +
        sections + "ENDATA\n");
  }
};

TEST_F(MpsSections, MatrixSidesAndConstant) {
  const Model model = read_with("RHS\n rhs r 7 obj 2.5\n");
  EXPECT_EQ(model.cost, (Numbers{1, 0, 0}));
  EXPECT_EQ(model.offset, -2.5);
  EXPECT_EQ(model.matrix.rows, 2);
  EXPECT_EQ(model.matrix.start, (Indices{0, 1, 2, 4}));
  EXPECT_EQ(model.matrix.index, (Indices{0, 1, 0, 1}));
  EXPECT_EQ(model.matrix.value, (Numbers{2, 3, 4, 5}));
  EXPECT_EQ(model.row_lower, (Numbers{-kInfinity, 0}));
  EXPECT_EQ(model.row_upper, (Numbers{7, kInfinity}));
  EXPECT_EQ(model.column_upper, (Numbers{kInfinity, kInfinity, 1}));
  EXPECT_EQ(model.column_names, (Names{"x", "y", "k"}));
  EXPECT_EQ(model.row_names, (Names{"r", "s"}));
  EXPECT_TRUE(warnings_.empty());
}

TEST_F(MpsSections, SignOfARangeMattersOnlyForEquations) {
  const Model model = read(
      "ROWS\n N o\n L a\n G b\n E c\n E d\n E e\n L f\nCOLUMNS\nRANGES\n a -2 b -3\n c 4 d -5\n f 1e30\n"
      "RHS\n a 10 b 10\n c 10 d 10\n e 10 f 1e30\nENDATA\n");
  EXPECT_EQ(model.row_lower, (Numbers{8, 10, 10, 5, 10, -kInfinity}));
  EXPECT_EQ(model.row_upper, (Numbers{10, 13, 14, 10, 10, kInfinity}));
}

TEST_F(MpsSections, EveryBoundType) {
  using enum ColumnKind;
  struct Case {
    std::string lines;
    int column;
    double lower;
    double upper;
    ColumnKind kind;
  };
  const std::vector<Case> cases = {
      {" UP b x 4\n", 0, 0, 4, continuous},
      {" up x 1e20\n", 0, 0, kInfinity, continuous},
      {" LO b x -4\n", 0, -4, kInfinity, continuous},
      {" FX b x -4\n", 0, -4, -4, continuous},
      {" FR x\n", 0, -kInfinity, kInfinity, continuous},
      {" UP b x 4\n MI b x\n", 0, -kInfinity, 4, continuous},
      {" UP b x 4\n PL b x 0\n", 0, 0, kInfinity, continuous},
      {" UP b x -4\n", 0, -kInfinity, -4, continuous},
      {" UP b x -4\n LO b x 0\n", 0, 0, -4, continuous},
      {" BV b x\n", 0, 0, 1, integer},
      {" BV x 1\n", 0, 0, 1, integer},
      {" LI b x 2\n", 0, 2, kInfinity, integer},
      {" UI b x 9\n", 0, 0, 9, integer},
      {" LO b k 2\n", 2, 2, kInfinity, integer},
      {" LO b x 2\n SC b x 9\n", 0, 2, 9, semi_continuous},
      {" SC b x\n", 0, 0, kInfinity, semi_continuous},
      {" SC k 9\n", 2, 0, 9, semi_integer},
      {" SI b x 9\n", 0, 0, 9, semi_integer},
      {" PI b x 9\n", 0, 0, kInfinity, partial_integer},
  };
  for (const Case& c : cases) {
    SCOPED_TRACE(c.lines);
    const Model model = read_with("BOUNDS\n" + c.lines);
    EXPECT_EQ(model.column_lower[c.column], c.lower);
    EXPECT_EQ(model.column_upper[c.column], c.upper);
    EXPECT_EQ(model.kind(c.column), c.kind);
  }
  EXPECT_EQ(read_with("BOUNDS\n PI b y 9\n").partial_limit, (Numbers{0, 9, 0}));
}

TEST_F(MpsSections, WarningsOfOneKindAreGathered) {
  read_with("BOUNDS\n UP b x -1\n UP b y -1\n");
  ASSERT_EQ(warnings_.size(), 1U);
  EXPECT_NE(warnings_[0].find("m.mps:12: column 'x' has a negative upper bound"), std::string::npos);
  EXPECT_TRUE(warnings_[0].ends_with("(and 1 more like it)"));
}

TEST_F(MpsSections, Sense) {
  for (const char* text : {"OBJSENSE MAX\n", "OBJSENSE\n    MAXIMIZE\n", "objsense\nmaximise\n"}) {
    EXPECT_EQ(read_with(text).sense, Sense::maximize) << text;
  }
  EXPECT_EQ(read_with("OBJSENSE\n MIN\n").sense, Sense::minimize);
}

TEST_F(MpsSections, ChoiceOfObjective) {
  const std::string body = "ROWS\n N a\n N b\n L r\nCOLUMNS\n x a 1 b 2\n x r 3\nRHS\n rhs a 10 b 20\n";
  EXPECT_EQ(read(body + "ENDATA").cost, Numbers{1});
  EXPECT_EQ(read(body + "ENDATA").row_names, Names{"r"});
  EXPECT_EQ(read("OBJNAME b\n" + body + "ENDATA").offset, -20);
  EXPECT_EQ(read(body + "OBJNAME\n b\nENDATA").cost, Numbers{2});

  controls_.set("MPSOBJNAME", "b");
  controls_.set("KEEPNROWS", 1);
  const Model model = read("OBJNAME a\n" + body + "ENDATA");
  EXPECT_EQ(model.cost, Numbers{2});
  EXPECT_EQ(model.row_names, (Names{"a", "r"}));
  EXPECT_EQ(model.row_upper, (Numbers{kInfinity, 0}));
  EXPECT_EQ(model.matrix.value, (Numbers{1, 3}));
  controls_.set("MPSOBJNAME", "r");
  EXPECT_EQ(refusal_of(body + "ENDATA"), "m.mps:10: there is no N row 'r' to be the objective");
}

TEST_F(MpsSections, ChoiceOfVectors) {
  const std::string vectors = "RHS\n a r 10\n b r 20\nRANGES\n a r 1\n b r 2\nBOUNDS\n UP a x 3\n UP b y 4\n";
  Model model = read_with(vectors);
  EXPECT_EQ(model.row_lower[0], 9);
  EXPECT_EQ(model.column_upper, (Numbers{3, 4, 1}));
  EXPECT_EQ(warnings_.size(), 2U);

  for (const char* control : {"MPSRHSNAME", "MPSRANGENAME", "MPSBOUNDNAME"}) controls_.set(control, "b");
  model = read_with(vectors);
  EXPECT_EQ(model.row_lower[0], 18);
  EXPECT_EQ(model.column_upper, (Numbers{kInfinity, 4, 1}));
  EXPECT_TRUE(warnings_.empty());
  controls_.set("MPSRHSNAME", "c");
  EXPECT_EQ(refusal([&] { read_with(vectors); }), "m.mps:20: the file has no RHS vector named 'c'");
}

TEST_F(MpsSections, LazyRowsAndCutsAreRows) {
  const Model model = read(
      "ROWS\n N o\n L a\nLAZYCONS\n G b\nUSERCUTS\n L c\nDELAYEDROWS\n E d\nCOLUMNS\n x b 1 d 1\nMODELCUTS\n L a\n"
      "ENDATA\n");
  EXPECT_EQ(model.row_names, (Names{"a", "b", "c", "d"}));
  EXPECT_EQ(model.matrix.index, (Indices{1, 3}));
}

TEST_F(MpsSections, HessianFromOneTriangleOrBoth) {
  for (const char* text :
       {"QUADOBJ\n k x 3\n x x 2\n", "QSECTION obj\n x x 2 k 3\n", "QMATRIX\n k x 3\n x k 3 x 2\n"}) {
    SCOPED_TRACE(text);
    const SparseMatrix hessian = read_with(text).hessian;
    EXPECT_EQ(hessian.start, (Indices{0, 2, 2, 3}));
    EXPECT_EQ(hessian.index, (Indices{0, 2, 0}));
    EXPECT_EQ(hessian.value, (Numbers{2, 3, 3}));
    EXPECT_TRUE(warnings_.empty());
  }
  read_with("QMATRIX\n x k 3\n");
  EXPECT_EQ(warnings_.size(), 1U);
}

TEST_F(MpsSections, SetsInEverySpelling) {
  for (const char* text : {"SOS\n S2 w\n y 5\n x 6\n", "SOS\n s2 SOS w 1\n y:5\n w x:6\n", "SOS\n S2 w\n y: 5\n x: 6\n",
                           "SETS\n S2 w\n S1 v\n w y 5\n v k 1\n w x 6\n", "SETS\n S2 w\n w y 5 x 6\n"}) {
    SCOPED_TRACE(text);
    const OrderedSet set = read_with(text).sets.at(0);
    EXPECT_EQ(set.type, 2);
    EXPECT_EQ(set.name, "w");
    EXPECT_EQ(set.columns, (Indices{1, 0}));
    EXPECT_EQ(set.weights, (Numbers{5, 6}));
  }
  EXPECT_EQ(read("ROWS\n N o\nCOLUMNS\n S1 o 1\nSOS\n S1 w\n S1 4\nENDATA").sets.at(0).weights, Numbers{4});
}

TEST_F(MpsSections, AMemberWhoseWeightIsPassedOverStaysOutOfItsSet) {
  controls_.set("MPSERRIGNORE", 1);
  const OrderedSet set = read_with("SOS\n S1 w\n x 1,5\n y 2\n").sets.at(0);
  EXPECT_EQ(set.columns, Indices{1});
  EXPECT_EQ(set.weights, Numbers{2});
}

TEST_F(MpsSections, Indicators) {
  const Indicator indicator = read_with("INDICATORS\n IF s k 0\n").indicators.at(0);
  EXPECT_EQ(indicator.row, 1);
  EXPECT_EQ(indicator.column, 2);
  EXPECT_FALSE(indicator.active_value);
}

}  // namespace
}  // namespace farkas
