#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "mip/problem.h"
#include "mip/symmetry/effort.h"

namespace farkas {

/// A partition of the vertices: column `j` is vertex `j`, and row `i` is vertex `columns + i`.
struct Cells {
  std::vector<int> of_vertex;
  std::vector<int> size;

  [[nodiscard]] bool is_alone(int vertex) const { return size[of_vertex[vertex]] == 1; }
};

/// Flags the vertices that no symmetry may move: the columns of entities other than integers, the indicator rows with
/// their columns, and the columns with quadratic terms.
[[nodiscard]] std::vector<std::uint8_t> held_vertices(const MipProblem& problem);

/// Colour refinement: the coarsest partition in which the vertices of a cell have the same data, and the same
/// coefficients towards each other cell. Every orbit lies within a cell. Signatures are hashed, so a cell could be too
/// large, but never too small. Gives nothing if no two binaries share a cell, or if the effort runs out.
[[nodiscard]] std::optional<Cells> refine_colours(const MipProblem& problem, const std::vector<std::uint8_t>& held,
                                                  DetectionEffort& effort);

}  // namespace farkas
