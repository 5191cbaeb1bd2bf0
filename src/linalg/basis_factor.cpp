// Factorising, updating and rolling back. The solves are in basis_solves.cpp.
#include "linalg/basis_factor.h"

#include <utility>

namespace farkas {

LuBuilder::Outcome BasisFactor::factorize(const SparseMatrix& matrix, std::span<const int> basic, double threshold,
                                          Deadline& deadline) {
  if (mark_.is_set && !mark_.is_shelved) {
    std::swap(factors_, shelf_);
    mark_.is_shelved = true;
  }
  const LuBuilder::Outcome outcome = builder_.build(matrix, basic, threshold, deadline, factors_);
  factorization_work_ = builder_.work();
  work_ += factorization_work_;
  wear_ = 0;
  update_entries_ = 0;
  reserve_slots();
  return outcome;
}

void BasisFactor::reserve_slots() {
  if (factors_.slots() < size_of(x_)) return;
  const int slots = factors_.slots() + 128;
  x_.resize(slots, 0.0);
  pairs_.resize(slots, Pair{});
  pattern_.reserve(slots);
  for (SparseVector* kept : {&spike_, &eta_}) {
    kept->index.resize(slots);
    kept->value.resize(slots);
  }
}

// With w' = e_k'U^-1, the row operation x_new = u_kk w'x clears row k of U except in the spike, where it leaves
// u_kk times the simplex pivot.
void BasisFactor::update(int position, double pivot) {
  LuFactors& f = factors_;
  const int retired = f.slot_of_position[position];
  const int slot = f.slots();
  const double old_pivot = 1.0 / f.inverse_pivot[retired];
  f.updates.push_back({retired, f.inverse_pivot[retired]});
  f.inverse_pivot[retired] = 0.0;
  f.inverse_pivot.push_back(1.0 / (old_pivot * pivot));
  f.position_of_slot.push_back(position);
  f.slot_of_position[position] = slot;

  for (int k = 0; k < eta_size_; ++k) {
    if (eta_.index[k] != retired) push_entry(f.row_etas, eta_.index[k], -old_pivot * eta_.value[k]);
  }
  close_vector(f.row_etas);

  for (int k = 0; k < spike_size_; ++k) {
    if (spike_.index[k] == retired) continue;
    push_entry(f.upper_columns, spike_.index[k], spike_.value[k]);
    f.upper_rows.push(spike_.index[k], slot, spike_.value[k]);
  }
  close_vector(f.upper_columns);
  f.upper_rows.add_list(4);
  reserve_slots();

  // If each update adds the same cost to a solve, the mean cost of an iteration is least when the sum of those
  // additions has reached the cost of a factorisation.
  const double used_share = std::min(1.0, 0.1 + 2.0 * density(SolvePurpose::pivot_column));
  update_entries_ += 12 + 3 * Work{eta_size_} + static_cast<Work>(3.0 * used_share * spike_size_);
  wear_ += update_entries_ + update_entries_ / 2;
  work_ += 20 + 2 * eta_size_ + 6 * spike_size_;
}

void BasisFactor::undo_update() {
  LuFactors& f = factors_;
  const int slot = f.slots() - 1;
  const LuFactors::Update update = f.updates.back();
  f.updates.pop_back();
  for (const int above : slice(f.upper_columns, slot).indices()) --f.upper_rows.extent[above].size;
  f.upper_rows.extent.pop_back();
  truncate(f.upper_columns, slot);
  truncate(f.row_etas, updates());
  f.slot_of_position[f.position_of_slot[slot]] = update.retired_slot;
  f.position_of_slot.pop_back();
  f.inverse_pivot.pop_back();
  f.inverse_pivot[update.retired_slot] = update.retired_inverse_pivot;
}

void BasisFactor::mark() { mark_ = {true, false, updates(), wear_, factorization_work_, update_entries_}; }

void BasisFactor::roll_back() {
  if (mark_.is_shelved) std::swap(factors_, shelf_);
  mark_.is_shelved = false;
  while (updates() > mark_.updates) undo_update();
  wear_ = mark_.wear;
  factorization_work_ = mark_.factorization_work;
  update_entries_ = mark_.update_entries;
}

}  // namespace farkas
