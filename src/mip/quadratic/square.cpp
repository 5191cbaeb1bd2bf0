#include "mip/quadratic/square.h"

#include <cmath>

namespace farkas {

Tangent::Tangent(const Square& square, double point, const Switch* by) : square_(&square), switch_(by) {
  const double left = square.is_integral ? std::floor(point) : point;
  const double right = square.is_integral ? left + 1.0 : point;
  slope_ = left + right;
  drop_ = left * right;
  if (by != nullptr) lift_ = (by->off_value - left) * (by->off_value - right);
}

double Tangent::violation(std::span<const double> x) const {
  const double off = switch_ != nullptr ? value_of(switch_->on.negated(), x) : 0.0;
  return square_->weight * (slope_ * x[square_->argument] - drop_ + lift_ * off) - x[square_->epigraph];
}

double Tangent::as_row(SparseVector& row) const {
  const double weight = square_->weight;
  row.clear();
  if (slope_ != 0.0) row.add(square_->argument, weight * slope_);
  row.add(square_->epigraph, -1.0);
  if (lift_ == 0.0) return weight * drop_;
  const bool is_on_at_one = switch_->on.value();
  row.add(switch_->on.column(), weight * (is_on_at_one ? -lift_ : lift_));
  return weight * (is_on_at_one ? drop_ - lift_ : drop_);
}

}  // namespace farkas
