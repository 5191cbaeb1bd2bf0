#pragma once

#include <cstdint>

#include "controls/settings.h"

namespace farkas {

/// The controls that the simplex method reads.
struct SimplexOptions {
  double feasibility;  ///< In the model's units.
  double optimality;   ///< In the model's units.
  double pivot_tolerance;
  double relative_pivot_tolerance;
  double markowitz_threshold;
  double zero_tolerance;
  double perturbation;  ///< 0 for automatic.
  double big_m;         ///< Negative for automatic.
  double partial_pricing_factor;
  std::int64_t primal_pricing;
  std::int64_t crash;
  std::int64_t most_updates;  ///< Negative for automatic.
  std::int64_t least_updates;
  bool dual_devex;
  bool may_switch_to_devex;
  bool may_perturb;
  bool composite_phase_one;
  bool always_refactor;

  explicit SimplexOptions(const Settings& settings)
      : feasibility(settings.feastol),
        optimality(settings.optimalitytol),
        pivot_tolerance(settings.pivottol),
        relative_pivot_tolerance(settings.relpivottol),
        markowitz_threshold(settings.markowitztol),
        zero_tolerance(0.01 * settings.etatol),
        perturbation(settings.perturb),
        big_m(settings.bigm),
        partial_pricing_factor(settings.ppfactor),
        primal_pricing(settings.pricingalg),
        crash(settings.crash),
        most_updates(settings.invertfreq),
        least_updates(settings.invertmin),
        dual_devex(settings.dualgradient == 0),
        may_switch_to_devex(settings.dualgradient < 0),
        may_perturb(settings.autoperturb != 0),
        composite_phase_one(settings.bigmmethod != 0),
        always_refactor(settings.refactor != 0) {}

  bool operator==(const SimplexOptions&) const = default;
};

}  // namespace farkas
