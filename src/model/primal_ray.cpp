// The objective is unbounded if x + t d is feasible for arbitrarily large t, Fd = 0 and c'd improves. Integrality asks
// nothing of d: its entries are rational, so some multiples of it are whole. Nor does the gap of a semi-continuous
// column, which a large t steps over.
#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "controls/settings.h"
#include "model/bounds.h"
#include "model/certificates.h"
#include "model/feasibility.h"
#include "model/findings.h"
#include "model/labels.h"
#include "model/ordered_set.h"
#include "model/term_sum.h"

namespace farkas {
namespace {

/// For each column its largest entry of the Hessian, or 1 if that is less. However slight a curvature is, it bounds the
/// objective, so it is judged against these and not against 1.
std::vector<double> hessian_smallness(const Model& model) {
  std::vector<double> largest(model.columns(), 0.0);
  for (int j = 0; j < model.hessian.columns(); ++j) {
    for (const auto [i, f] : slice(model.hessian, j)) {
      for (const int k : {i, j}) largest[k] = std::clamp(std::abs(f), largest[k], 1.0);
    }
  }
  return largest;
}

template <typename Number>
class RayChecker {
 public:
  RayChecker(const Model& model, std::span<const double> x, std::vector<Number> ray, Findings& findings)
      : model_(model), x_(x), ray_(std::move(ray)), findings_(findings) {}

  /// Sets to zero the entries that lean on a bound, so that nothing can be gained from those within tolerance.
  bool clip_to_bounds() {
    WorstErrors leans(kRayTolerance);
    for (int j = 0; j < model_.columns(); ++j) {
      if (ray_[j] == 0.0 || column_bounds(model_, j).open_towards(rounded_away(ray_[j]))) continue;
      leans.offer<Number>(absolute(std::exchange(ray_[j], 0.0)), 1.0, j);
    }
    return findings_.judge(leans, "primal_ray", "keeps off the bounds", "runs into a bound of {}",
                           [this](int j) { return column_label(model_, j); });
  }

  bool keeps_rows() {
    const std::vector<bool> released = released_rows(model_, x_);
    const std::vector<TermSum<Number>> steps = row_sums<Number>(model_, ray_);
    WorstErrors leans(kRayTolerance);
    for (int i = 0; i < model_.rows(); ++i) {
      const double step = rounded_away(steps[i].value());
      if (released[i] || (!std::isnan(step) && row_bounds(model_, i).open_towards(step))) continue;
      leans.offer(absolute(steps[i].value()), steps[i].scale(), i);
    }
    return findings_.judge(leans, "primal_ray", "keeps off the sides of the rows", "runs into a bound of {}",
                           [this](int i) { return row_label(model_, i); });
  }

  bool keeps_entities(const Settings& settings) {
    for (int j = 0; j < model_.columns(); ++j) {
      if (model_.kind(j) == ColumnKind::partial_integer && ray_[j] < -kRayTolerance &&
          as_bound(model_.partial_limit[j]) > -kInfinity && std::abs(x_[j] - std::round(x_[j])) > settings.miptol) {
        return findings_.fault("primal_ray takes the fractional {} below its limit", column_label(model_, j));
      }
    }
    const double zero = std::max(settings.feastol, settings.miptol);
    const auto is_nonzero = [&](int j) { return std::abs(x_[j]) > zero || absolute(ray_[j]) > kRayTolerance; };
    for (int k = 0; k < size_of(model_.sets); ++k) {
      if (set_excess(model_.sets[k], is_nonzero) > 0.0) {
        return findings_.fault("primal_ray breaks {}", set_label(model_, k));
      }
    }
    return true;
  }

  void improves_objective() {
    const std::vector<TermSum<Number>> curvature = hessian_sums<Number>(model_, ray_);
    const std::vector<double> smallness = hessian_smallness(model_);
    WorstErrors bends(kRayTolerance);
    Sum<Number> slope;
    Number magnitude = 0.0;
    for (int j = 0; j < model_.columns(); ++j) {
      // A product with an integer that stays as it is adds to the slope. The Hessian need not be semidefinite there.
      if (model_.kind(j) == ColumnKind::integer && ray_[j] == 0.0) {
        slope += curvature[j].value() * x_[j];
        if (curvature[j].value() != 0.0) magnitude += curvature[j].scale() * std::abs(x_[j]);
        continue;
      }
      bends.offer(absolute(curvature[j].value()), curvature[j].scale() * smallness[j], j);
      slope += ray_[j] * model_.cost[j];
      magnitude += absolute(ray_[j] * model_.cost[j]);
    }
    if (!model_.hessian.value.empty() && !findings_.judge(bends, "primal_ray", "avoids the curvature of the objective",
                                                          "meets the curvature of the objective at {}",
                                                          [this](int j) { return column_label(model_, j); })) {
      return;
    }
    if (slope.value() * (model_.sense == Sense::maximize ? 1.0 : -1.0) > magnitude * kRayTolerance) {
      findings_.note("the objective improves for ever along primal_ray, at the slope {:.3g}", nearest(slope.value()));
    } else {
      findings_.fault("primal_ray does not improve the objective: its slope is {:.3g}", nearest(slope.value()));
    }
  }

 private:
  const Model& model_;
  std::span<const double> x_;
  std::vector<Number> ray_;
  Findings& findings_;
};

}  // namespace

template <typename Number>
void check_primal_ray(const Model& model, std::span<const double> x, std::span<const double> ray,
                      const Settings& settings, Findings& findings) {
  std::vector<Number> unit = with_unit_length<Number>(ray);
  if (unit.empty()) {
    findings.fault("primal_ray is zero");
    return;
  }
  RayChecker<Number> checker(model, x, std::move(unit), findings);
  if (checker.clip_to_bounds() && checker.keeps_rows() && checker.keeps_entities(settings)) {
    checker.improves_objective();
  }
}

template void check_primal_ray<double>(const Model&, std::span<const double>, std::span<const double>, const Settings&,
                                       Findings&);
template void check_primal_ray<Rational>(const Model&, std::span<const double>, std::span<const double>,
                                         const Settings&, Findings&);

}  // namespace farkas
