#pragma once

#include <vector>

#include "base/sparse.h"
#include "linalg/growing_lists.h"

namespace farkas {

/// `B = L R_1^-1 ... R_t^-1 U` with rows and columns numbered by *slot*, which is their place in pivot order, so that
/// `L` and `U` are triangular as they are stored.
///
/// A factorisation fills slots `0..size`. Each update retires one slot and appends one. The entries of a retired slot
/// stay where they are: its inverse pivot is zero, which makes the solves discard whatever reaches it. Since updates
/// only append, they can be undone.
struct LuFactors {
  struct Update {
    int retired_slot;
    double retired_inverse_pivot;
  };

  int size = 0;
  int unit_slots = 0;   ///< The first slots hold unit columns.
  int lower_start = 0;  ///< `L` is the identity before this slot.

  std::vector<int> slot_of_row;
  std::vector<int> row_of_slot;
  std::vector<int> slot_of_position;
  std::vector<int> position_of_slot;
  std::vector<double> inverse_pivot;

  // Without their diagonals. Those of `L` are stored from `lower_start` on.
  SparseMatrix lower_columns;
  SparseMatrix lower_rows;
  std::vector<int> lower_slots;  ///< The slots whose column of `L` has entries.
  SparseMatrix upper_columns;
  GrowingLists<true> upper_rows;

  std::vector<Update> updates;
  SparseMatrix row_etas;  ///< Update t sets `x[size + t] = x[retired_slot] - eta_t'x`.

  [[nodiscard]] int slots() const { return size_of(inverse_pivot); }
};

}  // namespace farkas
