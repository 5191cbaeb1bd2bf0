// Bounds as the user states them, where a magnitude of 1e20 or more is infinite.
#pragma once

#include <algorithm>
#include <cmath>

#include "farkas/model.h"

namespace farkas {

inline constexpr double kInfiniteBound = 1e20;

inline double as_bound(double value) {
  return std::abs(value) >= kInfiniteBound ? std::copysign(kInfinity, value) : value;
}

inline bool is_semi(ColumnKind kind) { return kind == ColumnKind::semi_continuous || kind == ColumnKind::semi_integer; }

struct Interval {
  double lower = -kInfinity;
  double upper = kInfinity;

  [[nodiscard]] bool empty() const { return lower > upper || lower == kInfinity || upper == -kInfinity; }
  /// How far `value` lies outside.
  template <typename Number>
  [[nodiscard]] Number excess(const Number& value) const {
    return std::max<Number>({lower - value, value - upper, 0.0});
  }
  /// The end at which `multiplier * value` is least.
  [[nodiscard]] double least_end(double multiplier) const { return multiplier > 0.0 ? lower : upper; }
  /// Whether a value can go on for ever in the direction of `step`.
  [[nodiscard]] bool open_towards(double step) const { return !empty() && std::isinf(least_end(-step)); }
  /// The integers' hull. A bound that misses an integer only by rounding error keeps it.
  [[nodiscard]] Interval rounded_inward() const {
    constexpr double kRoundingError = 1e-9;
    // Adding zero turns -0 into 0.
    return {std::ceil(lower - kRoundingError) + 0.0, std::floor(upper + kRoundingError)};
  }
};

inline Interval column_bounds(const Model& model, int j) {
  return {as_bound(model.column_lower[j]), as_bound(model.column_upper[j])};
}
inline Interval row_bounds(const Model& model, int i) {
  return {as_bound(model.row_lower[i]), as_bound(model.row_upper[i])};
}

}  // namespace farkas
