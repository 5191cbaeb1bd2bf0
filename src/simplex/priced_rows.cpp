#include "simplex/priced_rows.h"

#include <utility>

namespace farkas {

void PricedRows::build(const SparseMatrix& matrix, const std::vector<std::int8_t>& moves) {
  const int entries = matrix.nonzeros();
  column_.resize(entries);
  value_.resize(entries);
  place_of_entry_.resize(entries);
  entry_at_place_.resize(entries);
  start_.assign(matrix.rows + 1, 0);
  for (const int i : matrix.index) ++start_[i + 1];
  for (int i = 0; i < matrix.rows; ++i) start_[i + 1] += start_[i];
  priced_end_.assign(start_.begin(), start_.end() - 1);
  std::vector<int> unpriced_start(start_.begin() + 1, start_.end());
  for (int j = 0; j < matrix.columns(); ++j) {
    for (int k = matrix.start[j]; k < matrix.start[j + 1]; ++k) {
      const int place = moves[j] != 0 ? priced_end_[matrix.index[k]]++ : --unpriced_start[matrix.index[k]];
      column_[place] = j;
      value_[place] = matrix.value[k];
      place_of_entry_[k] = place;
      entry_at_place_[place] = k;
    }
  }
}

inline void PricedRows::move_entry(int entry, int place) {
  const int from = place_of_entry_[entry];
  const int displaced = entry_at_place_[place];
  std::swap(column_[from], column_[place]);
  std::swap(value_[from], value_[place]);
  entry_at_place_[from] = displaced;
  entry_at_place_[place] = entry;
  place_of_entry_[displaced] = from;
  place_of_entry_[entry] = place;
}

void PricedRows::include(const SparseMatrix& matrix, int column) {
  for (int k = matrix.start[column]; k < matrix.start[column + 1]; ++k) move_entry(k, priced_end_[matrix.index[k]]++);
}

void PricedRows::exclude(const SparseMatrix& matrix, int column) {
  for (int k = matrix.start[column]; k < matrix.start[column + 1]; ++k) move_entry(k, --priced_end_[matrix.index[k]]);
}

}  // namespace farkas
