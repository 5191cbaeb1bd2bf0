#include "mip/incumbent.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "active_set/active_set.h"
#include "mip/fixed_problem.h"
#include "mip/user_rows.h"
#include "model/feasibility.h"

namespace farkas {
namespace {

/// Beyond this many steps from the offset, rounding error blurs the lattice.
constexpr double kMostLatticeSteps = 1e10;
constexpr Work kWorkOfPolish = 2'000'000;

bool has_point(LpStatus status) { return status == LpStatus::optimal || status == LpStatus::unbounded; }

}  // namespace

Incumbent::Incumbent(const Incumbent& original, MipEnvironment& environment)
    : model_(original.model_),
      environment_(environment),
      limit_(original.user_limit()),
      earlier_cutoff_(original.earlier_cutoff_),
      product_columns_(original.product_columns_),
      reductions_(original.reductions_),
      objective_columns_(original.objective_columns_),
      lattice_offset_(original.lattice_offset_),
      lattice_step_(original.lattice_step_),
      pool_(original.pool_),
      improvements_(original.improvements_) {}

void Incumbent::add_reduction(Postsolve postsolve) {
  reductions_.push_back(std::make_shared<const Postsolve>(std::move(postsolve)));
  objective_columns_ = {};
  guide_.clear();
  lattice_step_ = 0.0;
}

void Incumbent::set_objective_columns(AddedColumns columns) {
  objective_columns_ = std::move(columns);
  guide_.clear();
}

void Incumbent::set_objective_lattice(double offset, double step) {
  lattice_offset_ = offset;
  lattice_step_ = step;
}

std::vector<double> Incumbent::lift(std::span<const double> x) const {
  std::vector<double> point(x.begin(), x.end());
  objective_columns_.fill_idle_columns(point);
  for (auto step = reductions_.rbegin(); step != reductions_.rend(); ++step) point = (*step)->restore_primal(point);
  point.resize(model_.columns());
  return point;
}

std::vector<double> Incumbent::reduce(std::span<const double> x) const {
  std::vector<double> point = product_columns_.extended({x.begin(), x.end()});
  for (const auto& step : reductions_) point = step->reduce_primal(point);
  return objective_columns_.extended(std::move(point));
}

LinearRow Incumbent::reduce(LinearRow row) const {
  for (const auto& step : reductions_) row = step->reduce_row(row);
  return row;
}

int Incumbent::original_column(int column) const {
  for (auto step = reductions_.rbegin(); step != reductions_.rend() && column >= 0; ++step) {
    column = (*step)->original_columns()[column];
  }
  return column < model_.columns() ? column : -1;
}

int Incumbent::original_set(int set) const {
  for (auto step = reductions_.rbegin(); step != reductions_.rend() && set >= 0; ++step)
    set = (*step)->original_sets()[set];
  return set;
}

std::vector<ColumnImage> Incumbent::column_images() const {
  std::vector<ColumnImage> images(model_.columns());
  for (int j = 0; j < model_.columns(); ++j) images[j] = ColumnImage::of(j);
  for (const auto& step : reductions_) {
    const std::vector<ColumnImage> next = step->column_images();
    for (ColumnImage& image : images) {
      if (image.column >= 0) image = next[image.column].times_plus(image.scale, image.shift);
    }
  }
  return images;
}

std::span<const double> Incumbent::guide() {
  if (guide_.empty() && exists()) guide_ = reduce(pool_.front().x);
  return guide_;
}

double Incumbent::user_limit() const {
  if (environment_.context == nullptr || std::abs(environment_.settings.mipabscutoff) >= 1e40) return limit_;
  const double value = environment_.context->statistics.objsense * environment_.settings.mipabscutoff;
  return std::min(limit_, value + 1e-9 * std::max(1.0, std::abs(value)));
}

double Incumbent::lattice_margin(double value) const {
  return std::min(0.1 * lattice_step_, 1e-4 * lattice_step_ + 1e-6 * std::max(1.0, std::abs(value)));
}

double Incumbent::cutoff() const {
  double value = std::min(user_limit(), earlier_cutoff_);
  if (exists()) {
    const Settings& settings = environment_.settings;
    const double size = std::abs(objective());
    const double gain = std::max({std::abs(settings.mipaddcutoff), settings.miprelcutoff * size,
                                  1e-9 * std::max(1.0, size), 1e-3 * lattice_step_});
    value = std::min(value, objective() - gain);
  }
  if (!(std::abs(value - lattice_offset_) < kMostLatticeSteps * lattice_step_)) return value;
  const double steps = std::floor((value - lattice_offset_) / lattice_step_ + 1e-5);
  return lattice_offset_ + steps * lattice_step_ + lattice_margin(value);
}

double Incumbent::round_up(double bound) const {
  if (!(std::abs(bound - lattice_offset_) < kMostLatticeSteps * lattice_step_)) return bound;
  const double steps = std::ceil((bound - 0.9 * lattice_margin(bound) - lattice_offset_) / lattice_step_);
  return lattice_offset_ + steps * lattice_step_;
}

// The checker measures a row against its largest term, which would let a heuristic gain from a big coefficient.
bool Incumbent::holds_tightly(std::span<const double> x) const {
  std::vector<double> activity(model_.rows(), 0.0);
  std::vector<double> size(model_.rows(), 0.0);
  for (int j = 0; j < model_.columns(); ++j) {
    if (x[j] == 0.0) continue;
    for (const auto [i, a] : slice(model_.matrix, j)) {
      activity[i] += a * x[j];
      size[i] = std::max(size[i], std::abs(a * x[j]));
    }
  }
  const std::vector<bool> is_released = released_rows(model_, x);
  for (int i = 0; i < model_.rows(); ++i) {
    const double excess = std::max(model_.row_lower[i] - activity[i], activity[i] - model_.row_upper[i]);
    if (!is_released[i] && !(excess <= 0.9 * environment_.settings.feastol + 1e-12 * size[i])) return false;
  }
  return true;
}

// Changes `x` only if the status has a point.
LpStatus Incumbent::solve_continuous_part(std::vector<double>& x, Work limit) {
  const auto solve = [&](auto method) {
    const LpStatus status = method.solve({.work_limit = limit, .polish = true});
    environment_.iterations += method.iterations();
    environment_.work += method.work();
    if (!has_point(status)) return status;
    x.assign(method.primal().begin(), method.primal().end());
    snap_to_discrete(model_, x);
    return status;
  };
  const Model fixed = fixed_problem(model_, x, environment_.user_rows);
  return fixed.hessian.nonzeros() > 0 ? solve(ActiveSet(fixed, environment_.settings, environment_.deadline))
                                      : solve(Simplex(fixed, environment_.settings, environment_.deadline));
}

// Tangents find the objective of a quadratic model to many more digits than its point. Callbacks that judge solutions
// always get the exact point. Otherwise it is worth a short solve, for as long as those succeed.
void Incumbent::polish(std::vector<double>& x) {
  if (!polishes_ || environment_.context == nullptr) return;
  const auto is_continuous = [&](int j) { return model_.kind(j) != ColumnKind::integer; };
  if (std::ranges::none_of(model_.hessian.index, is_continuous) || objective_value(model_, x) >= objective()) return;
  std::vector<double> exact = x;
  const LpStatus status =
      solve_continuous_part(exact, environment_.is_model_complete() ? kWorkOfPolish : kUnlimitedWork);
  polishes_ = status != LpStatus::limit;
  if (status == LpStatus::optimal && holds_tightly(exact)) x = std::move(exact);
}

bool Incumbent::offer_best_completion(std::span<const double> x, std::string_view source) {
  std::vector<double> point = lift(x);
  snap_to_discrete(model_, point);
  const LpStatus status = solve_continuous_part(point);
  return status == LpStatus::infeasible || (status == LpStatus::optimal && offer_original(std::move(point), source));
}

std::optional<double> Incumbent::offer_original(std::vector<double> x, std::string_view source) {
  const Settings& settings = environment_.settings;
  environment_.work +=
      6 * Work{model_.matrix.nonzeros()} + 20 * Work{model_.columns()} + 4 * Work{model_.hessian.nonzeros()};
  if (!std::all_of(x.begin(), x.end(), [](double value) { return std::isfinite(value); })) return std::nullopt;
  snap_to_discrete(model_, x);
  if (!holds_tightly(x) && !has_point(solve_continuous_part(x))) return std::nullopt;
  if (model_.hessian.nonzeros() > 0) polish(x);
  if (!is_feasible(model_, x, settings.feastol, settings.miptol) || !meets_user_rows(environment_, x))
    return std::nullopt;
  ask_for_rows(environment_, x, is_at_root);
  if (!meets_user_rows(environment_, x)) return std::nullopt;
  const double value = objective_value(model_, x);
  if (value <= user_limit()) store({value, std::move(x)}, source);
  return value;
}

void Incumbent::adopt(Solution solution, std::string_view source) {
  if (solution.objective <= user_limit()) store(std::move(solution), source);
}

void Incumbent::store(Solution solution, std::string_view source) {
  const double tie = 1e-10 * std::max(1.0, std::abs(solution.objective));
  const auto is_worse = [&](const Solution& other) { return other.objective > solution.objective + tie; };
  const auto has_same_choices = [&](const Solution& other) {
    for (int j = 0; j < model_.columns(); ++j) {
      if (std::abs(other.x[j] - solution.x[j]) > 1e-6 * std::max(1.0, std::abs(other.x[j]))) return false;
    }
    return true;
  };
  const auto place = std::find_if(pool_.begin(), pool_.end(), is_worse);
  const bool is_best = place == pool_.begin();
  if (std::any_of(pool_.begin(), place, has_same_choices)) return;
  if (!is_best && place - pool_.begin() >= environment_.settings.keepmipsol) return;
  ++changes_;
  pool_.insert(place, std::move(solution));
  pool_.resize(std::min<std::size_t>(pool_.size(), std::max<std::int64_t>(environment_.settings.keepmipsol, 1)));
  if (!is_best) return;
  guide_.clear();
  ++improvements_;
  if (on_improvement) on_improvement(source);
}

}  // namespace farkas
