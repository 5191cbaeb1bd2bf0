#pragma once

#include <utility>
#include <vector>

#include "mip/problem.h"
#include "mip/symmetry/effort.h"
#include "mip/symmetry/refinement.h"

namespace farkas {

/// An undirected graph whose vertices are coloured and whose edges are not.
struct ColouredGraph {
  /// The vertices of a colour are consecutive.
  std::vector<int> colour;
  /// The column or row that each vertex stands for, numbered as in `Cells`; -1 for a coefficient.
  std::vector<int> origin;
  std::vector<std::pair<int, int>> edges;
};

/// Graphs whose automorphism groups multiply to the symmetry group of the model, smallest first. Those without a
/// binary are left out.
///
/// Two cells that are joined completely by one coefficient constrain nothing, and get no edges; this isolates every
/// singleton. Between other cells the least coefficient is a plain edge, and each further one a vertex shared by its
/// entries in a row. Cells that no edges connect go into separate graphs.
[[nodiscard]] std::vector<ColouredGraph> symmetry_graphs(const MipProblem& problem, const Cells& cells,
                                                         DetectionEffort& effort);

}  // namespace farkas
