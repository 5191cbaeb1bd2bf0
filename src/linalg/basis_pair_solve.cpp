// The dense solve of BasisFactor for two right-hand sides that sit side by side in vector registers. Reading the
// factors and mispredicting their lengths is most of a solve, and is paid only once.
#include <cmath>

#include "linalg/basis_factor.h"

namespace farkas {

void BasisFactor::solve_pair(ScatteredVector& column, ScatteredVector& other) {
  const LuFactors& f = factors_;
  Pair* x = pairs_.data();
  const double zero = zero_;
  Work work = 40 + column.count + other.count + f.row_etas.nonzeros() + 4 * updates() + 4 * f.size;
  for (const int lane : {0, 1}) {
    ScatteredVector& vector = lane == 0 ? column : other;
    for (const int i : vector.nonzeros()) {
      x[f.slot_of_row[i]][lane] = vector.value[i];
      vector.value[i] = 0.0;
    }
  }
  const auto eliminate = [&](SparseView entries, Pair value) {
    if (std::abs(value[0]) + std::abs(value[1]) <= zero) return;
    for (const auto [slot, a] : entries) x[slot] -= value * a;
    work += entries.size() + 6;
  };

  for (const int slot : f.lower_slots) eliminate(slice(f.lower_columns, slot - f.lower_start), x[slot]);

  for (int t = 0, end = updates(); t < end; ++t) {
    const SparseView eta = slice(f.row_etas, t);
    Pair even = x[f.updates[t].retired_slot];
    Pair odd = {};
    int k = 0;
    for (; k + 1 < eta.size(); k += 2) {
      even -= x[eta[k].index] * eta[k].value;
      odd -= x[eta[k + 1].index] * eta[k + 1].value;
    }
    if (k < eta.size()) even -= x[eta[k].index] * eta[k].value;
    x[f.updates[t].retired_slot] = Pair{};
    x[f.size + t] = even + odd;
  }

  int* spike_index = spike_.index.data();
  double* spike_value = spike_.value.data();
  int spike_size = 0;
  for (int slot = 0, end = f.slots(); slot < end; ++slot) {
    spike_index[spike_size] = slot;
    spike_value[spike_size] = x[slot][0];
    spike_size += static_cast<int>(std::abs(x[slot][0]) > zero);
  }
  spike_size_ = spike_size;

  const double* inverse_pivot = f.inverse_pivot.data();
  for (int slot = f.slots() - 1; slot >= f.unit_slots; --slot) {
    eliminate(slice(f.upper_columns, slot), x[slot] * inverse_pivot[slot]);
  }

  double* first = column.value.data();
  double* second = other.value.data();
  int* first_listed = column.index.data();
  int* second_listed = other.index.data();
  const int* slot_of = f.slot_of_position.data();
  int first_count = 0;
  int second_count = 0;
  for (int position = 0, end = f.size; position < end; ++position) {
    const Pair value = x[slot_of[position]] * inverse_pivot[slot_of[position]];
    const bool has_first = std::abs(value[0]) > zero;
    const bool has_second = std::abs(value[1]) > zero;
    first[position] = kept_if(has_first, value[0]);
    second[position] = kept_if(has_second, value[1]);
    first_listed[first_count] = second_listed[second_count] = position;
    first_count += static_cast<int>(has_first);
    second_count += static_cast<int>(has_second);
  }
  column.count = first_count;
  other.count = second_count;
  std::fill_n(x, f.slots(), Pair{});
  work_ += work;
}

}  // namespace farkas
