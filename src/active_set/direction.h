#pragma once

#include <vector>

#include "active_set/kkt_state.h"

namespace farkas {

/// How the basic variables follow one nonbasic variable, and how far they let it go.
class Direction {
 public:
  /// A basic variable that reaches a bound after `step`.
  struct Block {
    int position = KktState::kNonbasic;  ///< `kNonbasic` if none does before the limit.
    double step = kInfinity;
  };

  void compute(KktState& state, int entering);
  /// One step of iterative refinement.
  void refine(KktState& state);

  [[nodiscard]] int entering() const { return entering_; }
  /// `B^-1` times the entering column: the basic variables fall at these rates.
  [[nodiscard]] const ScatteredVector& column() const { return column_; }
  /// How fast a variable changes as the entering one rises.
  [[nodiscard]] double rate(const KktState& state, int variable) const {
    if (variable == entering_) return 1.0;
    return state.position[variable] == KktState::kNonbasic ? 0.0 : -column_[state.position[variable]];
  }
  [[nodiscard]] double largest_rate() const;

  /// In a complementary basis the rate of the entering variable's partner is `dx'F dx`. Whether it is positive for
  /// that reason and not by rounding error: the product itself has only the square of the error in `dx`.
  [[nodiscard]] bool has_curvature(KktState& state) const;

  /// The ratio test of Harris (1973) among the basic variables of kind `guarded`, as the entering variable moves by
  /// `sign` times the step. Rates of at most `least_pivot` count as zero.
  [[nodiscard]] Block first_block(KktState& state, Kind guarded, double sign, double limit, double least_pivot);

 private:
  struct Candidate {
    int position;
    double speed;
    double room;
  };

  int entering_ = 0;
  ScatteredVector column_;
  ScatteredVector correction_;
  std::vector<Candidate> candidates_;
};

}  // namespace farkas
