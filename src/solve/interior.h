// Runs the barrier where the simplex method does not finish after it: for a QP, and for an LP without crossover.
#pragma once

#include <optional>

#include "controls/context.h"
#include "solve/attempt.h"

namespace farkas {

/// Gives nothing if no answer was taken. A pivoting method has then been tried, unless the model has no optimum.
[[nodiscard]] std::optional<Result> solve_by_barrier(const Attempt& attempt, Context& context);

}  // namespace farkas
