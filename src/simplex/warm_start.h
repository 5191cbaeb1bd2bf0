#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "farkas/result.h"
#include "simplex/state.h"

namespace farkas {

/// Carries a vertex across changes of the problem, redoing only what a change invalidates.
class WarmStart {
 public:
  /// Takes bounds in the model's units.
  void set_bounds(SimplexState& state, int variable, double lower, double upper);
  void add_rows(SimplexState& state, const SparseMatrix& rows, std::span<const double> lower,
                std::span<const double> upper);
  void remove_rows(SimplexState& state, std::span<const std::uint8_t> remove);
  void set_basis(SimplexState& state, const Basis& basis);

  /// Brings factors, values and duals up to date. Returns false if the deadline stopped it.
  bool settle(SimplexState& state);

  void save(SimplexState& state);
  void restore(SimplexState& state);
  void forget_checkpoint(SimplexState& state);

  [[nodiscard]] bool has_crossed_bounds() const { return crossed_ > 0; }
  void count_crossed_bounds(const SimplexState& state);

 private:
  struct OldBounds {
    int variable;
    double lower;
    double upper;
  };

  void adopt_bounds(SimplexState& state, int variable);
  void place_displaced(SimplexState& state);
  void assign_positions(SimplexState& state, std::vector<int> basic, std::vector<double> weights);

  std::vector<int> displaced_;  ///< Nonbasic variables whose bounds have changed.
  int first_new_position_ = -1;
  int crossed_ = 0;

  bool has_checkpoint_ = false;
  Vertex saved_;
  std::vector<OldBounds> trail_;
};

[[nodiscard]] BasisStatus status_of(const SimplexState& state, int variable);

}  // namespace farkas
