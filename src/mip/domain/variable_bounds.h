#pragma once

#include <span>
#include <vector>

#include "base/work.h"
#include "mip/domain/implications.h"
#include "mip/problem.h"

namespace farkas {

/// A bound on a column that is `at_zero` while the column `binary` is 0, and `at_one` while it is 1. One of the two may
/// be infinite: the column's own bound then stands in for it.
struct VariableBound {
  int binary = -1;
  double at_zero = 0.0;
  double at_one = 0.0;
};

/// The variable bounds of the columns that are not binary: at most one for each column, side and binary.
class VariableBounds {
 public:
  /// Derives them afresh from the implications, and from the rows with their other columns at the given bounds.
  Work rebuild(const MipProblem& problem, const Implications& implications, std::span<const double> lower,
               std::span<const double> upper);

  [[nodiscard]] std::span<const VariableBound> of(int column, bool is_upper) const {
    const int list = 2 * column + static_cast<int>(is_upper);
    return {bounds_.data() + start_[list], bounds_.data() + start_[list + 1]};
  }
  [[nodiscard]] int size() const { return size_of(bounds_); }

 private:
  std::vector<int> start_;
  std::vector<VariableBound> bounds_;
};

}  // namespace farkas
