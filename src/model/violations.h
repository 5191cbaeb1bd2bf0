// How far a point is from feasible in a valid model, and what it is worth, computed in `double` or in `Rational`.
#pragma once

#include <span>

#include "farkas/model.h"
#include "model/worst_errors.h"

namespace farkas {

struct Violations {
  WorstErrors bounds;       ///< Relative to the column's value and to 1.
  WorstErrors rows;         ///< Relative to the row's largest term and to 1.
  WorstErrors integrality;  ///< The distance from an integer.
  WorstErrors sets;         ///< The largest member that has to be zero. Either tolerance excuses it.

  [[nodiscard]] bool are_tolerable() const {
    return bounds.excessive() == 0 && rows.excessive() == 0 && integrality.excessive() == 0 && sets.excessive() == 0;
  }
};

template <typename Number>
[[nodiscard]] Violations violations(const Model& model, std::span<const double> x, double feasibility_tolerance,
                                    double integrality_tolerance);

/// As `objective_value`.
template <typename Number>
[[nodiscard]] Number objective_in(const Model& model, std::span<const double> x);

}  // namespace farkas
