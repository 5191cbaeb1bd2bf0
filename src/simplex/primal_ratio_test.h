#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/scattered_vector.h"
#include "simplex/state.h"

namespace farkas {

/// Chooses the leaving position of the primal method: the largest pivot among those that block the step within the
/// primal tolerance (Harris, 1973). In phase 1 the step passes the points at which infeasible variables become
/// feasible, as long as the sum of infeasibilities still falls (Wolfe, "The composite simplex algorithm", 1965).
class PrimalRatioTest {
 public:
  static constexpr int kBoundFlip = -1;

  struct Block {
    int position = kBoundFlip;
    double step = 0.0;  ///< Slightly negative if the variable is already beyond the bound.
    bool at_upper = false;
  };

  /// The entering variable moves in `direction`. `side` gives, for each variable, -1 if it counts as below its lower
  /// bound, 1 if above its upper bound, and otherwise 0. Gives nothing if the step is unbounded.
  std::optional<Block> choose(SimplexState& state, const ScatteredVector& column, int entering, double direction,
                              const std::vector<std::int8_t>& side);

 private:
  struct Point {
    Block block;
    double rate;
  };

  std::optional<Point> last_useful_crossing(double slope, double longest_step);

  std::vector<Point> walls_;
  std::vector<Point> crossings_;
};

}  // namespace farkas
