#include "model/rational.h"

#include <cmath>
#include <limits>
#include <utility>

namespace farkas {
namespace {

constexpr double kLargest = std::numeric_limits<double>::max();

}  // namespace

Rational::Rational(double value) : Rational() {
  if (!std::isfinite(value)) {
    special_ = value;
  } else if (value != 0.0) {
    mpq_set_d(value_, value);
  }
}

Rational& Rational::operator=(const Rational& other) {
  mpq_set(value_, other.value_);
  special_ = other.special_;
  return *this;
}

void Rational::swap(Rational& other) noexcept {
  mpq_swap(value_, other.value_);
  std::swap(special_, other.special_);
}

double Rational::outline() const { return is_finite() ? mpq_sgn(value_) : special_; }

Rational& Rational::operator+=(const Rational& other) {
  if (!is_finite() || !other.is_finite()) return *this = outline() + other.outline();
  mpq_add(value_, value_, other.value_);
  return *this;
}

Rational& Rational::operator-=(const Rational& other) {
  if (!is_finite() || !other.is_finite()) return *this = outline() - other.outline();
  mpq_sub(value_, value_, other.value_);
  return *this;
}

Rational& Rational::operator*=(const Rational& other) {
  if (!is_finite() || !other.is_finite()) return *this = outline() * other.outline();
  mpq_mul(value_, value_, other.value_);
  return *this;
}

Rational& Rational::operator/=(const Rational& other) {
  if (!is_finite() || !other.is_finite() || other.outline() == 0.0) return *this = outline() / other.outline();
  mpq_div(value_, value_, other.value_);
  return *this;
}

std::partial_ordering Rational::operator<=>(const Rational& other) const {
  if (!is_finite() || !other.is_finite()) return outline() <=> other.outline();
  return mpq_cmp(value_, other.value_) <=> 0;
}

// What GMP makes of a number beyond the range of `double` depends on the system, so it never sees one.
double Rational::truncated() const {
  if (!is_finite()) return special_;
  return absolute(*this) > kLargest ? outline() * kLargest : mpq_get_d(value_);
}

Rational operator+(Rational left, const Rational& right) { return std::move(left += right); }
Rational operator-(Rational left, const Rational& right) { return std::move(left -= right); }
Rational operator*(Rational left, const Rational& right) { return std::move(left *= right); }
Rational operator/(Rational left, const Rational& right) { return std::move(left /= right); }

Rational absolute(Rational number) {
  mpq_abs(number.value_, number.value_);
  number.special_ = std::abs(number.special_);
  return number;
}

double rounded_away(const Rational& number) {
  const double inner = number.truncated();
  return number == inner ? inner : std::nextafter(inner, number.outline() * std::numeric_limits<double>::infinity());
}

double nearest(const Rational& number) {
  const double inner = number.truncated();
  const double outer = rounded_away(number);
  return std::isinf(outer) || absolute(number - outer) < absolute(number - inner) ? outer : inner;
}

}  // namespace farkas
