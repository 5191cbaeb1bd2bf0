// The tree is Liu's ("The role of elimination trees in sparse factorization", 1990). The counts are those of Gilbert,
// Ng and Peyton ("An efficient algorithm to compute row and column counts for sparse Cholesky factorization", 1994).
#include "linalg/elimination_tree.h"

#include <numeric>
#include <utility>

namespace farkas {
namespace {

std::vector<int> parents(const Graph& graph, std::span<const int> order) {
  const std::vector<int> step_of = inverse_permutation(order);
  std::vector<int> parent(order.size(), kNoParent);
  std::vector<int> ancestor(order.size(), kNoParent);
  for (int step = 0; step < size_of(order); ++step) {
    for (const int node : graph.neighbours(order[step])) {
      for (int k = step_of[node]; k != kNoParent && k < step;) {
        const int next = std::exchange(ancestor[k], step);
        if (next == kNoParent) parent[k] = step;
        k = next;
      }
    }
  }
  return parent;
}

// Row i of the factor is a subtree with root i. Putting +1 on each of its entries in the matrix, -1 where the paths of
// consecutive ones meet and -1 above the root makes the sum over the descendants of k equal 1 if k is in it, else 0.
std::vector<int> column_counts(const Graph& graph, std::span<const int> order, std::span<const int> parent) {
  const int n = size_of(order);
  const std::vector<int> step_of = inverse_permutation(order);
  std::vector<int> count(n, 0);
  std::vector<int> previous(n, -1);
  std::vector<int> unfinished(n);  // Leads to the lowest ancestor that has not been visited.
  std::iota(unfinished.begin(), unfinished.end(), 0);
  const auto add_entry = [&](int row, int step) {
    ++count[step];
    int meeting = std::exchange(previous[row], step);
    if (meeting < 0) return;
    while (unfinished[meeting] != meeting) meeting = unfinished[meeting] = unfinished[unfinished[meeting]];
    --count[meeting];
  };
  for (int step = 0; step < n; ++step) {
    add_entry(step, step);
    for (const int node : graph.neighbours(order[step])) {
      if (step_of[node] > step) add_entry(step_of[node], step);
    }
    if (parent[step] == kNoParent) continue;
    --count[parent[step]];
    unfinished[step] = parent[step];
  }
  for (int step = 0; step < n; ++step) {
    if (parent[step] != kNoParent) count[parent[step]] += count[step];
  }
  return count;
}

}  // namespace

std::vector<int> inverse_permutation(std::span<const int> permutation) {
  std::vector<int> inverse(permutation.size());
  for (int k = 0; k < size_of(permutation); ++k) inverse[permutation[k]] = k;
  return inverse;
}

// Parents have higher numbers than their children, so one pass finds the sizes and another deals out the places.
std::vector<int> postorder(std::span<const int> parent) {
  const int n = size_of(parent);
  std::vector<int> size(n, 1);
  for (int k = 0; k < n; ++k) {
    if (parent[k] != kNoParent) size[parent[k]] += size[k];
  }
  std::vector<int> order(n);
  std::vector<int> free_end(n);
  int roots_end = n;
  for (int k = n - 1; k >= 0; --k) {
    int& end = parent[k] == kNoParent ? roots_end : free_end[parent[k]];
    free_end[k] = end - 1;
    order[end - 1] = k;
    end -= size[k];
  }
  return order;
}

EliminationTree::EliminationTree(const Graph& graph, std::span<const int> node_order) {
  const std::vector<int> first_parent = parents(graph, node_order);
  const std::vector<int> old_step = postorder(first_parent);
  const std::vector<int> new_step = inverse_permutation(old_step);
  order.reserve(old_step.size());
  parent.reserve(old_step.size());
  for (const int step : old_step) {
    order.push_back(node_order[step]);
    parent.push_back(first_parent[step] == kNoParent ? kNoParent : new_step[first_parent[step]]);
  }
  count = column_counts(graph, order, parent);
  for (const double column : count) {
    entries += column;
    flops += column * column;
  }
}

}  // namespace farkas
