#include "model/normalize.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/sparse.h"
#include "model/bounds.h"
#include "model/ordered_set.h"

namespace farkas {
namespace {

/// An interval that is empty because it starts at infinity, or ends at minus infinity, gets finite ends that cross.
Interval with_usable_ends(Interval bounds) {
  return bounds.lower == kInfinity || bounds.upper == -kInfinity ? Interval{1.0, 0.0} : bounds;
}

Interval normal_column_bounds(const Model& model, int j) {
  const Interval bounds = with_usable_ends(column_bounds(model, j));
  switch (model.kind(j)) {
    case ColumnKind::integer:
    case ColumnKind::semi_integer:
      return bounds.rounded_inward();
    case ColumnKind::partial_integer: {
      const double limit = as_bound(model.partial_limit[j]);
      const Interval rounded = bounds.rounded_inward();
      return {bounds.lower < limit ? std::min(rounded.lower, limit) : bounds.lower,
              bounds.upper < limit ? rounded.upper : bounds.upper};
    }
    default:
      return bounds;
  }
}

SparseMatrix without_small_entries(const SparseMatrix& matrix, double tolerance) {
  SparseMatrix kept = matrix;
  int count = 0;
  for (int j = 0; j < matrix.columns(); ++j) {
    for (const auto [i, a] : slice(matrix, j)) {
      if (std::abs(a) <= tolerance) continue;
      kept.index[count] = i;
      kept.value[count++] = a;
    }
    kept.start[j + 1] = count;
  }
  kept.index.resize(count);
  kept.value.resize(count);
  return kept;
}

/// `sign * (F + F') / 2`, with ascending indices, or the empty matrix if that is zero.
SparseMatrix symmetric_part(const SparseMatrix& hessian, double sign) {
  if (hessian.value.empty()) return {};
  const SparseMatrix by_rows = transposed(hessian);
  SparseMatrix sum;
  sum.rows = hessian.rows;
  std::vector<double> dense(hessian.rows);
  for (int j = 0; j < hessian.columns(); ++j) {
    const SparseView halves[] = {slice(hessian, j), slice(by_rows, j)};
    for (const SparseView half : halves) {
      for (const auto [i, a] : half) dense[i] += 0.5 * sign * a;
    }
    for (const SparseView half : halves) {
      for (const int i : half.indices()) {
        if (dense[i] == 0.0) continue;
        sum.index.push_back(i);
        sum.value.push_back(std::exchange(dense[i], 0.0));
      }
    }
    sum.start.push_back(size_of(sum.index));
  }
  return sum.value.empty() ? SparseMatrix{} : transposed(sum);
}

OrderedSet sorted_by_weight(const OrderedSet& set) {
  OrderedSet sorted;
  sorted.type = set.type;
  for (const int member : order_by_weight(set)) {
    sorted.columns.push_back(set.columns[member]);
    sorted.weights.push_back(set.weights[member]);
  }
  return sorted;
}

void append_bounds(Interval bounds, std::vector<double>& lower, std::vector<double>& upper) {
  lower.push_back(bounds.lower);
  upper.push_back(bounds.upper);
}

}  // namespace

Model normalized(const Model& model, double matrix_tolerance) {
  const double sign = model.sense == Sense::maximize ? -1.0 : 1.0;
  Model normal;
  normal.offset = sign * model.offset + 0.0;
  normal.cost = model.cost;
  for (double& cost : normal.cost) cost = sign * cost + 0.0;
  normal.matrix = without_small_entries(model.matrix, matrix_tolerance);
  normal.hessian = symmetric_part(model.hessian, sign);

  normal.column_lower.reserve(model.columns());
  normal.column_upper.reserve(model.columns());
  for (int j = 0; j < model.columns(); ++j) {
    append_bounds(normal_column_bounds(model, j), normal.column_lower, normal.column_upper);
  }
  normal.row_lower.reserve(model.rows());
  normal.row_upper.reserve(model.rows());
  for (int i = 0; i < model.rows(); ++i) {
    append_bounds(with_usable_ends(row_bounds(model, i)), normal.row_lower, normal.row_upper);
  }

  normal.kinds = model.kinds;
  normal.kinds.resize(model.columns(), ColumnKind::continuous);
  if (std::ranges::find(normal.kinds, ColumnKind::partial_integer) != normal.kinds.end()) {
    normal.partial_limit = model.partial_limit;
    for (double& limit : normal.partial_limit) limit = as_bound(limit);
  }
  normal.priorities = model.priorities;
  for (const OrderedSet& set : model.sets) normal.sets.push_back(sorted_by_weight(set));
  normal.indicators = model.indicators;
  return normal;
}

bool is_discrete(const Model& model) {
  return !model.sets.empty() || !model.indicators.empty() ||
         std::ranges::any_of(model.kinds, [](ColumnKind kind) { return kind != ColumnKind::continuous; });
}

}  // namespace farkas
