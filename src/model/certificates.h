// The proofs that `check` verifies. Each takes a valid model and finite vectors of the right lengths, and computes in
// `Number`, which is `double` or `Rational`.
#pragma once

#include <span>

#include "farkas/solve.h"

namespace farkas {

class Findings;

/// How far the objective of a result may be from the truth, relative to it and to 1.
inline constexpr double kObjectiveTolerance = 1e-6;

/// How far a ray whose largest entry is 1 may lean the wrong way, relative to the terms of the sum and to 1.
inline constexpr double kRayTolerance = 1e-9;

/// From here on a bound counts as infinite for a multiplier that is as good as zero, whose rounding error alone would
/// otherwise spoil a proof.
inline constexpr double kDistantBound = 1e9;

/// That `duals` and `reduced_costs` prove the feasible `result.x` optimal, given a convex objective.
template <typename Number>
void check_optimality(const Model& model, const Result& result, const Settings& settings, Findings& findings);

/// That `ray` proves that the rows and the column bounds have no point in common.
template <typename Number>
void check_dual_ray(const Model& model, std::span<const double> ray, Findings& findings);

/// That the objective improves for ever along `ray` from the feasible point `x`.
template <typename Number>
void check_primal_ray(const Model& model, std::span<const double> x, std::span<const double> ray,
                      const Settings& settings, Findings& findings);

}  // namespace farkas
