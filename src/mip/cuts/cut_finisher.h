#pragma once

#include "base/compensated_sum.h"
#include "mip/cuts/cut_pool.h"
#include "mip/cuts/lp_point.h"
#include "mip/cuts/row_sum.h"
#include "mip/known_optimum.h"

namespace farkas {

/// A cut is wanted only if the point lies at least this far beyond it.
inline constexpr double kLeastEfficacy = 2e-5;

/// The gate through which every generated cut enters the pool: it makes the cut numerically safe, tightens and scales
/// it.
class CutFinisher {
 public:
  CutFinisher(LpPoint& point, CutPool& pool, KnownOptimum& known_optimum)
      : point_(point), pool_(pool), known_optimum_(known_optimum) {}

  /// For the valid row `row'x <= upper`. Returns whether it is still violated once it is safe.
  bool offer(const RowSum& row, double upper, CutSource source);

  [[nodiscard]] int longest_cut() const;

 private:
  bool remove_small_entries(const RowSum& row);
  void tighten_coefficients();
  bool scale_to_integers();
  void scale_to_unit();
  [[nodiscard]] bool is_violated() const;

  LpPoint& point_;
  CutPool& pool_;
  KnownOptimum& known_optimum_;
  SparseVector cut_;
  CompensatedSum upper_;
};

}  // namespace farkas
