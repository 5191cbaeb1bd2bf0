// Cost and right-hand-side ranging of a basic optimum, in one pass over the rows of its tableau.
//
// With the row activities r as variables, row p of the tableau reads `v_p + sum of alpha_k v_k = 0` over the nonbasic
// variables k. Raising the cost of v_p by t lowers the reduced cost of each v_k by `t alpha_k`. Raising the active side
// of row i by t lowers v_p by `t alpha_k`, where v_k is r_i. A range ends where a reduced cost changes its sign, or a
// basic variable meets a bound.
#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "analysis/sub_solver.h"
#include "base/sparse.h"
#include "farkas/analysis.h"
#include "model/bounds.h"
#include "model/normalize.h"
#include "model/scaling.h"
#include "simplex/simplex.h"
#include "solve/report.h"

namespace farkas {
namespace {

/// A column or a row's activity, in the minimised model.
struct Variable {
  BasisStatus status;
  Interval bounds;
  double value;
  double reduced_cost;
  double unit;  ///< Its size when the matrix is scaled. That makes tableau entries comparable.

  /// The changes of the value that keep it within its bounds. Zero is always one.
  [[nodiscard]] Interval room() const {
    return {std::min(bounds.lower - value, 0.0), std::max(bounds.upper - value, 0.0)};
  }

  /// The changes of the reduced cost that leave a nonbasic variable where it is. Zero is always one.
  [[nodiscard]] Interval dual_room() const {
    if (bounds.lower == bounds.upper) return {};
    if (status == BasisStatus::at_lower) return {std::min(-reduced_cost, 0.0), kInfinity};
    if (status == BasisStatus::at_upper) return {-kInfinity, std::max(-reduced_cost, 0.0)};
    return {0.0, 0.0};
  }
};

/// Keeps of `steps` those t for which `rate * t` lies in `room`.
void narrow(Interval& steps, double rate, Interval room) {
  steps.lower = std::max(steps.lower, room.least_end(rate) / rate);
  steps.upper = std::min(steps.upper, room.least_end(-rate) / rate);
}

/// The side that a row's range is about, and the steps of it that the row's own activity and other side allow.
std::pair<double, Interval> own_side_steps(const Variable& row, double tolerance) {
  const auto [lower, upper] = row.bounds;
  const bool is_basic = row.status == BasisStatus::basic;
  if (lower == upper) return {upper, is_basic ? Interval{0.0, 0.0} : Interval{}};
  if (std::isinf(lower) && std::isinf(upper)) return {upper, {}};
  if (row.status == BasisStatus::at_lower) return {lower, {-kInfinity, upper - lower}};
  if (row.status == BasisStatus::at_upper) return {upper, {lower - upper, kInfinity}};
  const bool is_about_lower = std::isinf(upper) || row.value - lower <= std::min(tolerance, upper - row.value);
  if (is_about_lower) return {lower, {-kInfinity, -row.room().lower}};
  return {upper, {-row.room().upper, kInfinity}};
}

class Ranging {
 public:
  Ranging(const Model& model, const Result& optimum, SubSolver& solver)
      : model_(model),
        optimum_(optimum),
        solver_(solver),
        normal_(normalized(model, solver.settings().matrixtol)),
        by_rows_(transposed(normal_.matrix)),
        n_(model.columns()),
        sign_(model.sense == Sense::maximize ? -1.0 : 1.0),
        alphas_(n_) {
    const ScaleFactors factors = scale_factors(normal_.matrix, Settings().scaling);
    for (int j = 0; j < n_; ++j) {
      const Variable& column =
          variables_.emplace_back(Variable{optimum.basis.columns[j], column_bounds(normal_, j), optimum.x[j],
                                           sign_ * optimum.reduced_costs[j], factors.columns[j]});
      cost_steps_.push_back(column.status == BasisStatus::basic ? Interval{} : column.dual_room());
    }
    const std::vector<double> activity = multiply(normal_.matrix, optimum.x);
    for (int i = 0; i < model.rows(); ++i) {
      const Variable& row = variables_.emplace_back(Variable{optimum.basis.rows[i], row_bounds(normal_, i), activity[i],
                                                             sign_ * optimum.duals[i], 1.0 / factors.rows[i]});
      const auto [side, steps] = own_side_steps(row, solver.settings().feastol);
      sides_.push_back(side);
      side_steps_.push_back(steps);
    }
  }

  /// False if the deadline has passed, or the basis is singular.
  bool scan_tableau() {
    Simplex simplex(normal_, solver_.settings(), solver_.deadline());
    simplex.set_basis(optimum_.basis);
    (void)simplex.solve({.method = SimplexMethod::primal, .iteration_limit = 0});  // Only to factorise.
    ScatteredVector multipliers;
    for (int position = 0; position < model_.rows(); ++position) {
      const int basic = simplex.basic_variable(position);
      if (solver_.deadline().expired() || variables_[basic].status != BasisStatus::basic) return false;
      simplex.tableau_multipliers(position, multipliers);
      scan_row(basic, multipliers);
    }
    return true;
  }

  [[nodiscard]] std::vector<Range> cost_ranges() const {
    std::vector<Range> ranges;
    for (int j = 0; j < n_; ++j) {
      const auto [down, up] = cost_steps_[j];
      ranges.push_back(around(model_.cost[j], sign_ > 0.0 ? Interval{down, up} : Interval{-up, -down}));
    }
    return ranges;
  }

  [[nodiscard]] std::vector<Range> side_ranges() const {
    std::vector<Range> ranges;
    for (int i = 0; i < model_.rows(); ++i) ranges.push_back(around(sides_[i], side_steps_[i]));
    return ranges;
  }

 private:
  static Range around(double value, Interval steps) {
    if (std::isinf(value)) return {value};
    return {value, value + steps.lower + 0.0, value + steps.upper + 0.0};  // Adding zero turns -0 into 0.
  }

  void scan_row(int basic, const ScatteredVector& multipliers) {
    for (const int i : multipliers.nonzeros()) {
      const double alpha = -multipliers[i];
      if (!is_entry(basic, n_ + i, alpha)) continue;
      narrow(side_steps_[i], -alpha, variables_[basic].room());
      if (basic < n_) narrow(cost_steps_[basic], -alpha, variables_[n_ + i].dual_room());
    }
    if (basic >= n_) return;
    alphas_.clear();
    for (const int i : multipliers.nonzeros()) {
      for (const auto [j, a] : slice(by_rows_, i)) alphas_.add(j, a * multipliers[i]);
    }
    for (const int j : alphas_.nonzeros()) {
      if (is_entry(basic, j, alphas_[j])) narrow(cost_steps_[basic], -alphas_[j], variables_[j].dual_room());
    }
  }

  /// At a degenerate optimum, rounding error taken for an entry would shrink a range to nothing.
  [[nodiscard]] bool is_entry(int basic, int other, double alpha) const {
    return variables_[other].status != BasisStatus::basic &&
           std::abs(alpha) * variables_[other].unit > solver_.settings().pivottol * variables_[basic].unit;
  }

  const Model& model_;
  const Result& optimum_;
  SubSolver& solver_;
  Model normal_;
  SparseMatrix by_rows_;
  int n_;
  double sign_;
  std::vector<Variable> variables_;  ///< The columns, then the rows.
  std::vector<Interval> cost_steps_;
  std::vector<double> sides_;
  std::vector<Interval> side_steps_;
  ScatteredVector alphas_;
};

void require_lp(const Model& model) {
  if (is_discrete(model)) throw InputError("ranges are defined for LPs only, and this model is discrete");
  if (std::ranges::any_of(model.hessian.value, [](double entry) { return entry != 0.0; })) {
    throw InputError("ranges are defined for LPs only, and this model has a quadratic objective");
  }
}

Result basic_optimum(const Model& model, const Basis& basis, SubSolver& solver) {
  Controls controls = solver.controls();
  std::int64_t& method = Internals::of(controls).defaultalg;
  const bool has_basis = !basis.columns.empty() || !basis.rows.empty();
  if (has_basis && method != 3) method = 2;
  Start start;
  start.basis = basis;
  return solver.solve(model, controls, start);
}

}  // namespace

Ranges find_ranges(const Model& model, const Controls& controls, const Callbacks& callbacks, const Basis& basis) {
  Context context(controls, callbacks);
  validate(model);
  require_lp(model);
  report_model(context, model);
  SubSolver solver(context);
  Ranges ranges;
  Result& result = ranges.result = basic_optimum(model, basis, solver);
  if (result.status != Status::optimal) return ranges;

  if (size_of(result.basis.columns) == model.columns() && size_of(result.basis.rows) == model.rows()) {
    Ranging ranging(model, result, solver);
    if (ranging.scan_tableau()) return {result, ranging.cost_ranges(), ranging.side_ranges()};
  }
  result.status = solver.early_end(Status::numerical);
  return ranges;
}

}  // namespace farkas
