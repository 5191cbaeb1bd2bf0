#include "incremental/model_editor.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <string_view>
#include <utility>

#include "base/sparse.h"
#include "model/bounds.h"
#include "model/labels.h"
#include "model/normalize.h"

namespace farkas {
namespace {

template <typename... Args>
[[noreturn]] void refuse(fmt::format_string<Args...> format, Args&&... args) {
  throw InputError(fmt::format(format, std::forward<Args>(args)...));
}

void require_index(std::string_view noun, int index, int count) {
  if (index < 0 || index >= count) refuse("{} {} does not exist: the model has {}", noun, index, count);
}

// `owner` makes the label of what is being changed, and is called only for a refusal.
template <typename Label>
void require_bounds(double lower, double upper, Label owner) {
  if (std::isnan(lower)) refuse("the lower bound of {} is NaN", owner());
  if (std::isnan(upper)) refuse("the upper bound of {} is NaN", owner());
}

template <typename Label>
void require_kind(ColumnKind kind, double partial_limit, Label owner) {
  if (kind > ColumnKind::partial_integer) refuse("the kind of {} is unknown", owner());
  if (kind == ColumnKind::partial_integer && std::isnan(partial_limit)) {
    refuse("the partial_limit of {} is NaN", owner());
  }
}

/// A sparse vector over the `count` rows or columns that `noun` names.
template <typename Label>
void require_entries(std::span<const int> indices, std::span<const double> values, std::string_view noun, int count,
                     Label owner) {
  if (indices.size() != values.size()) {
    refuse("{} has {} {}s but {} values", owner(), indices.size(), noun, values.size());
  }
  for (int k = 0; k < size_of(indices); ++k) {
    if (indices[k] < 0 || indices[k] >= count) {
      refuse("{} holds {} {}, which does not exist: the model has {}", owner(), noun, indices[k], count);
    }
    if (!std::isfinite(values[k])) refuse("{} has {} at {} {}", owner(), values[k], noun, indices[k]);
  }
  std::vector<int> sorted(indices.begin(), indices.end());
  std::ranges::sort(sorted);
  if (const auto twice = std::ranges::adjacent_find(sorted); twice != sorted.end()) {
    refuse("{} holds {} {} twice", owner(), noun, *twice);
  }
}

bool is_binary(ColumnKind kind, double lower, double upper) {
  const Interval bounds = Interval{as_bound(lower), as_bound(upper)}.rounded_inward();
  return kind == ColumnKind::integer && bounds.lower >= 0.0 && bounds.upper <= 1.0;
}

Renumbering renumbering_without(std::span<const int> deleted, std::string_view noun, int count) {
  Renumbering renumbering(count, 0);
  for (const int k : deleted) {
    require_index(noun, k, count);
    renumbering[k] = kDeleted;
  }
  int next = 0;
  for (int& index : renumbering) index = index == kDeleted ? kDeleted : next++;
  return renumbering;
}

/// In place. A null renumbering keeps all.
void compact_matrix(SparseMatrix& matrix, const Renumbering* rows, const Renumbering* columns) {
  int kept_columns = 0;
  int kept = 0;
  for (int j = 0, first = 0, count = matrix.columns(); j < count; ++j) {
    const int end = matrix.start[j + 1];
    if (columns == nullptr || (*columns)[j] != kDeleted) {
      for (int k = first; k < end; ++k) {
        matrix.index[kept] = rows == nullptr ? matrix.index[k] : (*rows)[matrix.index[k]];
        matrix.value[kept] = matrix.value[k];
        kept += static_cast<int>(matrix.index[kept] != kDeleted);
      }
      matrix.start[++kept_columns] = kept;
    }
    first = end;
  }
  truncate(matrix, kept_columns);
  if (rows != nullptr) matrix.rows -= static_cast<int>(std::ranges::count(*rows, kDeleted));
}

/// A member of `Model` that may be left empty stays so until it is needed. Then it gets `count` default entries.
template <typename T>
bool prepare_optional(std::vector<T>& values, int count, bool is_needed) {
  if (values.empty() && !is_needed) return false;
  values.resize(count);
  make_room(values);
  return true;
}

}  // namespace

ModelEditor::ModelEditor(Model model) : model_(std::move(model)) {
  validate(model_);
  if (model_.hessian.value.empty()) model_.hessian = {};
  index_indicators();
}

const Model& ModelEditor::model() {
  if (!waiting_.empty()) merge_waiting();
  return model_;
}

void ModelEditor::merge_waiting() {
  std::ranges::stable_sort(waiting_, {}, &Coefficient::column);
  const SparseMatrix& old = model_.matrix;
  SparseMatrix merged;
  merged.rows = old.rows;
  merged.start.reserve(old.start.size());
  merged.index.reserve(old.index.size() + waiting_.size());
  merged.value.reserve(old.index.size() + waiting_.size());
  std::vector<int> place(old.rows, -1);  // Of each row's entry in the present column.
  auto next = waiting_.begin();
  for (int j = 0; j < old.columns(); ++j) {
    const int first = size_of(merged.index);
    for (const auto [i, a] : slice(old, j)) {
      place[i] = size_of(merged.index);
      push_entry(merged, i, a);
    }
    for (; next != waiting_.end() && next->column == j; ++next) {
      if (place[next->row] < 0) {
        place[next->row] = size_of(merged.index);
        push_entry(merged, next->row, 0.0);
      }
      merged.value[place[next->row]] = next->value;
    }
    int kept = first;
    for (int k = first; k < size_of(merged.index); ++k) {
      place[merged.index[k]] = -1;
      merged.index[kept] = merged.index[k];
      merged.value[kept] = merged.value[k];
      kept += static_cast<int>(merged.value[k] != 0.0);
    }
    merged.start.push_back(kept);
    truncate(merged, j + 1);
  }
  model_.matrix = std::move(merged);
  waiting_ = {};
}

void ModelEditor::require_room_for_entries(std::size_t count) const {
  constexpr std::size_t kMost = std::numeric_limits<int>::max();
  if (model_.matrix.index.size() + waiting_.size() + count > kMost) {
    refuse("the matrix would have more than {} entries", kMost);
  }
}

// Allocates nothing unless the model has grown.
void ModelEditor::index_indicators() {
  indicator_of_row_.assign(rows(), kDeleted);
  indicators_on_column_.assign(columns(), 0);
  for (int k = 0; k < size_of(model_.indicators); ++k) {
    indicator_of_row_[model_.indicators[k].row] = k;
    ++indicators_on_column_[model_.indicators[k].column];
  }
}

void ModelEditor::require_no_indicator(int column, const char* consequence) const {
  if (indicators_on_column_[column] == 0) return;
  const int row = std::ranges::find(model_.indicators, column, &Indicator::column)->row;
  refuse("{} is the indicator of {}, so {}", column_label(model_, column), row_label(model_, row), consequence);
}

int ModelEditor::add_column(const Column& column) {
  const int j = columns();
  const auto owner = [&] { return label("the new column", column.name, j); };
  if (!std::isfinite(column.cost)) refuse("the cost of {} is {}", owner(), column.cost);
  require_bounds(column.lower, column.upper, owner);
  require_kind(column.kind, column.partial_limit, owner);
  require_entries(column.rows, column.values, "row", rows(), owner);
  require_room_for_entries(column.rows.size());

  std::string name = column.name;
  const bool is_partial = column.kind == ColumnKind::partial_integer;
  const bool has_name = prepare_optional(model_.column_names, j, !name.empty());
  const bool has_kind = prepare_optional(model_.kinds, j, column.kind != ColumnKind::continuous);
  const bool has_limit = prepare_optional(model_.partial_limit, j, is_partial);
  const bool has_priority = prepare_optional(model_.priorities, j, false);
  SparseMatrix& matrix = model_.matrix;
  SparseMatrix& hessian = model_.hessian;
  for (std::vector<double>* values : {&model_.cost, &model_.column_lower, &model_.column_upper}) make_room(*values);
  for (std::vector<int>* values : {&matrix.start, &hessian.start, &indicators_on_column_}) make_room(*values);
  make_room(matrix.index, column.rows.size());
  make_room(matrix.value, column.rows.size());

  model_.cost.push_back(column.cost);
  model_.column_lower.push_back(column.lower);
  model_.column_upper.push_back(column.upper);
  append(matrix, {column.rows.data(), column.values.data(), size_of(column.rows)});
  indicators_on_column_.push_back(0);
  if (has_name) model_.column_names.push_back(std::move(name));
  if (has_kind) model_.kinds.push_back(column.kind);
  if (has_limit) model_.partial_limit.push_back(is_partial ? column.partial_limit : 0.0);
  if (has_priority) model_.priorities.push_back(0.0);
  if (hessian.columns() > 0) {
    close_vector(hessian);
    ++hessian.rows;
  }
  return j;
}

int ModelEditor::add_row(const LinearRow& row, std::string name) {
  const int i = rows();
  const auto owner = [&] { return label("the new row", name, i); };
  require_bounds(row.lower, row.upper, owner);
  require_entries(row.columns, row.values, "column", columns(), owner);
  require_room_for_entries(row.columns.size());

  const bool has_name = prepare_optional(model_.row_names, i, !name.empty());
  make_room(model_.row_lower);
  make_room(model_.row_upper);
  make_room(indicator_of_row_);
  make_room(waiting_, row.columns.size());

  model_.row_lower.push_back(row.lower);
  model_.row_upper.push_back(row.upper);
  indicator_of_row_.push_back(kDeleted);
  if (has_name) model_.row_names.push_back(std::move(name));
  for (int k = 0; k < size_of(row.columns); ++k) waiting_.push_back({i, row.columns[k], row.values[k]});
  ++model_.matrix.rows;
  return i;
}

int ModelEditor::add_set(OrderedSet set) {
  const int k = size_of(model_.sets);
  const auto owner = [&] { return label("the new set", set.name, k); };
  if (set.type != 1 && set.type != 2) refuse("{} has type {}, not 1 or 2", owner(), set.type);
  require_entries(set.columns, set.weights, "column", columns(), owner);
  model_.sets.push_back(std::move(set));
  return k;
}

Renumbering ModelEditor::delete_columns(std::span<const int> columns) {
  Renumbering renumbering = renumbering_without(columns, "column", this->columns());
  for (const int j : columns) require_no_indicator(j, "it cannot be deleted");
  if (!waiting_.empty()) merge_waiting();

  compact_matrix(model_.matrix, nullptr, &renumbering);
  if (model_.hessian.columns() > 0) compact_matrix(model_.hessian, &renumbering, &renumbering);
  if (model_.hessian.value.empty()) clear(model_.hessian, 0);
  for (std::vector<double>* values :
       {&model_.cost, &model_.column_lower, &model_.column_upper, &model_.partial_limit, &model_.priorities}) {
    compact(*values, renumbering);
  }
  compact(model_.kinds, renumbering);
  compact(model_.column_names, renumbering);
  for (OrderedSet& set : model_.sets) {
    for (int& j : set.columns) j = renumbering[j];
    compact(set.weights, set.columns);
    std::erase(set.columns, kDeleted);
  }
  for (Indicator& indicator : model_.indicators) indicator.column = renumbering[indicator.column];
  index_indicators();
  return renumbering;
}

Renumbering ModelEditor::delete_rows(std::span<const int> rows) {
  Renumbering renumbering = renumbering_without(rows, "row", this->rows());
  if (!waiting_.empty()) merge_waiting();

  compact_matrix(model_.matrix, &renumbering, nullptr);
  compact(model_.row_lower, renumbering);
  compact(model_.row_upper, renumbering);
  compact(model_.row_names, renumbering);
  for (Indicator& indicator : model_.indicators) indicator.row = renumbering[indicator.row];
  std::erase_if(model_.indicators, [](const Indicator& indicator) { return indicator.row == kDeleted; });
  index_indicators();
  return renumbering;
}

void ModelEditor::delete_sets(std::span<const int> sets) {
  compact(model_.sets, renumbering_without(sets, "set", size_of(model_.sets)));
}

void ModelEditor::set_column_bounds(int column, double lower, double upper) {
  require_index("column", column, columns());
  require_bounds(lower, upper, [&] { return column_label(model_, column); });
  if (!is_binary(model_.kind(column), lower, upper)) require_no_indicator(column, "it must stay binary");
  model_.column_lower[column] = lower;
  model_.column_upper[column] = upper;
}

void ModelEditor::set_row_bounds(int row, double lower, double upper) {
  require_index("row", row, rows());
  require_bounds(lower, upper, [&] { return row_label(model_, row); });
  model_.row_lower[row] = lower;
  model_.row_upper[row] = upper;
}

void ModelEditor::set_cost(int column, double cost) {
  require_index("column", column, columns());
  if (!std::isfinite(cost)) refuse("the cost of {} is {}", column_label(model_, column), cost);
  model_.cost[column] = cost;
}

void ModelEditor::set_coefficient(int row, int column, double value) {
  require_index("row", row, rows());
  require_index("column", column, columns());
  if (!std::isfinite(value)) {
    refuse("the coefficient at {}, {} is {}", row_label(model_, row), column_label(model_, column), value);
  }
  require_room_for_entries(1);
  waiting_.push_back({row, column, value});
}

void ModelEditor::set_kind(int column, ColumnKind kind, double partial_limit) {
  require_index("column", column, columns());
  require_kind(kind, partial_limit, [&] { return column_label(model_, column); });
  if (kind != ColumnKind::integer) require_no_indicator(column, "it must stay binary");
  model_.kinds.resize(columns());
  if (kind == ColumnKind::partial_integer) {
    model_.partial_limit.resize(columns());
    model_.partial_limit[column] = partial_limit;
  }
  model_.kinds[column] = kind;
}

void ModelEditor::set_priority(int column, double priority) {
  require_index("column", column, columns());
  if (std::isnan(priority)) refuse("the priority of {} is NaN", column_label(model_, column));
  model_.priorities.resize(columns());
  model_.priorities[column] = priority;
}

void ModelEditor::set_sense(Sense sense) {
  if (sense > Sense::maximize) refuse("the sense {} is unknown", static_cast<int>(sense));
  model_.sense = sense;
}

void ModelEditor::set_offset(double offset) {
  if (!std::isfinite(offset)) refuse("the objective's offset is {}", offset);
  model_.offset = offset;
}

void ModelEditor::set_hessian(SparseMatrix hessian) {
  std::swap(model_.hessian, hessian);
  try {
    validate(model_);
    if (model_.hessian.value.empty()) clear(model_.hessian, 0);
  } catch (...) {
    model_.hessian = std::move(hessian);
    throw;
  }
}

void ModelEditor::set_indicator(const Indicator& indicator) {
  const auto [i, j, active_value] = indicator;
  require_index("row", i, rows());
  require_index("column", j, columns());
  if (!is_binary(model_.kind(j), model_.column_lower[j], model_.column_upper[j])) {
    refuse("the indicator of {} is {}, which is not binary", row_label(model_, i), column_label(model_, j));
  }
  make_room(model_.indicators);
  delete_indicator(i);
  indicator_of_row_[i] = size_of(model_.indicators);
  ++indicators_on_column_[j];
  model_.indicators.push_back({i, j, active_value});
}

// The last indicator takes the place of the deleted one.
void ModelEditor::delete_indicator(int row) {
  require_index("row", row, rows());
  const int k = indicator_of_row_[row];
  if (k == kDeleted) return;
  std::vector<Indicator>& indicators = model_.indicators;
  --indicators_on_column_[indicators[k].column];
  indicators[k] = indicators.back();
  indicator_of_row_[indicators[k].row] = k;
  indicator_of_row_[row] = kDeleted;
  indicators.pop_back();
}

}  // namespace farkas
