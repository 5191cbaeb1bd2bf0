#include "mip/symmetry/symmetry.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <set>
#include <stdexcept>
#include <thread>

#include "base/random.h"
#include "mip/symmetry/generators.h"
#include "model/normalize.h"
#include "support/model_builder.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

using Edges = std::vector<std::pair<int, int>>;

MipProblem problem_of(const ModelBuilder& b) { return {normalized(b.build(), 0.0), {}}; }

Symmetry detect(const MipProblem& problem, Work budget = kUnlimitedWork) {
  Deadline deadline;
  return Symmetry::detect(problem, budget, deadline);
}

/// Lists the whole group.
int group_order(const ModelBuilder& b) {
  Deadline deadline;
  DetectionEffort effort{kUnlimitedWork, deadline};
  const std::vector<Permutation> generators = find_generators(problem_of(b), effort);
  std::vector<std::vector<int>> elements(1, std::vector<int>(b.columns()));
  std::iota(elements[0].begin(), elements[0].end(), 0);
  std::set<std::vector<int>> seen = {elements[0]};
  for (int k = 0; k < size_of(elements); ++k) {
    for (const Permutation& generator : generators) {
      std::vector<int> product = elements[k];
      for (int& j : product) j = image(generator, j);
      if (seen.insert(product).second) elements.push_back(product);
    }
  }
  return size_of(elements);
}

ModelBuilder stable_set(int vertices, const Edges& edges, double head_weight = 1) {
  ModelBuilder b;
  for (int v = 0; v < vertices; ++v) b.binary(-1);
  for (const auto& [u, v] : edges) b.at_most({{u, 1}, {v, head_weight}}, head_weight);
  return b;
}

Edges cycle(int length) {
  Edges edges;
  for (int v = 0; v < length; ++v) edges.emplace_back(v, (v + 1) % length);
  return edges;
}

/// Column `item * bins + bin` puts an item into a bin.
ModelBuilder packing(const std::vector<int>& sizes, int bins, int capacity) {
  ModelBuilder b;
  std::vector<Terms> loads(bins);
  for (const int size : sizes) {
    Terms choice;
    for (Terms& load : loads) {
      choice.emplace_back(b.binary(-size), 1);
      load.emplace_back(choice.back().first, size);
    }
    b.at_most(choice, 1);
  }
  for (const Terms& load : loads) b.at_most(load, capacity);
  return b;
}

std::vector<int> fixed_after(const MipProblem& problem, const std::vector<BoundChange>& decisions) {
  std::vector<double> lower = problem.lower;
  std::vector<double> upper = problem.upper;
  for (const BoundChange& change : decisions) (change.is_upper ? upper : lower)[change.column] = change.value;
  std::vector<BoundChange> fixings;
  detect(problem).orbital_fixing(decisions, lower, upper, fixings);
  std::vector<int> columns;
  for (const BoundChange& fixing : fixings) columns.push_back(fixing.column);
  return columns;
}

TEST(Symmetry, FindsKnownGroups) {
  EXPECT_EQ(group_order(stable_set(7, cycle(7))), 14);
  EXPECT_EQ(group_order(stable_set(7, cycle(7), 2)), 7);
  EXPECT_EQ(group_order(stable_set(5, {})), 120);
  EXPECT_EQ(group_order(stable_set(7, {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 6}, {6, 3}})), 6 * 8);
  EXPECT_EQ(group_order(packing({2, 3, 3, 4}, 4, 6)), 24 * 2);

  Edges petersen = cycle(5);
  for (int v = 0; v < 5; ++v) petersen.insert(petersen.end(), {{v, v + 5}, {v + 5, (v + 2) % 5 + 5}});
  EXPECT_EQ(group_order(stable_set(10, petersen)), 120);

  // Frucht's graph is regular, so refinement learns nothing, but it has no symmetry.
  Edges frucht = cycle(12);
  frucht.insert(frucht.end(), {{0, 7}, {1, 11}, {2, 10}, {3, 5}, {4, 9}, {6, 8}});
  EXPECT_EQ(group_order(stable_set(12, frucht)), 1);
}

TEST(Symmetry, HoldsOtherEntitiesFixed) {
  ModelBuilder b = stable_set(8, {});
  b.ordered_set(1, {{0, 1}, {1, 2}});
  b.indicator(b.at_most({{3, 1}, {4, 1}}, 0), 2);
  for (int j = 5; j < 8; ++j) b.at_most({{j, 1}, {b.column(0, 2, 3, ColumnKind::semi_continuous), 1}}, 2);
  EXPECT_EQ(group_order(b), 1);
  b.binary(-1);
  b.binary(-1);
  EXPECT_EQ(group_order(b), 2);
}

TEST(Symmetry, AnAsymmetricChainCostsWorkInProportionToItsLength) {
  Edges path = cycle(2000);
  path.pop_back();
  const Symmetry symmetry = detect(problem_of(stable_set(2000, path, 2)));
  EXPECT_TRUE(symmetry.empty());
  EXPECT_LT(symmetry.work(), 100 * 2000);
}

TEST(Symmetry, KeepsWhatItHasFoundWhenTheBudgetRunsOut) {
  const MipProblem problem = problem_of(packing({2, 3, 4, 5}, 40, 9));
  const Symmetry whole = detect(problem);
  const Symmetry part = detect(problem, whole.work() / 2);
  EXPECT_GT(part.generators(), 0);
  EXPECT_LT(part.generators(), whole.generators());
  EXPECT_LT(part.work(), whole.work() * 3 / 4);
  EXPECT_EQ(detect(problem).generators(), 39);
}

TEST(Symmetry, StopsAtTheDeadlineAndPassesOnTheCallbacksException) {
  const MipProblem problem = problem_of(packing({2, 3, 4, 5}, 40, 9));
  int polls = 0;
  Deadline interrupted(kInfinity, [&] { return ++polls > 200; });
  EXPECT_LT(Symmetry::detect(problem, kUnlimitedWork, interrupted).generators(), 39);
  Deadline throwing(kInfinity, [&] { return ++polls > 400 ? throw std::runtime_error("stop") : false; });
  EXPECT_THROW((void)Symmetry::detect(problem, kUnlimitedWork, throwing), std::runtime_error);
}

TEST(Symmetry, OneThreadsBudgetDoesNotStopAnother) {
  const MipProblem problem = problem_of(packing({2, 3, 4, 5}, 40, 9));
  const Work half = detect(problem).work() / 2;
  const int partial = detect(problem, half).generators();
  std::thread other([&] {
    for (int k = 0; k < 30; ++k) EXPECT_EQ(detect(problem, half).generators(), partial);
  });
  for (int k = 0; k < 15; ++k) EXPECT_EQ(detect(problem).generators(), 39);
  other.join();
}

TEST(OrbitalFixing, ExchangesAnyTwoBinsWithTheSameDecisions) {
  const MipProblem problem = problem_of(packing({2, 3, 4}, 6, 9));
  EXPECT_EQ(fixed_after(problem, {{2, true, 0}}), (std::vector<int>{0, 1, 3, 4, 5}));
  EXPECT_EQ(fixed_after(problem, {{1, false, 1}, {9, false, 1}, {12, true, 0}}), (std::vector<int>{14, 16, 17}));
}

TEST(OrbitalFixing, ABranchOnAnotherColumnPinsItsBlock) {
  ModelBuilder b = stable_set(4, {});
  for (int j = 0; j < 4; ++j) b.at_most({{b.integer(1, 0, 5), 1}, {j, -5}}, 0);
  EXPECT_EQ(fixed_after(problem_of(b), {{5, true, 2}, {0, true, 0}}), (std::vector<int>{2, 3}));
}

/// All images of a few random rows under a random group, on binaries and a few columns with three values.
ModelBuilder symmetric_model(Random& random) {
  const int blocks = random.between(2, 4);
  const int length = blocks == 4 ? 2 : 3;
  const bool is_cyclic = random.chance(0.4);
  ModelBuilder b;
  for (int k = 0; k < length; ++k) {
    const int cost = random.between(-3, 1);
    const int upper = k > 0 && random.chance(0.3) ? 2 : 1;
    for (int block = 0; block < blocks; ++block) b.integer(cost, 0, upper);
  }
  for (int count = random.between(1, 3); count > 0; --count) {
    Terms terms;
    for (int size = random.between(2, 4); size > 0; --size) {
      terms.emplace_back(random.below(b.columns()), random.between(-1, 3));
    }
    const int side = random.between(1, 4);
    std::vector<int> order(blocks);
    std::iota(order.begin(), order.end(), 0);
    do {
      Terms moved = terms;
      for (auto& term : moved) term.first += order[term.first % blocks] - term.first % blocks;
      b.at_most(moved, side);
      if (is_cyclic) std::rotate(order.begin(), order.begin() + 1, order.end());
    } while (is_cyclic ? order[0] != 0 : std::next_permutation(order.begin(), order.end()));
  }
  return b;
}

/// Branches at random until all is fixed, with a propagation that is blind to symmetry and misses some reductions.
struct ExhaustiveSearch {
  const MipProblem& problem;
  Symmetry symmetry;
  Random random;
  bool propagates;
  double best = kInfinity;
  int fixed = 0;
  std::vector<BoundChange> decisions = {};

  [[nodiscard]] bool is_hopeless(const std::vector<double>& lower, const std::vector<double>& upper) const {
    for (int i = 0; i < problem.rows(); ++i) {
      double least = 0.0;
      for (const auto [j, a] : problem.row(i)) least += a * (a > 0.0 ? lower[j] : upper[j]);
      if (least > problem.row_upper[i]) return true;
    }
    return least_cost(lower, upper) >= best;
  }

  [[nodiscard]] double least_cost(const std::vector<double>& lower, const std::vector<double>& upper) const {
    double sum = 0.0;
    for (int j = 0; j < problem.columns(); ++j) {
      sum += std::min(problem.model.cost[j] * lower[j], problem.model.cost[j] * upper[j]);
    }
    return sum;
  }

  void visit(std::vector<double> lower, std::vector<double> upper) {
    for (int j = 0; j < problem.columns() && propagates; ++j) {
      std::vector<double> raised = lower;
      raised[j] = upper[j];
      if (lower[j] < upper[j] && random.chance(0.5) && is_hopeless(raised, upper)) --upper[j];
    }
    std::vector<BoundChange> fixings;
    symmetry.orbital_fixing(decisions, lower, upper, fixings);
    fixed += size_of(fixings);
    for (const BoundChange& fixing : fixings) upper[fixing.column] = fixing.value;
    std::vector<int> open;
    for (int j = 0; j < problem.columns(); ++j) {
      if (lower[j] > upper[j]) return;
      if (lower[j] < upper[j]) open.push_back(j);
    }
    if (is_hopeless(lower, upper)) return;
    if (open.empty()) {
      best = least_cost(lower, upper);
      return;
    }
    const int j = open[random.below(size_of(open))];
    const bool down_first = random.chance(0.5);
    for (const bool down : {down_first, !down_first}) {
      std::vector<double> bounds = down ? upper : lower;
      bounds[j] = down ? lower[j] : lower[j] + 1;
      decisions.push_back({j, down, bounds[j]});
      down ? visit(lower, bounds) : visit(bounds, upper);
      decisions.pop_back();
    }
  }
};

TEST(OrbitalFixing, KeepsTheOptimumOfSymmetricModels) {
  int fixed = 0;
  for (const std::uint64_t seed : seeds(1500)) {
    Random random(seed);
    const std::vector<int> sizes = {random.between(1, 3), random.between(2, 3), random.between(2, 4)};
    const MipProblem problem = problem_of(seed % 5 == 0 ? packing(sizes, 3, 4) : symmetric_model(random));
    ExhaustiveSearch plain{problem, {}, random, false};
    ExhaustiveSearch orbital{problem, detect(problem), random, seed % 2 == 0};
    ASSERT_FALSE(orbital.symmetry.empty()) << "seed " << seed;
    plain.visit(problem.lower, problem.upper);
    orbital.visit(problem.lower, problem.upper);
    ASSERT_EQ(orbital.best, plain.best) << "seed " << seed;
    fixed += orbital.fixed;
  }
  EXPECT_GT(fixed, size_of(seeds(1500)));
}

}  // namespace
}  // namespace farkas::testing
