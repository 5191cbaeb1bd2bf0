#include "linalg/lu_builder.h"

#include <cmath>

namespace farkas {
namespace {

constexpr int kNoSlot = -1;

/// Gives the next slot to a pivot whose column of `U` has just been pushed.
void assign_slot(LuFactors& factors, int row, int position, double pivot) {
  factors.slot_of_row[row] = factors.slot_of_position[position] = factors.slots();
  factors.row_of_slot.push_back(row);
  factors.position_of_slot.push_back(position);
  factors.inverse_pivot.push_back(1.0 / pivot);
  close_vector(factors.upper_columns);
}

double entry_in_row(SparseView column, int row) {
  int k = 0;
  while (column[k].index != row) ++k;
  return column[k].value;
}

}  // namespace

LuBuilder::Outcome LuBuilder::build(const SparseMatrix& matrix, std::span<const int> basic, double threshold,
                                    Deadline& deadline, LuFactors& factors) {
  const Input in{matrix, basic, factors};
  pivot_unit_columns(in);
  index_active_part(in);
  pivot_column_singletons(in);
  pivot_row_singletons(in);
  if (factors.slots() < factors.size) {
    extract_kernel(in);
    if (!markowitz_.eliminate(kernel_, threshold, deadline)) return Outcome::stopped;
    work_ += markowitz_.work();
    append_kernel_factors(in);
  }
  if (factors.slots() < factors.size) {
    list_dependencies(in);
    return Outcome::singular;
  }
  build_row_copies(factors);
  return Outcome::factorized;
}

void LuBuilder::pivot_unit_columns(const Input& in) {
  LuFactors& factors = in.factors;
  const int size = size_of(in.basic);
  factors.size = size;
  factors.slot_of_row.assign(size, kNoSlot);
  factors.slot_of_position.assign(size, kNoSlot);
  factors.row_of_slot.clear();
  factors.position_of_slot.clear();
  factors.inverse_pivot.clear();
  factors.updates.clear();
  clear(factors.lower_columns, size);
  clear(factors.upper_columns, size);
  clear(factors.row_etas, size);
  structural_.clear();
  const int columns = in.matrix.columns();
  for (int position = 0; position < size; ++position) {
    if (in.basic[position] < columns) {
      structural_.push_back(position);
    } else {
      assign_slot(factors, in.basic[position] - columns, position, 1.0);
    }
  }
  factors.unit_slots = factors.slots();
  work_ = 100 + 12 * Work{size};
}

void LuBuilder::index_active_part(const Input& in) {
  const int size = in.factors.size;
  const std::vector<int>& slot_of_row = in.factors.slot_of_row;
  column_count_.resize(size);
  row_count_.assign(size, 0);
  for (const int position : structural_) {
    const SparseView column = slice(in.matrix, in.basic[position]);
    int count = 0;
    for (const int i : column.indices()) {
      const int active = static_cast<int>(slot_of_row[i] == kNoSlot);
      row_count_[i] += active;
      count += active;
    }
    column_count_[position] = count;
    work_ += 20 + 8 * column.size();
  }
  // Each row is filled from its end, which leaves `row_start_` at the starts.
  row_start_.resize(size + 1);
  int total = 0;
  for (int i = 0; i < size; ++i) row_start_[i] = total += row_count_[i];
  row_start_[size] = total;
  row_positions_.resize(total);
  for (const int position : structural_) {
    for (const int i : slice(in.matrix, in.basic[position]).indices()) {
      if (slot_of_row[i] == kNoSlot) row_positions_[--row_start_[i]] = position;
    }
  }
}

void LuBuilder::pivot_column_singletons(const Input& in) {
  LuFactors& factors = in.factors;
  queue_.clear();
  for (const int position : structural_) {
    if (column_count_[position] == 1) queue_.push_back(position);
  }
  for (int head = 0; head < size_of(queue_); ++head) {
    const int position = queue_[head];
    if (column_count_[position] != 1) continue;
    Entry pivot;
    for (const auto [i, a] : slice(in.matrix, in.basic[position])) {
      if (factors.slot_of_row[i] == kNoSlot) {
        pivot = {i, a};
      } else {
        push_entry(factors.upper_columns, factors.slot_of_row[i], a);
      }
    }
    if (std::abs(pivot.value) < kSmallestPivot) {
      truncate(factors.upper_columns, factors.slots());
      continue;
    }
    assign_slot(factors, pivot.index, position, pivot.value);
    for (int k = row_start_[pivot.index]; k < row_start_[pivot.index + 1]; ++k) {
      if (--column_count_[row_positions_[k]] == 1) queue_.push_back(row_positions_[k]);
    }
  }
  factors.lower_start = factors.slots();
}

// A row singleton changes no other entry, so it needs no threshold test.
void LuBuilder::pivot_row_singletons(const Input& in) {
  LuFactors& factors = in.factors;
  if (factors.slots() == factors.size) return;
  queue_.clear();
  for (int i = 0; i < factors.size; ++i) {
    if (row_count_[i] == 1 && factors.slot_of_row[i] == kNoSlot) queue_.push_back(i);
  }
  for (int head = 0; head < size_of(queue_); ++head) {
    const int row = queue_[head];
    if (row_count_[row] != 1) continue;
    int k = row_start_[row];
    while (factors.slot_of_position[row_positions_[k]] != kNoSlot) ++k;
    const int position = row_positions_[k];
    const SparseView column = slice(in.matrix, in.basic[position]);
    const double pivot = entry_in_row(column, row);
    if (std::abs(pivot) < kSmallestPivot) continue;
    for (const auto [i, a] : column) {
      if (factors.slot_of_row[i] != kNoSlot) {
        push_entry(factors.upper_columns, factors.slot_of_row[i], a);
      } else if (i != row) {
        push_entry(factors.lower_columns, i, a / pivot);
        if (--row_count_[i] == 1) queue_.push_back(i);
      }
    }
    close_vector(factors.lower_columns);
    assign_slot(factors, row, position, pivot);
  }
}

void LuBuilder::extract_kernel(const Input& in) {
  const LuFactors& factors = in.factors;
  kernel_rows_.clear();
  kernel_row_of_.assign(factors.size, kNoSlot);
  for (int i = 0; i < factors.size; ++i) {
    if (factors.slot_of_row[i] != kNoSlot) continue;
    kernel_row_of_[i] = size_of(kernel_rows_);
    kernel_rows_.push_back(i);
  }
  kernel_positions_.clear();
  clear(kernel_, size_of(kernel_rows_));
  for (const int position : structural_) {
    if (factors.slot_of_position[position] != kNoSlot) continue;
    kernel_positions_.push_back(position);
    for (const auto [i, a] : slice(in.matrix, in.basic[position])) {
      if (kernel_row_of_[i] != kNoSlot) push_entry(kernel_, kernel_row_of_[i], a);
    }
    close_vector(kernel_);
  }
}

void LuBuilder::append_kernel_factors(const Input& in) {
  LuFactors& factors = in.factors;
  const Elimination& elimination = markowitz_.result();
  transpose_into(elimination.upper, kernel_upper_);
  const int first_slot = factors.slots();
  for (int step = 0; step < size_of(elimination.pivots); ++step) {
    const Elimination::Pivot& pivot = elimination.pivots[step];
    const int position = kernel_positions_[pivot.column];
    for (const auto [i, a] : slice(in.matrix, in.basic[position])) {
      if (kernel_row_of_[i] == kNoSlot) push_entry(factors.upper_columns, factors.slot_of_row[i], a);
    }
    for (const auto [earlier, a] : slice(kernel_upper_, pivot.column)) {
      push_entry(factors.upper_columns, first_slot + earlier, a);
    }
    for (const auto [i, a] : slice(elimination.lower, step)) push_entry(factors.lower_columns, kernel_rows_[i], a);
    close_vector(factors.lower_columns);
    assign_slot(factors, kernel_rows_[pivot.row], position, pivot.value);
  }
}

void LuBuilder::list_dependencies(const Input& in) {
  dependencies_.clear();
  int row = 0;
  for (const int position : structural_) {
    if (in.factors.slot_of_position[position] != kNoSlot) continue;
    while (in.factors.slot_of_row[row] != kNoSlot) ++row;
    dependencies_.push_back({position, row++});
  }
}

void LuBuilder::build_row_copies(LuFactors& factors) {
  // The transpose is taken on slots counted from `lower_start`; the solves want them counted from 0.
  const int start = factors.lower_start;
  factors.lower_columns.rows = factors.size - start;
  for (int& i : factors.lower_columns.index) i = factors.slot_of_row[i] - start;
  transpose_into(factors.lower_columns, factors.lower_rows);
  for (int& slot : factors.lower_columns.index) slot += start;
  for (int& slot : factors.lower_rows.index) slot += start;
  factors.lower_slots.clear();
  for (int k = 0; k < factors.lower_columns.columns(); ++k) {
    if (!slice(factors.lower_columns, k).empty()) factors.lower_slots.push_back(start + k);
  }

  row_count_.assign(factors.size, 0);
  for (const int slot : factors.upper_columns.index) ++row_count_[slot];
  factors.upper_rows.lay_out(row_count_, 2);
  for (int slot = factors.unit_slots; slot < factors.size; ++slot) {
    for (const auto [above, u] : slice(factors.upper_columns, slot)) factors.upper_rows.push_into_room(above, slot, u);
  }
  work_ += 6 * Work{factors.lower_columns.nonzeros() + factors.upper_columns.nonzeros()};
}

}  // namespace farkas
