// The active-set method for convex quadratic programs, as the rest of the engine sees it.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>

#include "simplex/simplex.h"

namespace farkas {

/// Minimises `offset + c'x + x'Fx/2` over the rows and bounds of a normalised model, ignoring its discrete entities.
/// `F` must be positive semidefinite; it may be singular or empty.
///
/// The object keeps its active set, factors and pricing weights, so a solve after a change of bounds, costs or rows
/// starts where the last one ended. After tighter bounds or new rows that is a dual method, whose objective rises and
/// which stops at the cutoff. Scaling is internal: every number that goes in or comes out is in the model's own units.
///
/// The first solve starts from a vertex that the simplex method finds or, if most columns have curvature and the primal
/// method is not asked for, from the minimum of the squares. Later ones choose their method by what is violated.
///
/// The statuses mean what they do for `Simplex`, and an iteration is one pivot on the optimality conditions. After
/// `cut_off` and `limit`, `objective()` is a true lower bound, which may be minus infinity.
class ActiveSet {
 public:
  /// Copies what it needs of `model` and `settings`; `deadline` must outlive it.
  ActiveSet(const Model& model, const Settings& settings, Deadline& deadline);
  /// An independent twin with the same active set and factors, at the cost of copying the matrices.
  ActiveSet(const ActiveSet& other);
  ActiveSet& operator=(const ActiveSet&) = delete;
  ~ActiveSet();

  [[nodiscard]] int columns() const;
  [[nodiscard]] int rows() const;

  void set_column_bounds(Col column, double lower, double upper);
  void set_row_bounds(Row row, double lower, double upper);
  void set_cost(Col column, double cost);
  /// Appends the stored vectors of `rows` (a transpose) as basic rows. Costs a factorisation: add in batches.
  void add_rows(const SparseMatrix& rows, std::span<const double> lower, std::span<const double> upper);
  /// Removes the rows flagged in `remove`; the others keep their order. Removing only basic rows keeps the optimum.
  void remove_rows(std::span<const std::uint8_t> remove);
  void set_tolerances(double feasibility, double optimality);

  /// Any statuses will do: a singular choice is repaired.
  void set_basis(const Basis& basis);
  /// Starts near the point `x`, such as an interior solution. `guess` tells which columns and rows are on a bound;
  /// `basic` and `superbasic` both mean that one is not. Where the optimum is not unique, columns keep their values.
  void set_start(std::span<const double> x, const Basis& guess);
  /// Exactly `rows()` variables are basic, with independent columns; the others off their bounds are superbasic.
  /// Telling the two apart costs a factorisation.
  [[nodiscard]] Basis basis() const;
  /// The cheap form, for a later `set_basis`: all that the method lets move are `basic`, so there may be more than
  /// `rows()`. Reuses the memory.
  void get_basis(Basis& basis) const;
  [[nodiscard]] BasisStatus column_status(Col column) const;  ///< As in `get_basis`.
  [[nodiscard]] BasisStatus row_status(Row row) const;        ///< As in `get_basis`.

  /// Remembers bounds, active set, factors and values, so that trial solves can be undone without a factorisation.
  /// Rows and costs must not change before the last `restore_checkpoint`, which may be repeated.
  void save_checkpoint();
  void restore_checkpoint();
  void drop_checkpoint();

  /// Reports every `frequency` iterations.
  void set_observer(int frequency, std::function<void(const SimplexProgress&)> observer);

  LpStatus solve(const SimplexRequest& request = {});

  // The last solve's results, valid until the next change.
  [[nodiscard]] double objective() const;
  [[nodiscard]] std::span<const double> primal();
  [[nodiscard]] std::span<const double> row_activities();
  [[nodiscard]] std::span<const double> duals();
  [[nodiscard]] std::span<const double> reduced_costs();  ///< `c + Fx - A'y`.
  [[nodiscard]] double reduced_cost(Col column) const;
  [[nodiscard]] std::span<const double> dual_ray();    ///< As `Result::dual_ray`.
  [[nodiscard]] std::span<const double> primal_ray();  ///< `F` maps it to zero.
  [[nodiscard]] LpSolution solution();                 ///< With `basis()`.

  // Totals since construction.
  [[nodiscard]] std::int64_t iterations() const;
  [[nodiscard]] Work work() const;

 private:
  struct Engine;
  std::unique_ptr<Engine> engine_;
};

}  // namespace farkas
