#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "barrier/interior_solution.h"
#include "simplex/state.h"
#include "simplex/tableau.h"

namespace farkas {

/// Turns a complementary primal-dual solution into a basic one without changing its objective (Megiddo, "On finding
/// primal- and dual-optimal bases", 1991; Bixby and Saltzman, "Recovering an optimal LP basis from an interior point
/// solution", 1994).
///
/// A primal push moves a nonbasic variable to a bound, and a dual push takes the multiplier of a basic variable to
/// zero. A push that is blocked ends in an exchange, after which the variable needs no push.
class Crossover {
 public:
  Crossover(const Model& model, const InteriorSolution& interior, const Settings& settings, Deadline& deadline);

  // Each of these returns false if the deadline stopped it.
  bool choose_basis();
  /// Only for an LP. Afterwards no variable with a bound is superbasic.
  bool push_primal();
  /// Takes the multipliers as they are, so it serves a QP too.
  bool push_dual();

  /// Optimal up to the errors of the interior solution and of the pushes; the simplex method removes those.
  [[nodiscard]] Basis basis() const;
  /// Writes the basis, and the multipliers as the dual pushes left them.
  void update(LpSolution& solution) const;

  [[nodiscard]] int pushes() const { return pushes_; }
  [[nodiscard]] std::int64_t exchanges() const { return state_.iterations; }

 private:
  struct Blocker {
    int index;
    double step;
    double pivot;
  };

  [[nodiscard]] bool is_at_bound(int variable) const;
  [[nodiscard]] Move move_of(int variable) const;
  [[nodiscard]] std::optional<Blocker> harris_choice(double longest_step) const;
  bool push_value(int variable);
  bool push_multiplier(int variable);
  bool exchange(int at, int entering, double row_pivot);
  bool refactor();

  SimplexState state_;
  Tableau tableau_;
  // By variable, scaled. Invariant: a multiplier is nonzero only at a bound, and has that bound's sign.
  std::vector<double> value_;
  std::vector<double> multiplier_;
  std::vector<int> loose_;  ///< The variables that are not at a bound, those with most freedom first.
  std::vector<Blocker> blockers_;
  bool is_linear_;
  int pushes_ = 0;
};

}  // namespace farkas
