#pragma once

#include <vector>

#include "linalg/graph.h"

namespace farkas {

/// The nodes in the order that the AMD library gives.
[[nodiscard]] std::vector<int> minimum_degree_order(const Graph& graph);

}  // namespace farkas
