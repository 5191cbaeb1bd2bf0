#pragma once

#include <cstdint>
#include <vector>

#include "base/deadline.h"
#include "base/random.h"
#include "base/scattered_vector.h"
#include "base/work.h"
#include "linalg/basis_factor.h"
#include "simplex/options.h"
#include "simplex/priced_rows.h"
#include "simplex/scaled_lp.h"

namespace farkas {

// The direction in which a variable can leave its present value.
using Move = std::int8_t;
inline constexpr Move kCannotMove = 0;  ///< Basic or fixed.
inline constexpr Move kUp = 1;          ///< At its lower bound.
inline constexpr Move kDown = -1;       ///< At its upper bound.
inline constexpr Move kEitherWay = 2;   ///< Nonbasic at zero, and free or between distant bounds.

inline constexpr int kNonbasic = -1;

/// A basis with its primal and dual values: all that a checkpoint has to copy.
struct Vertex {
  // By variable.
  std::vector<int> position;
  std::vector<Move> move;
  std::vector<double> value;  ///< Zero for basic variables.
  /// Kept up to date for logicals and for columns that can move; `SimplexState::price` gives the others.
  std::vector<double> reduced_cost;

  // By position.
  std::vector<int> basic;
  std::vector<double> basic_value;
  std::vector<double> basic_lower;
  std::vector<double> basic_upper;
  std::vector<double> edge_weight;

  bool has_factors = false;
  bool has_primal = false;
  bool has_duals = false;
  /// Grows with each pivot since the values were computed afresh, and faster for pivots that magnify rounding errors.
  double drift = 0.0;
};

/// A count and a sum of violations.
struct Infeasibilities {
  int count = 0;
  double sum = 0.0;
};

/// What the primal and dual methods share: the problem, the vertex, the factors, and the steps that keep them
/// consistent. The methods work on their own copies of costs and bounds, which they may perturb, shift or replace.
struct SimplexState : Vertex {
  ScaledLp lp;
  SimplexOptions options;
  Deadline* deadline;
  std::vector<double> cost;
  std::vector<double> lower;
  std::vector<double> upper;
  bool costs_differ = false;   ///< From those of `lp`.
  bool bounds_differ = false;  ///< From those of `lp`; also when a nonbasic value is off its bound.

  double primal_tolerance = 0.0;  ///< In scaled units.
  double dual_tolerance = 0.0;

  BasisFactor factor;
  PricedRows rows;
  ScatteredVector scratch;
  Random random;
  std::int64_t iterations = 0;
  int repairs = 0;  ///< Of a singular basis, since the present method took over.
  Work work = 0;    ///< Outside `factor`.

  SimplexState(const Model& model, const Settings& settings, Deadline& solve_deadline);

  [[nodiscard]] int n() const { return lp.columns(); }
  [[nodiscard]] int m() const { return lp.rows(); }
  [[nodiscard]] Work total_work() const { return work + factor.work(); }

  /// Adds `multiple` times the variable's column of `[A I]`.
  void add_column(int variable, double multiple, ScatteredVector& sum) const {
    if (variable >= n()) return sum.add(variable - n(), multiple);
    for (const auto [i, a] : slice(lp.matrix, variable)) sum.add(i, multiple * a);
  }

  /// A column's reduced cost, from those of the logicals.
  [[nodiscard]] double price(int column) const {
    const int first_logical = n();
    double d = cost[column];
    for (const auto [i, a] : slice(lp.matrix, column))
      d -= a * (cost[first_logical + i] - reduced_cost[first_logical + i]);
    return d;
  }

  /// By how much a variable's reduced cost has the wrong sign for where it stands; not positive if it is right.
  [[nodiscard]] double dual_violation(int variable) const {
    const double d = reduced_cost[variable];
    return move[variable] == kEitherWay ? std::abs(d) : -move[variable] * d;
  }

  [[nodiscard]] double primal_violation(int at) const {
    return std::max(basic_lower[at] - basic_value[at], basic_value[at] - basic_upper[at]);
  }

  /// Keeps `rows` in step. A column that starts to move has no valid reduced cost yet.
  void set_move(int variable, Move direction) {
    if (variable < n() && (direction == kCannotMove) != (move[variable] == kCannotMove)) {
      direction == kCannotMove ? rows.exclude(lp.matrix, variable) : rows.include(lp.matrix, variable);
      work += 4 * slice(lp.matrix, variable).size();
    }
    move[variable] = direction;
  }

  /// Puts a nonbasic variable on a finite bound, the upper one if it has both and `prefer_upper` says so.
  void place(int variable, bool prefer_upper);
  /// Places all nonbasic variables after their bounds changed, keeping their sides where they can.
  void place_all();

  /// `entering` takes over a position; the variable that held it stays at `leaving_value`. Updates the factors.
  void exchange(int at, int entering, double entering_value, double leaving_value, Move leaving_move, double pivot);

  /// Factorises, replacing dependent columns by logicals. Returns false if the deadline stopped it.
  bool refactor();
  [[nodiscard]] bool wants_refactor() const;
  /// Makes later factorisations more stable, at the price of fill.
  void distrust_factors();

  /// Returns the largest relative change of a basic value.
  double compute_primal();
  /// One step of iterative refinement on the basic values and the duals.
  void refine();
  void compute_duals();
  void load_basic_bounds();

  void restore_costs();
  void restore_bounds();

  [[nodiscard]] double objective(const std::vector<double>& costs) const;
  [[nodiscard]] Infeasibilities primal_violations() const;
  [[nodiscard]] Infeasibilities dual_violations() const;
};

}  // namespace farkas
