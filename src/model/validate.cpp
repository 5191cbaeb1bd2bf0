#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <string_view>

#include "base/sparse.h"
#include "farkas/error.h"
#include "model/bounds.h"
#include "model/labels.h"
#include "model/normalize.h"

namespace farkas {
namespace {

template <typename... Args>
[[noreturn]] void refuse(fmt::format_string<Args...> format, Args&&... args) {
  throw InputError(fmt::format(format, std::forward<Args>(args)...));
}

void require_size(std::string_view member, std::size_t size, int expected) {
  if (size != static_cast<std::size_t>(expected)) refuse("{} has {} entries, not {}", member, size, expected);
}

void validate_sizes(const Model& model) {
  const auto optional = [](std::string_view member, std::size_t size, int expected) {
    if (size != 0) require_size(member, size, expected);
  };
  require_size("column_lower", model.column_lower.size(), model.columns());
  require_size("column_upper", model.column_upper.size(), model.columns());
  require_size("row_upper", model.row_upper.size(), model.rows());
  optional("kinds", model.kinds.size(), model.columns());
  optional("partial_limit", model.partial_limit.size(), model.columns());
  optional("priorities", model.priorities.size(), model.columns());
  optional("column_names", model.column_names.size(), model.columns());
  optional("row_names", model.row_names.size(), model.rows());
}

void validate_columns(const Model& model) {
  for (int j = 0; j < model.columns(); ++j) {
    if (!std::isfinite(model.cost[j])) refuse("the cost of {} is {}", column_label(model, j), model.cost[j]);
    if (std::isnan(model.column_lower[j])) refuse("the lower bound of {} is NaN", column_label(model, j));
    if (std::isnan(model.column_upper[j])) refuse("the upper bound of {} is NaN", column_label(model, j));
    if (!model.priorities.empty() && std::isnan(model.priorities[j])) {
      refuse("the priority of {} is NaN", column_label(model, j));
    }
    if (model.kind(j) > ColumnKind::partial_integer) refuse("the kind of {} is unknown", column_label(model, j));
    if (model.kind(j) == ColumnKind::partial_integer &&
        (model.partial_limit.empty() || std::isnan(model.partial_limit[j]))) {
      refuse("the partial_limit of {} is missing or NaN", column_label(model, j));
    }
  }
}

void validate_rows(const Model& model) {
  for (int i = 0; i < model.rows(); ++i) {
    if (std::isnan(model.row_lower[i])) refuse("the lower bound of {} is NaN", row_label(model, i));
    if (std::isnan(model.row_upper[i])) refuse("the upper bound of {} is NaN", row_label(model, i));
  }
}

void validate_matrix(const Model& model, const SparseMatrix& matrix, const std::string& member, int rows,
                     std::string (*label_of_row)(const Model&, int)) {
  if (matrix.rows != rows) refuse("{} has {} rows, not {}", member, matrix.rows, rows);
  require_size(member + ".start", matrix.start.size(), model.columns() + 1);
  if (matrix.start[0] != 0 || !std::ranges::is_sorted(matrix.start)) refuse("{}.start does not ascend from 0", member);
  require_size(member + ".index", matrix.index.size(), matrix.nonzeros());
  require_size(member + ".value", matrix.value.size(), matrix.nonzeros());
  std::vector<int> last_column(rows, -1);
  for (int j = 0; j < model.columns(); ++j) {
    for (const auto [i, a] : slice(matrix, j)) {
      if (i < 0 || i >= rows) refuse("{} has row index {} in {}, of {} rows", member, i, column_label(model, j), rows);
      if (last_column[i] == j) {
        refuse("{} has two entries at {}, {}", member, label_of_row(model, i), column_label(model, j));
      }
      if (!std::isfinite(a)) refuse("{} has {} at {}, {}", member, a, label_of_row(model, i), column_label(model, j));
      last_column[i] = j;
    }
  }
}

void validate_sets(const Model& model) {
  std::vector<int> last_set(model.sets.empty() ? 0 : model.columns(), -1);
  for (int k = 0; k < size_of(model.sets); ++k) {
    const OrderedSet& set = model.sets[k];
    if (set.type != 1 && set.type != 2) refuse("{} has type {}, not 1 or 2", set_label(model, k), set.type);
    if (set.weights.size() != set.columns.size()) {
      refuse("{} has {} columns but {} weights", set_label(model, k), set.columns.size(), set.weights.size());
    }
    for (int member = 0; member < size_of(set.columns); ++member) {
      const int j = set.columns[member];
      if (j < 0 || j >= model.columns()) refuse("{} holds column {}, which does not exist", set_label(model, k), j);
      if (last_set[j] == k) refuse("{} holds {} twice", set_label(model, k), column_label(model, j));
      if (!std::isfinite(set.weights[member])) {
        refuse("the weight of {} in {} is {}", column_label(model, j), set_label(model, k), set.weights[member]);
      }
      last_set[j] = k;
    }
  }
}

void validate_indicators(const Model& model) {
  std::vector<bool> has_indicator(model.indicators.empty() ? 0 : model.rows());
  for (int k = 0; k < size_of(model.indicators); ++k) {
    const int i = model.indicators[k].row;
    const int j = model.indicators[k].column;
    if (i < 0 || i >= model.rows()) refuse("indicator {} has row {}, which does not exist", k, i);
    if (j < 0 || j >= model.columns()) refuse("indicator {} has column {}, which does not exist", k, j);
    if (has_indicator[i]) refuse("{} has two indicators", row_label(model, i));
    has_indicator[i] = true;
    const Interval bounds = column_bounds(model, j).rounded_inward();
    if (model.kind(j) != ColumnKind::integer || bounds.lower < 0.0 || bounds.upper > 1.0) {
      refuse("the indicator of {} is {}, which is not binary", row_label(model, i), column_label(model, j));
    }
  }
}

}  // namespace

void validate(const Model& model) {
  validate_sizes(model);
  if (!std::isfinite(model.offset)) refuse("the objective's offset is {}", model.offset);
  validate_columns(model);
  validate_rows(model);
  validate_matrix(model, model.matrix, "matrix", model.rows(), row_label);
  if (model.hessian.columns() > 0 || !model.hessian.value.empty()) {
    validate_matrix(model, model.hessian, "hessian", model.columns(), column_label);
  }
  validate_sets(model);
  validate_indicators(model);
}

}  // namespace farkas
