#include "presolve/core/steps.h"

namespace farkas::presolving {
namespace {

/// Within this of an integer, a quotient is taken to be that integer before it is rounded up or down.
constexpr double kRoundingSlack = 1e-6;

double round_towards(double direction, double value) {
  return direction > 0.0 ? std::ceil(value - kRoundingSlack) : std::floor(value + kRoundingSlack);
}

/// The bound of least magnitude, or 0 if there is none.
double resting_value(Interval bounds) {
  const double nearest = std::abs(bounds.lower) <= std::abs(bounds.upper) ? bounds.lower : bounds.upper;
  return is_finite(nearest) ? nearest : 0.0;
}

struct PrimalUndo {
  const History& history;
  std::span<double> x;

  /// The values of a step's column that satisfy its row.
  template <typename RowStep>
  [[nodiscard]] Interval allowed_by(const RowStep& step) const {
    return step.sides.plus(history.remainder(0.0, step.others, x)).over(step.coefficient);
  }

  void operator()(const FixedColumn& step) const { x[step.column] = step.value + 0.0; }

  void operator()(const Substitution& step) const {
    x[step.column] = history.remainder(step.side, step.others, x) / step.pivot;
  }

  void operator()(const SlackColumn& step) const {
    x[step.column] = step.bounds.clamp(allowed_by(step).clamp(resting_value(step.bounds)));
  }

  void operator()(const AbsorbedRow& step) const {
    const double needed = allowed_by(step).clamp(x[step.column]);
    if (needed == x[step.column]) return;
    // The slack is measured in the row, so that a large coefficient cannot magnify it.
    const double direction = sign_of(needed - x[step.column]);
    const double slack = kRoundingSlack / 2.0 / std::max(1.0, std::abs(step.coefficient));
    x[step.column] = step.integer ? direction * std::ceil(direction * needed - slack) : needed;
  }

  void operator()(const MergedColumns& step) const {
    const double sum = x[step.kept];
    double removed = resting_value(step.removed_bounds);
    double kept = sum - step.ratio * removed;
    if (kept != step.kept_bounds.clamp(kept)) {
      kept = step.kept_bounds.clamp(kept);
      const double needed = (sum - kept) / step.ratio;
      if (step.removed_is_integer) {
        removed = step.removed_bounds.clamp(round_towards(needed - removed, needed));
        kept = sum - step.ratio * removed;
      } else {
        removed = step.removed_bounds.clamp(needed);
      }
    }
    x[step.kept] = kept;
    x[step.removed] = removed;
  }

  void operator()(const ChangedVariable& step) const { x[step.column] = step.scale * x[step.column] + step.shift; }

  template <typename StepOnRows>
  void operator()(const StepOnRows& /*step*/) const {}
};

}  // namespace

void undo_primal(const History& history, const Step& step, std::span<double> x) {
  std::visit(PrimalUndo{history, x}, step);
}

void redo_primal(const Step& step, std::span<double> x) {
  if (const auto* merged = std::get_if<MergedColumns>(&step)) {
    x[merged->kept] += merged->ratio * x[merged->removed];
  } else if (const auto* changed = std::get_if<ChangedVariable>(&step)) {
    x[changed->column] = (x[changed->column] - changed->shift) / changed->scale;
  } else if (const auto* added = std::get_if<AddedSwitch>(&step)) {
    const double source = x[added->source];
    x[added->column] = std::isnan(source) ? source : static_cast<double>(std::abs(source) > kRoundingSlack);
  }
}

}  // namespace farkas::presolving
