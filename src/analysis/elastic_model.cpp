#include "analysis/elastic_model.h"

#include <algorithm>
#include <cmath>

#include "analysis/conditions.h"
#include "base/sparse.h"
#include "model/bounds.h"
#include "model/normalize.h"

namespace farkas {
namespace {

class ElasticRows {
 public:
  explicit ElasticRows(Model& elastic) : elastic_(elastic), first_violation_(elastic.columns()) {}

  /// `lower <= terms + below - above <= upper`. Crossed sides can be violated together, so each gets a row.
  void add(SparseView terms, Interval sides, const Indicator* indicator) {
    if (sides.lower > sides.upper) {
      add(terms, {sides.lower, kInfinity}, indicator);
      add(terms, {-kInfinity, sides.upper}, indicator);
      return;
    }
    if (sides.lower == -kInfinity && sides.upper == kInfinity) return;
    if (indicator != nullptr)
      elastic_.indicators.push_back({elastic_.rows(), indicator->column, indicator->active_value});
    for (const auto [j, a] : terms) push_entry(by_rows_, j, a);
    if (std::isfinite(sides.lower)) push_entry(by_rows_, add_violation(), 1.0);
    if (std::isfinite(sides.upper)) push_entry(by_rows_, add_violation(), -1.0);
    close_row(sides);
  }

  void finish() {
    for (int j = first_violation_; j < elastic_.columns(); ++j) push_entry(by_rows_, j, 1.0);
    close_row({});
    by_rows_.rows = elastic_.columns();
    elastic_.matrix = transposed(by_rows_);
    if (!elastic_.kinds.empty()) elastic_.kinds.resize(elastic_.columns(), ColumnKind::continuous);
    if (!elastic_.partial_limit.empty()) elastic_.partial_limit.resize(elastic_.columns());
    if (!elastic_.priorities.empty()) elastic_.priorities.resize(elastic_.columns());
  }

 private:
  int add_violation() {
    elastic_.cost.push_back(1.0);
    elastic_.column_lower.push_back(0.0);
    elastic_.column_upper.push_back(kInfinity);
    return elastic_.columns() - 1;
  }

  void close_row(Interval sides) {
    close_vector(by_rows_);
    elastic_.row_lower.push_back(sides.lower);
    elastic_.row_upper.push_back(sides.upper);
  }

  Model& elastic_;
  int first_violation_;
  SparseMatrix by_rows_;
};

}  // namespace

std::vector<bool> movable_bounds(const Model& model) {
  const Model normal = normalized(model, 0.0);
  std::vector<bool> movable(model.columns());
  for (int j = 0; j < model.columns(); ++j) {
    const ColumnKind kind = model.kind(j);
    movable[j] = kind == ColumnKind::continuous || (!is_semi(kind) && column_bounds(normal, j).empty());
  }
  return movable;
}

Model elastic_model(const Model& model, const std::vector<bool>& movable) {
  Model elastic;
  elastic.cost.assign(model.columns(), 0.0);
  elastic.column_lower = model.column_lower;
  elastic.column_upper = model.column_upper;
  elastic.kinds = model.kinds;
  elastic.partial_limit = model.partial_limit;
  elastic.priorities = model.priorities;
  elastic.sets = model.sets;

  const Conditions whole(model);
  ElasticRows rows(elastic);
  for (int i = 0; i < model.rows(); ++i) rows.add(slice(whole.by_rows(), i), row_bounds(model, i), whole.indicator(i));
  for (int j = 0; j < model.columns(); ++j) {
    if (!movable[j]) continue;
    const double one = 1.0;
    rows.add({&j, &one, 1}, column_bounds(model, j), nullptr);
    elastic.column_lower[j] = -kInfinity;
    elastic.column_upper[j] = kInfinity;
  }
  for (const Indicator& indicator : model.indicators) {
    if (!movable[indicator.column]) continue;
    elastic.column_lower[indicator.column] = 0.0;
    elastic.column_upper[indicator.column] = 1.0;
  }
  rows.finish();
  return elastic;
}

void optimise_within(const Model& model, double most, Model& elastic) {
  const int columns = elastic.columns();
  elastic.row_upper.back() = most;
  elastic.sense = model.sense;
  elastic.offset = model.offset;
  elastic.cost = model.cost;
  elastic.cost.resize(columns, 0.0);
  if (model.hessian.nonzeros() == 0) return;
  elastic.hessian = model.hessian;
  elastic.hessian.rows = columns;
  elastic.hessian.start.resize(columns + 1, model.hessian.nonzeros());
}

}  // namespace farkas
