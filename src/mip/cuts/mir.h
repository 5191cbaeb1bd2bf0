#pragma once

#include <vector>

#include "base/work.h"
#include "mip/cuts/knapsack.h"

namespace farkas {

/// Complemented mixed-integer rounding (Marchand and Wolsey, "Aggregation and mixed integer rounding to solve MIPs",
/// 2001). After division, with `f` the fraction of the side, a coefficient `a` becomes
/// `floor(a) + max(0, frac(a) - f) / (1 - f)`, the continuous terms are divided by `1 - f`, and the side is rounded
/// down.
class MirRounding {
 public:
  explicit MirRounding(Work& work) : work_(work) {}

  /// Searches divisors, among them 1, and then complementations. Returns whether the cut is violated.
  bool find_best(const Knapsack& knapsack, KnapsackCut& cut);
  /// Rounds with the divisor 1. On a tableau row that is Gomory's mixed-integer cut.
  bool round_as_is(const Knapsack& knapsack, KnapsackCut& cut);

 private:
  /// An integer that is off its bound.
  struct Inner {
    double a;
    double value;
    double range;
    int term;
    bool is_complemented;
  };

  void load(const Knapsack& knapsack);
  void collect_divisors();
  void complement(Inner& inner);
  /// Zero unless the cut is safe and its efficacy is above `to_beat`. Integers at their bounds are left out of the
  /// norm.
  [[nodiscard]] double efficacy(double divisor, double to_beat);
  void write(double divisor, KnapsackCut& cut) const;

  Work& work_;
  const Knapsack* knapsack_ = nullptr;
  std::vector<Inner> inner_;
  std::vector<double> divisors_;
  double side_ = 0.0;
  double largest_ = 0.0;
};

}  // namespace farkas
