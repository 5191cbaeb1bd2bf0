#include "linalg/minimum_degree.h"

#include <suitesparse/amd.h>

#include <new>
#include <numeric>

namespace farkas {

std::vector<int> minimum_degree_order(const Graph& graph) {
  std::vector<int> order(graph.nodes());
  std::iota(order.begin(), order.end(), 0);
  if (!graph.adjacent.empty() && amd_order(graph.nodes(), graph.start.data(), graph.adjacent.data(), order.data(),
                                           nullptr, nullptr) == AMD_OUT_OF_MEMORY) {
    throw std::bad_alloc();
  }
  return order;
}

}  // namespace farkas
