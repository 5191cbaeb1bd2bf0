#include "linalg/ordering.h"

#include <memory>

#include "base/threads.h"
#include "linalg/dissection.h"
#include "linalg/minimum_degree.h"

namespace farkas {
namespace {

/// Below this, no single call of AMD or METIS takes more than some milliseconds.
constexpr std::int64_t kLeastSizeOfSlowGraph = 150'000;

// Neither library polls anything, so a large graph is ordered on a thread that can be left behind.
template <typename Method>
EliminationTree order_by(Method method, const Graph& graph, Deadline& deadline) {
  const auto tree_of = [method](const Graph& own, Deadline& watch) {
    const std::vector<int> order = method(own, watch);
    return watch.cause() != Deadline::Cause::none ? EliminationTree() : EliminationTree(own, order);
  };
  if (std::ssize(graph.adjacent) + 10 * std::int64_t{graph.nodes()} < kLeastSizeOfSlowGraph) {
    return tree_of(graph, deadline);
  }
  const auto tree = std::make_shared<EliminationTree>();
  const auto task = [tree_of, tree, copy = std::make_shared<const Graph>(graph)](Deadline& watch) {
    *tree = tree_of(*copy, watch);
  };
  return !deadline.expired() && run_unless_stopped(task, deadline) ? std::move(*tree) : EliminationTree();
}

}  // namespace

EliminationTree order_by_minimum_degree(const Graph& graph, Deadline& deadline) {
  return order_by([](const Graph& own, Deadline&) { return minimum_degree_order(own); }, graph, deadline);
}

EliminationTree order_by_dissection(const Graph& graph, Deadline& deadline) {
  return order_by(dissection_order, graph, deadline);
}

}  // namespace farkas
