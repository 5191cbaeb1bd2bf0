#pragma once

#include <vector>

#include "barrier/iterate.h"
#include "model/lp_solution.h"

namespace farkas {

/// An iterate in the model's units, with a guess of the optimal face. Variables are the columns, then the rows.
struct InteriorSolution {
  std::vector<double> value;       ///< Within the bounds; for a row, that of its slack.
  std::vector<double> multiplier;  ///< Reduced costs, then duals.
  /// At the bound that the variable is heading for, or superbasic.
  std::vector<BasisStatus> side;
  /// Slack over multiplier at the nearer bound. It tends to infinity for the variables that a basis should hold.
  std::vector<double> freedom;

  InteriorSolution(const Model& model, const StandardForm& form, const Iterate& point);

  /// Without a basis.
  [[nodiscard]] LpSolution as_solution(const Model& model) const;
};

}  // namespace farkas
