#pragma once

#include <optional>
#include <vector>

#include "base/deadline.h"
#include "base/work.h"
#include "mip/quadratic/blocks.h"

namespace farkas {

/// The sum over k of `weights[k]` times the square of stored vector k of `forms` applied to x.
struct SumOfSquares {
  SparseMatrix forms;  ///< In the model's columns. The largest entry of each has magnitude 1.
  std::vector<double> weights;
};

/// `x'Fx/2` for a positive semidefinite block, with as many squares as it has rank: an LDL' factorisation by minimum
/// degree among the pivots that are not small for their column. Gives up beyond `most_entries`, and at the deadline.
[[nodiscard]] std::optional<SumOfSquares> as_sum_of_squares(const HessianBlock& block, Work most_entries,
                                                            Deadline& deadline, Work& work);

}  // namespace farkas
