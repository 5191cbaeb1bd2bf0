#pragma once

#include <span>
#include <vector>

#include "mip/domain/bound_change.h"

namespace farkas {

/// The bounds on columns that are not binary which follow from a literal, as probing found them. Only grows.
class Implications {
 public:
  explicit Implications(int columns) : implied_(2 * static_cast<std::size_t>(columns)) {}

  void add(Literal cause, BoundChange effect) {
    implied_[cause.code].push_back(effect);
    ++size_;
  }

  [[nodiscard]] std::span<const BoundChange> of(Literal cause) const { return implied_[cause.code]; }
  [[nodiscard]] int size() const { return size_; }

 private:
  std::vector<std::vector<BoundChange>> implied_;
  int size_ = 0;
};

}  // namespace farkas
