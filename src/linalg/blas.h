// The dense products that the BLAS does for us.
#pragma once

#include <cstddef>

namespace farkas {

/// A view of a dense matrix stored by columns.
template <typename Value>
struct DenseView {
  Value* data = nullptr;
  int rows = 0;
  int columns = 0;
  int stride = 0;  ///< From one column to the next.

  [[nodiscard]] Value* column(int j) const { return data + static_cast<std::ptrdiff_t>(j) * stride; }
  [[nodiscard]] DenseView part(int first_row, int first_column, int row_count, int column_count) const {
    return {column(first_column) + first_row, row_count, column_count, stride};
  }
  operator DenseView<const Value>() const {  // NOLINT(google-explicit-constructor)
    return {data, rows, columns, stride};
  }
};

using Block = DenseView<double>;
using ConstBlock = DenseView<const double>;

/// `c = keep * c - a b'`.
void subtract_product(ConstBlock a, ConstBlock b, double keep, Block c);
/// `y = keep * y - a x`.
void subtract_product(ConstBlock a, const double* x, double keep, double* y);
/// `y -= a'x`.
void subtract_transposed_product(ConstBlock a, const double* x, double* y);

}  // namespace farkas
