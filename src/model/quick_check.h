#pragma once

#include "farkas/solve.h"

namespace farkas {

/// The rules of `check` in floating point with compensated sums, for a valid model. Gives only the faults.
[[nodiscard]] Verdict quick_check(const Model& model, const Result& result, const Settings& settings);

}  // namespace farkas
