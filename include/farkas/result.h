// What a solve gives back.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "farkas/controls.h"

namespace farkas {

enum class Status : std::uint8_t {
  optimal,      ///< `x` is optimal; for a discrete model, to within the gap and cutoff controls.
  infeasible,   ///< No point is feasible. A continuous model has `dual_ray`, unless its own bounds cross.
  unbounded,    ///< `x` is feasible, and the objective improves for ever along `primal_ray`.
  limit,        ///< A limit or a callback stopped the solve. A discrete model has its best `x`, if any, and `bound`.
  interrupted,  ///< As `limit`, but `Callbacks::interrupted` stopped it.
  numerical,    ///< No answer passed the check.
};

/// Where a column, or a row's activity, stands in a basis.
enum class BasisStatus : std::uint8_t {
  at_lower,
  basic,
  at_upper,
  superbasic,  ///< Not basic and not at a bound: in an LP, a free column held at zero.
};

struct Basis {
  std::vector<BasisStatus> columns;
  std::vector<BasisStatus> rows;
};

struct Solution {
  double objective = 0.0;
  std::vector<double> x;
};

/// Everything is in the model's own sense and order. A vector that does not apply is empty.
struct Result {
  Status status = Status::numerical;
  std::optional<double> objective;  ///< The value of `x`, constant included.
  std::optional<double> bound;      ///< No feasible point is better than this.
  std::vector<double> x;

  /// The change in the objective per unit of each row's active side. For a discrete model, these, `reduced_costs`
  /// and `basis` belong to the continuous problem that is left when the discrete choices of `x` are fixed.
  std::vector<double> duals;
  std::vector<double> reduced_costs;  ///< `c + Fx - A'y`.
  Basis basis;

  /// `y` such that the least `y'r` over the row bounds exceeds the greatest `y'Ax` over the column bounds.
  std::vector<double> dual_ray;
  std::vector<double> primal_ray;

  std::vector<Solution> pool;  ///< The KEEPMIPSOL best solutions of a discrete model, best first.

  std::int64_t nodes = 0;
  std::int64_t iterations = 0;
  double seconds = 0.0;
  Attributes attributes;
};

}  // namespace farkas
