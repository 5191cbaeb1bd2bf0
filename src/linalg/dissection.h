#pragma once

#include <vector>

#include "base/deadline.h"
#include "linalg/graph.h"

namespace farkas {

/// The nodes in an order of nested dissection (George, 1973): a separator comes after the two halves that it leaves.
/// Unfinished if the deadline stops it.
///
/// METIS finds the separators. Its own driver for the whole order cannot be stopped, and takes over SIGTERM.
[[nodiscard]] std::vector<int> dissection_order(const Graph& graph, Deadline& deadline);

}  // namespace farkas
