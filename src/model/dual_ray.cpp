// Every feasible point has y'r - (A'y)'x = 0 with r = Ax. If the least value of the left side over the bounds of r and
// x, the margin, is positive, there is no such point.
#include <cmath>
#include <limits>
#include <vector>

#include "model/bounds.h"
#include "model/certificates.h"
#include "model/findings.h"
#include "model/labels.h"
#include "model/term_sum.h"

namespace farkas {
namespace {

/// A multiplier this small beside its terms would be zero if its column differed in the fourteenth digit.
constexpr double kResidue = 1e-13;

/// No ray of doubles makes a column's terms cancel exactly, and times a distant bound what is left would outweigh any
/// margin. Were that bound infinite, the ray could lean on it far harder.
template <typename Number>
bool is_residue(const Number& multiplier, const Number& magnitude, double bound) {
  return std::abs(bound) >= kDistantBound && absolute(multiplier) <= magnitude * kResidue;
}

template <typename Number>
class Margin {
 public:
  /// Adds the least of `multiplier * value` over `bounds`; `magnitude` sums the magnitudes of the multiplier's terms.
  void add(const TermSum<Number>& multiplier, const Number& magnitude, Interval bounds, int index) {
    const Number value = multiplier.value();
    if (value == 0.0 && bounds.lower <= 0.0 && bounds.upper >= 0.0) return;
    const double side = bounds.least_end(rounded_away(value));
    if (std::isinf(side)) {
      leans_.offer(absolute(value), multiplier.scale(), index);
      return;
    }
    if (is_residue(value, magnitude, side)) return;
    sum_ += value * side;
    // A lean that an infinite bound would be allowed is not charged for the size of a finite one, unless it gains by
    // it.
    if (absolute(value) / multiplier.scale() > kRayTolerance || value * side >= 0.0) {
      magnitude_ += magnitude * std::abs(side);
    }
  }

  [[nodiscard]] Number value() const { return sum_.value(); }
  /// In floating point a term is rounded four times, by half an epsilon each: in scaling, in two products and in its
  /// column's sum. Exact arithmetic asks for the same margin, since the model's decimals were rounded when read.
  [[nodiscard]] Number rounding_error() const { return magnitude_ * (2.0 * std::numeric_limits<double>::epsilon()); }
  /// How hard the multipliers lean on infinite bounds.
  [[nodiscard]] const WorstErrors& leans() const { return leans_; }

 private:
  Sum<Number> sum_;
  Number magnitude_ = 0.0;
  WorstErrors leans_{kRayTolerance};
};

}  // namespace

template <typename Number>
void check_dual_ray(const Model& model, std::span<const double> ray, Findings& findings) {
  const std::vector<Number> y = with_unit_length<Number>(ray);
  if (y.empty()) {
    findings.fault("dual_ray is zero");
    return;
  }

  Margin<Number> margin;
  for (int i = 0; i < model.rows(); ++i) {
    margin.add(TermSum<Number>() += y[i], absolute(y[i]), row_bounds(model, i), model.columns() + i);
  }
  for (int j = 0; j < model.columns(); ++j) {
    TermSum<Number> multiplier;
    Number magnitude = 0.0;
    for (const auto [i, a] : slice(model.matrix, j)) {
      if (ray[i] == 0.0) continue;
      const Number term = y[i] * -a;
      multiplier += term;
      magnitude += absolute(term);
    }
    margin.add(multiplier, magnitude, column_bounds(model, j), j);
  }

  if (!findings.judge(margin.leans(), "dual_ray", "keeps off the infinite bounds", "leans on an infinite bound of {}",
                      [&](int k) { return column_or_row_label(model, k); })) {
    return;
  }
  if (margin.value() > margin.rounding_error()) {
    findings.note("dual_ray proves infeasibility, with the margin {:.3g}", nearest(margin.value()));
  } else {
    findings.fault("dual_ray proves nothing: its margin is {:.3g}, and rounding may cause {:.3g}",
                   nearest(margin.value()), nearest(margin.rounding_error()));
  }
}

template void check_dual_ray<double>(const Model&, std::span<const double>, Findings&);
template void check_dual_ray<Rational>(const Model&, std::span<const double>, Findings&);

}  // namespace farkas
