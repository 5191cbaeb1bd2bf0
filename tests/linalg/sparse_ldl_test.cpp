#include "linalg/sparse_ldl.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "base/random.h"
#include "base/sparse.h"
#include "linalg/definiteness.h"
#include "linalg/ordering.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

using Dense = std::vector<std::vector<double>>;

EliminationTree by_degree(const Graph& graph) {
  Deadline none;
  return order_by_minimum_degree(graph, none);
}

EliminationTree by_dissection(const Graph& graph) {
  Deadline none;
  return order_by_dissection(graph, none);
}

/// A square grid with `copies` nodes at each point, which are twins.
Graph grid(int side, int copies) {
  Graph graph;
  for (int v = 0; v < side * side * copies; ++v) {
    const int x = v / copies % side;
    const int y = v / copies / side;
    for (const auto& [p, q] : {std::pair(x, y - 1), {x - 1, y}, {x, y}, {x + 1, y}, {x, y + 1}}) {
      if (std::min(p, q) < 0 || std::max(p, q) >= side) continue;
      for (int u = (q * side + p) * copies; u < (q * side + p + 1) * copies; ++u) {
        if (u != v) graph.adjacent.push_back(u);
      }
    }
    graph.close_node();
  }
  return graph;
}

/// Quasi-definite by diagonal dominance: each node's diagonal entry is negative with the given chance.
Dense random_matrix(Random& random, int size, double density, double negative_share) {
  Dense matrix(size, std::vector<double>(size, 0.0));
  for (int j = 0; j < size; ++j) {
    for (int i = 0; i < j; ++i) {
      if (random.uniform() < density) matrix[i][j] = matrix[j][i] = 2.0 * random.uniform() - 1.0;
    }
  }
  for (int j = 0; j < size; ++j) {
    double sum = 0.1;
    for (const double entry : matrix[j]) sum += std::abs(entry);
    matrix[j][j] = random.uniform() < negative_share ? -sum : sum;
  }
  return matrix;
}

Graph graph_of(const Dense& matrix) {
  Graph graph;
  for (int j = 0; j < size_of(matrix); ++j) {
    for (int i = 0; i < size_of(matrix); ++i) {
      if (i != j && matrix[j][i] != 0.0) graph.adjacent.push_back(i);
    }
    graph.close_node();
  }
  return graph;
}

SparseMatrix packed(const Dense& matrix) {
  SparseMatrix sparse;
  sparse.rows = size_of(matrix);
  for (const std::vector<double>& column : matrix) {
    for (int i = 0; i < sparse.rows; ++i) {
      if (column[i] != 0.0) push_entry(sparse, i, column[i]);
    }
    close_vector(sparse);
  }
  return sparse;
}

bool factorize(SparseLdl& factor, const Dense& matrix, Deadline& deadline) {
  const std::span<const int> order = factor.order();
  const auto assemble = [&](int first, const int* place, Block panel) {
    for (int c = 0; c < panel.columns; ++c) {
      for (int step = first + c; step < size_of(order); ++step) {
        const double entry = matrix[order[first + c]][order[step]];
        if (entry != 0.0) panel.column(c)[place[step]] = entry;
      }
    }
  };
  return factor.factorize(assemble, 1e-14, deadline);
}

/// Solves for the right-hand side that `x[j] = cos j` gives, and returns the solution by node.
std::vector<double> solve_planted(const Dense& matrix, const EliminationTree& tree, int threads) {
  SparseLdl factor(graph_of(matrix), tree, threads);
  Deadline none;
  EXPECT_TRUE(factorize(factor, matrix, none));
  EXPECT_EQ(factor.replaced_pivots(), 0);
  std::vector<double> b(matrix.size(), 0.0);
  for (int step = 0; step < size_of(b); ++step) {
    for (int j = 0; j < size_of(b); ++j) b[step] += matrix[factor.order()[step]][j] * std::cos(j);
  }
  factor.solve(b);
  std::vector<double> x(b.size());
  for (int step = 0; step < size_of(b); ++step) x[factor.order()[step]] = b[step];
  return x;
}

TEST(EliminationTree, CountsAgreeWithEliminationOnThePattern) {
  for (const std::uint64_t seed : seeds(200)) {
    Random random(seed);
    const int size = 1 + random.below(40);
    Dense matrix = random_matrix(random, size, 0.15 * random.uniform(), 0.0);
    const EliminationTree tree = by_degree(graph_of(matrix));
    for (int step = 0; step < size; ++step) {
      std::vector<int> below;
      for (int later = step + 1; later < size; ++later) {
        if (matrix[tree.order[step]][tree.order[later]] != 0.0) below.push_back(later);
      }
      ASSERT_EQ(tree.count[step], 1 + size_of(below)) << "seed " << seed;
      ASSERT_EQ(tree.parent[step], below.empty() ? kNoParent : below.front()) << "seed " << seed;
      for (const int a : below) {
        for (const int b : below) matrix[tree.order[a]][tree.order[b]] = 1.0;
      }
    }
  }
}

TEST(Ordering, DissectionLeavesTheCallersRandomNumbersAlone) {
  Random random(3);
  const Graph graph = graph_of(random_matrix(random, 300, 0.02, 0.0));
  srandom(7);
  const auto expected = ::random();
  srandom(7);
  EXPECT_EQ(by_dissection(graph).order, by_dissection(graph).order);
  EXPECT_EQ(::random(), expected);
}

// George (1973): with straight separators, a mesh of side k fills 31/4 k^2 log2 k entries. A band fills k^3.
TEST(Ordering, DissectionOfAGridKeepsWithinGeorgesBound) {
  constexpr int kSide = 128;
  for (const int copies : {1, 2}) {
    EliminationTree tree = by_dissection(grid(kSide, copies));
    EXPECT_LT(tree.entries, 31.0 / 4.0 * kSide * kSide * 7 * copies * copies);
    std::ranges::sort(tree.order);
    ASSERT_EQ(size_of(tree.order), kSide * kSide * copies);
    for (int v = 0; v < size_of(tree.order); ++v) ASSERT_EQ(tree.order[v], v);
  }
}

TEST(Ordering, GivesNothingOnceTheDeadlineHasPassed) {
  Deadline passed(0.0);
  for (const int side : {20, 300}) EXPECT_TRUE(order_by_dissection(grid(side, 1), passed).order.empty());
}

TEST(SparseLdl, SolvesDefiniteAndQuasiDefiniteSystemsInEitherOrder) {
  for (const std::uint64_t seed : seeds(200)) {
    Random random(seed);
    const int size = random.below(seed % 3 == 0 ? 300 : 120);
    const Dense matrix = random_matrix(random, size, std::pow(random.uniform(), 4), seed % 2 == 0 ? 0.0 : 0.5);
    const Graph graph = graph_of(matrix);
    const std::vector<double> x = solve_planted(matrix, seed % 3 == 0 ? by_dissection(graph) : by_degree(graph), 1);
    for (int j = 0; j < size; ++j) ASSERT_NEAR(x[j], std::cos(j), 1e-12) << "seed " << seed;
  }
}

TEST(SparseLdl, ThreadsChangeNoBitOfALargeSolve) {
  Random random(1);
  const Dense matrix = random_matrix(random, 1200, 0.008, 0.3);
  const EliminationTree tree = by_degree(graph_of(matrix));
  ASSERT_GT(*std::max_element(tree.count.begin(), tree.count.end()), Supernodes::kWidest);
  const std::vector<double> alone = solve_planted(matrix, tree, 1);
  for (int j = 0; j < size_of(alone); ++j) ASSERT_NEAR(alone[j], std::cos(j), 1e-12);
  for (const int threads : {2, 5}) EXPECT_EQ(solve_planted(matrix, tree, threads), alone);
}

TEST(SparseLdl, StopsAtTheDeadlineOnAnyNumberOfThreads) {
  Random random(2);
  const Dense matrix = random_matrix(random, 900, 0.1, 0.0);
  const Graph graph = graph_of(matrix);
  SparseLdl factor(graph, by_degree(graph), 1);
  Deadline passed(0.0);
  EXPECT_FALSE(factorize(factor, matrix, passed));
  // Other threads may happen to do all the work, so the first outcome is open.
  SparseLdl shared(graph, by_degree(graph), 3);
  factorize(shared, matrix, passed);
  Deadline none;
  EXPECT_TRUE(factorize(shared, matrix, none));
}

TEST(SparseLdl, ReplacesThePivotOfADependentRow) {
  const Dense matrix = {{2, 2, 1}, {2, 2, 1}, {1, 1, 3}};
  const Graph graph = graph_of(matrix);
  SparseLdl factor(graph, EliminationTree(graph, std::vector{0, 1, 2}), 1);
  Deadline none;
  ASSERT_TRUE(factorize(factor, matrix, none));
  EXPECT_EQ(factor.replaced_pivots(), 1);
  std::vector<double> b = {5, 5, 5};
  factor.solve(b);
  EXPECT_NEAR(b[0] + b[1], 2.0, 1e-9);
  EXPECT_NEAR(b[2], 1.0, 1e-9);
}

TEST(Definiteness, TellsSingularFromSlightlyIndefinite) {
  Deadline none;
  for (const std::uint64_t seed : seeds(200)) {
    Random random(seed);
    const int size = 2 + random.below(25);
    Dense gram(size, std::vector<double>(size, 0.0));
    for (int rank = 1 + random.below(size - 1); rank > 0; --rank) {
      std::vector<double> v(size);
      for (int j = 0; j < size; ++j) v[j] = std::pow(10.0, j % 5) * (random.uniform() - 0.5);
      for (int i = 0; i < size; ++i) {
        for (int j = 0; j < size; ++j) gram[i][j] += v[i] * v[j];
      }
    }
    EXPECT_TRUE(is_positive_semidefinite(packed(gram), none)) << "seed " << seed;
    for (int j = 0; j < size; ++j) gram[j][j] *= 1.0 - 1e-6;
    EXPECT_FALSE(is_positive_semidefinite(packed(gram), none)) << "seed " << seed;
  }
  EXPECT_FALSE(is_positive_semidefinite(packed({{0, 1e-6}, {1e-6, 1}}), none));
  EXPECT_TRUE(is_positive_semidefinite(packed({{0, 0, 0}, {0, 1, 2}, {0, 2, 4}}), none));
}

}  // namespace
}  // namespace farkas::testing
