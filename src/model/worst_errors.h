#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "farkas/model.h"
#include "model/term_sum.h"

namespace farkas {

/// The few largest errors of one kind, and how many exceed the tolerance.
class WorstErrors {
 public:
  struct Error {
    double relative = 0.0;
    double size = 0.0;
    int index = -1;
  };

  explicit WorstErrors(double tolerance) : tolerance_(tolerance) {}

  /// An error is judged by `size / scale`. NaN, which an overflow leaves, counts as infinite.
  template <typename Number>
  void offer(const Number& size, const Number& scale, int index) {
    if (size <= 0.0) return;
    double relative = rounded_away(size / scale);
    if (std::isnan(relative)) relative = kInfinity;
    excessive_ += static_cast<int>(relative > tolerance_);
    if (relative <= kept_.back().relative) return;
    int place = std::min(count_, kKept - 1);
    count_ = place + 1;
    for (; place > 0 && kept_[place - 1].relative < relative; --place) kept_[place] = kept_[place - 1];
    kept_[place] = {relative, nearest(size), index};
  }

  [[nodiscard]] int excessive() const { return excessive_; }
  /// The largest comes first.
  [[nodiscard]] std::span<const Error> largest() const { return std::span(kept_).first(count_); }

 private:
  static constexpr int kKept = 5;

  double tolerance_;
  std::array<Error, kKept> kept_;
  int count_ = 0;
  int excessive_ = 0;
};

}  // namespace farkas
