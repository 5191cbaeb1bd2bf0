#pragma once

#include "mip/cuts/cut_finisher.h"
#include "mip/cuts/flow_cover.h"
#include "mip/cuts/knapsack.h"
#include "mip/cuts/knapsack_cover.h"
#include "mip/cuts/mir.h"

namespace farkas {

/// Turns a combination of rows into cuts for the pool. Each method returns whether it found a violated one.
class CutPipeline {
 public:
  CutPipeline(LpPoint& point, CutFinisher& finisher)
      : point_(point), finisher_(finisher), substitution_(point), mir_(point.work), cover_(point.work), flow_(point) {}

  /// Takes the equation `sum'v = 0` as the base. `scale` is the size of the terms that were summed: entries far below
  /// it are rounding errors.
  void set_base(const RowSum& sum, double scale);
  [[nodiscard]] SparseView base() const { return base_.view(); }

  /// Whether the base is so long that its cuts would be turned away.
  [[nodiscard]] bool is_base_too_dense() const { return base_.size() > 2 * finisher_.longest_cut(); }

  /// Rounds the base as it is, with each variable measured from its nearest simple bound.
  bool round_base(CutSource source);
  /// For `sign * base'v <= 0`: a rounding cut, a knapsack cover unless it is weaker than that, and a flow cover, as far
  /// as `families` has their bits. A rounding cut is credited to `rounding_source`.
  bool search_base(double sign, unsigned families, CutSource rounding_source);

 private:
  bool offer(const KnapsackCut& cut, CutSource source);

  LpPoint& point_;
  CutFinisher& finisher_;
  BoundSubstitution substitution_;
  MirRounding mir_;
  KnapsackCover cover_;
  FlowCover flow_;
  SparseVector base_;
  Knapsack knapsack_;
  KnapsackCut rounded_;
  KnapsackCut covered_;
  RowSum row_;
};

}  // namespace farkas
