// The proofs that `check` verifies. Each takes a valid model and finite vectors of the right lengths, and adds what it
// finds to the verdict.
#pragma once

#include <span>

#include "farkas/solve.h"

namespace farkas {

/// How far the objective of a result may be from the truth, relative to it and to 1.
inline constexpr double kObjectiveTolerance = 1e-6;

/// How far a ray whose largest entry is 1 may lean the wrong way, relative to the terms of the sum and to 1.
inline constexpr double kRayTolerance = 1e-9;

/// `check` for a model that is known to be valid.
[[nodiscard]] Verdict check_valid(const Model& model, const Result& result, const Settings& settings);

/// That `duals` and `reduced_costs` prove the feasible `result.x` optimal, given a convex objective.
void check_optimality(const Model& model, const Result& result, const Settings& settings, Verdict& verdict);

/// That `ray` proves that the rows and the column bounds have no point in common.
void check_dual_ray(const Model& model, std::span<const double> ray, Verdict& verdict);

/// That the objective improves for ever along `ray` from the feasible point `x`.
void check_primal_ray(const Model& model, std::span<const double> x, std::span<const double> ray,
                      const Settings& settings, Verdict& verdict);

}  // namespace farkas
