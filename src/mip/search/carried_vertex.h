// Finds the optimum of a relaxation again after presolve has rewritten the model.
#pragma once

#include <optional>
#include <vector>

#include "base/deadline.h"
#include "farkas/result.h"
#include "mip/problem.h"
#include "presolve/postsolve.h"

namespace farkas {

/// An optimal vertex, without columns if there is none.
struct CarriedVertex {
  std::vector<double> x;
  std::vector<double> duals;
  Basis basis;

  /// Goes over to the reduced model. The statuses need then no longer form a basis.
  void carry_through(const Postsolve& postsolve);

  /// A regular basis that is as near to optimal as the vertex tells. Gives nothing if the deadline stopped it.
  ///
  /// Presolve turns rows into bounds, and columns into the slacks of rows, so the old statuses name too many basic
  /// variables or too few. Complementarity decides instead: a variable between its bounds is basic, one with a
  /// multiplier is not, and only the degenerate rest keep their status.
  [[nodiscard]] std::optional<Basis> basis_for(const MipProblem& problem, Deadline& deadline) const;
};

}  // namespace farkas
