// The steps of `solve` that a `Solver` shares with it.
#pragma once

#include "controls/context.h"
#include "farkas/solve.h"

namespace farkas {

class KeptLp;

/// Throws `InputError` for a start that does not fit the model.
void validate_start(const Model& model, const Start& start);

/// Turns a result for the minimised model into one for the user's.
void restore_sense(const Model& model, Result& result);

/// `solve` for a valid model and start. `kept`, if there is one, has the first try.
[[nodiscard]] Result solve_valid(const Model& model, const Start& start, Context& context, KeptLp* kept);

/// `solve` on rank 0, with a search spread over the ranks that `serve` it.
[[nodiscard]] Result solve_on_network(const Model& model, const Controls& controls, const Callbacks& callbacks,
                                      const Start& start, Network& network);

}  // namespace farkas
