// What each status claims, and which proofs that calls for.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string_view>

#include "controls/internals.h"
#include "controls/settings.h"
#include "farkas/solve.h"
#include "model/bounds.h"
#include "model/certificates.h"
#include "model/feasibility.h"
#include "model/labels.h"
#include "model/normalize.h"

namespace farkas {
namespace {

/// A row or column that must hold but admits no value.
std::optional<std::string> crossed_bounds(const Model& model) {
  for (int j = 0; j < model.columns(); ++j) {
    if (!is_semi(model.kind(j)) && column_bounds(model, j).empty()) return column_label(model, j);
  }
  std::vector<bool> conditional(model.rows());
  for (const Indicator& indicator : model.indicators) conditional[indicator.row] = true;
  for (int i = 0; i < model.rows(); ++i) {
    if (!conditional[i] && row_bounds(model, i).empty()) return row_label(model, i);
  }
  return std::nullopt;
}

class Checker {
 public:
  Checker(const Model& model, const Result& result, const Settings& settings)
      : model_(model), result_(result), settings_(settings), discrete_(is_discrete(model)) {}

  Verdict run() && {
    switch (result_.status) {
      case Status::optimal:
        optimal();
        break;
      case Status::infeasible:
        infeasible();
        break;
      case Status::unbounded:
        unbounded();
        break;
      default:
        stopped();
    }
    for (int k = 0; k < size_of(result_.pool); ++k) {
      solution(fmt::format("pool solution {}", k), result_.pool[k].x, result_.pool[k].objective);
    }
    return std::move(verdict_);
  }

 private:
  void optimal() {
    if (!solution("x", result_.x, result_.objective)) return;
    bound();
    if (discrete_) {
      closed_gap();
      note("not verified: that no better solution exists, for which a discrete model has no certificate");
    } else if (usable("duals", result_.duals, model_.rows()) &&
               usable("reduced_costs", result_.reduced_costs, model_.columns())) {
      check_optimality(model_, result_, settings_, verdict_);
    }
  }

  void infeasible() {
    if (const std::optional<std::string> place = crossed_bounds(model_)) {
      note("the bounds of {} admit no value", *place);
    } else if (discrete_) {
      note("not verified: infeasibility, for which a discrete model has no certificate");
    } else if (usable("dual_ray", result_.dual_ray, model_.rows())) {
      check_dual_ray(model_, result_.dual_ray, verdict_);
    }
  }

  void unbounded() {
    if (feasible("x", result_.x) && usable("primal_ray", result_.primal_ray, model_.columns())) {
      check_primal_ray(model_, result_.x, result_.primal_ray, settings_, verdict_);
    }
  }

  /// The point at which a continuous solve stops need not be feasible, unless it comes with an objective.
  void stopped() {
    if (result_.x.empty() || (!discrete_ && !result_.objective)) {
      note("not verified: anything, because the result claims no solution");
    } else if (solution("x", result_.x, result_.objective)) {
      bound();
    }
  }

  bool usable(std::string_view name, std::span<const double> values, int size) {
    if (size_of(values) != size) return fault("{} has {} entries, not {}", name, values.size(), size);
    const auto bad = std::ranges::find_if(values, [](double value) { return !std::isfinite(value); });
    return bad == values.end() || fault("entry {} of {} is {}", bad - values.begin(), name, *bad);
  }

  bool feasible(std::string_view name, std::span<const double> x) {
    if (!usable(name, x, model_.columns())) return false;
    const auto [column, row, integrality, set] = violations(model_, x, settings_.feastol, settings_.miptol);
    if (column.amount > settings_.feastol) {
      return fault("{}: {} = {} is outside its bounds", name, column_label(model_, column.index), x[column.index]);
    }
    if (integrality.amount > settings_.miptol) {
      return fault("{}: {} = {} is not integral", name, column_label(model_, integrality.index), x[integrality.index]);
    }
    if (row.amount > settings_.feastol) {
      return fault("{} violates {} by {:.3g} (relative)", name, row_label(model_, row.index), row.amount);
    }
    if (set >= 0) return fault("{} violates {}", name, set_label(model_, set));
    note("{} is feasible: rows to {:.1e}, bounds to {:.1e}{}", name, row.amount, column.amount,
         discrete_ ? fmt::format(", integers to {:.1e}", integrality.amount) : "");
    return true;
  }

  bool solution(std::string_view name, std::span<const double> x, std::optional<double> objective) {
    if (!feasible(name, x)) return false;
    if (!objective) return fault("the objective is missing");
    const double value = objective_value(model_, x);
    if (!std::isfinite(value) || !(std::abs(value - *objective) <= allowance(value))) {
      return fault("the objective is given as {}, but {} has {}", *objective, name, value);
    }
    note("{} has the objective {}", name, value);
    return true;
  }

  void bound() {
    if (result_.bound && !(gap() >= -allowance(*result_.objective))) {
      fault("the bound {} cuts off x, whose objective is {}", *result_.bound, *result_.objective);
    }
  }

  /// The search may end as soon as one of the stops is met, and drops nodes by both cutoffs.
  void closed_gap() {
    if (!result_.bound) return;
    const double size = std::max(std::abs(*result_.objective), std::abs(*result_.bound));
    const double permitted = std::max({settings_.mipabsstop, settings_.miprelstop * size,
                                       std::abs(settings_.mipaddcutoff) + settings_.miprelcutoff * size});
    if (std::isinf(size) || gap() > permitted + allowance(size)) {
      fault("the gap between the objective {} and the bound {} is open", *result_.objective, *result_.bound);
    }
  }

  [[nodiscard]] double gap() const {
    return model_.sense == Sense::maximize ? *result_.bound - *result_.objective : *result_.objective - *result_.bound;
  }
  static double allowance(double objective) { return kObjectiveTolerance * std::max(1.0, std::abs(objective)); }

  /// Returns false, for the caller to pass on.
  template <typename... Args>
  bool fault(fmt::format_string<Args...> format, Args&&... args) {
    verdict_.faults.push_back(fmt::format(format, std::forward<Args>(args)...));
    return false;
  }
  template <typename... Args>
  void note(fmt::format_string<Args...> format, Args&&... args) {
    verdict_.verified.push_back(fmt::format(format, std::forward<Args>(args)...));
  }

  const Model& model_;
  const Result& result_;
  const Settings& settings_;
  bool discrete_;
  Verdict verdict_;
};

}  // namespace

Verdict check_valid(const Model& model, const Result& result, const Settings& settings) {
  return Checker(model, result, settings).run();
}

Verdict check(const Model& model, const Result& result, const Controls& controls) {
  validate(model);
  return Checker(model, result, Internals::of(controls)).run();
}

}  // namespace farkas
