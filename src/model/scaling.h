#pragma once

#include <cstdint>
#include <vector>

#include "farkas/model.h"

namespace farkas {

/// The scaled matrix is `diag(rows) A diag(columns)`. Every factor is a power of two, so scaling rounds nothing.
struct ScaleFactors {
  std::vector<double> rows;
  std::vector<double> columns;
};

/// Brings the entries close to 1. `mode` is the control SCALING.
[[nodiscard]] ScaleFactors scale_factors(const SparseMatrix& matrix, std::int64_t mode);

[[nodiscard]] double nearest_power_of_two(double value);

}  // namespace farkas
