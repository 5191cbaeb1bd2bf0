#pragma once

#include "controls/context.h"
#include "farkas/solve.h"
#include "solve/continuous.h"
#include "solve/search_files.h"

namespace farkas {

/// Solves a normalised discrete model. The best solution's continuous part is solved again with its discrete choices
/// fixed, which also gives the duals. An answer that `accept` refuses is sought again without presolve.
[[nodiscard]] Result solve_discrete(const Model& model, const Start& start, SearchFiles& files, Context& context,
                                    const Acceptance& accept);

}  // namespace farkas
