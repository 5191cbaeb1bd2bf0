// The solves of BasisFactor. Each has a sparse form, which visits only the slots that were written to, and a dense
// form, which saves the bookkeeping.
#include <cmath>

#include "linalg/basis_factor.h"

namespace farkas {
namespace {

constexpr double kSparseBelow = 0.15;

template <bool kSparse>
inline int subtract(SparseView entries, double factor, double* x, SlotSet& pattern) {
  for (const auto [slot, a] : entries) {
    x[slot] -= factor * a;
    if constexpr (kSparse) pattern.insert(slot);
  }
  return entries.size() + 6;
}

inline double gather(SparseView entries, const double* x) {
  double even = 0.0;
  double odd = 0.0;
  int k = 0;
  for (; k + 1 < entries.size(); k += 2) {
    even += entries[k].value * x[entries[k].index];
    odd += entries[k + 1].value * x[entries[k + 1].index];
  }
  if (k < entries.size()) even += entries[k].value * x[entries[k].index];
  return even + odd;
}

template <bool kSparse>
inline void move_into_slots(ScatteredVector& vector, const std::vector<int>& slot_of, double* x, SlotSet& pattern) {
  for (const int i : vector.nonzeros()) {
    x[slot_of[i]] = vector.value[i];
    vector.value[i] = 0.0;
    if constexpr (kSparse) pattern.insert(slot_of[i]);
  }
}

}  // namespace

bool BasisFactor::expects_sparse(const ScatteredVector& vector, SolvePurpose purpose) const {
  return purpose != SolvePurpose::full && density(purpose) < kSparseBelow &&
         vector.count < kSparseBelow * factors_.size;
}

void BasisFactor::record_density(const ScatteredVector& result, SolvePurpose purpose) {
  double& mean = density_[static_cast<int>(purpose)];
  mean += 0.1 * (result.count / (factors_.size + 1.0) - mean);
}

void BasisFactor::solve(ScatteredVector& vector, SolvePurpose purpose) {
  if (expects_sparse(vector, purpose)) {
    solve_in_slots<true>(vector, purpose == SolvePurpose::pivot_column);
  } else {
    solve_in_slots<false>(vector, purpose == SolvePurpose::pivot_column);
  }
  record_density(vector, purpose);
}

void BasisFactor::solve_column_and_weights(ScatteredVector& column, ScatteredVector& weights) {
  if (density(SolvePurpose::pivot_column) + density(SolvePurpose::edge_weights) < kSparseBelow) {
    solve(column, SolvePurpose::pivot_column);
    solve(weights, SolvePurpose::edge_weights);
    return;
  }
  solve_pair(column, weights);
  record_density(column, SolvePurpose::pivot_column);
  record_density(weights, SolvePurpose::edge_weights);
}

void BasisFactor::solve_transposed(ScatteredVector& vector, SolvePurpose purpose) {
  if (expects_sparse(vector, purpose)) {
    solve_transposed_in_slots<true>(vector, purpose == SolvePurpose::pivot_row);
  } else {
    solve_transposed_in_slots<false>(vector, purpose == SolvePurpose::pivot_row);
  }
  record_density(vector, purpose);
}

template <bool kSparse>
void BasisFactor::keep_spike() {
  const double* x = x_.data();
  int* index = spike_.index.data();
  double* value = spike_.value.data();
  const double zero = zero_;
  int size = 0;
  const auto keep = [&](int slot) {
    index[size] = slot;
    value[size] = x[slot];
    size += static_cast<int>(std::abs(x[slot]) > zero);
  };
  if constexpr (kSparse) {
    pattern_.ascend(0, factors_.slots(), keep);
  } else {
    for (int slot = 0, end = factors_.slots(); slot < end; ++slot) keep(slot);
  }
  spike_size_ = size;
}

template <bool kSparse>
void BasisFactor::solve_in_slots(ScatteredVector& vector, bool keep) {
  const LuFactors& f = factors_;
  double* x = x_.data();
  const double zero = zero_;
  Work work = 20 + vector.count + f.row_etas.nonzeros() + 4 * updates() + (kSparse ? f.size / 64 : 2 * f.size);
  move_into_slots<kSparse>(vector, f.slot_of_row, x, pattern_);

  const auto apply_lower = [&](int slot) {
    const double value = x[slot];
    if (std::abs(value) > zero)
      work += subtract<kSparse>(slice(f.lower_columns, slot - f.lower_start), value, x, pattern_);
  };
  if constexpr (kSparse) {
    if (!f.lower_slots.empty()) pattern_.ascend(f.lower_start, f.size, apply_lower);
  } else {
    for (const int slot : f.lower_slots) apply_lower(slot);
  }

  for (int t = 0, end = updates(); t < end; ++t) {
    const int retired = f.updates[t].retired_slot;
    const double value = x[retired] - gather(slice(f.row_etas, t), x);
    x[retired] = 0.0;
    x[f.size + t] = value;
    if (kSparse && value != 0.0) pattern_.insert(f.size + t);
  }
  if (keep) keep_spike<kSparse>();

  const double* inverse_pivot = f.inverse_pivot.data();
  const int* position_of = f.position_of_slot.data();
  double* result = vector.value.data();
  int* listed = vector.index.data();
  int count = 0;
  const auto apply_upper = [&](int slot) {
    const double value = x[slot] * inverse_pivot[slot];
    x[slot] = 0.0;
    if (std::abs(value) <= zero) return;
    result[position_of[slot]] = value;
    listed[count++] = position_of[slot];
    work += subtract<kSparse>(slice(f.upper_columns, slot), value, x, pattern_);
  };
  if constexpr (kSparse) {
    pattern_.drain_descending(f.slots(), apply_upper);
  } else {
    for (int slot = f.slots() - 1; slot >= f.unit_slots; --slot) apply_upper(slot);
    // A retired slot shares its position with a live one, so it must add nothing rather than write zero.
    for (int slot = 0, end = f.unit_slots; slot < end; ++slot) {
      const double value = x[slot] * inverse_pivot[slot];
      const bool is_nonzero = std::abs(value) > zero;
      x[slot] = 0.0;
      result[position_of[slot]] += kept_if(is_nonzero, value);
      listed[count] = position_of[slot];
      count += static_cast<int>(is_nonzero);
    }
  }
  vector.count = count;
  work_ += work;
}

template <bool kSparse>
void BasisFactor::solve_transposed_in_slots(ScatteredVector& vector, bool keep) {
  const LuFactors& f = factors_;
  double* x = x_.data();
  const double zero = zero_;
  Work work = 20 + vector.count + 2 * updates() + (kSparse ? f.size / 64 : 2 * f.size);
  int first = f.slots();
  for (const int position : vector.nonzeros()) first = std::min(first, f.slot_of_position[position]);
  move_into_slots<kSparse>(vector, f.slot_of_position, x, pattern_);

  const double* inverse_pivot = f.inverse_pivot.data();
  int kept = 0;
  const auto apply_upper = [&](int slot) {
    const double value = x[slot] * inverse_pivot[slot];
    if (std::abs(value) <= zero) {
      x[slot] = 0.0;
      return;
    }
    x[slot] = value;
    if (keep) {
      eta_.index[kept] = slot;
      eta_.value[kept++] = value;
    }
    work += subtract<kSparse>(f.upper_rows.view(slot), value, x, pattern_);
  };
  if constexpr (kSparse) {
    pattern_.ascend(first, f.slots(), apply_upper);
  } else {
    for (int slot = first, end = f.slots(); slot < end; ++slot) apply_upper(slot);
  }
  if (keep) eta_size_ = kept;

  for (int t = updates() - 1; t >= 0; --t) {
    const double value = x[f.size + t];
    if (value == 0.0) continue;
    x[f.size + t] = 0.0;
    if (std::abs(value) <= zero) continue;
    x[f.updates[t].retired_slot] = value;
    if constexpr (kSparse) pattern_.insert(f.updates[t].retired_slot);
    work += subtract<kSparse>(slice(f.row_etas, t), value, x, pattern_);
  }

  const int* row_of = f.row_of_slot.data();
  double* result = vector.value.data();
  int* listed = vector.index.data();
  int count = 0;
  const auto apply_lower = [&](int slot) {
    const double value = x[slot];
    x[slot] = 0.0;
    if (std::abs(value) <= zero) return;
    result[row_of[slot]] = value;
    listed[count++] = row_of[slot];
    if (slot > f.lower_start) work += subtract<kSparse>(slice(f.lower_rows, slot - f.lower_start), value, x, pattern_);
  };
  if constexpr (kSparse) {
    pattern_.drain_descending(f.slots(), apply_lower);
  } else {
    for (int slot = f.size - 1; slot >= f.lower_start; --slot) apply_lower(slot);
    for (int slot = 0, end = f.lower_start; slot < end; ++slot) {
      const bool is_nonzero = std::abs(x[slot]) > zero;
      result[row_of[slot]] = kept_if(is_nonzero, x[slot]);
      x[slot] = 0.0;
      listed[count] = row_of[slot];
      count += static_cast<int>(is_nonzero);
    }
  }
  vector.count = count;
  work_ += work + count;
}

}  // namespace farkas
