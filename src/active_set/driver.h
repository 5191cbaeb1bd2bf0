#pragma once

#include <cstdint>
#include <optional>

#include "active_set/pivoting.h"

namespace farkas {

/// Alternates the dual and the primal method until the true bounds of levels and multipliers hold together.
class ActiveSetDriver {
 public:
  enum class Start : std::uint8_t {
    cold,
    statuses,
    point,  ///< Near the optimum, so the method should not leave it to mend wrong signs.
  };

  explicit ActiveSetDriver(const Settings& settings) : settings_(settings) {}

  LpStatus solve(KktRun& run, const SimplexRequest& request, Start start);

 private:
  enum class Phase : std::uint8_t { release, dual, primal, finished, failed };

  Phase next_phase(KktState& state, bool is_first, Start start);
  LpStatus alternate(KktRun& run, bool polish, Start start);
  std::optional<LpStatus> start_from_vertex(KktRun& run, SimplexMethod method, bool with_costs);

  Settings settings_;
  ComplementaryPivoting pivoting_;
};

}  // namespace farkas
