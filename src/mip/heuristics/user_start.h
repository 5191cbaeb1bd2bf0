#pragma once

#include <span>

#include "mip/environment.h"
#include "mip/incumbent.h"

namespace farkas {

/// Turns the user's starting point into a solution, if it can. Values that are NaN are completed by a short search with
/// the given integers fixed. If that fails, another looks for the solution whose integers are nearest to the given.
void use_start(const Model& model, std::span<const double> x, MipEnvironment& environment, Incumbent& incumbent);

}  // namespace farkas
