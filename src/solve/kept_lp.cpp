#include "solve/kept_lp.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "controls/phase_timer.h"
#include "model/bounds.h"
#include "model/normalize.h"
#include "model/quick_check.h"
#include "simplex/options.h"
#include "simplex/simplex.h"
#include "solve/continuous.h"
#include "solve/pivoting.h"
#include "solve/way_through.h"

namespace farkas {
namespace {

/// The controls that are read when the normal form and the method are made.
struct SetUp {
  SimplexOptions options;
  std::int64_t scaling;
  std::int64_t seed;
  double matrix_tolerance;

  explicit SetUp(const Settings& settings)
      : options(settings), scaling(settings.scaling), seed(settings.randomseed), matrix_tolerance(settings.matrixtol) {}
  bool operator==(const SetUp&) const = default;
};

/// The mean binary exponent of the costs that are not zero.
class CostSize {
 public:
  void count(double cost, int times) {
    if (cost == 0.0) return;
    exponents_ += times * std::ilogb(cost);
    costs_ += times;
  }
  [[nodiscard]] double exponent() const { return costs_ == 0 ? 0.0 : static_cast<double>(exponents_) / costs_; }

 private:
  std::int64_t exponents_ = 0;
  int costs_ = 0;
};

/// The method scales the objective once, so it is made anew when the typical cost has moved by this many octaves.
constexpr double kMostCostDrift = 4.0;

}  // namespace

struct KeptLp::Held {
  SetUp set_up;
  double sign;
  Model normal;
  Simplex simplex;
  CostSize cost_size;
  double first_cost_exponent;
  double first_least_cost = kInfinity;  ///< In magnitude, and not zero.

  Held(const Model& model, const Basis& basis, Context& context)
      : set_up(context.settings),
        sign(model.sense == Sense::maximize ? -1.0 : 1.0),
        normal(normalized(model, context.settings.matrixtol)),
        simplex(normal, context.settings, context.deadline) {
    simplex.set_basis(basis);
    for (const double cost : normal.cost) {
      cost_size.count(cost, 1);
      if (cost != 0.0) first_least_cost = std::min(first_least_cost, std::abs(cost));
    }
    first_cost_exponent = cost_size.exponent();
  }

  [[nodiscard]] bool suits(const Settings& settings) const {
    return set_up == SetUp(settings) && std::abs(cost_size.exponent() - first_cost_exponent) <= kMostCostDrift;
  }
};

KeptLp::KeptLp() = default;
KeptLp::~KeptLp() = default;

void KeptLp::forget() { held_.reset(); }

// Bounds that admit no value have a normal form of their own, and are too rare to follow. If the method runs out of
// memory for its list of changes, it is dropped too.
void KeptLp::set_column_bounds(Col column, double lower, double upper) {
  const Interval bounds{as_bound(lower), as_bound(upper)};
  std::unique_ptr<Held> held = std::move(held_);
  if (!held || bounds.empty()) return;
  held->normal.column_lower[column] = bounds.lower;
  held->normal.column_upper[column] = bounds.upper;
  held->simplex.set_column_bounds(column, bounds.lower, bounds.upper);
  held_ = std::move(held);
}

void KeptLp::set_row_bounds(Row row, double lower, double upper) {
  const Interval bounds{as_bound(lower), as_bound(upper)};
  std::unique_ptr<Held> held = std::move(held_);
  if (!held || bounds.empty()) return;
  held->normal.row_lower[row] = bounds.lower;
  held->normal.row_upper[row] = bounds.upper;
  held->simplex.set_row_bounds(row, bounds.lower, bounds.upper);
  held_ = std::move(held);
}

void KeptLp::set_cost(Col column, double cost) {
  if (!held_) return;
  // The method neglects reduced costs far below the least cost that it was made with.
  if (cost != 0.0 && std::abs(cost) * std::exp2(kMostCostDrift) < held_->first_least_cost) return forget();
  double& normal_cost = held_->normal.cost[column];
  held_->cost_size.count(normal_cost, -1);
  normal_cost = held_->sign * cost + 0.0;
  held_->cost_size.count(normal_cost, 1);
  held_->simplex.set_cost(column, normal_cost);
}

std::optional<Result> KeptLp::solve(const Model& model, const Basis& basis, Context& context) {
  std::unique_ptr<Held> held = std::move(held_);  // An exception may leave it in the middle of an iteration.
  const Settings& settings = context.settings;
  const bool is_warm = !basis.columns.empty() && settings.keepbasis != 0 && settings.defaultalg != 4;
  if (held && !(is_warm && held->suits(settings))) held.reset();
  if (!held) {
    if (!is_warm || !model.hessian.value.empty() || is_discrete(model)) return std::nullopt;
    const PhaseTimer timer(&context, &Statistics::simplextime);
    held = std::make_unique<Held>(model, basis, context);
  }
  held->simplex.set_deadline(context.deadline);
  held->simplex.set_tolerances(settings.feastol, settings.optimalitytol);
  context.enforce_soft_time_limit();
  context.restore_point = [](std::vector<double> x) { return x; };

  // Negation is exact, so restoring the sense twice gives the same numbers back.
  const auto checked = [&](Result result) -> std::optional<Result> {
    const PhaseTimer timer(&context, &Statistics::checktime);
    restore_sense(model, result);
    const Verdict verdict = quick_check(model, result, settings);
    restore_sense(model, result);
    if (verdict.passed()) return result;
    context.log.info("An answer failed the check: {}", verdict.faults.front());
    return std::nullopt;
  };
  const Model& normal = held->normal;
  const Attempt attempt{normal, [&](LpSolution solution) { return checked(optimum(normal, std::move(solution))); },
                        checked};
  std::optional<Result> result = solve_again(attempt, held->simplex, context);
  context.restore_point = {};
  if (result) held_ = std::move(held);
  return result;
}

}  // namespace farkas
