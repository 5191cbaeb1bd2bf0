#include "presolve/reductions/probing.h"
#include "presolve/harness.h"

namespace farkas::testing {
namespace {

void probe_once(Problem& problem) {
  presolving::ProbingMemory memory;
  probe(problem, memory);
}

TEST(Probing, ExcludesAValueThatFails) {
  ModelBuilder b;
  const int x = b.binary(-5), y = b.binary(1), z = b.binary(1);
  b.at_most({{x, 1}, {y, -1}}, 0);
  b.at_most({{x, 1}, {z, -1}}, 0);
  b.at_most({{y, 1}, {z, 1}}, 1);
  EXPECT_EQ(checked(b, probe_once).model.column_upper[x], 0.0);
}

TEST(Probing, KeepsABoundThatBothValuesGive) {
  ModelBuilder b;
  const int x = b.binary(1), t = b.column(1, 0, 9), u = b.column(1, 0, 1);
  b.at_least({{t, 1}, {x, -4}, {u, 1}}, 1);
  b.at_least({{t, 1}, {x, 3}}, 3);
  EXPECT_EQ(checked(b, probe_once).model.column_lower[t], 3.0);
}

TEST(Probing, AggregatesEquivalentColumns) {
  ModelBuilder b;
  const int x = b.binary(-5), y = b.integer(1, 0, 3);
  b.at_most({{x, 3}, {y, -1}}, 0);
  b.at_most({{y, 1}, {x, -4}}, 0);
  EXPECT_EQ(checked(b, probe_once).model.columns(), 1);
}

TEST(Probing, StrengthensACoefficientByAnImplication) {
  ModelBuilder b;
  const int x = b.binary(1), flow = b.column(-1, 0, 50), limit = b.column(0, 0, 50);
  b.at_most({{flow, 1}, {x, -50}}, 0);
  b.at_most({{flow, 1}, {limit, -1}}, 0);
  b.at_most({{limit, 1}, {x, 40}}, 50);
  EXPECT_EQ(entry_of(checked(b, probe_once).model, 0, x), -10.0);
}

}  // namespace
}  // namespace farkas::testing
