#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "active_set/scaled_qp.h"
#include "base/deadline.h"
#include "base/scattered_vector.h"
#include "base/work.h"
#include "controls/settings.h"
#include "linalg/basis_factor.h"

namespace farkas {

/// Where the level of a pair is held. One that is not held is basic, and its multiplier is zero.
enum class Hold : std::uint8_t { none, lower, upper, between };

/// The two kinds of variable. The dual method brings levels within their bounds and keeps the multipliers within
/// theirs; the primal method does the reverse.
enum class Kind : std::uint8_t { level, multiplier };

/// A level or a multiplier. Its bounds are working bounds: the methods widen them, and `settle` restores them.
struct KktVariable {
  double value = 0.0;
  double lower = 0.0;
  double upper = 0.0;
  double tolerance = 0.0;

  [[nodiscard]] double excess() const { return std::max(lower - value, value - upper); }
  [[nodiscard]] bool is_violated() const { return excess() > tolerance; }
};

/// What a checkpoint copies.
struct KktIterate {
  static constexpr int kNonbasic = -1;

  std::vector<KktVariable> variables;
  std::vector<double> weight;  ///< By variable: the squared norm of its row of the inverse basis, or a guess at it.
  std::vector<int> position;   ///< By variable.
  std::vector<int> basic;      ///< By position.
  std::vector<Hold> hold;      ///< By pair.
  double objective = 0.0;      ///< Scaled, without the constant, as of the last `refresh`.
  double tightness = 0.0;      ///< The working tolerances over the user's; 0 if they have to be set anew.
  int crossed_bounds = 0;
  bool has_factors = false;  ///< If not, `hold` is the truth, and `basic` and `position` mean nothing.
  bool is_settled = false;   ///< Whether all bounds are the true ones, and nonbasic variables are on them.
  bool is_accurate = false;  ///< Whether the values are known to satisfy the equations.
};

/// A basis of the optimality conditions with its factors and values.
///
/// A *complementary* basis has one variable of each pair. It is regular exactly when the held rows are independent and
/// `F` is positive definite on the directions that they leave, so any number of superbasics costs only sparse factors.
struct KktState : KktIterate {
  ScaledQp qp;
  BasisFactor factor;
  Deadline& deadline;
  double feasibility;  ///< In the model's units.
  double optimality;   ///< In the model's units.
  double markowitz_threshold;
  std::int64_t iterations = 0;
  Work work = 0;

  KktState(const Model& model, const Settings& settings, Deadline& solve_deadline);

  [[nodiscard]] int pairs() const { return qp.pairs(); }
  [[nodiscard]] Kind kind(int variable) const { return variable < pairs() ? Kind::level : Kind::multiplier; }
  [[nodiscard]] int first_of(Kind of) const { return of == Kind::level ? 0 : pairs(); }
  [[nodiscard]] int pair_of(int variable) const { return variable < pairs() ? variable : variable - pairs(); }
  [[nodiscard]] int partner(int variable) const { return variable < pairs() ? variable + pairs() : variable - pairs(); }
  [[nodiscard]] KktVariable& level(int pair) { return variables[pair]; }
  [[nodiscard]] const KktVariable& level(int pair) const { return variables[pair]; }
  [[nodiscard]] KktVariable& multiplier(int pair) { return variables[pairs() + pair]; }
  [[nodiscard]] const KktVariable& multiplier(int pair) const { return variables[pairs() + pair]; }
  [[nodiscard]] Work total_work() const { return work + factor.work(); }

  /// Adds `factor` times the variable's column of `[M I]`.
  void add_column(int variable, double times, ScatteredVector& sum);

  /// Takes bounds in the model's units.
  void set_bounds(int pair, double model_lower, double model_upper);
  /// Follows a change of `qp`'s rows; `hold` and the levels must have been changed to match.
  void resize();

  /// The user's tolerance for a variable, scaled.
  [[nodiscard]] double user_tolerance(int variable) const;
  void set_tightness(double share);

  /// The hold that moves a level least.
  [[nodiscard]] Hold nearest_hold(int pair) const;
  /// Gives a multiplier the bounds that the hold of its level asks for.
  void bound_multiplier(int pair);
  /// Restores the true bounds of a pair, and puts its nonbasic variable where `hold` says.
  void settle(int pair);
  void settle_all();

  /// Factorises the basis as it is.
  LuBuilder::Outcome refactorize();
  /// Makes a complementary basis from `hold`, which is changed where it is singular.
  LuBuilder::Outcome factorize_holds();
  /// Corrects the basic values by iterative refinement, and says whether they then satisfy the equations.
  bool refresh();

 private:
  double compute_residual();

  std::vector<int> basic_columns_;
  std::vector<double> magnitude_;
  ScatteredVector residual_;
};

}  // namespace farkas
