#pragma once

#include "barrier/iterate.h"
#include "barrier/kkt_system.h"

namespace farkas {

struct StartSize {
  double slack = 0.0;
  double multiplier = 0.0;
};

/// Mehrotra's start ("On the implementation of a primal-dual interior point method", 1992): least-squares solutions of
/// the primal and the dual equations, shifted well inside their bounds. `system` is factorised with unit weights.
[[nodiscard]] Iterate starting_point(const StandardForm& form, KktSystem& system, StartSize least);

}  // namespace farkas
