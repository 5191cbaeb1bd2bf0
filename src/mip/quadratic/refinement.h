// Tightens the outer approximation of the squares where the search needs it (Quesada and Grossmann, "An LP/NLP based
// branch and bound algorithm for convex MINLP optimization problems", 1992). Without squares, each of these functions
// does the plain thing.
#pragma once

#include <string_view>
#include <vector>

#include "mip/worker.h"

namespace farkas {

/// As `Worker::solve`, with rounds of tangents until the objective is accurate enough: roughly so, against the gap, at
/// a point that will be branched on, and to within the cutoff's margin at a solution. `unbounded` means that
/// `improving_ray` has a ray. Not within a `Trial`.
LpStatus solve_and_refine(Worker& worker, const SimplexRequest& request = {});

/// For an unbounded relaxation, a ray along which no square changes; empty if there is none.
[[nodiscard]] std::vector<double> improving_ray(Worker& worker);

/// Offers the relaxation's optimum, which meets the discrete conditions, after moving its continuous part to where the
/// true objective is about least. Leaves the relaxation as it is.
void offer_optimum(Worker& worker, std::string_view source);

}  // namespace farkas
