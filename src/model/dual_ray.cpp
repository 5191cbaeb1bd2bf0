// Every feasible point has y'r - (A'y)'x = 0 with r = Ax. If the least value of the left side over the bounds of r and
// x, the margin, is positive, there is no such point.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/bounds.h"
#include "model/certificates.h"
#include "model/labels.h"
#include "model/term_sum.h"

namespace farkas {
namespace {

class Margin {
 public:
  /// Adds the least of `multiplier * value` over `bounds`; `magnitude` sums the magnitudes of the multiplier's terms.
  /// Returns how hard the multiplier leans on an infinite bound.
  double add(const TermSum& multiplier, double magnitude, Interval bounds) {
    const double value = multiplier.value();
    if (value == 0.0 && bounds.lower <= 0.0 && bounds.upper >= 0.0) return 0.0;
    const double lean = std::abs(value) / multiplier.scale();
    const double side = bounds.least_end(value);
    if (std::isinf(side)) return lean;
    sum_ += value * side;
    // A lean that an infinite bound would be allowed is not charged for the size of a finite one, unless it gains by
    // it.
    if (lean > kRayTolerance || value * side >= 0.0) magnitude_ += magnitude * std::abs(side);
    return 0.0;
  }

  [[nodiscard]] double value() const { return sum_.value(); }
  /// A term is rounded four times, by half an epsilon each: in scaling, in two products and in its column's sum.
  [[nodiscard]] double rounding_error() const { return 2.0 * std::numeric_limits<double>::epsilon() * magnitude_; }

 private:
  CompensatedSum sum_;
  double magnitude_ = 0.0;
};

}  // namespace

void check_dual_ray(const Model& model, std::span<const double> ray, Verdict& verdict) {
  double largest = 0.0;
  for (const double entry : ray) largest = std::max(largest, std::abs(entry));
  if (largest == 0.0) {
    verdict.faults.emplace_back("dual_ray is zero");
    return;
  }

  Margin margin;
  WorstError row_lean;
  std::vector<double> y(ray.size());
  for (int i = 0; i < model.rows(); ++i) {
    y[i] = ray[i] / largest;
    row_lean.offer(margin.add(TermSum() += y[i], std::abs(y[i]), row_bounds(model, i)), i);
  }
  WorstError column_lean;
  for (int j = 0; j < model.columns(); ++j) {
    TermSum multiplier;
    double magnitude = 0.0;
    for (const auto [i, a] : slice(model.matrix, j)) {
      multiplier += -a * y[i];
      magnitude += std::abs(a * y[i]);
    }
    column_lean.offer(margin.add(multiplier, magnitude, column_bounds(model, j)), j);
  }

  const double lean = std::max(row_lean.amount, column_lean.amount);
  if (lean > kRayTolerance) {
    const std::string place =
        lean == row_lean.amount ? row_label(model, row_lean.index) : column_label(model, column_lean.index);
    verdict.faults.push_back(fmt::format("dual_ray leans on an infinite bound of {} by {:.3g}", place, lean));
  } else if (!(margin.value() > margin.rounding_error())) {
    verdict.faults.push_back(fmt::format("dual_ray proves nothing: its margin is {:.3g}, and rounding may cause {:.3g}",
                                         margin.value(), margin.rounding_error()));
  } else {
    verdict.verified.push_back(fmt::format(
        "dual_ray proves infeasibility: margin {:.3g}, lean on infinite bounds {:.1e}", margin.value(), lean));
  }
}

}  // namespace farkas
