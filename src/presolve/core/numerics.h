// The tolerances of presolve, and the arithmetic that rests on them.
#pragma once

#include <algorithm>
#include <cmath>

#include "base/compensated_sum.h"
#include "farkas/model.h"

namespace farkas::presolving {

/// Differences up to this are taken for rounding error. It is far below any feasibility tolerance.
inline constexpr double kEpsilon = 1e-9;
/// A result this small beside its operands has cancelled.
inline constexpr double kCancellation = 1e-12;
/// Values beyond this are not moved into sides, nor made bounds: they would swamp the numbers beside them.
inline constexpr double kLargeValue = 1e9;
/// Terms beyond this count as infinite in an activity.
inline constexpr double kHugeTerm = 1e13;

struct Interval {
  double lower = -kInfinity;
  double upper = kInfinity;

  /// The end that is reached by moving in the direction of the sign of `direction`.
  [[nodiscard]] double end(double direction) const { return direction > 0.0 ? upper : lower; }
  [[nodiscard]] double width() const { return upper - lower; }
  [[nodiscard]] bool is_point() const { return lower == upper; }
  [[nodiscard]] double clamp(double value) const { return std::max(lower, std::min(value, upper)); }
  /// `factor` must not be zero.
  [[nodiscard]] Interval times(double factor) const { return {factor * end(-factor), factor * end(factor)}; }
  [[nodiscard]] Interval over(double divisor) const { return {end(-divisor) / divisor, end(divisor) / divisor}; }
  [[nodiscard]] Interval plus(double shift) const { return {lower + shift, upper + shift}; }
};

inline bool is_finite(double value) { return std::abs(value) < kInfinity; }

inline double sign_of(double value) { return value < 0.0 ? -1.0 : 1.0; }

/// Whether `value` is an integer up to rounding error. Infinities are.
inline bool is_integral(double value) {
  return !(std::abs(value - std::rint(value)) > kCancellation * std::clamp(std::abs(value), 1.0, 1e3));
}

inline bool nearly_equal(double a, double b) {
  return std::abs(a - b) <= kCancellation * std::max(std::abs(a), std::abs(b));
}

/// `a + b`, or exactly zero where they cancel.
inline double snapped_sum(double a, double b) {
  const double sum = a + b;
  return std::abs(sum) <= 10.0 * kCancellation * std::abs(b) ? 0.0 : sum;
}

/// The least or the greatest value of a row over the column bounds, kept up to date term by term. The compensated sum
/// lets a large term leave without a trace.
class ActivityBound {
 public:
  void add(double term) {
    if (std::abs(term) < kHugeTerm) {
      sum_ += term;
    } else {
      ++unbounded_terms_;
    }
  }
  void remove(double term) {
    if (std::abs(term) < kHugeTerm) {
      sum_ -= term;
    } else {
      --unbounded_terms_;
    }
  }

  [[nodiscard]] int unbounded_terms() const { return unbounded_terms_; }
  [[nodiscard]] double value_or(double infinity) const { return unbounded_terms_ > 0 ? infinity : sum_.value(); }
  [[nodiscard]] double without(double term, double infinity) const {
    if (unbounded_terms_ > 1) return infinity;
    ActivityBound rest = *this;
    rest.remove(term);
    return rest.value_or(infinity);
  }

 private:
  CompensatedSum sum_;
  int unbounded_terms_ = 0;
};

}  // namespace farkas::presolving
