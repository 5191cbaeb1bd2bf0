// For a minimised convex objective f and any y with d = grad f(x) - A'y, every feasible point is worth at least
//
//   f(x) - sum over rows and columns of multiplier * (level - side),
//
// where the side is the lower bound for a positive multiplier and the upper bound for a negative one. The sum is the
// duality gap. A multiplier whose side is infinite has the wrong sign.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "controls/settings.h"
#include "model/bounds.h"
#include "model/certificates.h"
#include "model/feasibility.h"
#include "model/labels.h"
#include "model/term_sum.h"

namespace farkas {
namespace {

/// From here on a bound counts as infinite for a multiplier within tolerance, whose rounding error alone would
/// otherwise open a gap.
constexpr double kDistantBound = 1e9;

/// Large duals make large terms, but they excuse a wrong sign only up to this multiple of the largest cost.
constexpr double kLargestScaleOverCost = 10.0;

/// How much of the objective the errors of a QP's reduced costs may be worth.
constexpr double kWeightedResidualTolerance = 1e-5;

class Complementarity {
 public:
  Complementarity(const Model& model, double tolerance)
      : sign_(model.sense == Sense::maximize ? -1.0 : 1.0), tolerance_(tolerance) {
    for (const double cost : model.cost) largest_cost_ = std::max(largest_cost_, std::abs(cost));
  }

  /// Adds a row's or column's share of the gap, and returns by how much its sign is wrong, relative to `scale`.
  double add(double multiplier, double scale, double level, Interval bounds) {
    if (multiplier == 0.0) return 0.0;
    const double side = bounds.least_end(sign_ * multiplier);
    if (std::abs(side) < kDistantBound) {
      near_ += sign_ * multiplier * (level - side);
      return 0.0;
    }
    const double size = std::abs(multiplier) / std::min(scale, kLargestScaleOverCost * largest_cost_);
    const bool tight = std::abs(level - side) <= kObjectiveTolerance * std::abs(level);
    if (size <= tolerance_ || !tight) return size;
    distant_ += sign_ * multiplier * (level - side);
    return 0.0;
  }

  [[nodiscard]] double gap() const { return std::abs(near_.value()) + std::abs(distant_.value()); }

 private:
  double sign_;
  double tolerance_;
  double largest_cost_ = 1.0;
  CompensatedSum near_;
  CompensatedSum distant_;
};

}  // namespace

void check_optimality(const Model& model, const Result& result, const Settings& settings, Verdict& verdict) {
  const double tolerance = settings.optimalitytol;
  Complementarity complementarity(model, tolerance);
  WorstError residual;
  WorstError column_sign;
  CompensatedSum weighted_residual;
  CompensatedSum linear_part;
  // A row's scale is the dual at which it becomes the largest term of some column's reduced cost.
  std::vector<double> row_scale(model.rows(), kInfinity);
  std::vector<TermSum> reduced = hessian_sums(model, result.x);
  for (int j = 0; j < model.columns(); ++j) {
    reduced[j] += model.cost[j];
    for (const auto [i, a] : slice(model.matrix, j)) reduced[j] += -a * result.duals[i];
    const double scale = reduced[j].scale();
    for (const auto [i, a] : slice(model.matrix, j)) {
      if (a != 0.0) row_scale[i] = std::min(row_scale[i], scale / std::abs(a));
    }
    residual.offer(std::abs(reduced[j].value() - result.reduced_costs[j]) / scale, j);
    weighted_residual += (reduced[j].value() - result.reduced_costs[j]) * result.x[j];
    linear_part += model.cost[j] * result.x[j];
    column_sign.offer(complementarity.add(result.reduced_costs[j], scale, result.x[j], column_bounds(model, j)), j);
  }

  WorstError row_sign;
  const std::vector<TermSum> activity = row_sums(model, result.x);
  for (int i = 0; i < model.rows(); ++i) {
    const double scale = std::max(1.0, row_scale[i]);
    row_sign.offer(complementarity.add(result.duals[i], scale, activity[i].value(), row_bounds(model, i)), i);
  }
  const double size = std::max(1.0, std::abs(objective_value(model, result.x)));
  const double gap = complementarity.gap() / size;
  // The terms of Fx grow with x, so far out along a flat direction they would excuse any residual. But the primal and
  // the dual objective differ by the residuals times x.
  const double worth =
      std::abs(weighted_residual.value()) / std::max({size, std::abs(model.offset), std::abs(linear_part.value())});

  const std::size_t earlier_faults = verdict.faults.size();
  if (residual.amount > tolerance) {
    verdict.faults.push_back(fmt::format("the reduced cost of {} disagrees with the duals by {:.3g} (relative)",
                                         column_label(model, residual.index), residual.amount));
  }
  if (!model.hessian.value.empty() && !(worth <= kWeightedResidualTolerance)) {
    verdict.faults.push_back(fmt::format("the errors of the reduced costs are worth {:.3g} of the objective", worth));
  }
  if (column_sign.amount > tolerance) {
    verdict.faults.push_back(fmt::format("the reduced cost {:.3g} of {} has the wrong sign",
                                         result.reduced_costs[column_sign.index],
                                         column_label(model, column_sign.index)));
  }
  if (row_sign.amount > tolerance) {
    verdict.faults.push_back(fmt::format("the dual {:.3g} of {} has the wrong sign", result.duals[row_sign.index],
                                         row_label(model, row_sign.index)));
  }
  if (!(gap <= kObjectiveTolerance)) verdict.faults.push_back(fmt::format("the duality gap is {:.3g} (relative)", gap));
  if (verdict.faults.size() > earlier_faults) return;
  verdict.verified.push_back(
      fmt::format("the optimality conditions hold: reduced costs to {:.1e}, signs to {:.1e}, duality gap {:.1e}",
                  residual.amount, std::max(column_sign.amount, row_sign.amount), gap));
  if (!model.hessian.value.empty()) verdict.verified.emplace_back("not verified: that the objective is convex");
}

}  // namespace farkas
