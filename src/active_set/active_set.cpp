#include "active_set/active_set.h"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "active_set/driver.h"
#include "active_set/statuses.h"
#include "simplex/scaled_lp.h"

namespace farkas {

struct ActiveSet::Engine {
  struct Checkpoint {
    KktIterate iterate;
    std::vector<double> lower;
    std::vector<double> upper;
    double objective = 0.0;
  };

  KktState state;
  ActiveSetDriver driver;
  ActiveSetDriver::Start start = ActiveSetDriver::Start::cold;
  Checkpoint checkpoint;
  int report_frequency = 0;
  std::function<void(const SimplexProgress&)> observer;

  double objective = 0.0;
  std::vector<double> scaled_ray;

  /// A vector in the model's units, filled when it is first asked for.
  struct Unscaled {
    std::vector<double> values;
    bool is_current = false;
  };
  Unscaled primal;
  Unscaled activities;
  Unscaled duals;
  Unscaled reduced_costs;
  std::vector<double> ray;

  Engine(const Model& model, const Settings& settings, Deadline& deadline)
      : state(model, settings, deadline), driver(settings) {}

  void forget_results() {
    primal.is_current = activities.is_current = duals.is_current = reduced_costs.is_current = false;
  }

  [[nodiscard]] double in_model_units(Kind kind, int pair) const {
    if (kind == Kind::level) return state.level(pair).value * state.qp.unit[pair];
    return state.multiplier(pair).value * state.qp.multiplier_unit(pair);
  }

  std::span<const double> unscaled(Unscaled& out, Kind kind, int first, int count) const {
    if (out.is_current) return out.values;
    out.values.resize(count);
    for (int k = 0; k < count; ++k) out.values[k] = in_model_units(kind, first + k);
    out.is_current = true;
    return out.values;
  }

  /// Leaves only what belongs to the levels, which keep their numbers when rows come and go.
  void drop_multipliers() {
    state.variables.resize(state.pairs());
    state.weight.resize(state.pairs());
    forget_results();
  }
};

ActiveSet::ActiveSet(const Model& model, const Settings& settings, Deadline& deadline)
    : engine_(std::make_unique<Engine>(model, settings, deadline)) {}
ActiveSet::ActiveSet(const ActiveSet& other) : engine_(std::make_unique<Engine>(*other.engine_)) {}
ActiveSet::~ActiveSet() = default;

int ActiveSet::columns() const { return engine_->state.qp.columns; }
int ActiveSet::rows() const { return engine_->state.qp.rows(); }
std::int64_t ActiveSet::iterations() const { return engine_->state.iterations; }
Work ActiveSet::work() const { return engine_->state.total_work(); }

void ActiveSet::set_column_bounds(Col column, double lower, double upper) {
  engine_->state.set_bounds(column, lower, upper);
}

void ActiveSet::set_row_bounds(Row row, double lower, double upper) {
  engine_->state.set_bounds(columns() + row, lower, upper);
}

void ActiveSet::set_cost(Col column, double cost) {
  KktState& state = engine_->state;
  state.qp.cost[column] = cost / state.qp.multiplier_unit(column);
  state.is_accurate = false;
  state.tightness = 0.0;
}

void ActiveSet::add_rows(const SparseMatrix& rows, std::span<const double> lower, std::span<const double> upper) {
  if (rows.columns() == 0) return;
  KktState& state = engine_->state;
  engine_->drop_multipliers();
  state.qp.add_rows(rows, lower, upper);
  state.hold.resize(state.pairs(), Hold::none);
  state.resize();
}

void ActiveSet::remove_rows(std::span<const std::uint8_t> remove) {
  if (std::ranges::count(remove, 0) == size_of(remove)) return;
  KktState& state = engine_->state;
  engine_->drop_multipliers();
  remove_logicals(state.variables, remove);
  remove_logicals(state.weight, remove);
  remove_logicals(state.hold, remove);
  state.qp.remove_rows(remove);
  state.resize();
}

void ActiveSet::set_tolerances(double feasibility, double optimality) {
  KktState& state = engine_->state;
  state.feasibility = feasibility;
  state.optimality = optimality;
  state.tightness = 0.0;
  state.is_accurate = false;
}

void ActiveSet::set_basis(const Basis& basis) {
  // More basics than rows is the cheap form, whose superbasics are those that cannot move.
  const auto basics =
      std::ranges::count(basis.columns, BasisStatus::basic) + std::ranges::count(basis.rows, BasisStatus::basic);
  adopt_statuses(engine_->state, basis, basics > rows());
  engine_->start = ActiveSetDriver::Start::statuses;
}

void ActiveSet::set_start(std::span<const double> x, const Basis& guess) {
  adopt_point(engine_->state, x);
  adopt_statuses(engine_->state, guess, false);
  engine_->start = ActiveSetDriver::Start::point;
}

Basis ActiveSet::basis() const {
  Basis result;
  get_basis(result);
  mark_superbasics(engine_->state, result);
  return result;
}

void ActiveSet::get_basis(Basis& basis) const {
  const int n = columns();
  basis.columns.resize(n);
  basis.rows.resize(rows());
  for (int j = 0; j < n; ++j) basis.columns[j] = working_status(engine_->state, j);
  for (int i = 0; i < size_of(basis.rows); ++i) basis.rows[i] = working_status(engine_->state, n + i);
}

BasisStatus ActiveSet::column_status(Col column) const { return working_status(engine_->state, column); }
BasisStatus ActiveSet::row_status(Row row) const { return working_status(engine_->state, columns() + row); }

void ActiveSet::save_checkpoint() {
  KktState& state = engine_->state;
  Engine::Checkpoint& saved = engine_->checkpoint;
  saved.iterate = static_cast<const KktIterate&>(state);
  saved.lower = state.qp.lower;
  saved.upper = state.qp.upper;
  saved.objective = engine_->objective;
  state.factor.mark();
  state.work += 6 * Work{state.pairs()};
}

void ActiveSet::restore_checkpoint() {
  KktState& state = engine_->state;
  const Engine::Checkpoint& saved = engine_->checkpoint;
  static_cast<KktIterate&>(state) = saved.iterate;
  state.qp.lower = saved.lower;
  state.qp.upper = saved.upper;
  state.factor.roll_back();
  state.work += 6 * Work{state.pairs()};
  engine_->objective = saved.objective;
  engine_->forget_results();
}

void ActiveSet::drop_checkpoint() { engine_->state.factor.drop_mark(); }

void ActiveSet::set_observer(int frequency, std::function<void(const SimplexProgress&)> observer) {
  engine_->report_frequency = observer ? frequency : 0;
  engine_->observer = std::move(observer);
}

LpStatus ActiveSet::solve(const SimplexRequest& request) {
  Engine& engine = *engine_;
  KktState& state = engine.state;
  const ScaledQp& qp = state.qp;
  engine.forget_results();
  if (state.crossed_bounds > 0) {
    engine.scaled_ray.assign(qp.pairs(), 0.0);
    return LpStatus::infeasible;
  }
  const std::int64_t iterations_left = std::numeric_limits<std::int64_t>::max() - state.iterations;
  KktRun run{state,
             (request.cutoff - qp.offset) / qp.objective_unit,
             state.iterations + std::min(request.iteration_limit, iterations_left),
             state.total_work() + request.work_limit,
             engine.report_frequency,
             engine.observer,
             engine.scaled_ray};
  const LpStatus status =
      engine.driver.solve(run, request, std::exchange(engine.start, ActiveSetDriver::Start::statuses));
  const bool has_point = status == LpStatus::optimal || status == LpStatus::unbounded;
  engine.objective = (has_point ? state.objective : run.bound) * qp.objective_unit + qp.offset;
  state.work += 200;
  return status;
}

double ActiveSet::objective() const { return engine_->objective; }
std::span<const double> ActiveSet::primal() { return engine_->unscaled(engine_->primal, Kind::level, 0, columns()); }
std::span<const double> ActiveSet::row_activities() {
  return engine_->unscaled(engine_->activities, Kind::level, columns(), rows());
}
std::span<const double> ActiveSet::duals() {
  return engine_->unscaled(engine_->duals, Kind::multiplier, columns(), rows());
}
std::span<const double> ActiveSet::reduced_costs() {
  return engine_->unscaled(engine_->reduced_costs, Kind::multiplier, 0, columns());
}
double ActiveSet::reduced_cost(Col column) const { return engine_->in_model_units(Kind::multiplier, column); }

std::span<const double> ActiveSet::dual_ray() {
  Engine& engine = *engine_;
  engine.ray.resize(rows());
  for (int i = 0, n = columns(); i < rows(); ++i)
    engine.ray[i] = engine.scaled_ray[n + i] / engine.state.qp.unit[n + i];
  return engine.ray;
}

std::span<const double> ActiveSet::primal_ray() {
  Engine& engine = *engine_;
  engine.ray.resize(columns());
  for (int j = 0; j < columns(); ++j) engine.ray[j] = engine.scaled_ray[j] * engine.state.qp.unit[j];
  return engine.ray;
}

LpSolution ActiveSet::solution() {
  const auto copy = [](std::span<const double> values) { return std::vector<double>(values.begin(), values.end()); };
  return {copy(primal()), copy(duals()), copy(reduced_costs()), basis()};
}

}  // namespace farkas
