#include "presolve/reductions/implied_integers.h"
#include "presolve/harness.h"

namespace farkas::testing {
namespace {

using Flags = std::vector<std::uint8_t>;

Flags flags_of(const ModelBuilder& builder) {
  Flags flags;
  const Presolved presolved = checked(builder, [&](Problem& problem) {
    promote_implied_integers(problem);
    flags = demote_implied_integers(problem);
  });
  EXPECT_EQ(presolved.model.kinds[0], ColumnKind::continuous);
  return flags;
}

TEST(ImpliedIntegers, FollowFromAnEquation) {
  ModelBuilder b;
  const int t = b.column(1, 0.5, 9), x = b.integer(1, 0, 3), y = b.binary(1);
  b.equal({{t, 2}, {x, -4}, {y, 2}}, 2);
  EXPECT_EQ(flags_of(b), (Flags{1, 0, 0}));
}

TEST(ImpliedIntegers, FollowFromRowsThatAllStopAtIntegers) {
  ModelBuilder b;
  const int t = b.column(1), u = b.column(1), x = b.integer(-3, 0, 3);
  b.at_least({{t, 1}, {x, -2}}, -1);
  b.at_least({{u, 2}, {x, -1}}, 0);
  EXPECT_EQ(flags_of(b), (Flags{1, 0, 0}));
}

TEST(ImpliedIntegers, GetExactBounds) {
  ModelBuilder b;
  b.equal({{b.column(-1, 0, std::nextafter(2.0, 0.0)), 1}, {b.integer(0, 0, 3), -1}}, 0);
  const Model model = b.build();
  PresolveOptions options;
  options.discrete = true;
  Deadline deadline;
  Problem problem(model, presolving::Policy({}, options), deadline);
  promote_implied_integers(problem);
  EXPECT_EQ(problem.bounds(Col{0}).upper, 2.0);
}

}  // namespace
}  // namespace farkas::testing
