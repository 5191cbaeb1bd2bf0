#include <gtest/gtest.h>

#include <set>

#include "analysis/only.h"
#include "base/sparse.h"
#include "farkas/analysis.h"
#include "farkas/solve.h"
#include "support/enumerate.h"
#include "support/random_lp.h"
#include "support/random_mip.h"
#include "support/refusal.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

using Kind = Condition::Kind;
using Members = std::vector<Condition>;

Controls with(const char* name, double value) {
  Controls controls;
  controls.set(name, value);
  return controls;
}

bool is_infeasible(const Model& model) { return enumerate(model).status == Status::infeasible; }

/// Enumeration tries only small integers. Beyond them, a point that passes the check shows feasibility.
bool has_point(const Model& model) {
  if (!is_infeasible(model)) return true;
  const Result result = solve(model, with("MAXNODE", 100000));
  return result.status == Status::optimal && check(model, result).passed();
}

void expect_true_claims(const Model& model, const InfeasibleSet& set) {
  EXPECT_TRUE(is_infeasible(only(model, set.members)));
  for (int k = 0; k < size_of(set.members) && set.irreducible; ++k) {
    Members others = set.members;
    others.erase(others.begin() + k);
    EXPECT_TRUE(has_point(only(model, others))) << "without member " << k;
  }
}

Members the_set(const Model& model) {
  const IisResult found = find_iis(model);
  EXPECT_EQ(found.status, Status::infeasible);
  EXPECT_TRUE(found.sets.at(0).irreducible);
  return found.sets.at(0).members;
}

TEST(Iis, OfSeededLpsAreDisjointIrreducibleAndLeaveNoOther) {
  std::size_t sets = 0;
  const std::vector<std::uint64_t> all = seeds(4000);
  for (const std::uint64_t seed : all) {
    SCOPED_TRACE(seed);
    Model model = well_scaled_random_lp(seed);
    if (model.columns() > 8 || model.rows() > 12) continue;
    const IisResult found = find_iis(random_lp(seed), with("MAXIIS", -1));
    ASSERT_EQ(found.status, is_infeasible(model) ? Status::infeasible : Status::optimal);
    ASSERT_EQ(found.attributes.get("IIS"), Value(std::ssize(found.sets)));
    for (const InfeasibleSet& set : found.sets) {
      ASSERT_TRUE(set.irreducible);
      expect_true_claims(model, set);
      // A later set that used one of these rows would now be feasible.
      for (const auto [kind, i] : set.members) {
        if (kind != Kind::row_lower && kind != Kind::row_upper) continue;
        model.row_lower[i] = -kInfinity;
        model.row_upper[i] = kInfinity;
      }
    }
    ASSERT_FALSE(is_infeasible(model));
    sets += found.sets.size();
  }
  EXPECT_GT(sets, all.size() / 10);
}

/// Asks for an objective just beyond the optimum, so that the relaxation often stays feasible.
Model barely_infeasible_mip(std::uint64_t seed) {
  Model model = random_mip(seed);
  const Truth truth = enumerate(model);
  if (truth.status != Status::optimal) return model;
  const double sign = model.sense == Sense::maximize ? -1.0 : 1.0;
  SparseMatrix matrix;
  matrix.rows = model.rows() + 1;
  for (int j = 0; j < model.columns(); ++j) {
    append(matrix, slice(model.matrix, j));
    if (model.cost[j] == 0.0) continue;
    push_entry(matrix, model.rows(), sign * model.cost[j]);
    ++matrix.start.back();
  }
  model.matrix = matrix;
  model.row_lower.push_back(-kInfinity);
  model.row_upper.push_back(std::floor(4.0 * sign * (truth.objective - model.offset) - 0.5) / 4.0);
  return model;
}

TEST(Iis, OfSeededMipsAgreeWithEnumeration) {
  std::set<Kind> kinds;
  std::size_t irreducible = 0;
  const std::vector<std::uint64_t> all = seeds(150);
  for (const std::uint64_t seed : all) {
    SCOPED_TRACE(seed);
    const Model model = barely_infeasible_mip(seed);
    const IisResult found = find_iis(model, with("MAXNODE", 1000));
    ASSERT_EQ(found.status, is_infeasible(model) ? Status::infeasible : Status::optimal);
    if (found.sets.empty()) continue;
    const InfeasibleSet& set = found.sets.front();
    const Model part = only(model, set.members);
    double cases = 1.0;
    for (int j = 0; j < part.columns(); ++j) {
      if (part.kinds[j] != ColumnKind::continuous)
        cases *= std::min(13.0, 2 + part.column_upper[j] - part.column_lower[j]);
    }
    if (cases > 2e4) continue;
    expect_true_claims(model, set);
    irreducible += set.irreducible ? 1 : 0;
    for (const Condition member : set.members) kinds.insert(member.kind);
  }
  EXPECT_GT(irreducible, all.size() / 2);
  EXPECT_TRUE(all.size() < 150 || kinds.size() == 6);
}

TEST(Iis, LimitsThatAdmitNoValueAreASetOfTheirOwn) {
  ModelBuilder b;
  const int x = b.column(0, 2, 1);
  const int y = b.column(0, 1e20, kInfinity);
  const int z = b.integer(0, 0.25, 0.75);
  const int crossed = b.row(3, {{b.column(0), 1}}, 2);
  const int empty = b.row(1, {}, -1);
  const IisResult found = find_iis(b.build(), with("MAXIIS", -1));
  const std::vector<Members> expected = {{{Kind::row_lower, crossed}, {Kind::row_upper, crossed}},
                                         {{Kind::row_upper, empty}},
                                         {{Kind::column_lower, x}, {Kind::column_upper, x}},
                                         {{Kind::column_lower, y}},
                                         {{Kind::column_lower, z}, {Kind::column_upper, z}, {Kind::integrality, z}}};
  std::vector<Members> members;
  for (const InfeasibleSet& set : found.sets) members.push_back(set.members);
  EXPECT_EQ(members, expected);
}

// The multiplier of the bound is far below the lean that a checked ray is allowed. Without the bound, y = 1e11 would
// do.
TEST(Iis, AMemberWithATinyMultiplierIsKept) {
  ModelBuilder b;
  const int x = b.column(0, -kInfinity);
  const int y = b.column(0, -kInfinity, 5);
  b.at_least({{x, 1}, {y, 1 + 0x1.0p-32}}, 1);
  b.at_most({{x, 1}, {y, 1}}, 0);
  EXPECT_EQ(the_set(b.build()), (Members{{Kind::row_lower, 0}, {Kind::row_upper, 1}, {Kind::column_upper, y}}));
}

TEST(Iis, AnEquationOfIntegersNeedsBothSides) {
  ModelBuilder b;
  b.equal({{b.integer(1, 0, 9), 2}}, 5);
  EXPECT_EQ(the_set(b.build()), (Members{{Kind::row_lower, 0}, {Kind::row_upper, 0}, {Kind::integrality, 0}}));
}

TEST(Iis, EachEntityIsSpeltOut) {
  const auto text = [](const ModelBuilder& b) { return describe(b.build(), find_iis(b.build())); };
  ModelBuilder semi;
  semi.row(1, {{semi.column(0, 3, 8, ColumnKind::semi_continuous), 1}}, 2);
  EXPECT_EQ(text(semi),
            "Infeasible set 1: 3 members, irreducible\n  row      R1: C1 >= 1\n  row      R1: C1 <= 2\n"
            "  bound    C1 >= 3, or zero\n");

  ModelBuilder partial;
  partial.equal({{partial.partial_integer(0, 0, 9, 4), -2}}, -3);
  EXPECT_TRUE(text(partial).ends_with("R1: - 2 C1 <= -3\n  integer  C1 below 4\n")) << text(partial);

  ModelBuilder set;
  set.ordered_set(2, {{set.column(0, 1), 3}, {set.column(0), 2}, {set.column(0, 1), 1}});
  EXPECT_TRUE(text(set).ends_with("C1 >= 1\n  bound    C3 >= 1\n  SOS2     S1: C3 C2 C1\n")) << text(set);

  ModelBuilder either;
  const int x = either.column(0, 0, 1);
  const int on = either.binary(0);
  either.indicator(either.at_least({{x, 1}}, 2), on, true);
  either.indicator(either.at_least({{x, 1}}, 3), on, false);
  EXPECT_TRUE(text(either).ends_with("R1: C2 = 1 -> C1 >= 2\n  row      R2: C2 = 0 -> C1 >= 3\n  bound    C1 <= 1\n"))
      << text(either);
}

/// Three conflicts, each of two rows.
Model three_conflicts() {
  ModelBuilder b;
  for (int k = 0; k < 3; ++k) {
    const int x = b.column(1, -kInfinity);
    b.at_least({{x, 1}}, 1 + k);
    b.at_most({{x, 1}}, 0);
    b.hessian(x, x, -1);
  }
  return b.build();
}

TEST(Iis, MaxiisCountsTheSetsAndTheDeepestComesFirst) {
  for (const auto& [wanted, count] : {std::pair{0, 0}, {1, 1}, {2, 2}, {7, 3}, {-1, 3}}) {
    const IisResult found = find_iis(three_conflicts(), with("MAXIIS", wanted));
    EXPECT_EQ(found.status, Status::infeasible);
    ASSERT_EQ(size_of(found.sets), count);
    for (int k = 0; k < count; ++k) {
      EXPECT_EQ(found.sets[k].members, (Members{{Kind::row_lower, 4 - 2 * k}, {Kind::row_upper, 5 - 2 * k}}));
    }
  }
}

TEST(Iis, ACutoffDoesNotMakeAModelInfeasible) {
  ModelBuilder b;
  b.at_least({{b.binary(1), 1}, {b.binary(1), 1}}, 1);
  EXPECT_EQ(find_iis(b.build(), with("MIPABSCUTOFF", -5)).status, Status::optimal);
  EXPECT_EQ(find_iis(b.build(), with("MAXMIPSOL", 1)).status, Status::optimal);
  EXPECT_EQ(find_iis(Model()).status, Status::optimal);
}

TEST(Iis, AnUndecidedMemberStaysAndIsOwnedUpTo) {
  ModelBuilder b;  // Without bounds, no amount of branching shows that x is not both even and odd.
  const int x = b.integer(0, 0, 3);
  b.equal({{x, 1}, {b.integer(0, 0, 3), -2}}, 0);
  b.equal({{x, 1}, {b.integer(0, 0, 3), -2}}, 1);
  Controls controls = with("MAXNODE", 200);
  controls.set("PRESOLVE", 0);
  controls.set("CUTSTRATEGY", 0);
  const IisResult found = find_iis(b.build(), controls);
  ASSERT_EQ(found.status, Status::infeasible);
  const InfeasibleSet& set = found.sets.at(0);
  expect_true_claims(b.build(), set);
  EXPECT_EQ(set.irreducible, std::ranges::none_of(set.members, [](Condition member) {
              return member.kind == Kind::column_lower || member.kind == Kind::column_upper;
            }));
}

TEST(Iis, AnInterruptAtAnyMomentLeavesOnlyTrueClaims) {
  ModelBuilder b;
  b.equal({{b.integer(0, 0, 2), 3}, {b.integer(0, 0, 2), 5}, {b.column(0, 0, 0.5), 1}}, 7);
  for (const Model& model : {three_conflicts(), b.build()}) {
    int unproved = 0;
    for (int patience = 0;; ++patience) {
      int polls = 0;
      Callbacks callbacks;
      callbacks.interrupted = [&] { return polls++ == patience; };
      const IisResult found = find_iis(model, with("MAXIIS", 2), callbacks);
      for (const InfeasibleSet& set : found.sets) {
        EXPECT_TRUE(is_infeasible(only(model, set.members)));
        if (set.irreducible) continue;
        ++unproved;
        EXPECT_EQ(found.status, Status::interrupted);
        EXPECT_NE(describe(model, found).find("not proved irreducible"), std::string::npos);
      }
      if (polls <= patience) break;
    }
    EXPECT_GT(unproved, 0);
    EXPECT_EQ(find_iis(model, with("TIMELIMIT", 0)).status, Status::limit);
  }
}

TEST(Iis, BadInputIsRefused) {
  Model model = three_conflicts();
  const IisResult found = find_iis(model);
  EXPECT_TRUE(is_refused([&] { (void)describe(Model(), found); }, "index 4, which the model lacks"));
  model.row_upper[1] = std::nan("");
  EXPECT_TRUE(is_refused([&] { (void)find_iis(model); }, "row 1"));
}

}  // namespace
}  // namespace farkas::testing
