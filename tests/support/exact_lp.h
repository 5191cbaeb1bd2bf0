// A dense simplex method in whole numbers for tiny LPs. It shares nothing with the engine and has no tolerances.
#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <vector>

#include "farkas/result.h"

namespace farkas::testing {

struct Truth {
  Status status = Status::infeasible;
  double objective = 0.0;  ///< Where the status is optimal.
};

/// Minimises `cost'p` over `p >= 0` and rows `a'p <= b`. Each number must be a modest multiple of a power of two;
/// the method throws if its integers overflow.
///
/// Row i of the dictionary reads `denominator * basic_i = t[i][0] + sum of t[i][k] * nonbasic_k`. Every entry is a
/// minor of the data, so the division in a pivot is exact. The smallest-index rule prevents cycling.
class ExactLp {
 public:
  explicit ExactLp(const std::vector<double>& cost) : width_(static_cast<int>(cost.size()) + 2), nonbasic_(width_) {
    std::iota(nonbasic_.begin(), nonbasic_.end(), -1);
    cost_scale_ = append(0.0, 0, cost, 1.0);
    append(0.0, 1, std::vector<double>(cost.size()), 1.0);
  }

  void add_row(const std::vector<double>& a, double b) { append(b, 1, a, -1.0); }

  Truth solve() {
    if (!find_feasible_basis()) return {Status::infeasible};
    if (!minimize(kCostRow)) return {Status::unbounded};
    return {Status::optimal, static_cast<double>(at(kCostRow, 0)) / static_cast<double>(denominator_) / cost_scale_};
  }

 private:
  __extension__ using Whole = __int128;
  static constexpr int kCostRow = 0;
  static constexpr int kPhaseOneRow = 1;
  static constexpr int kFirstRow = 2;
  static constexpr int kArtificial = 0;  // The variable that loosens every row. It starts in column 1.

  [[nodiscard]] int height() const { return static_cast<int>(basic_.size()); }
  Whole& at(int i, int k) { return table_[i * width_ + k]; }

  static Whole times(Whole a, Whole b) {
    constexpr Whole kLargest = Whole{1} << 62;
    if (a > kLargest || a < -kLargest || b > kLargest || b < -kLargest) throw std::overflow_error("ExactLp overflows");
    return a * b;
  }

  /// Returns the power of two that made the row whole.
  double append(double constant, int artificial, const std::vector<double>& coefficients, double sign) {
    double scale = 1.0;
    const auto make_whole = [&](double value) {
      while (value * scale != std::floor(value * scale)) scale *= 2.0;
    };
    make_whole(constant);
    std::ranges::for_each(coefficients, make_whole);
    table_.push_back(static_cast<Whole>(constant * scale));
    table_.push_back(artificial);
    for (const double a : coefficients) table_.push_back(static_cast<Whole>(sign * a * scale));
    basic_.push_back(width_ + height());
    return scale;
  }

  /// Leaves the artificial variable nonbasic, with a column of zeros.
  bool find_feasible_basis() {
    int worst = kPhaseOneRow;
    for (int i = kFirstRow; i < height(); ++i) {
      if (at(i, 0) < at(worst, 0)) worst = i;
    }
    if (worst != kPhaseOneRow) {
      pivot(worst, 1);
      minimize(kPhaseOneRow);
      if (at(kPhaseOneRow, 0) > 0) return false;
    }
    // The artificial variable has the smallest index, so it left the basis on reaching zero.
    const int column = static_cast<int>(std::ranges::find(nonbasic_, kArtificial) - nonbasic_.begin());
    for (int i = 0; i < height(); ++i) at(i, column) = 0;
    return true;
  }

  /// Returns false if the row has no minimum.
  bool minimize(int objective) {
    while (true) {
      int entering = 0;
      for (int k = 1; k < width_; ++k) {
        if (at(objective, k) < 0 && (entering == 0 || nonbasic_[k] < nonbasic_[entering])) entering = k;
      }
      if (entering == 0) return true;
      int leaving = 0;
      for (int i = kFirstRow; i < height(); ++i) {
        if (at(i, entering) < 0 && (leaving == 0 || blocks_earlier(i, leaving, entering))) leaving = i;
      }
      if (leaving == 0) return false;
      pivot(leaving, entering);
    }
  }

  bool blocks_earlier(int row, int other, int column) {
    const Whole lead = times(at(row, 0), at(other, column)) - times(at(other, 0), at(row, column));
    return lead > 0 || (lead == 0 && basic_[row] < basic_[other]);
  }

  void pivot(int row, int column) {
    const Whole sign = at(row, column) > 0 ? 1 : -1;
    const Whole size = sign * at(row, column);
    for (int i = 0; i < height(); ++i) {
      if (i == row) continue;
      const Whole factor = sign * at(i, column);
      for (int k = 0; k < width_; ++k) at(i, k) = (times(at(i, k), size) - times(factor, at(row, k))) / denominator_;
      at(i, column) = factor;
    }
    for (int k = 0; k < width_; ++k) at(row, k) *= -sign;
    at(row, column) = sign * denominator_;
    denominator_ = size;
    std::swap(basic_[row], nonbasic_[column]);
  }

  int width_;
  std::vector<int> nonbasic_;
  std::vector<int> basic_;
  std::vector<Whole> table_;
  Whole denominator_ = 1;
  double cost_scale_ = 1.0;
};

}  // namespace farkas::testing
