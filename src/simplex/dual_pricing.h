#pragma once

#include <optional>
#include <vector>

#include "simplex/candidates.h"
#include "simplex/state.h"
#include "simplex/tableau.h"

namespace farkas {

/// Chooses the leaving position by dual steepest edge (Forrest and Goldfarb, "Steepest-edge simplex algorithms for
/// linear programming", 1992) or by Devex (Harris, 1973), and moves the basic values, on which that choice rests.
class DualPricing {
 public:
  /// After the basic values or their bounds were computed afresh.
  void reload(const SimplexState& state);
  /// At the start of a solve.
  void restart(SimplexState& state);

  [[nodiscard]] bool uses_devex() const { return uses_devex_; }

  /// Leaves the multipliers of the chosen position in `tableau`.
  std::optional<int> most_infeasible(SimplexState& state, Tableau& tableau);
  /// Ignores a position until its value changes or `reload` is called.
  void set_aside(int position) { candidates_.set_unwatched(position, 0.0); }

  /// Subtracts `change` from the basic values.
  void shift_values(SimplexState& state, const ScatteredVector& change);
  /// Subtracts `step` times the pivot column from the basic values, and updates the weights for the new basis.
  void pivot(SimplexState& state, const Tableau& tableau, int position, double step);
  /// After the entering variable has taken its position.
  void revisit(const SimplexState& state, int position);

 private:
  template <typename NewWeight>
  void move_along(SimplexState& state, const ScatteredVector& column, double step, NewWeight new_weight);
  double devex_weight(SimplexState& state, const Tableau& tableau, int position);
  void reset_reference(SimplexState& state);
  void weigh_cost_of_weights(SimplexState& state, const Tableau& tableau);

  Candidates candidates_;
  std::vector<std::uint8_t> in_reference_;
  bool uses_devex_ = false;
  int costly_iterations_ = 0;
};

/// Sets the steepest-edge weights of the positions from `first` on to their exact values, as far as `budget` allows.
void compute_edge_weights(SimplexState& state, int first, Work budget);

}  // namespace farkas
