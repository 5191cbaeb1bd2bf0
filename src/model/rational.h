#pragma once

#include <gmp.h>

#include <compare>

namespace farkas {

/// An exact rational number that can stand in for a `double`: it also has both infinities and NaN, with the arithmetic
/// of IEEE 754. Nothing overflows or underflows.
class Rational {
 public:
  Rational() { mpq_init(value_); }
  /// Implicit, because every `double` converts without loss.
  Rational(double value);
  Rational(const Rational& other) : Rational() { *this = other; }
  Rational(Rational&& other) noexcept : Rational() { swap(other); }
  Rational& operator=(const Rational& other);
  Rational& operator=(Rational&& other) noexcept {
    swap(other);
    return *this;
  }
  ~Rational() { mpq_clear(value_); }

  Rational& operator+=(const Rational& other);
  Rational& operator-=(const Rational& other);
  Rational& operator*=(const Rational& other);
  Rational& operator/=(const Rational& other);
  [[nodiscard]] std::partial_ordering operator<=>(const Rational& other) const;
  [[nodiscard]] bool operator==(const Rational& other) const { return std::is_eq(*this <=> other); }

  friend Rational absolute(Rational number);
  friend double rounded_away(const Rational& number);
  friend double nearest(const Rational& number);

 private:
  void swap(Rational& other) noexcept;
  [[nodiscard]] bool is_finite() const { return special_ == 0.0; }
  /// The number if it is not finite, else its sign, which is all that counts beside a number that is not.
  [[nodiscard]] double outline() const;
  [[nodiscard]] double truncated() const;

  mpq_t value_;           ///< Zero unless the number is finite.
  double special_ = 0.0;  ///< Zero if the number is finite.
};

[[nodiscard]] Rational operator+(Rational left, const Rational& right);
[[nodiscard]] Rational operator-(Rational left, const Rational& right);
[[nodiscard]] Rational operator*(Rational left, const Rational& right);
[[nodiscard]] Rational operator/(Rational left, const Rational& right);

[[nodiscard]] Rational absolute(Rational number);

/// The first `double` at or beyond the number, seen from zero. It has the number's sign, and its magnitude exceeds a
/// tolerance exactly if the number's does.
[[nodiscard]] double rounded_away(const Rational& number);

/// The nearest `double`; of two, the one nearer to zero. Infinite beyond the largest.
[[nodiscard]] double nearest(const Rational& number);

}  // namespace farkas
