#pragma once

#include <cstdint>
#include <vector>

#include "base/sparse.h"

namespace farkas {

/// The matrix by rows, with the entries of the *priced* columns first in each row. A column is priced while it could
/// enter the basis, so tableau rows cost nothing for basic and fixed columns. A column changes sides in time
/// proportional to its own length.
class PricedRows {
 public:
  /// A column is priced where its entry of `moves` is nonzero.
  void build(const SparseMatrix& matrix, const std::vector<std::int8_t>& moves);
  void include(const SparseMatrix& matrix, int column);
  void exclude(const SparseMatrix& matrix, int column);

  [[nodiscard]] SparseView priced(int row) const { return view(row, priced_end_[row]); }
  [[nodiscard]] SparseView whole(int row) const { return view(row, start_[row + 1]); }

 private:
  [[nodiscard]] SparseView view(int row, int end) const {
    return {column_.data() + start_[row], value_.data() + start_[row], end - start_[row]};
  }
  void move_entry(int entry, int place);

  std::vector<int> start_;
  std::vector<int> priced_end_;
  std::vector<int> column_;
  std::vector<double> value_;
  std::vector<int> place_of_entry_;  ///< From an entry's place by columns to its place here.
  std::vector<int> entry_at_place_;
};

}  // namespace farkas
