#include "model/feasibility.h"

#include <algorithm>
#include <cmath>

#include "model/bounds.h"
#include "model/ordered_set.h"

namespace farkas {
namespace {

double bound_violation(const Model& model, int j, double value) {
  if (!std::isfinite(value)) return kInfinity;
  const double outside = column_bounds(model, j).excess(value) / std::max(1.0, std::abs(value));
  return is_semi(model.kind(j)) ? std::min(outside, std::abs(value)) : outside;
}

double integrality_violation(const Model& model, int j, double value) {
  const ColumnKind kind = model.kind(j);
  if (kind == ColumnKind::continuous || kind == ColumnKind::semi_continuous) return 0.0;
  const double distance = std::abs(value - std::round(value));
  return kind == ColumnKind::partial_integer ? std::min(distance, model.partial_limit[j] - value) : distance;
}

}  // namespace

std::vector<bool> released_rows(const Model& model, std::span<const double> x) {
  std::vector<bool> released(model.rows());
  for (const Indicator& indicator : model.indicators) {
    released[indicator.row] = (x[indicator.column] > 0.5) != indicator.active_value;
  }
  return released;
}

Violations violations(const Model& model, std::span<const double> x, double feasibility_tolerance,
                      double integrality_tolerance) {
  Violations found;
  for (int j = 0; j < model.columns(); ++j) {
    found.bound.offer(bound_violation(model, j, x[j]), j);
    found.integrality.offer(integrality_violation(model, j, x[j]), j);
  }
  const std::vector<TermSum> activity = row_sums(model, x);
  const std::vector<bool> released = released_rows(model, x);
  for (int i = 0; i < model.rows(); ++i) {
    if (!released[i]) found.row.offer(row_bounds(model, i).excess(activity[i].value()) / activity[i].scale(), i);
  }
  const double zero = std::max(feasibility_tolerance, integrality_tolerance);
  for (int k = 0; k < size_of(model.sets) && found.broken_set < 0; ++k) {
    if (!set_admits(model.sets[k], [&](int j) { return std::abs(x[j]) > zero; })) found.broken_set = k;
  }
  return found;
}

bool is_feasible(const Model& model, std::span<const double> x, double feasibility_tolerance,
                 double integrality_tolerance) {
  if (size_of(x) != model.columns()) return false;
  const Violations found = violations(model, x, feasibility_tolerance, integrality_tolerance);
  return found.bound.amount <= feasibility_tolerance && found.row.amount <= feasibility_tolerance &&
         found.integrality.amount <= integrality_tolerance && found.broken_set < 0;
}

double objective_value(const Model& model, std::span<const double> x) {
  CompensatedSum sum(model.offset);
  for (int j = 0; j < model.columns(); ++j) sum += model.cost[j] * x[j];
  for (int j = 0; j < model.hessian.columns(); ++j) {
    for (const auto [i, a] : slice(model.hessian, j)) sum += 0.5 * a * x[i] * x[j];
  }
  return sum.value();
}

}  // namespace farkas
