#pragma once

#include <vector>

#include "base/deadline.h"
#include "linalg/markowitz.h"

namespace farkas {

/// The square part of a matrix that a sparse elimination has left.
struct DenseBlock {
  std::vector<int> rows;
  std::vector<int> columns;
  std::vector<double> entries;  ///< Column after column.
};

/// Appends the steps of an elimination with partial pivoting to `result`, passing over dependent columns. Overwrites
/// `block`. Returns false if the deadline stopped it.
bool eliminate_dense(DenseBlock& block, Elimination& result, Deadline& deadline);

}  // namespace farkas
