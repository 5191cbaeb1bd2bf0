#include "io/scratch.h"

namespace farkas {
namespace {

class ControlsFile : public ScratchTest {
 protected:
  Controls controls_in(std::string_view text) { return read_controls(write("c", text)); }
  std::string fault_in(std::string_view text) {
    return refusal([&] { controls_in(text); });
  }
};

TEST_F(ControlsFile, SetsWhatItNames) {
  const Controls controls =
      controls_in("\xef\xbb\xbf# tuned\r\n\r\nmaxnode = 7 # few\r\n\tXPRS_FEASTOL\t1e-8\r\nMPSOBJNAME=cost#2 a");
  EXPECT_EQ(controls.get("MAXNODE"), Value(std::int64_t{7}));
  EXPECT_EQ(controls.get("FEASTOL"), Value(1e-8));
  EXPECT_EQ(controls.get("MPSOBJNAME"), Value("cost#2 a"));
  EXPECT_EQ(controls.get("PRESOLVE"), Controls().get("PRESOLVE"));
  EXPECT_EQ(controls_in("").get("MAXNODE"), Controls().get("MAXNODE"));
}

TEST_F(ControlsFile, AFaultComesWithItsLine) {
  EXPECT_EQ(fault_in("\r\nPRESOLV = 0"), "c:2: unknown control 'PRESOLV'; the nearest is PRESOLVE");
  EXPECT_EQ(fault_in("MIPTOL = 0,1"), "c:1: control MIPTOL takes a number, not '0,1'");
  EXPECT_EQ(fault_in("PRESOLVE"), "c:1: expected CONTROL = VALUE, but found 'PRESOLVE'");
  EXPECT_EQ(fault_in("= 1"), "c:1: expected CONTROL = VALUE, but found '= 1'");
  EXPECT_EQ(fault_in("CRASH 1\r\rcrash 0"), "c:3: CRASH is already set on line 1");
}

}  // namespace
}  // namespace farkas
