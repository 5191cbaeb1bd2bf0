#include "presolve/postsolve.h"

#include <algorithm>

namespace farkas {
namespace {

using presolving::ChangedVariable;
using presolving::FixedColumn;
using presolving::History;
using presolving::SlackColumn;
using presolving::Stored;
using presolving::Substitution;

/// Rewrites `constant + coefficients'x` in the columns that are left after a step.
struct RowRewrite {
  const History& history;
  std::vector<double> coefficients;
  CompensatedSum constant;

  void eliminate(int column, double pivot, double side, Stored others) {
    const double factor = std::exchange(coefficients[column], 0.0) / pivot;
    if (factor == 0.0) return;
    constant += factor * side;
    for (const Entry& entry : history[others]) {
      coefficients[entry.index] = presolving::snapped_sum(coefficients[entry.index], -factor * entry.value);
    }
  }

  void operator()(const FixedColumn& step) { eliminate(step.column, 1.0, step.value, {}); }
  void operator()(const Substitution& step) { eliminate(step.column, step.pivot, step.side, step.others); }
  void operator()(const SlackColumn& step) { eliminate(step.column, step.coefficient, step.sides.lower, step.others); }
  void operator()(const ChangedVariable& step) {
    constant += coefficients[step.column] * step.shift;
    coefficients[step.column] *= step.scale;
  }
  template <typename StepOnRows>
  void operator()(const StepOnRows& /*step*/) {}
};

/// Undoes a step on symbols, as `undo_primal` does on values.
struct ImageUndo {
  const History& history;
  std::vector<ColumnImage>& images;

  void operator()(const FixedColumn& step) const { images[step.column] = {ColumnImage::kConstant, 0.0, step.value}; }
  void operator()(const Substitution& step) const {
    ColumnImage rest = {ColumnImage::kConstant, 0.0, 0.0};
    for (const Entry& entry : history[step.others]) {
      const ColumnImage term = images[entry.index].times_plus(entry.value, rest.shift);
      if (term.column == ColumnImage::kConstant) {
        rest.shift = term.shift;
      } else {
        rest = rest.column == ColumnImage::kConstant ? term : ColumnImage();
      }
    }
    images[step.column] = rest.times_plus(-1.0 / step.pivot, step.side / step.pivot);
  }
  void operator()(const SlackColumn& step) const { images[step.column] = {}; }
  void operator()(const presolving::AbsorbedRow& step) const { images[step.column] = {}; }
  void operator()(const presolving::MergedColumns& step) const { images[step.kept] = images[step.removed] = {}; }
  void operator()(const ChangedVariable& step) const {
    images[step.column] = images[step.column].times_plus(step.scale, step.shift);
  }
  template <typename StepOnRows>
  void operator()(const StepOnRows& /*step*/) const {}
};

}  // namespace

std::vector<ColumnImage> Postsolve::column_images() const {
  std::vector<ColumnImage> images(layout_.working_column_count);
  for (int j = 0; j < size_of(layout_.working_columns); ++j) images[layout_.working_columns[j]] = ColumnImage::of(j);
  const ImageUndo undo{history_, images};
  for (auto step = history_.steps.rbegin(); step != history_.steps.rend(); ++step) std::visit(undo, *step);
  images.resize(layout_.original_column_count);
  return images;
}

std::vector<double> Postsolve::restore_primal(std::span<const double> x) const {
  std::vector<double> values(layout_.working_column_count, 0.0);
  for (int j = 0; j < size_of(layout_.working_columns); ++j) values[layout_.working_columns[j]] = x[j];
  for (auto step = history_.steps.rbegin(); step != history_.steps.rend(); ++step) undo_primal(history_, *step, values);
  values.resize(layout_.original_column_count);
  return values;
}

std::vector<double> Postsolve::reduce_primal(std::span<const double> original_x) const {
  std::vector<double> values(original_x.begin(), original_x.end());
  values.resize(layout_.working_column_count, 0.0);
  for (const presolving::Step& step : history_.steps) redo_primal(step, values);
  std::vector<double> x;
  x.reserve(layout_.working_columns.size());
  for (const int column : layout_.working_columns) x.push_back(values[column]);
  return x;
}

LinearRow Postsolve::reduce_row(const LinearRow& original) const {
  RowRewrite rewrite{history_, std::vector<double>(layout_.working_column_count, 0.0), {}};
  for (int k = 0; k < size_of(original.columns); ++k) rewrite.coefficients[original.columns[k]] += original.values[k];
  for (const presolving::Step& step : history_.steps) std::visit(rewrite, step);

  LinearRow row;
  for (int j = 0; j < size_of(layout_.working_columns); ++j) {
    const double value = rewrite.coefficients[layout_.working_columns[j]];
    if (value == 0.0) continue;
    row.columns.push_back(j);
    row.values.push_back(value);
  }
  row.lower = original.lower - rewrite.constant.value();
  row.upper = original.upper - rewrite.constant.value();
  return row;
}

}  // namespace farkas
