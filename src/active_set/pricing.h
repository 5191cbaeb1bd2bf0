#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "active_set/kkt_state.h"

namespace farkas {

/// Chooses among the basic variables of one kind that violate their bounds, by steepest edge (Forrest and Goldfarb,
/// 1992) on the basis of the optimality conditions. For an LP this is dual steepest edge among the levels, and primal
/// steepest edge among the multipliers. Where most columns have curvature, exact weights save no pivots, and the
/// cheaper recurrence of Devex (Harris, 1973) takes their place.
class KktPricing {
 public:
  /// Lists the violated variables of a kind, and returns how many there are.
  int start(KktState& state, Kind kind);
  /// To be called for a basic variable of that kind whose value has changed.
  void note(const KktState& state, int variable) {
    if (is_listed_[variable] != 0 || !state.variables[variable].is_violated()) return;
    is_listed_[variable] = 1;
    listed_.push_back(variable);
  }
  [[nodiscard]] std::optional<int> most_violated(KktState& state);

  /// Before the factors are updated for a pivot at `position`, with that row of the inverse basis and the entering
  /// column. Overwrites `row`.
  static void update_weights(KktState& state, Kind kind, int entering, int position, const ScatteredVector& column,
                             ScatteredVector& row);

 private:
  std::vector<int> listed_;
  std::vector<std::uint8_t> is_listed_;
};

}  // namespace farkas
