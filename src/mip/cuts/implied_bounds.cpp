#include "mip/cuts/implied_bounds.h"

namespace farkas {

void ImpliedBoundSeparator::separate(Allowance& allowance) {
  if (point_.variable_bounds().size() == 0) return;
  for (int visited = 0; visited < point_.columns() && !allowance.is_spent(); ++visited) {
    const int j = next_column_ = (next_column_ + 1) % point_.columns();
    point_.work += 4;
    for (const double sign : {1.0, -1.0}) {
      const LpPoint::AffineBound& bound = sign > 0.0 ? point_.nearest(j).upper : point_.nearest(j).lower;
      if (bound.distance > -10.0 * kAtBound) continue;
      row_.reset(point_.columns());
      row_.add(j, sign);
      row_.add(bound.binary, -sign * bound.slope);
      finisher_.offer(row_, sign * bound.constant, CutSource::implied_bound);
    }
  }
}

}  // namespace farkas
