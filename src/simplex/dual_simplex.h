#pragma once

#include <optional>

#include "simplex/dual_pricing.h"
#include "simplex/dual_ratio_test.h"
#include "simplex/run.h"

namespace farkas {

/// The dual simplex method with bounded variables.
///
/// It keeps the basis dual feasible for the working costs, which it perturbs against degeneracy and shifts against
/// rounding. So `optimal` means primal feasible, and optimal for those costs; `numerical` means that some infeasible
/// position has no usable pivot. Phase 1 solves the same problem with small boxes for bounds, whose optimum is the
/// least sum of dual infeasibilities (Koberstein and Suhl, "Progress in the dual simplex method", 2007).
class DualSimplex {
 public:
  struct Start {
    bool perturb = false;
    bool phase_one = true;  ///< Otherwise dual infeasibilities are shifted away.
  };

  /// Needs factors, primal values and duals.
  LpStatus solve(SimplexRun& run, Start start);

 private:
  LpStatus solve_phase_one(SimplexRun& run);
  LpStatus iterate_to_the_end(SimplexRun& run);
  Step iterate(SimplexRun& run);
  void flip_passed(SimplexState& state);
  void pivot(SimplexRun& run, Entry entering);

  std::optional<LpStatus> confirm_optimal(SimplexRun& run);
  std::optional<LpStatus> confirm_infeasible(SimplexRun& run);
  std::optional<LpStatus> confirm_cut_off(SimplexRun& run);
  std::optional<LpStatus> refactor(SimplexState& state);
  void recompute(SimplexState& state);
  void make_dual_feasible(SimplexState& state);
  void break_stall(SimplexState& state);

  DualPricing pricing_;
  DualRatioTest ratio_test_;
  ScatteredVector flips_;
  ScatteredVector proof_sums_;

  int phase_ = 2;
  int leaving_position_ = 0;
  double violation_ = 0.0;
  double objective_ = 0.0;
  double next_cutoff_test_ = 0.0;
  int degenerate_steps_ = 0;
  int perturbations_ = 0;
  bool has_set_aside_ = false;
  bool accepts_small_pivots_ = false;
  std::int64_t iterations_at_last_recall_ = 0;
};

}  // namespace farkas
