#pragma once

#include <span>
#include <utility>
#include <vector>

#include "base/random.h"
#include "base/scattered_vector.h"
#include "mip/cuts/lp_point.h"
#include "mip/cuts/row_sum.h"

namespace farkas {

/// Rows of the optimal tableau, rebuilt from their multipliers so that they hold however inexact those are.
class TableauRows {
 public:
  explicit TableauRows(LpPoint& point) : point_(point) {}

  /// The positions of the fractional integral variables, the most promising first: by `f (1 - f)` over the edge weight.
  std::span<const int> rank(Random& random);
  /// Fails if the row combines more than `most_rows` rows, or its multipliers differ too much in size.
  bool compute(int position, int most_rows);

  [[nodiscard]] const RowSum& sum() const { return sum_; }
  /// The number of rows in the sum.
  [[nodiscard]] int depth() const { return multipliers_.count; }

 private:
  LpPoint& point_;
  std::vector<std::pair<double, int>> scored_;
  std::vector<int> positions_;
  ScatteredVector multipliers_;
  RowSum sum_;
};

}  // namespace farkas
