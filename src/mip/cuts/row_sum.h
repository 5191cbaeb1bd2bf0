#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/compensated_sum.h"
#include "base/sparse.h"

namespace farkas {

/// A linear combination of sparse rows, each entry summed with compensation. Cancelled entries stay listed.
class RowSum {
 public:
  /// Empties the sum, and makes room for the indices below `size`.
  void reset(int size) {
    for (const int j : indices()) slots_[j] = {};
    count_ = 0;
    if (size <= size_of(slots_)) return;
    slots_.resize(size);
    index_.resize(size + 1);
  }

  void add(int j, double term) {
    Slot& slot = slots_[j];
    index_[count_] = j;
    count_ += static_cast<int>(!slot.is_listed);
    slot.is_listed = true;
    slot.sum += term;
  }
  void add(SparseView row, double multiplier) {
    for (const auto [j, a] : row) add(j, multiplier * a);
  }

  [[nodiscard]] int size() const { return count_; }
  [[nodiscard]] std::span<const int> indices() const { return {index_.data(), index_.data() + count_}; }
  [[nodiscard]] double operator[](int j) const { return slots_[j].sum.value(); }

 private:
  struct Slot {
    CompensatedSum sum;
    bool is_listed = false;
  };

  std::vector<Slot> slots_;
  std::vector<int> index_;
  int count_ = 0;
};

}  // namespace farkas
