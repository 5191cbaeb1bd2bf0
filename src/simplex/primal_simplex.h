#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "simplex/primal_pricing.h"
#include "simplex/primal_ratio_test.h"
#include "simplex/run.h"

namespace farkas {

/// The primal simplex method with bounded variables.
///
/// While some basic variable is infeasible, the working cost is the gradient of the sum of infeasibilities, plus a
/// small multiple of the true cost under BIGMMETHOD. Bounds are perturbed against degeneracy, and a variable may leave
/// the basis just beyond its bound. So `optimal` and `unbounded` hold for the working bounds; `numerical` means that
/// the method cannot go on from here.
class PrimalSimplex {
 public:
  /// Needs factors and primal values.
  LpStatus solve(SimplexRun& run);

 private:
  Step iterate(SimplexRun& run);
  void flip(SimplexState& state, const ScatteredVector& column, PrimalRatioTest::Block block);
  void pivot(SimplexRun& run, PrimalRatioTest::Block block);
  void follow_infeasibilities(SimplexRun& run);
  [[nodiscard]] std::int8_t side_at(const SimplexState& state, int position) const;

  std::optional<LpStatus> confirm_optimal(SimplexRun& run);
  std::optional<LpStatus> confirm_infeasible(SimplexRun& run);
  std::optional<LpStatus> confirm_unbounded(SimplexRun& run);
  std::optional<LpStatus> refactor(SimplexState& state);
  void set_costs(SimplexState& state);

  PrimalPricing pricing_;
  PrimalRatioTest ratio_test_;
  ScatteredVector cost_changes_;
  ScatteredVector proof_sums_;
  std::vector<std::int8_t> side_;  ///< By variable: -1 below its lower bound, 1 above its upper bound, else 0.

  int infeasibilities_ = 0;
  double true_cost_share_ = 0.0;  ///< In phase 1.
  int entering_ = 0;
  double direction_ = 1.0;
  int degenerate_steps_ = 0;
  int stalls_ = 0;
  int relapses_ = 0;
  bool has_set_aside_ = false;
  bool accepts_small_pivots_ = false;
  std::int64_t iterations_at_last_recall_ = 0;
};

}  // namespace farkas
