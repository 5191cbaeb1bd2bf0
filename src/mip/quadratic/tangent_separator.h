#pragma once

#include <limits>
#include <span>
#include <vector>

#include "mip/cuts/separation.h"
#include "mip/problem.h"

namespace farkas {

/// Finds the tangents of the problem's squares and allocations that a point violates.
///
/// A rough relaxation may put an argument absurdly far out, where a tangent would ruin the scaling of the LP. So each
/// square has a reach, which grows tenfold at most with each tangent.
class TangentSeparator {
 public:
  explicit TangentSeparator(const MipProblem& problem);

  /// By how much the objective at `x` would rise if each epigraph column met all tangents.
  double measure(std::span<const double> x);
  /// The tangents that account for most of what `measure` last found.
  [[nodiscard]] CutRows violated_tangents();
  /// Tangents, to be kept for good, that lie further out along a ray than any before. None once they would be useless.
  [[nodiscard]] CutRows tangents_along(std::span<const double> ray);
  [[nodiscard]] Work work_of_measuring() const { return work_of_measuring_; }

 private:
  struct Found {
    int term;      ///< A square, or the number of squares plus an allocation.
    double point;  ///< For an allocation, its price.
    const Switch* by;
    double loss;
  };

  [[nodiscard]] Found deepest_tangent(int k, std::span<const double> x) const;
  void add(CutRows& cuts, const Found& found, int id);

  const MipProblem& problem_;
  std::vector<double> reach_;
  std::vector<Found> found_;
  double total_loss_ = 0.0;
  int next_id_ = std::numeric_limits<int>::max();  ///< Counts down, away from the numbers of the cut pool.
  Work work_of_measuring_ = 0;
  SparseVector row_;
  std::vector<Allocation::Kink> kinks_;
};

}  // namespace farkas
