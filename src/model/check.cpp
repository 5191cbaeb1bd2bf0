// What each status claims, and which proofs that calls for.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string_view>
#include <type_traits>

#include "controls/internals.h"
#include "controls/settings.h"
#include "farkas/solve.h"
#include "model/bounds.h"
#include "model/certificates.h"
#include "model/findings.h"
#include "model/labels.h"
#include "model/normalize.h"
#include "model/quick_check.h"
#include "model/violations.h"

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

template <typename Number>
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
    return std::move(findings_).verdict();
  }

 private:
  void optimal() {
    if (!solution("x", result_.x, result_.objective)) return;
    bound();
    if (discrete_) {
      closed_gap();
      findings_.note("not verified: that no better solution exists, for which a discrete model has no certificate");
    } else if (usable("duals", result_.duals, model_.rows()) &&
               usable("reduced_costs", result_.reduced_costs, model_.columns())) {
      check_optimality<Number>(model_, result_, settings_, findings_);
    }
  }

  void infeasible() {
    if (const std::optional<std::string> place = crossed_bounds(model_)) {
      findings_.note("the bounds of {} admit no value", *place);
    } else if (discrete_) {
      findings_.note("not verified: infeasibility, for which a discrete model has no certificate");
    } else if (usable("dual_ray", result_.dual_ray, model_.rows())) {
      check_dual_ray<Number>(model_, result_.dual_ray, findings_);
    }
  }

  void unbounded() {
    if (feasible("x", result_.x) && usable("primal_ray", result_.primal_ray, model_.columns())) {
      check_primal_ray<Number>(model_, result_.x, result_.primal_ray, settings_, findings_);
    }
  }

  /// The point at which a continuous solve stops need not be feasible, unless it comes with an objective.
  void stopped() {
    if (result_.x.empty() || (!discrete_ && !result_.objective)) {
      findings_.note("not verified: anything, because the result claims no solution");
    } else if (solution("x", result_.x, result_.objective)) {
      bound();
    }
  }

  bool usable(std::string_view name, std::span<const double> values, int size) {
    if (size_of(values) != size) return findings_.fault("{} has {} entries, not {}", name, values.size(), size);
    const auto bad = std::ranges::find_if(values, [](double value) { return !std::isfinite(value); });
    return bad == values.end() || findings_.fault("entry {} of {} is {}", bad - values.begin(), name, *bad);
  }

  bool feasible(std::string_view name, std::span<const double> x) {
    if (!usable(name, x, model_.columns())) return false;
    const auto [bounds, rows, integrality, sets] = violations<Number>(model_, x, settings_.feastol, settings_.miptol);
    const auto column = [this](int j) { return column_label(model_, j); };
    const auto row = [this](int i) { return row_label(model_, i); };
    const auto set = [this](int k) { return set_label(model_, k); };
    bool holds = findings_.judge(rows, name, "meets the rows", "violates {}", row);
    holds &= findings_.judge(bounds, name, "meets the bounds", "has {} outside its bounds", column);
    if (discrete_) holds &= findings_.judge(integrality, name, "is integral", "is not integral in {}", column);
    if (!model_.sets.empty()) holds &= findings_.judge(sets, name, "meets the ordered sets", "violates {}", set);
    return holds;
  }

  bool solution(std::string_view name, std::span<const double> x, std::optional<double> objective) {
    if (!feasible(name, x)) return false;
    if (!objective) return findings_.fault("the objective is missing");
    const Number exact = objective_in<Number>(model_, x);
    const double value = nearest(exact);
    if (!std::isfinite(value) || !(absolute(exact - *objective) <= allowance(exact))) {
      return findings_.fault("the objective is given as {}, but {} has {}", *objective, name, value);
    }
    findings_.note("{} has the objective {}", name, value);
    return true;
  }

  void bound() {
    if (result_.bound && !(gap() + allowance(*result_.objective) >= 0.0)) {
      findings_.fault("the bound {} cuts off x, whose objective is {}", *result_.bound, *result_.objective);
    }
  }

  /// The search may end as soon as one of the stops is met, and drops nodes by both cutoffs.
  void closed_gap() {
    if (!result_.bound) return;
    const Number size = std::max(std::abs(*result_.objective), std::abs(*result_.bound));
    const auto permitted = std::max<Number>({settings_.mipabsstop, size * settings_.miprelstop,
                                             size * settings_.miprelcutoff + std::abs(settings_.mipaddcutoff)});
    if (size == kInfinity || gap() > permitted + allowance(size)) {
      findings_.fault("the gap between the objective {} and the bound {} is open", *result_.objective, *result_.bound);
    }
  }

  [[nodiscard]] Number gap() const {
    return (Number(*result_.objective) - *result_.bound) * (model_.sense == Sense::maximize ? -1.0 : 1.0);
  }
  static Number allowance(const Number& objective) {
    return std::max<Number>(1.0, absolute(objective)) * kObjectiveTolerance;
  }

  const Model& model_;
  const Result& result_;
  const Settings& settings_;
  bool discrete_;
  Findings findings_{std::is_same_v<Number, Rational>};
};

}  // namespace

Verdict check(const Model& model, const Result& result, const Controls& controls) {
  validate(model);
  return Checker<Rational>(model, result, Internals::of(controls)).run();
}

Verdict quick_check(const Model& model, const Result& result, const Settings& settings) {
  return Checker<double>(model, result, settings).run();
}

}  // namespace farkas
