#pragma once

#include <vector>

#include "mip/symmetry/effort.h"
#include "mip/symmetry/graph.h"
#include "mip/symmetry/permutation.h"

namespace farkas {

/// Generators of the automorphism group, as permutations of the vertices' origins, found by nauty (McKay and Piperno,
/// "Practical graph isomorphism, II", 2014). If the graph is too large or the effort runs out, they generate a
/// subgroup. Separate threads may call this at once.
[[nodiscard]] std::vector<Permutation> automorphisms(const ColouredGraph& graph, DetectionEffort& effort);

}  // namespace farkas
