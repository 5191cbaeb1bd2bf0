#include "farkas/solver.h"

#include <limits>
#include <new>
#include <utility>

#include "incremental/model_editor.h"
#include "model/normalize.h"
#include "solve/kept_lp.h"
#include "solve/way_through.h"

namespace farkas {

struct SolverState {
  ModelEditor editor;
  Controls controls;
  Callbacks callbacks;
  Start start;  ///< Each of its vectors is empty or has the model's size; a basis needs a column.
  KeptLp kept;  ///< Holds the model and the basis of `start`, or nothing.
  bool is_solving = false;

  void require_idle() const {
    if (is_solving) throw InputError("a callback cannot change or solve the model that is being solved");
  }

  /// For a change that `kept` follows.
  ModelEditor& adjust() {
    require_idle();
    return editor;
  }

  /// For any other change.
  ModelEditor& reshape() {
    require_idle();
    kept.forget();
    return editor;
  }

  [[nodiscard]] bool has_basis() const { return !start.basis.columns.empty(); }

  void start_next_from(const Result& result, bool is_discrete) {
    start.known_optimum.clear();
    try {
      if (is_discrete && !result.x.empty()) start.x = result.x;
      if (!is_discrete && !result.basis.columns.empty()) start.basis = Basis(result.basis);
    } catch (const std::bad_alloc&) {
      kept.forget();  // The older start stays, which is better than losing the result.
    }
  }
};

Solver::Solver() : state_(std::make_unique<SolverState>()) {}
Solver::Solver(Model model) : Solver() { set_model(std::move(model)); }
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;
Solver::~Solver() = default;

const Model& Solver::model() const { return state_->editor.model(); }
int Solver::columns() const { return state_->editor.columns(); }
int Solver::rows() const { return state_->editor.rows(); }

void Solver::set_model(Model model) {
  state_->reshape() = ModelEditor(std::move(model));
  state_->start = {};
}

Controls& Solver::controls() { return state_->controls; }
const Controls& Solver::controls() const { return state_->controls; }
Callbacks& Solver::callbacks() { return state_->callbacks; }
const Callbacks& Solver::callbacks() const { return state_->callbacks; }

// A new column is nonbasic and a new row basic, so the basis stays regular.
int Solver::add_column(const Column& column) {
  ModelEditor& editor = state_->reshape();
  Start& start = state_->start;
  make_room(start.x);
  make_room(start.basis.columns);
  const int j = editor.add_column(column);
  if (state_->has_basis()) start.basis.columns.push_back(BasisStatus::at_lower);
  if (!start.x.empty()) start.x.push_back(std::numeric_limits<double>::quiet_NaN());
  start.known_optimum.clear();
  return j;
}

int Solver::add_row(const LinearRow& row, std::string name) {
  ModelEditor& editor = state_->reshape();
  std::vector<BasisStatus>& statuses = state_->start.basis.rows;
  make_room(statuses);
  const int i = editor.add_row(row, std::move(name));
  if (state_->has_basis()) statuses.push_back(BasisStatus::basic);
  return i;
}

int Solver::add_set(OrderedSet set) { return state_->reshape().add_set(std::move(set)); }

// What is left of a basis may have too few or too many basic variables, which the methods repair.
void Solver::delete_columns(std::span<const int> columns) {
  const Renumbering renumbering = state_->reshape().delete_columns(columns);
  Start& start = state_->start;
  compact(start.x, renumbering);
  compact(start.basis.columns, renumbering);
  if (!state_->has_basis()) start.basis.rows.clear();
  start.known_optimum.clear();
}

void Solver::delete_rows(std::span<const int> rows) {
  const Renumbering renumbering = state_->reshape().delete_rows(rows);
  compact(state_->start.basis.rows, renumbering);
}

void Solver::delete_sets(std::span<const int> sets) { state_->reshape().delete_sets(sets); }

void Solver::set_column_bounds(int column, double lower, double upper) {
  state_->adjust().set_column_bounds(column, lower, upper);
  state_->kept.set_column_bounds(Col(column), lower, upper);
}

void Solver::set_row_bounds(int row, double lower, double upper) {
  state_->adjust().set_row_bounds(row, lower, upper);
  state_->kept.set_row_bounds(Row(row), lower, upper);
}

void Solver::set_cost(int column, double cost) {
  state_->adjust().set_cost(column, cost);
  state_->kept.set_cost(Col(column), cost);
}

void Solver::set_coefficient(int row, int column, double value) {
  state_->reshape().set_coefficient(row, column, value);
}

void Solver::set_kind(int column, ColumnKind kind, double partial_limit) {
  state_->reshape().set_kind(column, kind, partial_limit);
}

void Solver::set_priority(int column, double priority) { state_->adjust().set_priority(column, priority); }
void Solver::set_sense(Sense sense) { state_->reshape().set_sense(sense); }
void Solver::set_offset(double offset) { state_->reshape().set_offset(offset); }
void Solver::set_hessian(SparseMatrix hessian) { state_->reshape().set_hessian(std::move(hessian)); }
void Solver::set_indicator(const Indicator& indicator) { state_->reshape().set_indicator(indicator); }
void Solver::delete_indicator(int row) { state_->reshape().delete_indicator(row); }

const Start& Solver::start() const { return state_->start; }

void Solver::set_start(Start start) {
  validate_start(state_->reshape().model(), start);
  if (start.basis.columns.empty()) start.basis.rows.clear();
  state_->start = std::move(start);
}

Result Solver::solve() {
  SolverState& state = *state_;
  state.require_idle();
  const Model& model = state.editor.model();
  Context context(state.controls, state.callbacks);
  struct Solving {
    bool& flag;
    ~Solving() { flag = false; }
  };
  const Solving solving{state.is_solving = true};
  Result result = solve_valid(model, state.start, context, &state.kept);
  state.start_next_from(result, is_discrete(model));
  return result;
}

}  // namespace farkas
