#pragma once

#include <functional>
#include <span>
#include <vector>

#include "controls/context.h"
#include "farkas/result.h"
#include "model/lp_solution.h"

namespace farkas {

/// Whether a result for the normalised model passes the check on the user's.
using Acceptance = std::function<bool(const Result&)>;

/// Solves a normalised LP. An answer that `accept` refuses is sought again by ever more careful means, and the status
/// is `numerical` only when they are used up.
[[nodiscard]] Result solve_continuous(const Model& model, const Basis& start, Context& context,
                                      const Acceptance& accept);

/// The result that claims `solution` to be optimal.
[[nodiscard]] Result optimum(const Model& model, LpSolution solution);

/// The ray scaled to a largest entry of 1; empty if it is zero.
[[nodiscard]] std::vector<double> unit_ray(std::span<const double> ray);

}  // namespace farkas
