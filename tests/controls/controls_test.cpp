#include "farkas/controls.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "controls/internals.h"
#include "controls/table.h"
#include "support/refusal.h"

namespace farkas::testing {
namespace {

TEST(Controls, DescribeThemselves) {
  const ControlDescription tolerance = Controls::describe("xprs_feastol");
  EXPECT_EQ(tolerance.name, "FEASTOL");
  EXPECT_EQ(tolerance.default_value, Value(1e-6));
  EXPECT_EQ(tolerance.least, 1e-12);
  EXPECT_EQ(tolerance.greatest, 0.1);
  EXPECT_TRUE(Controls::describe("MAXIIS").help.starts_with("Number of irreducible infeasible sets to look for."));
  EXPECT_TRUE(Controls::describe("EXTRACOLS").help.ends_with("No effect. Memory grows as needed."));
  EXPECT_TRUE(is_refused([] { (void)Controls::describe("FEASTOOL"); }, "the nearest is FEASTOL"));
}

TEST(Controls, ANameInAnySpellingReachesItsField) {
  Controls controls;
  controls.set("xprs_MaxNode", 7);
  controls.set("feastol", "+1e-8");
  controls.set("MPSOBJNAME", "my cost   ");
  EXPECT_EQ(Internals::of(controls).maxnode, 7);
  EXPECT_EQ(Internals::of(controls).feastol, 1e-8);
  EXPECT_EQ(controls.get("XPRS_MPSOBJNAME"), Value("my cost"));
  EXPECT_TRUE(Controls::exists("Xprs_Presolve"));
  EXPECT_FALSE(Controls::exists("XPRS_"));
}

TEST(Controls, EachHasItsOwnFieldAndAcceptsItsDefault) {
  for (const ControlEntry& control : control_table()) {
    SCOPED_TRACE(control.name);
    EXPECT_EQ(std::ranges::count(control_table(), control.field, &ControlEntry::field), 1);
    Controls controls;
    const Value initial = controls.get(control.name);
    if (const auto* integer = std::get_if<std::int64_t>(&initial))
      controls.set(control.name, static_cast<double>(*integer));
    if (const auto* real = std::get_if<double>(&initial)) controls.set(control.name, *real);
    if (const auto* text = std::get_if<std::string>(&initial)) controls.set(control.name, *text);
    EXPECT_EQ(controls.get(control.name), initial);
  }
}

TEST(Controls, InfinityIsTheLargestCount) {
  Controls controls;
  controls.set("MAXMIPSOL", kInfinity);
  EXPECT_EQ(Internals::of(controls).maxmipsol, 2147483647);
  EXPECT_TRUE(is_refused([&] { controls.set("PRESOLVE", kInfinity); }, "PRESOLVE"));
}

TEST(Controls, BadNamesAndValuesAreRefused) {
  Controls controls;
  EXPECT_TRUE(is_refused([&] { controls.set("maxnodes", 1); }, "the nearest is MAXNODE"));
  EXPECT_TRUE(is_refused([&] { controls.set("DEFAULTALG", 5); }, "DEFAULTALG takes an integer from 1 to 4"));
  EXPECT_TRUE(is_refused([&] { controls.set("MAXNODE", 1.5); }, "an integer"));
  EXPECT_TRUE(is_refused([&] { controls.set("FEASTOL", std::nan("")); }, "FEASTOL"));
  EXPECT_TRUE(is_refused([&] { controls.set("MPSOBJNAME", 1); }, "takes text"));
  for (const char* text : {"", "1x", "+-1", "1e999"}) {
    EXPECT_TRUE(is_refused([&] { controls.set("MAXTIME", text); }, "takes a number")) << text;
  }
}

TEST(Controls, CopiesAreIndependent) {
  Controls first;
  first.set("MAXNODE", 1);
  Controls second = first;
  Controls third;
  third = first;
  first.set("MAXNODE", 2);
  EXPECT_EQ(Internals::of(second).maxnode, 1);
  EXPECT_EQ(Internals::of(third).maxnode, 1);
}

TEST(Attributes, ANameReadsItsField) {
  Attributes attributes;
  Internals::of(attributes).bestbound = 2.5;
  EXPECT_EQ(Attributes(attributes).get("xprs_bestbound"), Value(2.5));
  EXPECT_TRUE(is_refused([&] { (void)attributes.get("NODE"); }, "the nearest is NODES"));
}

}  // namespace
}  // namespace farkas::testing
