#pragma once

#include <map>
#include <utility>
#include <vector>

#include "farkas/model.h"

namespace farkas::testing {

/// Pairs of column and coefficient. Those of one column are summed.
using Terms = std::vector<std::pair<int, double>>;

/// Writes a model row by row:
///
///   ModelBuilder b;
///   const int x = b.column(-1, 0, 4), y = b.binary(2);
///   b.at_most({{x, 1}, {y, -4}}, 0);
///   const Model model = b.build();
class ModelBuilder {
 public:
  int column(double cost, double lower = 0.0, double upper = kInfinity, ColumnKind kind = ColumnKind::continuous) {
    model_.cost.push_back(cost);
    model_.column_lower.push_back(lower);
    model_.column_upper.push_back(upper);
    model_.kinds.push_back(kind);
    model_.partial_limit.push_back(0.0);
    return columns() - 1;
  }
  int integer(double cost, double lower, double upper) { return column(cost, lower, upper, ColumnKind::integer); }
  int binary(double cost) { return integer(cost, 0.0, 1.0); }
  int partial_integer(double cost, double lower, double upper, double limit) {
    const int j = column(cost, lower, upper, ColumnKind::partial_integer);
    model_.partial_limit[j] = limit;
    return j;
  }

  int row(double lower, const Terms& terms, double upper) {
    model_.row_lower.push_back(lower);
    model_.row_upper.push_back(upper);
    for (const auto& [j, a] : terms) matrix_[{j, rows() - 1}] += a;
    return rows() - 1;
  }
  int at_most(const Terms& terms, double upper) { return row(-kInfinity, terms, upper); }
  int at_least(const Terms& terms, double lower) { return row(lower, terms, kInfinity); }
  int equal(const Terms& terms, double value) { return row(value, terms, value); }

  /// `members` pairs each column with its weight.
  void ordered_set(int type, const Terms& members) {
    OrderedSet& set = model_.sets.emplace_back();
    set.type = type;
    for (const auto& [j, weight] : members) {
      set.columns.push_back(j);
      set.weights.push_back(weight);
    }
  }
  void indicator(int row, int column, bool active_value = true) {
    model_.indicators.push_back({row, column, active_value});
  }
  /// One entry of the Hessian, without its mirror image.
  void hessian(int i, int j, double value) { hessian_[{j, i}] += value; }
  void maximize() { model_.sense = Sense::maximize; }
  void offset(double value) { model_.offset = value; }

  [[nodiscard]] int columns() const { return model_.columns(); }
  [[nodiscard]] int rows() const { return model_.rows(); }

  [[nodiscard]] Model build() const {
    Model model = model_;
    model.matrix = packed(matrix_, rows());
    if (!hessian_.empty()) model.hessian = packed(hessian_, columns());
    return model;
  }

 private:
  using Entries = std::map<std::pair<int, int>, double>;  // By column, then row.

  [[nodiscard]] SparseMatrix packed(const Entries& entries, int height) const {
    SparseMatrix matrix;
    matrix.rows = height;
    matrix.start.assign(columns() + 1, 0);
    for (const auto& [place, value] : entries) {
      if (value == 0.0) continue;
      matrix.index.push_back(place.second);
      matrix.value.push_back(value);
      ++matrix.start[place.first + 1];
    }
    for (int j = 0; j < columns(); ++j) matrix.start[j + 1] += matrix.start[j];
    return matrix;
  }

  Model model_;
  Entries matrix_;
  Entries hessian_;
};

}  // namespace farkas::testing
