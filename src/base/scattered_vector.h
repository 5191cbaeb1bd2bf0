#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include "base/index.h"

namespace farkas {

/// `keep ? value : 0`, without the branch that compilers make of it and that sparsity patterns mispredict.
inline double kept_if(bool keep, double value) {
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(value) & -static_cast<std::uint64_t>(keep));
}

/// A full-length array with a list of its nonzeros: random access and sparse iteration at once.
/// Invariant: `index[0..count)` lists each nonzero of `value` exactly once.
struct ScatteredVector {
  /// Stands for a listed entry that has cancelled, so that "nonzero" keeps meaning "listed".
  static constexpr double kCancelled = 1e-100;

  std::vector<double> value;
  std::vector<int> index;  ///< One longer than `value`, so that a gather may write before it decides.
  int count = 0;

  ScatteredVector() = default;
  explicit ScatteredVector(int size) { resize(size); }

  [[nodiscard]] int size() const { return size_of(value); }
  [[nodiscard]] std::span<const int> nonzeros() const { return {index.data(), index.data() + count}; }
  [[nodiscard]] double operator[](int i) const { return value[i]; }

  /// Also clears.
  void resize(int size) {
    clear();
    value.resize(size, 0.0);
    index.resize(size + 1);
  }

  void clear() {
    if (count > size() / 4) {
      std::fill(value.begin(), value.end(), 0.0);
    } else {
      for (const int i : nonzeros()) value[i] = 0.0;
    }
    count = 0;
  }

  void add(int i, double term) {
    const double old = value[i];
    index[count] = i;
    count += static_cast<int>(old == 0.0);
    const double sum = old + term;
    value[i] = sum == 0.0 ? kCancelled : sum;
  }

  /// Zeroes and unlists the entries of magnitude at most `tolerance`.
  void drop_small(double tolerance) {
    int kept = 0;
    for (int k = 0; k < count; ++k) {
      const int i = index[k];
      const bool keep = std::abs(value[i]) > tolerance;
      index[kept] = i;
      kept += static_cast<int>(keep);
      value[i] = kept_if(keep, value[i]);
    }
    count = kept;
  }

  /// Restores the invariant after `value` was written directly, dropping entries of magnitude at most `tolerance`.
  void relist(double tolerance) {
    int kept = 0;
    for (int i = 0, end = size(); i < end; ++i) {
      const bool keep = std::abs(value[i]) > tolerance;
      index[kept] = i;
      kept += static_cast<int>(keep);
      value[i] = kept_if(keep, value[i]);
    }
    count = kept;
  }

  void copy_from(const ScatteredVector& other) {
    clear();
    count = other.count;
    for (int k = 0; k < count; ++k) {
      const int i = other.index[k];
      index[k] = i;
      value[i] = other.value[i];
    }
  }

  [[nodiscard]] double squared_norm() const {
    double sum = 0.0;
    for (const int i : nonzeros()) sum += value[i] * value[i];
    return sum;
  }
};

}  // namespace farkas
