// The arithmetic of the check. Its rules are written once, over a type `Number`: `double` for the answers that `solve`
// tests on its way, and `Rational` for `check`. A formula is exact in the latter if it starts from a `Number`.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <type_traits>
#include <vector>

#include "base/compensated_sum.h"
#include "base/sparse.h"
#include "farkas/model.h"
#include "model/rational.h"

namespace farkas {

inline double absolute(double number) { return std::abs(number); }
inline double rounded_away(double number) { return number; }
inline double nearest(double number) { return number; }

class ExactSum {
 public:
  ExactSum& operator+=(const Rational& term) {
    sum_ += term;
    return *this;
  }
  [[nodiscard]] const Rational& value() const { return sum_; }

 private:
  Rational sum_;
};

template <typename Number>
using Sum = std::conditional_t<std::is_same_v<Number, Rational>, ExactSum, CompensatedSum>;

/// Adds `a * b`, and returns it. A product so large that its rounding error could matter is added without that error.
inline double add_product(CompensatedSum& sum, double a, double b) {
  const double product = a * b;
  sum += product;
  if (std::abs(product) > 1e6) [[unlikely]]
    sum += std::fma(a, b, -product);
  return product;
}
inline Rational add_product(ExactSum& sum, Rational a, const Rational& b) {
  sum += a *= b;
  return a;
}

/// A sum that knows how large its terms were, so that an error can be judged against its cause.
template <typename Number>
class TermSum {
 public:
  TermSum& operator+=(const Number& term) {
    sum_ += term;
    scale_ = std::max(scale_, absolute(term));
    return *this;
  }

  void add(const Number& a, const Number& b) { scale_ = std::max(scale_, absolute(add_product(sum_, a, b))); }

  [[nodiscard]] Number value() const { return sum_.value(); }
  /// The magnitude of the largest term, or 1 if that is more.
  [[nodiscard]] const Number& scale() const { return scale_; }

 private:
  Sum<Number> sum_;
  Number scale_ = 1.0;
};

/// `Ax`.
template <typename Number, typename Vector>
std::vector<TermSum<Number>> row_sums(const Model& model, const Vector& x) {
  std::vector<TermSum<Number>> sums(model.rows());
  for (int j = 0; j < model.columns(); ++j) {
    if (x[j] == 0.0) continue;
    const Number& value = x[j];
    for (const auto [i, a] : slice(model.matrix, j)) sums[i].add(a, value);
  }
  return sums;
}

/// `(F + F')x / 2`, the gradient of the objective's quadratic part.
template <typename Number, typename Vector>
std::vector<TermSum<Number>> hessian_sums(const Model& model, const Vector& x) {
  std::vector<TermSum<Number>> sums(model.columns());
  for (int j = 0; j < model.hessian.columns(); ++j) {
    for (const auto [i, a] : slice(model.hessian, j)) {
      const Number half = Number(a) * 0.5;
      sums[i].add(half, x[j]);
      sums[j].add(half, x[i]);
    }
  }
  return sums;
}

/// The ray with its largest entry brought to magnitude 1, or nothing if it is zero.
template <typename Number>
std::vector<Number> with_unit_length(std::span<const double> ray) {
  double largest = 0.0;
  for (const double entry : ray) largest = std::max(largest, std::abs(entry));
  if (largest == 0.0) return {};
  std::vector<Number> unit(ray.begin(), ray.end());
  for (Number& entry : unit) entry /= largest;
  return unit;
}

}  // namespace farkas
