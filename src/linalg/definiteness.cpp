// Diagonal dominance settles most cases. Otherwise the shifted matrix is definite exactly if it has a Cholesky factor.
#include "linalg/definiteness.h"

#include <cmath>

#include "base/sparse.h"
#include "linalg/ordering.h"
#include "linalg/sparse_ldl.h"

namespace farkas {
namespace {

constexpr double kShift = 1e-8;

bool has_cholesky_factor(const SparseMatrix& matrix, std::span<const double> diagonal, Deadline& deadline) {
  Graph graph;
  for (int j = 0; j < matrix.columns(); ++j) {
    for (const int i : slice(matrix, j).indices()) {
      if (i != j) graph.adjacent.push_back(i);
    }
    graph.close_node();
  }
  const EliminationTree tree = order_by_minimum_degree(graph, deadline);
  if (deadline.expired()) return true;
  SparseLdl factor(graph, tree, 1);
  const std::vector<int> step_of = inverse_permutation(factor.order());
  const auto assemble = [&](int first, const int* place, Block panel) {
    for (int c = 0; c < panel.columns; ++c) {
      const int j = factor.order()[first + c];
      for (const auto [i, a] : slice(matrix, j)) {
        if (step_of[i] > first + c) panel.column(c)[place[step_of[i]]] = a;
      }
      panel.column(c)[c] = diagonal[j] > 0.0 ? (1.0 + kShift) * diagonal[j] : 1.0;
    }
  };
  return !factor.factorize(assemble, 0.0, deadline) || factor.replaced_pivots() == 0;
}

}  // namespace

bool is_positive_semidefinite(const SparseMatrix& matrix, Deadline& deadline) {
  std::vector<double> diagonal(matrix.columns(), 0.0);
  bool is_dominant = true;
  for (int j = 0; j < matrix.columns(); ++j) {
    double others = 0.0;
    for (const auto [i, a] : slice(matrix, j)) (i == j ? diagonal[j] : others) += i == j ? a : std::abs(a);
    if (diagonal[j] < 0.0 || (diagonal[j] == 0.0 && others > 0.0)) return false;
    is_dominant = is_dominant && others <= (1.0 + kShift) * diagonal[j];
  }
  return is_dominant || has_cholesky_factor(matrix, diagonal, deadline);
}

}  // namespace farkas
