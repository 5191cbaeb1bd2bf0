#include "simplex/simplex.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "simplex/crash.h"
#include "simplex/driver.h"
#include "simplex/state.h"
#include "simplex/warm_start.h"

namespace farkas {

struct Simplex::Engine {
  /// A vector in the model's units, filled when it is first asked for.
  struct Unscaled {
    std::vector<double> values;
    bool is_current = false;
  };

  SimplexState state;
  Tableau tableau;
  WarmStart warm_start;
  SimplexDriver driver;
  bool is_cold = true;
  int report_frequency = 0;
  std::function<void(const SimplexProgress&)> observer;

  double objective = 0.0;
  double saved_objective = 0.0;
  std::vector<double> scaled_ray;
  std::vector<double> ray;
  Unscaled primal;
  Unscaled activities;
  Unscaled duals;
  Unscaled reduced_costs;

  Engine(const Model& model, const Settings& settings, Deadline& deadline) : state(model, settings, deadline) {
    tableau.resize(state.n(), state.m());
    warm_start.count_crossed_bounds(state);
    reset_tolerances(state);
  }

  void forget_results() {
    primal.is_current = activities.is_current = duals.is_current = reduced_costs.is_current = false;
  }

  bool start(SimplexMethod method) {
    if (state.options.always_refactor) state.has_factors = false;
    const bool crashed = is_cold && state.options.crash > 0 && crash_basis(state, method != SimplexMethod::primal) > 0;
    if (crashed) state.has_factors = state.has_primal = state.has_duals = false;
    if (!warm_start.settle(state)) return false;
    if (crashed && method != SimplexMethod::primal) {
      compute_edge_weights(state, 0, 200 * Work{state.lp.matrix.nonzeros()});
    }
    return true;
  }

  /// The values of the variables from `first` up to `end`.
  std::span<const double> values(Unscaled& out, int first, int end) {
    if (out.is_current) return out.values;
    if (!state.has_primal && state.has_factors) state.compute_primal();
    out.values.resize(end - first);
    const std::vector<double>& unit = state.lp.unit;
    for (int j = first; j < end; ++j) out.values[j - first] = state.value[j] * unit[j];
    for (int at = 0; at < state.m(); ++at) {
      const int j = state.basic[at];
      if (j >= first && j < end) out.values[j - first] = state.basic_value[at] * unit[j];
    }
    out.is_current = true;
    return out.values;
  }

  double multiplier(int j) {
    if (!state.has_duals && state.has_factors) state.compute_duals();
    if (state.position[j] != kNonbasic) return 0.0;
    const double d = j < state.n() && state.move[j] == kCannotMove ? state.price(j) : state.reduced_cost[j];
    return d * state.lp.cost_unit / state.lp.unit[j];
  }

  std::span<const double> multipliers(Unscaled& out, int first, int end) {
    if (out.is_current) return out.values;
    out.values.resize(end - first);
    for (int j = first; j < end; ++j) out.values[j - first] = multiplier(j);
    out.is_current = true;
    return out.values;
  }
};

Simplex::Simplex(const Model& model, const Settings& settings, Deadline& deadline)
    : engine_(std::make_unique<Engine>(model, settings, deadline)) {}
Simplex::Simplex(const Simplex& other) : engine_(std::make_unique<Engine>(*other.engine_)) {}
Simplex::~Simplex() = default;

int Simplex::columns() const { return engine_->state.n(); }
int Simplex::rows() const { return engine_->state.m(); }
std::int64_t Simplex::iterations() const { return engine_->state.iterations; }
Work Simplex::work() const { return engine_->state.total_work(); }

void Simplex::set_column_bounds(Col column, double lower, double upper) {
  engine_->warm_start.set_bounds(engine_->state, column, lower, upper);
}

void Simplex::set_row_bounds(Row row, double lower, double upper) {
  engine_->warm_start.set_bounds(engine_->state, columns() + row, lower, upper);
}

void Simplex::set_cost(Col column, double cost) {
  SimplexState& state = engine_->state;
  state.cost[column] = state.lp.cost[column] = cost * state.lp.unit[column] / state.lp.cost_unit;
  state.has_duals = false;
}

void Simplex::add_rows(const SparseMatrix& rows, std::span<const double> lower, std::span<const double> upper) {
  if (rows.columns() == 0) return;
  engine_->warm_start.add_rows(engine_->state, rows, lower, upper);
  engine_->tableau.resize(columns(), this->rows());
}

void Simplex::remove_rows(std::span<const std::uint8_t> remove) {
  engine_->warm_start.remove_rows(engine_->state, remove);
  engine_->tableau.resize(columns(), rows());
}

void Simplex::set_tolerances(double feasibility, double optimality) {
  engine_->state.options.feasibility = feasibility;
  engine_->state.options.optimality = optimality;
}

void Simplex::set_deadline(Deadline& deadline) { engine_->state.deadline = &deadline; }

void Simplex::set_basis(const Basis& basis) {
  engine_->warm_start.set_basis(engine_->state, basis);
  engine_->is_cold = false;
}

Basis Simplex::basis() const {
  Basis result;
  get_basis(result);
  return result;
}

void Simplex::get_basis(Basis& basis) const {
  const SimplexState& state = engine_->state;
  const int n = state.n();
  basis.columns.resize(n);
  basis.rows.resize(state.m());
  constexpr std::array kByMove = {BasisStatus::at_upper, BasisStatus::at_lower, BasisStatus::at_lower,
                                  BasisStatus::superbasic};
  std::transform(state.move.begin(), state.move.begin() + n, basis.columns.begin(),
                 [&](Move move) { return kByMove[move + 1]; });
  for (const int j : state.basic) {
    if (j < n) basis.columns[j] = BasisStatus::basic;
  }
  for (int i = 0; i < state.m(); ++i) basis.rows[i] = status_of(state, n + i);
}

BasisStatus Simplex::column_status(Col column) const { return status_of(engine_->state, column); }
BasisStatus Simplex::row_status(Row row) const { return status_of(engine_->state, columns() + row); }

void Simplex::save_checkpoint() {
  engine_->warm_start.save(engine_->state);
  engine_->saved_objective = engine_->objective;
}

void Simplex::restore_checkpoint() {
  engine_->warm_start.restore(engine_->state);
  engine_->objective = engine_->saved_objective;
  engine_->forget_results();
}

void Simplex::drop_checkpoint() { engine_->warm_start.forget_checkpoint(engine_->state); }

void Simplex::set_observer(int frequency, std::function<void(const SimplexProgress&)> observer) {
  engine_->report_frequency = observer ? frequency : 0;
  engine_->observer = std::move(observer);
}

LpStatus Simplex::solve(const SimplexRequest& request) {
  Engine& engine = *engine_;
  SimplexState& state = engine.state;
  const ScaledLp& lp = state.lp;
  engine.forget_results();
  if (engine.warm_start.has_crossed_bounds()) {
    engine.scaled_ray.assign(rows(), 0.0);
    return LpStatus::infeasible;
  }
  const std::int64_t iterations_left = std::numeric_limits<std::int64_t>::max() - state.iterations;
  SimplexRun run{state,
                 engine.tableau,
                 (request.cutoff - lp.offset) / lp.cost_unit,
                 state.iterations + std::min(request.iteration_limit, iterations_left),
                 state.total_work() + request.work_limit,
                 engine.report_frequency,
                 engine.observer,
                 request.extend_work,
                 state.total_work(),
                 engine.scaled_ray};
  reset_tolerances(state);
  if (!engine.start(request.method)) return LpStatus::stopped;
  const LpStatus status = engine.driver.solve(run, request, std::exchange(engine.is_cold, false));
  engine.objective = (run.bound ? *run.bound : state.objective(lp.cost)) * lp.cost_unit + lp.offset;
  state.work += 200 + lp.variables();
  return status;
}

double Simplex::objective() const { return engine_->objective; }
std::span<const double> Simplex::primal() { return engine_->values(engine_->primal, 0, columns()); }
std::span<const double> Simplex::row_activities() {
  return engine_->values(engine_->activities, columns(), columns() + rows());
}
std::span<const double> Simplex::duals() { return engine_->multipliers(engine_->duals, columns(), columns() + rows()); }
std::span<const double> Simplex::reduced_costs() { return engine_->multipliers(engine_->reduced_costs, 0, columns()); }
double Simplex::reduced_cost(Col column) { return engine_->multiplier(column); }

std::span<const double> Simplex::dual_ray() {
  Engine& engine = *engine_;
  engine.ray.resize(rows());
  for (int i = 0, n = columns(); i < rows(); ++i) engine.ray[i] = -engine.scaled_ray[i] / engine.state.lp.unit[n + i];
  return engine.ray;
}

std::span<const double> Simplex::primal_ray() {
  Engine& engine = *engine_;
  engine.ray.resize(columns());
  for (int j = 0; j < columns(); ++j) engine.ray[j] = engine.scaled_ray[j] * engine.state.lp.unit[j];
  return engine.ray;
}

LpSolution Simplex::solution() {
  const auto copy = [](std::span<const double> values) { return std::vector<double>(values.begin(), values.end()); };
  return {copy(primal()), copy(duals()), copy(reduced_costs()), basis()};
}

int Simplex::basic_variable(int position) const { return engine_->state.basic[position]; }
double Simplex::edge_weight(int position) const { return engine_->state.edge_weight[position]; }

void Simplex::tableau_multipliers(int position, ScatteredVector& multipliers) {
  SimplexState& state = engine_->state;
  multipliers.resize(rows());
  multipliers.add(position, 1.0);
  state.factor.solve_transposed(multipliers, SolvePurpose::other_row);
  const double basic_unit = state.lp.unit[state.basic[position]];
  for (const int i : multipliers.nonzeros()) multipliers.value[i] *= -basic_unit / state.lp.unit[state.n() + i];
}

}  // namespace farkas
