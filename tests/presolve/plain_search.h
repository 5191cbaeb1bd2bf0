#pragma once

#include <vector>

#include "farkas/model.h"

namespace farkas::testing {

inline constexpr double kWideBox = 1e5;

struct SearchResult {
  double objective = kInfinity;  ///< Infinite if no point is feasible.
  std::vector<double> x;
};

/// Depth-first branch and bound and nothing else, with every column kept within `box` of zero. It solves the reduced
/// models, whose data are no longer exact enough for enumeration.
SearchResult plain_search(const Model& model, double box);

}  // namespace farkas::testing
