// The simplex method as the rest of the engine sees it.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "base/deadline.h"
#include "base/index.h"
#include "base/scattered_vector.h"
#include "base/sparse.h"
#include "base/work.h"
#include "farkas/model.h"
#include "model/lp_solution.h"

namespace farkas {

struct Settings;

enum class LpStatus : std::uint8_t {
  optimal,
  infeasible,  ///< `dual_ray()` proves it; it is all zero if the bounds of one column or row cross.
  unbounded,   ///< `primal()` is feasible and `primal_ray()` improves it for ever.
  cut_off,     ///< `duals()` prove that the optimum, if there is one, is at least the cutoff.
  limit,       ///< The iteration or work limit. After the dual method, `objective()` estimates a lower bound.
  stopped,     ///< The deadline.
  numerical,
};

enum class SimplexMethod : std::uint8_t {
  automatic,  ///< Primal from a basis that is primal but not dual feasible, dual otherwise.
  dual,
  primal,
};

/// One line of the simplex log.
struct SimplexProgress {
  std::int64_t iterations = 0;
  bool dual = true;
  int phase = 2;
  double objective = 0.0;
  int infeasibilities = 0;
  double infeasibility = 0.0;
};

struct SimplexRequest {
  SimplexMethod method = SimplexMethod::automatic;
  double cutoff = kInfinity;                                                ///< On the objective with its constant.
  std::int64_t iteration_limit = std::numeric_limits<std::int64_t>::max();  ///< For this solve.
  Work work_limit = kUnlimitedWork;                                         ///< For this solve.
  bool polish = false;        ///< Confirm the optimum on fresh factors, with iterative refinement.
  bool keep_factors = false;  ///< Polish on the updated factors instead, which costs less than a factorisation.
  /// If set, is asked for more work each time that the limit is reached, and told the work of this solve so far. The
  /// method goes on undisturbed, which it does not in a new solve.
  const std::function<Work(const SimplexProgress&, Work)>* extend_work = nullptr;
};

/// Minimises `offset + c'x` over the rows and bounds of a model, ignoring its sense and its discrete entities.
///
/// The object keeps its basis, factors and pricing weights, so a solve after a change of bounds, costs or rows starts
/// where the last one ended. Scaling is internal: every number that goes in or comes out is in the model's own units.
/// Variables `0..columns()` are the columns; variable `columns() + i` is the activity of row `i`.
class Simplex {
 public:
  /// Copies what it needs of `model` and `settings`; `deadline` must outlive it.
  Simplex(const Model& model, const Settings& settings, Deadline& deadline);
  /// An independent twin with the same basis and factors, at the cost of copying the matrix.
  Simplex(const Simplex& other);
  Simplex& operator=(const Simplex&) = delete;
  ~Simplex();

  [[nodiscard]] int columns() const;
  [[nodiscard]] int rows() const;

  void set_column_bounds(Col column, double lower, double upper);
  void set_row_bounds(Row row, double lower, double upper);
  void set_cost(Col column, double cost);
  /// Appends the stored vectors of `rows` (a transpose) as basic rows. Costs a pass over the matrix: add in batches.
  void add_rows(const SparseMatrix& rows, std::span<const double> lower, std::span<const double> upper);
  /// Removes the rows flagged in `remove`; the others keep their order. Removing only basic rows keeps the optimum.
  void remove_rows(std::span<const std::uint8_t> remove);
  void set_tolerances(double feasibility, double optimality);
  /// Replaces the constructor's, which then need not outlive the object.
  void set_deadline(Deadline& deadline);

  /// Any statuses will do: too many or too few basic variables, and a singular basis, are repaired.
  void set_basis(const Basis& basis);
  [[nodiscard]] Basis basis() const;
  void get_basis(Basis& basis) const;  ///< As `basis`, reusing the memory.
  [[nodiscard]] BasisStatus column_status(Col column) const;
  [[nodiscard]] BasisStatus row_status(Row row) const;

  /// Remembers bounds, basis, factors and values, so that trial solves (strong branching, dives) can be undone without
  /// a factorisation. Rows and costs must not change before the last `restore_checkpoint`, which may be repeated.
  void save_checkpoint();
  void restore_checkpoint();
  void drop_checkpoint();

  /// Reports every `frequency` iterations.
  void set_observer(int frequency, std::function<void(const SimplexProgress&)> observer);

  LpStatus solve(const SimplexRequest& request = {});

  // The last solve's results, valid until the next change. Each vector is unscaled when it is first asked for.
  [[nodiscard]] double objective() const;
  [[nodiscard]] std::span<const double> primal();
  [[nodiscard]] std::span<const double> row_activities();
  [[nodiscard]] std::span<const double> duals();
  [[nodiscard]] std::span<const double> reduced_costs();
  [[nodiscard]] double reduced_cost(Col column);     ///< Cheaper than all of them where most columns are fixed.
  [[nodiscard]] std::span<const double> dual_ray();  ///< As `Result::dual_ray`.
  [[nodiscard]] std::span<const double> primal_ray();
  [[nodiscard]] LpSolution solution();

  // The tableau of the last solve. A position is one of `0..rows()`.
  [[nodiscard]] int basic_variable(int position) const;
  /// Multipliers `u` of the rows such that `u'(Ax - r) = 0`, where `r` are the row activities, is the tableau row:
  /// coefficient 1 on the variable at `position`, and 0 on the other basic variables. Resizes `multipliers`.
  void tableau_multipliers(int position, ScatteredVector& multipliers);
  /// An estimate of the squared norm of those multipliers in the scaled problem.
  [[nodiscard]] double edge_weight(int position) const;

  // Totals since construction.
  [[nodiscard]] std::int64_t iterations() const;
  [[nodiscard]] Work work() const;

 private:
  struct Engine;
  std::unique_ptr<Engine> engine_;
};

}  // namespace farkas
