#pragma once

#include <vector>

#include "base/sparse.h"
#include "mip/domain/bound_change.h"

namespace farkas {

/// A binary that pins a column while `on` is false.
struct Switch {
  Literal on;
  double off_value = 0.0;
};

/// The condition `x[epigraph] >= weight * x[argument]^2`, which the relaxation knows through tangents. The epigraph
/// column has a positive cost, and nothing holds it from above.
struct Square {
  int argument = 0;
  int epigraph = 0;
  double weight = 0.0;
  bool is_integral = false;  ///< Whether the argument is.
  std::vector<Switch> switches = {};

  // The argument is expected within `reach` of `centre`.
  double centre = 0.0;
  double reach = 1.0;
};

/// A lower estimate `weight * (slope * y - drop + lift * (1 - z))` of a square in its argument `y` and a switch `z`.
///
/// For an integral argument the line passes through two neighbouring whole numbers. The lift makes it exact while the
/// switch is off, which is the perspective cut (Frangioni and Gentile, "Perspective cuts for a class of convex 0-1
/// mixed integer programs", 2006).
class Tangent {
 public:
  /// Touches at `point`. `by` may be null.
  Tangent(const Square& square, double point, const Switch* by);

  /// By how much the epigraph column is too low at `x`.
  [[nodiscard]] double violation(std::span<const double> x) const;
  /// Writes it as `row'x <= upper`, and returns `upper`.
  double as_row(SparseVector& row) const;

 private:
  const Square* square_;
  const Switch* switch_;
  double slope_;
  double drop_;
  double lift_ = 0.0;
};

/// The value of a literal at a relaxed point.
inline double value_of(Literal literal, std::span<const double> x) {
  return literal.value() ? x[literal.column()] : 1.0 - x[literal.column()];
}

}  // namespace farkas
