// The truth about a tiny model: every discrete choice is tried, and the LP or convex QP that is left is solved.
#pragma once

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "farkas/model.h"
#include "support/exact_lp.h"
#include "support/small_qp.h"

namespace farkas::testing {

/// Integers are tried up to this magnitude.
inline constexpr double kIntegerBox = 6.0;

class Enumeration {
 public:
  explicit Enumeration(const Model& model)
      : model_(model),
        sign_(model.sense == Sense::maximize ? -1.0 : 1.0),
        rows_(model.rows(), std::vector<double>(model.columns())) {
    for (int j = 0; j < model.columns(); ++j) {
      for (int k = model.matrix.start[j]; k < model.matrix.start[j + 1]; ++k) {
        rows_[model.matrix.index[k]][j] = model.matrix.value[k];
      }
      cost_.push_back(sign_ * model.cost[j]);
      const Range bounds = range(model.column_lower[j], model.column_upper[j]);
      domain_.push_back(is_semi(j) ? Range{std::min(0.0, bounds.lower), std::max(0.0, bounds.upper)} : bounds);
    }
    wide_ = domain_;
    hessian_.assign(model.hessian.columns(), std::vector<double>(model.columns()));
    for (int j = 0; j < model.hessian.columns(); ++j) {
      for (int k = model.hessian.start[j]; k < model.hessian.start[j + 1]; ++k) {
        hessian_[j][model.hessian.index[k]] += sign_ * model.hessian.value[k] / 2.0;
        hessian_[model.hessian.index[k]][j] += sign_ * model.hessian.value[k] / 2.0;
      }
    }
  }

  Truth run() {
    choose_window(0);
    return {best_.status, sign_ * best_.objective + model_.offset};
  }

 private:
  struct Range {
    double lower;
    double upper;
    bool operator==(const Range&) const = default;
  };
  using Domain = std::vector<Range>;

  static Range range(double lower, double upper) {
    return {lower <= -1e20 ? -kInfinity : lower, upper >= 1e20 ? kInfinity : upper};
  }
  static Range meet(Range a, Range b) { return {std::max(a.lower, b.lower), std::min(a.upper, b.upper)}; }
  static Range values_of(const std::vector<double>& a, const Domain& domain) {
    Range sum{0.0, 0.0};
    for (std::size_t j = 0; j < a.size(); ++j) {
      if (a[j] == 0.0) continue;
      sum.lower += a[j] * (a[j] > 0.0 ? domain[j].lower : domain[j].upper);
      sum.upper += a[j] * (a[j] > 0.0 ? domain[j].upper : domain[j].lower);
    }
    return sum;
  }
  [[nodiscard]] bool is_semi(int j) const {
    return model_.kind(j) == ColumnKind::semi_continuous || model_.kind(j) == ColumnKind::semi_integer;
  }

  /// A row is free until its indicator is fixed at the active value.
  [[nodiscard]] Range sides(int i) const {
    for (const Indicator& indicator : model_.indicators) {
      const double active = indicator.active_value ? 1.0 : 0.0;
      if (indicator.row == i && domain_[indicator.column] != Range{active, active}) return {-kInfinity, kInfinity};
    }
    return range(model_.row_lower[i], model_.row_upper[i]);
  }

  [[nodiscard]] bool hopeless() const {
    if (best_.status == Status::unbounded) return true;
    if (best_.status == Status::optimal && hessian_.empty() && values_of(cost_, wide_).lower >= best_.objective)
      return true;
    for (int i = 0; i < model_.rows(); ++i) {
      const Range reach = meet(values_of(rows_[i], domain_), sides(i));
      if (reach.lower > reach.upper) return true;
    }
    return false;
  }

  void choose_window(std::size_t k) {
    if (k == model_.sets.size()) return choose_column(0);
    const OrderedSet& set = model_.sets[k];
    const int size = static_cast<int>(set.columns.size());
    const Domain before = domain_;
    for (int first = 0; first <= std::max(0, size - set.type); ++first) {
      domain_ = before;
      for (int member = 0; member < size; ++member) {
        const auto rank = std::ranges::count_if(set.weights, [&](double w) { return w < set.weights[member]; });
        Range& column = domain_[set.columns[member]];
        if (rank < first || rank >= first + set.type) column = meet(column, {0.0, 0.0});
      }
      wide_ = domain_;
      choose_window(k + 1);
    }
  }

  void choose_column(int j) {
    if (j == model_.columns()) return solve_leaf();
    const Range before = domain_[j];
    const Range bounds = meet(before, range(model_.column_lower[j], model_.column_upper[j]));
    const auto attempt = [&](Range choice, Range wide) {
      domain_[j] = choice = meet(choice, before);
      wide_[j] = wide;
      if (choice.lower <= choice.upper && !hopeless()) choose_column(j + 1);
    };
    const auto attempt_integers = [&](Range part) {
      const bool endless = std::isinf(part.lower) || std::isinf(part.upper);
      const Range box = meet(part, {-kIntegerBox, kIntegerBox});
      for (int value = static_cast<int>(std::ceil(box.lower)); value <= box.upper; ++value) {
        const Range point{static_cast<double>(value), static_cast<double>(value)};
        attempt(point, endless ? part : point);
      }
    };

    if (is_semi(j)) attempt({0.0, 0.0}, {0.0, 0.0});
    if (model_.kind(j) == ColumnKind::partial_integer) {
      const Range above = meet(bounds, {model_.partial_limit[j], kInfinity});
      attempt_integers(meet(bounds, {-kInfinity, model_.partial_limit[j]}));
      attempt(above, above);
    } else if (model_.kind(j) == ColumnKind::integer || model_.kind(j) == ColumnKind::semi_integer) {
      attempt_integers(bounds);
    } else {
      attempt(bounds, bounds);
    }
    domain_[j] = wide_[j] = before;
  }

  /// With rational data, a feasible integer program is unbounded exactly if its relaxation is.
  void solve_leaf() {
    if (hopeless()) return;
    const Truth leaf = solve_continuous(domain_);
    if (leaf.status == Status::infeasible) return;
    if (leaf.status == Status::unbounded || (wide_ != domain_ && solve_continuous(wide_).status == Status::unbounded)) {
      best_ = {Status::unbounded};
    } else if (best_.status == Status::infeasible || leaf.objective < best_.objective) {
      best_ = leaf;
    }
  }

  /// Writes each column as its origin, the point of its range nearest zero, plus a step up less a step down.
  [[nodiscard]] Truth solve_continuous(const Domain& domain) const {
    Domain origin;
    std::vector<std::pair<int, double>> steps;
    for (int j = 0; j < model_.columns(); ++j) {
      const double start = std::clamp(0.0, domain[j].lower, domain[j].upper);
      origin.push_back({start, start});
      if (domain[j].upper > start) steps.emplace_back(j, 1.0);
      if (domain[j].lower < start) steps.emplace_back(j, -1.0);
    }
    std::vector<double> row(steps.size());
    const auto in_steps = [&](const std::vector<double>& a, double sign) -> const std::vector<double>& {
      for (std::size_t k = 0; k < steps.size(); ++k) row[k] = sign * steps[k].second * a[steps[k].first];
      return row;
    };

    const auto solve = [&](auto lp) {
      for (int i = 0; i < model_.rows(); ++i) {
        const Range side = sides(i);
        const Range reach = values_of(rows_[i], domain);
        const double start = values_of(rows_[i], origin).lower;
        if (reach.upper > side.upper) lp.add_row(in_steps(rows_[i], 1.0), side.upper - start);
        if (reach.lower < side.lower) lp.add_row(in_steps(rows_[i], -1.0), start - side.lower);
      }
      for (std::size_t k = 0; k < steps.size(); ++k) {
        const auto [j, direction] = steps[k];
        const double room = std::abs((direction > 0.0 ? domain[j].upper : domain[j].lower) - origin[j].lower);
        std::ranges::fill(row, 0.0);
        row[k] = 1.0;
        if (std::isfinite(room)) lp.add_row(row, room);
      }
      return lp.solve();
    };

    std::vector<double> gradient = cost_;
    for (std::size_t j = 0; j < hessian_.size(); ++j) gradient[j] += values_of(hessian_[j], origin).lower;
    std::vector<std::vector<double>> curvature;
    for (std::size_t k = 0; k < steps.size() && !hessian_.empty(); ++k) {
      curvature.push_back(in_steps(hessian_[steps[k].first], steps[k].second));
    }
    Truth truth = curvature.empty() ? solve(ExactLp(in_steps(gradient, 1.0)))
                                    : solve(SmallQp(in_steps(gradient, 1.0), curvature));
    truth.objective += (values_of(cost_, origin).lower + values_of(gradient, origin).lower) / 2.0;
    return truth;
  }

  const Model& model_;
  double sign_;
  std::vector<std::vector<double>> rows_;
  std::vector<double> cost_;
  std::vector<std::vector<double>> hessian_;  ///< Empty for a linear model.
  Domain domain_;
  Domain wide_;  ///< As `domain_`, but an integer with an infinite bound keeps its whole range.
  Truth best_;
};

/// The data must be as `ExactLp` wants them, and the weights of a set distinct. If the model is feasible it must be so
/// with its integers inside `kIntegerBox`, and likewise if it has an optimum. The objective must be convex once
/// the bounded integers are fixed.
inline Truth enumerate(const Model& model) { return Enumeration(model).run(); }

}  // namespace farkas::testing
