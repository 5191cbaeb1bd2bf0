#pragma once

#include "presolve/core/problem.h"
#include "presolve/presolve.h"

namespace farkas::presolving {

/// Packs what is left into a model, and moves the history into its postsolve. The entities must be simplified.
[[nodiscard]] Presolved extract(Problem& problem);

}  // namespace farkas::presolving
