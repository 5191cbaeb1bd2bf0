#pragma once

#include <optional>
#include <span>
#include <vector>

#include "simplex/state.h"

namespace farkas {

/// Chooses the entering variable of the dual method.
///
/// The dual objective is piecewise linear along the step. Its slope starts at the leaving variable's violation and
/// falls at each breakpoint, where a boxed variable flips to its other bound; the step goes on while the slope is
/// positive (Fourer, "Notes on the dual simplex method", 1994). Breakpoints are passed in groups that are tied within
/// the dual tolerance (Harris, 1973), and the largest pivot of the last acceptable group enters (Koberstein, "The dual
/// simplex method, techniques for a fast and stable implementation", 2005).
class DualRatioTest {
 public:
  struct Breakpoint {
    double slack;  ///< The reduced cost, signed to be positive when feasible.
    double rate;   ///< How fast the step uses up the slack.
    int variable;
    int place;  ///< In the pivot row.
  };

  /// `violation` is positive if the leaving variable is above its upper bound. Gives the entering variable and its
  /// entry of `row`, or nothing if the dual step is unbounded.
  std::optional<Entry> choose(SimplexState& state, SparseView row, double violation);

  /// The variables that the last choice passed, which have to flip.
  [[nodiscard]] std::span<const Breakpoint> passed() const { return {points_.data(), points_.data() + passed_}; }

 private:
  int collect(const SimplexState& state, SparseView row, double sign);
  int keep_reachable(const SimplexState& state, int count, double slope);
  bool form_groups(const SimplexState& state, int count, double slope);
  int pick_group_and_pivot();

  std::vector<Breakpoint> points_;
  std::vector<int> group_starts_;
  double first_step_ = 0.0;  ///< The longest step that keeps every slack above minus the tolerance.
  int passed_ = 0;
};

}  // namespace farkas
