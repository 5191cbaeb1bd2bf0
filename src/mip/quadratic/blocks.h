// A Hessian as independent diagonal blocks.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/sparse.h"

namespace farkas {

/// A principal submatrix of a Hessian.
struct HessianBlock {
  std::vector<int> columns;  ///< In the model, ascending.
  SparseMatrix matrix;       ///< Both triangles, indexed by place in `columns`.

  [[nodiscard]] int size() const { return size_of(columns); }
  [[nodiscard]] double diagonal(int place) const;
  /// Adds `shift`, one entry for each place, to the diagonal.
  void shift_diagonal(std::span<const double> shift);
};

/// The connected components of a symmetric matrix, without its empty columns.
[[nodiscard]] std::vector<HessianBlock> split_into_blocks(const SparseMatrix& hessian);

/// The Hessian of a model with so many columns that consists of these disjoint blocks; empty if they are.
[[nodiscard]] SparseMatrix join_blocks(std::span<const HessianBlock> blocks, int columns);

/// The symmetric matrix with the flagged rows and columns emptied.
[[nodiscard]] SparseMatrix without_columns(const SparseMatrix& matrix, std::span<const std::uint8_t> is_dropped);

}  // namespace farkas
