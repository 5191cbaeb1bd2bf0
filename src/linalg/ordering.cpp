#include "linalg/ordering.h"

#include <amd.h>
#include <metis.h>

#include <array>
#include <mutex>
#include <new>
#include <numeric>
#include <type_traits>

namespace farkas {

EliminationTree order_by_minimum_degree(const Graph& graph) {
  std::vector<int> order(graph.nodes());
  std::iota(order.begin(), order.end(), 0);
  if (!graph.adjacent.empty() && amd_order(graph.nodes(), graph.start.data(), graph.adjacent.data(), order.data(),
                                           nullptr, nullptr) == AMD_OUT_OF_MEMORY) {
    throw std::bad_alloc();
  }
  return {graph, order};
}

EliminationTree order_by_dissection(const Graph& graph) {
  static_assert(std::is_same_v<idx_t, int>, "METIS must be built with 32-bit indices");
  if (graph.adjacent.empty()) return order_by_minimum_degree(graph);
  std::array<idx_t, METIS_NOPTIONS> options = {};
  METIS_SetDefaultOptions(options.data());
  options[METIS_OPTION_PFACTOR] = 100;  // Nodes with ten times the mean degree go last.
  int nodes = graph.nodes();
  std::vector<int> order(nodes);
  std::vector<int> step_of(nodes);

  // METIS draws from the C library's one random generator, so calls that overlapped would not repeat.
  static std::mutex one_at_a_time;
  std::unique_lock lock(one_at_a_time);
  // It changes neither array, but does not declare them const.
  const int outcome =
      METIS_NodeND(&nodes, const_cast<int*>(graph.start.data()), const_cast<int*>(graph.adjacent.data()), nullptr,
                   options.data(), order.data(), step_of.data());
  lock.unlock();
  return outcome == METIS_OK ? EliminationTree(graph, order) : order_by_minimum_degree(graph);
}

}  // namespace farkas
