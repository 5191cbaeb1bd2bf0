#pragma once

#include <vector>

#include "base/compensated_sum.h"
#include "mip/cuts/cover.h"
#include "mip/cuts/lp_point.h"
#include "mip/cuts/row_sum.h"

namespace farkas {

/// Lifted simple generalised flow covers (Gu, Nemhauser and Savelsbergh, "Lifted flow cover inequalities for mixed 0-1
/// integer programs", 1999), for a base relaxed to `inflows - outflows <= side + s` with `0 <= flow <= capacity * open`
/// and `s >= 0`. The lifting function is `CoverLifting`, a superadditive minorant of theirs.
class FlowCover {
 public:
  explicit FlowCover(LpPoint& point) : point_(point) {}

  /// For `sign * base'v <= 0`. Returns whether it wrote a violated cut `row'x <= upper`.
  bool find(SparseView base, double sign, RowSum& row, double& upper);

 private:
  /// `scale * (v[variable] - origin)`.
  struct Affine {
    int variable;
    double scale;
    double origin;
  };
  struct Arc {
    Affine flow;
    Affine open;
    double capacity;
    bool is_inflow;
    bool is_in_cover;
  };

  bool relax(SparseView base, double sign);
  bool add_switched_arc(int column, double a);
  [[nodiscard]] double mark_cover();
  bool prepare_lifting(double excess);
  void lift(double excess);
  void add(const Affine& term, double multiplier);
  [[nodiscard]] double value_of(const Affine& term) const {
    return term.scale * (point_[term.variable].value - term.origin);
  }
  /// Whether an outflow outside the cover is replaced by `excess * open`.
  [[nodiscard]] bool is_replaced(const Arc& arc, double excess) const {
    return arc.capacity > excess && excess * value_of(arc.open) <= value_of(arc.flow) + 1e-9;
  }

  LpPoint& point_;
  std::vector<Arc> arcs_;
  std::vector<Affine> slack_;  ///< The terms of `s`.
  std::vector<CoverItem> items_;
  std::vector<double> weights_;
  CoverLifting lifting_;
  SparseVector terms_;
  CompensatedSum side_;
};

}  // namespace farkas
