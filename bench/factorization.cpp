// The flop rate of the supernodal LDL' factorisation, beside that of the BLAS's own matrix product.
#include <fmt/core.h>

#include <algorithm>
#include <string_view>
#include <thread>
#include <vector>

#include "linalg/ordering.h"
#include "linalg/sparse_ldl.h"

namespace farkas {
namespace {

template <typename Function>
double best_seconds(Function function) {
  double best = kInfinity;
  for (int repeat = 0; repeat < 5; ++repeat) {
    const Deadline clock;
    function();
    best = std::min(best, clock.elapsed());
  }
  return best;
}

double product_rate() {
  constexpr int kOrder = 1536;
  std::vector<double> a(std::size_t{kOrder} * kOrder, 1e-3);
  std::vector<double> c(a.size());
  const Block factor{a.data(), kOrder, kOrder, kOrder};
  return 2e-9 * kOrder * kOrder * kOrder / best_seconds([&] {
           subtract_product(factor, factor, 0.0, {c.data(), kOrder, kOrder, kOrder});
         });
}

Graph grid(int side, int dimensions) {
  int nodes = 1;
  for (int d = 0; d < dimensions; ++d) nodes *= side;
  Graph graph;
  for (int node = 0; node < nodes; ++node) {
    for (int stride = 1; stride < nodes; stride *= side) {
      const int coordinate = node / stride % side;
      if (coordinate > 0) graph.adjacent.push_back(node - stride);
      if (coordinate < side - 1) graph.adjacent.push_back(node + stride);
    }
    graph.close_node();
  }
  return graph;
}

Graph clique(int nodes) {
  Graph graph;
  for (int node = 0; node < nodes; ++node) {
    for (int other = 0; other < nodes; ++other) {
      if (other != node) graph.adjacent.push_back(other);
    }
    graph.close_node();
  }
  return graph;
}

/// Factorises the graph's Laplacian plus the identity.
double factorization_rate(const Graph& graph, const EliminationTree& tree, int threads) {
  SparseLdl factor(graph, tree, threads);
  const std::vector<int> step_of = inverse_permutation(factor.order());
  const auto assemble = [&](int first, const int* place, Block panel) {
    for (int c = 0; c < panel.columns; ++c) {
      const std::span<const int> neighbours = graph.neighbours(factor.order()[first + c]);
      panel.column(c)[c] = 1.0 + size_of(neighbours);
      for (const int node : neighbours) {
        if (step_of[node] > first + c) panel.column(c)[place[step_of[node]]] = -1.0;
      }
    }
  };
  Deadline none;
  return 1e-9 * tree.flops / best_seconds([&] { factor.factorize(assemble, 0.0, none); });
}

void report(std::string_view name, const Graph& graph, const EliminationTree& tree, double blas) {
  const double alone = factorization_rate(graph, tree, 1);
  const double together =
      factorization_rate(graph, tree, static_cast<int>(std::max(1U, std::thread::hardware_concurrency())));
  fmt::print("{:<20} {:>9.3g} {:>9.3g} {:>9.1f} {:>7.0f}% {:>10.1f}\n", name, tree.entries, tree.flops, alone,
             100.0 * alone / blas, together);
}

}  // namespace
}  // namespace farkas

int main() {
  using namespace farkas;  // NOLINT(google-build-using-namespace)
  const double blas = product_rate();
  fmt::print("The BLAS multiplies matrices at {:.1f} Gflop/s on one thread.\n", blas);
  fmt::print("{:<20} {:>9} {:>9} {:>9} {:>8} {:>10}\n", "matrix", "entries", "flops", "Gflop/s", "of BLAS",
             "all cores");
  Deadline none;
  const Graph plane = grid(500, 2);
  report("grid 500 x 500", plane, order_by_dissection(plane, none), blas);
  const Graph cube = grid(45, 3);
  report("grid 45 x 45 x 45", cube, order_by_dissection(cube, none), blas);
  const Graph dense = clique(4000);
  report("dense 4000", dense, order_by_minimum_degree(dense, none), blas);
}
