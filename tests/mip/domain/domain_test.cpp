// Propagation, its explanations and conflict analysis, against the list of all solutions of small models.
#include "mip/domain/domain.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "base/random.h"
#include "mip/domain/conflict_analysis.h"
#include "support/model_builder.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

using Point = std::vector<double>;

TEST(Domain, FollowsAChainOfRowsAndForgetsItOnBacktracking) {
  ModelBuilder b;
  const int x = b.binary(0);
  const int y = b.integer(0, 0, 10);
  const int z = b.integer(0, 0, 10);
  b.at_least({{y, 2}, {x, -7}}, 0);
  b.at_most({{y, 1}, {z, 2}}, 21);
  const MipProblem problem(b.build(), {});
  const CliqueTable cliques(problem);
  Domain domain(problem, cliques, 1e-6);
  ASSERT_TRUE(domain.propagate());
  domain.open_level();
  domain.impose({x, false, 1});
  ASSERT_TRUE(domain.propagate());
  EXPECT_EQ(domain.lower(y), 4);
  EXPECT_EQ(domain.upper(z), 8);
  domain.open_level();
  domain.impose({z, false, 9});
  EXPECT_FALSE(domain.propagate());
  domain.backtrack(0);
  EXPECT_FALSE(domain.is_infeasible());
  EXPECT_EQ(domain.lower(y), 0);
  EXPECT_EQ(domain.upper(z), 10);
}

constexpr int kColumns = 9;

Model random_model(Random& random) {
  ModelBuilder b;
  Point planted;
  for (int j = 0; j < kColumns; ++j) {
    const int upper = j < 3 ? 3 : 1;
    b.integer(random.between(-5, 5), 0, upper);
    planted.push_back(random.between(0, upper));
  }
  for (int i = 0; i < 7; ++i) {
    Terms terms;
    double activity = 0.0;
    for (int j = 0; j < kColumns; ++j) {
      if (!random.chance(0.5)) continue;
      terms.emplace_back(j, random.between(-5, 5));
      activity += terms.back().second * planted[j];
    }
    b.row(i < 2 ? activity - 3 : -kInfinity, terms, activity + random.below(5));
  }
  return b.build();
}

std::vector<Point> solutions_of(const MipProblem& problem) {
  std::vector<Point> solutions;
  for (Point x(kColumns, 0.0);;) {
    bool holds = true;
    for (int i = 0; i < problem.rows() && holds; ++i) {
      const double activity = dot(problem.row(i), x);
      holds = problem.row_lower[i] <= activity && activity <= problem.row_upper[i];
    }
    if (holds) solutions.push_back(x);
    int j = 0;
    for (; j < kColumns && ++x[j] > problem.upper[j]; ++j) x[j] = 0.0;
    if (j == kColumns) return solutions;
  }
}

bool satisfies(const Point& x, std::span<const BoundChange> bounds) {
  return std::ranges::all_of(
      bounds, [&](BoundChange b) { return b.is_upper ? x[b.column] <= b.value : x[b.column] >= b.value; });
}

bool excludes_all(std::span<const BoundChange> bounds, const std::vector<Point>& solutions) {
  return std::ranges::none_of(solutions, [&](const Point& x) { return satisfies(x, bounds); });
}

/// Each deduced bound has to follow from the decisions, and also from the earlier bounds that explain it.
void expect_valid_deductions(Domain& domain, int first, const std::vector<BoundChange>& decisions,
                             const std::vector<Point>& solutions, int& explained) {
  const Trail& trail = domain.trail();
  for (int position = first; position < trail.size(); ++position) {
    std::vector<BoundChange> denial = decisions;
    denial.push_back(trail.opposite(trail[position].change));
    EXPECT_TRUE(excludes_all(denial, solutions));
    std::vector<int> causes;
    if (!domain.explain(position, causes)) continue;
    ++explained;
    denial = {denial.back()};
    for (const int cause : causes) {
      EXPECT_LT(cause, position);
      if (cause != Trail::kAtRoot) denial.push_back(trail[cause].change);
    }
    EXPECT_TRUE(excludes_all(denial, solutions));
  }
}

TEST(Domain, DeductionsExplanationsAndConflictsKeepEverySolution) {
  int explained = 0;
  int conflicts = 0;
  for (const std::uint64_t seed : seeds(300)) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const MipProblem problem(random_model(random), {});
    const std::vector<Point> solutions = solutions_of(problem);
    const CliqueTable cliques(problem);
    Domain domain(problem, cliques, 1e-6);
    ConflictAnalysis analysis(kColumns);
    for (int dive = 0; dive < 10; ++dive) {
      ASSERT_TRUE(domain.return_to_root());
      for (const Point& x : solutions) {
        for (int j = 0; j < kColumns; ++j) ASSERT_TRUE(domain.lower(j) <= x[j] && x[j] <= domain.upper(j));
      }
      std::vector<BoundChange> decisions;
      for (int attempt = 0; attempt < 30 && !domain.is_infeasible(); ++attempt) {
        const int j = random.below(kColumns);
        if (domain.is_fixed(j)) continue;
        decisions.push_back(random.chance(0.5) ? BoundChange{j, true, domain.upper(j) - 1}
                                               : BoundChange{j, false, domain.lower(j) + 1});
        domain.open_level();
        domain.impose(decisions.back());
        const int first = domain.trail().size();
        domain.propagate();
        expect_valid_deductions(domain, first, decisions, solutions, explained);
      }
      if (!domain.is_infeasible()) continue;
      EXPECT_TRUE(excludes_all(decisions, solutions));
      const ConflictAnalysis::Conflict conflict = analysis.of_failure(domain);
      if (!conflict) continue;
      ++conflicts;
      for (const BoundChange bound : *conflict) EXPECT_TRUE(domain.trail().holds(bound));
      EXPECT_TRUE(excludes_all(*conflict, solutions));
      domain.learn_conflict(*conflict);
    }
  }
  EXPECT_GT(explained, 0);
  EXPECT_GT(conflicts, 0);
}

}  // namespace
}  // namespace farkas::testing
