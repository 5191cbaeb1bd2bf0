// Runs the simplex and active-set methods until their answer passes the check.
#pragma once

#include <optional>

#include "barrier/interior_solution.h"
#include "controls/context.h"
#include "simplex/simplex.h"
#include "solve/attempt.h"

namespace farkas {

/// What a pivoting method starts from: the interior solution if there is one, else the basis unless that is empty.
struct PivotingStart {
  const Basis& basis;
  const InteriorSolution* interior = nullptr;
  bool may_use_barrier = false;  ///< For an LP without a basis, as DEFAULTALG says.
};

/// Takes the simplex method for an LP and the active-set method for a QP. Gives nothing if no answer was taken.
[[nodiscard]] std::optional<Result> solve_by_pivoting(const Attempt& attempt, const PivotingStart& start,
                                                      const Settings& settings, Context& context);

/// Goes on with a simplex method that holds the attempt's model and a basis. Gives nothing if no answer was taken.
[[nodiscard]] std::optional<Result> solve_again(const Attempt& attempt, Simplex& simplex, Context& context);

}  // namespace farkas
