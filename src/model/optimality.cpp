// For a minimised convex objective f and any y with d = grad f(x) - A'y, every feasible point is worth at least
//
//   f(x) - sum over rows and columns of multiplier * (level - side),
//
// where the side is the lower bound for a positive multiplier and the upper bound for a negative one. The sum is the
// duality gap. A multiplier whose side is infinite has the wrong sign.
#include <algorithm>
#include <cmath>
#include <vector>

#include "controls/settings.h"
#include "model/bounds.h"
#include "model/certificates.h"
#include "model/findings.h"
#include "model/labels.h"
#include "model/term_sum.h"
#include "model/violations.h"

namespace farkas {
namespace {

/// Large duals make large terms, but they excuse a wrong sign only up to this multiple of the largest cost.
constexpr double kLargestScaleOverCost = 10.0;

/// How much of the objective the errors of a QP's reduced costs may be worth.
constexpr double kWeightedResidualTolerance = 1e-5;

template <typename Number>
class Complementarity {
 public:
  Complementarity(const Model& model, double tolerance)
      : sign_(model.sense == Sense::maximize ? -1.0 : 1.0), tolerance_(tolerance), wrong_signs_(tolerance) {
    double largest_cost = 1.0;
    for (const double cost : model.cost) largest_cost = std::max(largest_cost, std::abs(cost));
    largest_scale_ = Number(largest_cost) * kLargestScaleOverCost;
  }

  /// Adds a row's or column's share of the gap, or else by how much its sign is wrong, relative to `scale`.
  void add(double multiplier, const Number& scale, const Number& level, Interval bounds, int index) {
    if (multiplier == 0.0) return;
    const double side = bounds.least_end(sign_ * multiplier);
    const Number slack = level - side;
    if (std::abs(side) < kDistantBound) return add_share(near_, slack * (sign_ * multiplier), index);
    const Number size = std::abs(multiplier);
    const Number& excuse = std::min(scale, largest_scale_);
    const bool tight = absolute(slack) <= absolute(level) * kObjectiveTolerance;
    if (size / excuse <= tolerance_ || !tight) return wrong_signs_.offer(size, excuse, index);
    add_share(distant_, slack * (sign_ * multiplier), index);
  }

  [[nodiscard]] Number gap() const { return absolute(near_.value()) + absolute(distant_.value()); }
  [[nodiscard]] const WorstErrors& wrong_signs() const { return wrong_signs_; }
  [[nodiscard]] const WorstErrors& shares() const { return shares_; }

 private:
  void add_share(Sum<Number>& sum, const Number& share, int index) {
    sum += share;
    shares_.offer<Number>(absolute(share), 1.0, index);
  }

  double sign_;
  double tolerance_;
  Number largest_scale_ = 0.0;
  Sum<Number> near_;
  Sum<Number> distant_;
  WorstErrors wrong_signs_;
  WorstErrors shares_{kInfinity};
};

}  // namespace

template <typename Number>
void check_optimality(const Model& model, const Result& result, const Settings& settings, Findings& findings) {
  Complementarity<Number> complementarity(model, settings.optimalitytol);
  WorstErrors residuals(settings.optimalitytol);
  Sum<Number> weighted_residual;
  Sum<Number> linear_part;
  // A row's scale is the dual at which it becomes the largest term of some column's reduced cost.
  std::vector<Number> row_scale(model.rows(), kInfinity);
  std::vector<TermSum<Number>> reduced = hessian_sums<Number>(model, result.x);
  for (int j = 0; j < model.columns(); ++j) {
    reduced[j] += model.cost[j];
    for (const auto [i, a] : slice(model.matrix, j)) {
      if (result.duals[i] != 0.0) reduced[j] += Number(-a) * result.duals[i];
    }
    const Number& scale = reduced[j].scale();
    for (const auto [i, a] : slice(model.matrix, j)) {
      if (a != 0.0 && result.duals[i] != 0.0) row_scale[i] = std::min(row_scale[i], scale / std::abs(a));
    }
    const Number residual = reduced[j].value() - result.reduced_costs[j];
    residuals.offer(absolute(residual), scale, j);
    weighted_residual += residual * result.x[j];
    linear_part += Number(model.cost[j]) * result.x[j];
    complementarity.add(result.reduced_costs[j], scale, result.x[j], column_bounds(model, j), j);
  }

  const std::vector<TermSum<Number>> activity = row_sums<Number>(model, result.x);
  for (int i = 0; i < model.rows(); ++i) {
    complementarity.add(result.duals[i], std::max<Number>(1.0, row_scale[i]), activity[i].value(), row_bounds(model, i),
                        model.columns() + i);
  }
  const auto size = std::max<Number>(1.0, absolute(objective_in<Number>(model, result.x)));
  const double gap = rounded_away(complementarity.gap() / size);
  // The terms of Fx grow with x, so far out along a flat direction they would excuse any residual. But the primal and
  // the dual objective differ by the residuals times x.
  const double worth = rounded_away(absolute(weighted_residual.value()) /
                                    std::max<Number>({size, std::abs(model.offset), absolute(linear_part.value())}));

  const auto place = [&](int k) { return column_or_row_label(model, k); };
  findings.judge(residuals, "the vector of reduced costs", "agrees with the duals", "disagrees with the duals at {}",
                 place);
  findings.judge(complementarity.wrong_signs(), "the multiplier of", "each row and column has the right sign",
                 "{} has the wrong sign", place);
  if (gap <= kObjectiveTolerance) {
    findings.note("the duality gap is {:.3g} (relative)", gap);
  } else {
    findings.fault("the duality gap is {:.3g} (relative)", gap);
    for (const WorstErrors::Error& share : complementarity.shares().largest()) {
      if (share.size <= size * kObjectiveTolerance) break;
      findings.fault("{} is off the bound that its multiplier names, which is worth {:.3g}", place(share.index),
                     share.size);
    }
  }
  if (model.hessian.value.empty()) return;
  if (!(worth <= kWeightedResidualTolerance)) {
    findings.fault("the errors of the reduced costs are worth {:.3g} of the objective", worth);
  }
  findings.note("not verified: that the objective is convex");
}

template void check_optimality<double>(const Model&, const Result&, const Settings&, Findings&);
template void check_optimality<Rational>(const Model&, const Result&, const Settings&, Findings&);

}  // namespace farkas
