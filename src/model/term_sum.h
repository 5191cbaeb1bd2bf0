// Sums that know how large their terms were, so that an error can be judged against its cause.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "base/compensated_sum.h"
#include "base/sparse.h"
#include "farkas/model.h"

namespace farkas {

class TermSum {
 public:
  TermSum& operator+=(double term) {
    sum_ += term;
    scale_ = std::max(scale_, std::abs(term));
    return *this;
  }

  [[nodiscard]] double value() const { return sum_.value(); }
  /// The magnitude of the largest term, or 1 if that is more.
  [[nodiscard]] double scale() const { return scale_; }

 private:
  CompensatedSum sum_;
  double scale_ = 1.0;
};

/// The largest of some errors, and where it is. NaN, which an overflow leaves, counts as infinite.
struct WorstError {
  double amount = 0.0;
  int index = -1;

  void offer(double error, int at) {
    if (error <= amount) return;
    amount = std::isnan(error) ? kInfinity : error;
    index = at;
  }
};

/// `Ax`.
inline std::vector<TermSum> row_sums(const Model& model, std::span<const double> x) {
  std::vector<TermSum> sums(model.rows());
  for (int j = 0; j < model.columns(); ++j) {
    if (x[j] == 0.0) continue;
    for (const auto [i, a] : slice(model.matrix, j)) sums[i] += a * x[j];
  }
  return sums;
}

/// `(F + F')x / 2`, the gradient of the objective's quadratic part.
inline std::vector<TermSum> hessian_sums(const Model& model, std::span<const double> x) {
  std::vector<TermSum> sums(model.columns());
  for (int j = 0; j < model.hessian.columns(); ++j) {
    for (const auto [i, a] : slice(model.hessian, j)) {
      sums[i] += 0.5 * a * x[j];
      sums[j] += 0.5 * a * x[i];
    }
  }
  return sums;
}

}  // namespace farkas
