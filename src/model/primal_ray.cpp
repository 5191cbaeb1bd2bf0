// The objective is unbounded if x + t d is feasible for arbitrarily large t, Fd = 0 and c'd improves. Integrality asks
// nothing of d: its entries are rational, so some multiples of it are whole. Nor does the gap of a semi-continuous
// column, which a large t steps over.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "controls/settings.h"
#include "model/bounds.h"
#include "model/certificates.h"
#include "model/feasibility.h"
#include "model/labels.h"
#include "model/ordered_set.h"
#include "model/term_sum.h"

namespace farkas {
namespace {

using Fault = std::optional<std::string>;

/// Sets to zero the entries that lean on a bound within tolerance, so that nothing can be gained from them.
Fault clip_to_bounds(const Model& model, std::vector<double>& ray) {
  for (int j = 0; j < model.columns(); ++j) {
    if (ray[j] == 0.0 || column_bounds(model, j).open_towards(ray[j])) continue;
    if (std::abs(ray[j]) > kRayTolerance) return fmt::format("runs into a bound of {}", column_label(model, j));
    ray[j] = 0.0;
  }
  return std::nullopt;
}

Fault row_fault(const Model& model, std::span<const double> x, std::span<const double> ray) {
  const std::vector<bool> released = released_rows(model, x);
  const std::vector<TermSum> steps = row_sums(model, ray);
  for (int i = 0; i < model.rows(); ++i) {
    const double step = steps[i].value();
    if (released[i] || std::abs(step) <= kRayTolerance * steps[i].scale()) continue;
    if (std::isnan(step) || !row_bounds(model, i).open_towards(step)) {
      return fmt::format("runs into a bound of {} at the rate {:.3g}", row_label(model, i), step);
    }
  }
  return std::nullopt;
}

Fault discrete_fault(const Model& model, std::span<const double> x, std::span<const double> ray,
                     const Settings& settings) {
  for (int j = 0; j < model.columns(); ++j) {
    if (model.kind(j) == ColumnKind::partial_integer && ray[j] < -kRayTolerance &&
        as_bound(model.partial_limit[j]) > -kInfinity && std::abs(x[j] - std::round(x[j])) > settings.miptol) {
      return fmt::format("takes the fractional {} below its limit", column_label(model, j));
    }
  }
  const double zero = std::max(settings.feastol, settings.miptol);
  const auto is_nonzero = [&](int j) { return std::abs(x[j]) > zero || std::abs(ray[j]) > kRayTolerance; };
  for (int k = 0; k < size_of(model.sets); ++k) {
    if (!set_admits(model.sets[k], is_nonzero)) return fmt::format("breaks {}", set_label(model, k));
  }
  return std::nullopt;
}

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

Fault objective_fault(const Model& model, std::span<const double> x, std::span<const double> ray) {
  const std::vector<TermSum> curvature = hessian_sums(model, ray);
  const std::vector<double> smallness = hessian_smallness(model);
  CompensatedSum slope;
  double magnitude = 0.0;
  for (int j = 0; j < model.columns(); ++j) {
    // A product with an integer that stays as it is adds to the slope. The Hessian need not be semidefinite there.
    if (model.kind(j) == ColumnKind::integer && ray[j] == 0.0) {
      slope += x[j] * curvature[j].value();
      magnitude += std::abs(x[j]) * (curvature[j].value() == 0.0 ? 0.0 : curvature[j].scale());
      continue;
    }
    if (!(std::abs(curvature[j].value()) <= kRayTolerance * curvature[j].scale() * smallness[j])) {
      return fmt::format("meets the curvature of the objective at {}", column_label(model, j));
    }
    slope += model.cost[j] * ray[j];
    magnitude += std::abs(model.cost[j] * ray[j]);
  }
  const double gain = model.sense == Sense::maximize ? slope.value() : -slope.value();
  if (gain > kRayTolerance * magnitude) return std::nullopt;
  return fmt::format("does not improve the objective: its slope is {:.3g}", slope.value());
}

Fault ray_fault(const Model& model, std::span<const double> x, std::span<const double> given,
                const Settings& settings) {
  double largest = 0.0;
  for (const double entry : given) largest = std::max(largest, std::abs(entry));
  if (largest == 0.0) return "is zero";
  std::vector<double> ray(given.begin(), given.end());
  for (double& entry : ray) entry /= largest;

  if (Fault fault = clip_to_bounds(model, ray)) return fault;
  if (Fault fault = row_fault(model, x, ray)) return fault;
  if (Fault fault = discrete_fault(model, x, ray, settings)) return fault;
  return objective_fault(model, x, ray);
}

}  // namespace

void check_primal_ray(const Model& model, std::span<const double> x, std::span<const double> ray,
                      const Settings& settings, Verdict& verdict) {
  if (const Fault fault = ray_fault(model, x, ray, settings)) {
    verdict.faults.push_back("primal_ray " + *fault);
  } else {
    verdict.verified.emplace_back("the objective improves for ever along primal_ray");
  }
}

}  // namespace farkas
