// A model that is built, changed and solved again, each time from where the last solve ended. `docs/cpp.md` says more.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "farkas/callbacks.h"
#include "farkas/controls.h"
#include "farkas/error.h"
#include "farkas/export.h"
#include "farkas/model.h"
#include "farkas/result.h"
#include "farkas/solve.h"

namespace farkas {

struct SolverState;

/// A column to add, with the entry `values[k]` in the row `rows[k]`.
struct Column {
  double cost = 0.0;
  double lower = 0.0;
  double upper = kInfinity;
  ColumnKind kind = ColumnKind::continuous;
  double partial_limit = 0.0;  ///< Read for a partial integer only.
  std::vector<int> rows = {};
  std::vector<double> values = {};
  std::string name = {};
};

/// Owns a model, controls, callbacks and a start. The model is valid at all times: a call that would make it invalid
/// throws `InputError` and changes nothing. So does a call from one of the solver's own callbacks that would change the
/// model or the start, or solve.
///
/// One thread at a time may use a solver, also through `const`. Separate solvers may be used in separate threads.
class FARKAS_API Solver {
 public:
  Solver();
  explicit Solver(Model model);
  /// What is moved from may only be assigned to or destroyed.
  Solver(Solver&& other) noexcept;
  Solver& operator=(Solver&& other) noexcept;
  ~Solver();

  /// Valid until the next change. After `add_row` or `set_coefficient`, the first call costs a pass over the matrix.
  [[nodiscard]] const Model& model() const;
  [[nodiscard]] int columns() const;
  [[nodiscard]] int rows() const;
  /// Forgets the start, and keeps the controls and callbacks.
  void set_model(Model model);

  [[nodiscard]] Controls& controls();
  [[nodiscard]] const Controls& controls() const;
  /// They must not be changed while a solve runs.
  [[nodiscard]] Callbacks& callbacks();
  [[nodiscard]] const Callbacks& callbacks() const;

  // Each returns the index of what it adds, and takes time in proportion to its entries, not to the model.
  int add_column(const Column& column);
  int add_row(const LinearRow& row, std::string name = {});
  int add_set(OrderedSet set);

  // The indices may come in any order and repeat. What is left keeps its order and is numbered from 0 again.
  /// A column leaves its sets and the Hessian. One that is the indicator of a row is refused.
  void delete_columns(std::span<const int> columns);
  /// A row takes its indicator with it.
  void delete_rows(std::span<const int> rows);
  void delete_sets(std::span<const int> sets);

  void set_column_bounds(int column, double lower, double upper);
  void set_row_bounds(int row, double lower, double upper);
  void set_cost(int column, double cost);
  /// Zero removes the entry.
  void set_coefficient(int row, int column, double value);
  void set_kind(int column, ColumnKind kind, double partial_limit = 0.0);
  /// A lower value is branched on earlier. A column has 0 until it is given another.
  void set_priority(int column, double priority);
  void set_sense(Sense sense);
  void set_offset(double offset);
  /// As `Model::hessian`. The empty matrix makes the objective linear.
  void set_hessian(SparseMatrix hessian);
  /// Replaces the indicator of that row, if it has one.
  void set_indicator(const Indicator& indicator);
  /// Makes the row hold always.
  void delete_indicator(int row);

  /// What the next solve starts from: the last basis of a continuous model and the last solution of a discrete one,
  /// kept in step with added and deleted rows and columns.
  [[nodiscard]] const Start& start() const;
  /// `set_start({})` makes the next solve start afresh.
  void set_start(Start start);

  /// As `farkas::solve` from `start()`, with the same check of the answer. While only bounds and costs change, an LP
  /// also keeps its scaling, factorisation and pricing weights.
  Result solve();

 private:
  std::unique_ptr<SolverState> state_;
};

}  // namespace farkas
