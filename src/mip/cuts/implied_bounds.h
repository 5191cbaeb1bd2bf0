#pragma once

#include "mip/cuts/allowance.h"
#include "mip/cuts/cut_finisher.h"

namespace farkas {

/// The variable bounds that the point violates: for each column and side, the worst.
class ImpliedBoundSeparator {
 public:
  ImpliedBoundSeparator(LpPoint& point, CutFinisher& finisher) : point_(point), finisher_(finisher) {}

  /// Goes on where the last allowance ran out.
  void separate(Allowance& allowance);

 private:
  LpPoint& point_;
  CutFinisher& finisher_;
  RowSum row_;
  int next_column_ = 0;
};

}  // namespace farkas
