// What knapsack covers and flow covers share.
#pragma once

#include <vector>

namespace farkas {

/// A binary with a positive weight.
struct CoverItem {
  double weight = 0.0;
  double value = 0.0;
  int source = 0;  ///< The caller's number for it.
};

struct Cover {
  int size = 0;  ///< Zero if there is none.
  double excess = 0.0;
};

/// Moves to the front items whose weight clearly exceeds `capacity`: those nearest to 1, less needless fractional ones.
Cover choose_cover(std::vector<CoverItem>& items, double capacity);

/// The superadditive lifting function of a cover with excess `λ`. With `M_i` the sum of its `i` largest weights above
/// `λ`, it is `iλ` from `M_i` to `M_{i+1} - λ`, and rises with slope 1 between those levels and after the last.
class CoverLifting {
 public:
  /// Reorders `weights`, of which there is at least one.
  void reset(std::vector<double>& weights, double excess);

  struct Piece {
    bool rises;
    double constant;  ///< The function is this, plus its argument if the piece rises.
  };
  [[nodiscard]] Piece piece_at(double weight) const;
  [[nodiscard]] double operator()(double weight) const {
    const Piece piece = piece_at(weight);
    return piece.constant + (piece.rises ? weight : 0.0);
  }

 private:
  std::vector<double> sums_;
  double excess_ = 0.0;
};

}  // namespace farkas
