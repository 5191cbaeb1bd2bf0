#pragma once

namespace farkas {

/// A sum that keeps the rounding error of each addition (Knuth's two-sum), so that it is about as accurate as one
/// made in twice the precision. Terms must be finite.
class CompensatedSum {
 public:
  CompensatedSum() = default;
  explicit CompensatedSum(double first) : sum_(first) {}

  CompensatedSum& operator+=(double term) {
    const double total = sum_ + term;
    const double taken = total - sum_;
    error_ += (sum_ - (total - taken)) + (term - taken);
    sum_ = total;
    return *this;
  }
  CompensatedSum& operator-=(double term) { return *this += -term; }

  [[nodiscard]] double value() const { return sum_ + error_; }

 private:
  double sum_ = 0.0;
  double error_ = 0.0;
};

}  // namespace farkas
