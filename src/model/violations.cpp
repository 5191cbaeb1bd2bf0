#include "model/violations.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "model/bounds.h"
#include "model/feasibility.h"
#include "model/ordered_set.h"

namespace farkas {
namespace {

template <typename Number>
void offer_bound(const Model& model, int j, double value, WorstErrors& errors) {
  const Number outside = std::isfinite(value) ? column_bounds(model, j).excess<Number>(value) : Number(kInfinity);
  const Number size = std::abs(value);
  const Number scale = std::max(1.0, std::abs(value));
  if (is_semi(model.kind(j)) && size < outside / scale) {
    errors.offer<Number>(size, 1.0, j);
  } else {
    errors.offer(outside, scale, j);
  }
}

template <typename Number>
Number integrality_violation(const Model& model, int j, double value) {
  const ColumnKind kind = model.kind(j);
  if (kind == ColumnKind::continuous || kind == ColumnKind::semi_continuous) return 0.0;
  Number distance = absolute(Number(value) - std::round(value));
  if (kind != ColumnKind::partial_integer) return distance;
  return std::min(distance, Number(model.partial_limit[j]) - value);
}

}  // namespace

template <typename Number>
Violations violations(const Model& model, std::span<const double> x, double feasibility_tolerance,
                      double integrality_tolerance) {
  Violations found{WorstErrors(feasibility_tolerance), WorstErrors(feasibility_tolerance),
                   WorstErrors(integrality_tolerance),
                   WorstErrors(std::max(feasibility_tolerance, integrality_tolerance))};
  for (int j = 0; j < model.columns(); ++j) {
    offer_bound<Number>(model, j, x[j], found.bounds);
    found.integrality.offer<Number>(integrality_violation<Number>(model, j, x[j]), 1.0, j);
  }
  const std::vector<TermSum<Number>> activity = row_sums<Number>(model, x);
  const std::vector<bool> released = released_rows(model, x);
  for (int i = 0; i < model.rows(); ++i) {
    if (!released[i]) found.rows.offer(row_bounds(model, i).excess(activity[i].value()), activity[i].scale(), i);
  }
  for (int k = 0; k < size_of(model.sets); ++k) {
    found.sets.offer(set_excess(model.sets[k], [&](int j) { return std::abs(x[j]); }), 1.0, k);
  }
  return found;
}

template <typename Number>
Number objective_in(const Model& model, std::span<const double> x) {
  Sum<Number> sum;
  sum += model.offset;
  for (int j = 0; j < model.columns(); ++j) add_product(sum, model.cost[j], x[j]);
  for (int j = 0; j < model.hessian.columns(); ++j) {
    if (x[j] == 0.0) continue;
    Sum<Number> gradient;  // Summed first, since far out along a flat direction its terms cancel.
    for (const auto [i, a] : slice(model.hessian, j)) add_product(gradient, a, x[i]);
    add_product(sum, gradient.value() * 0.5, x[j]);
  }
  return sum.value();
}

template Violations violations<double>(const Model&, std::span<const double>, double, double);
template Violations violations<Rational>(const Model&, std::span<const double>, double, double);
template double objective_in<double>(const Model&, std::span<const double>);
template Rational objective_in<Rational>(const Model&, std::span<const double>);

}  // namespace farkas
