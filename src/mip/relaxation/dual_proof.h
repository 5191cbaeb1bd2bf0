#pragma once

#include <span>
#include <vector>

#include "base/compensated_sum.h"
#include "base/sparse.h"
#include "base/work.h"
#include "mip/cuts/separation.h"
#include "mip/domain/trail.h"
#include "mip/problem.h"

namespace farkas {

/// Builds the row of `Relaxation::dual_proof`: one of the two starts, then `subtract_rows` and `finish`.
///
/// With multipliers y, every solution has y'Ax >= y'sides, and below the cutoff (c - A'y)'x <= cutoff - y'sides.
class DualProof {
 public:
  explicit DualProof(const MipProblem& problem) : problem_(problem) {}

  /// For the ray of an infeasible relaxation.
  void start_from_nothing();
  /// A convex objective is replaced by its tangent at `x`, which may be empty for a linear one.
  void start_from_objective(double cutoff, std::span<const double> x);
  /// `multipliers` has one entry for each row of the problem, and then for each cut.
  void subtract_rows(std::span<const double> multipliers, const CutRows& cuts);
  /// Returns false if no useful row is left.
  bool finish(const Trail& trail, SparseVector& row, double& upper);

  [[nodiscard]] Work work() const { return work_; }

 private:
  const MipProblem& problem_;
  std::vector<double> sums_;
  CompensatedSum side_;
  double largest_term_ = 0.0;  ///< Of the side, which measures its rounding error.
  Work work_ = 0;
};

}  // namespace farkas
