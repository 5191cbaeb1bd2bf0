// Orders of elimination that keep a Cholesky factor sparse. Each gives an empty tree if the deadline stops it.
#pragma once

#include "base/deadline.h"
#include "linalg/elimination_tree.h"
#include "linalg/graph.h"

namespace farkas {

/// Approximate minimum degree, by the AMD library (Amestoy, Davis and Duff, 1996).
[[nodiscard]] EliminationTree order_by_minimum_degree(const Graph& graph, Deadline& deadline);

/// Nested dissection, with the multilevel separators of METIS (Karypis and Kumar, 1998). Some ten times slower to find.
[[nodiscard]] EliminationTree order_by_dissection(const Graph& graph, Deadline& deadline);

}  // namespace farkas
