// A solver and a dense model, to which the same random changes are made.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>
#include <vector>

#include "base/random.h"
#include "base/sparse.h"
#include "farkas/solver.h"

namespace farkas::testing {

using Dense = std::vector<std::vector<double>>;  ///< By columns.

inline Dense dense(const SparseMatrix& matrix, int rows, int columns) {
  Dense entries(columns, std::vector<double>(rows));
  for (int j = 0; j < matrix.columns(); ++j) {
    for (const auto [i, a] : slice(matrix, j)) entries.at(j).at(i) = a;
  }
  return entries;
}

inline SparseMatrix sparse(const Dense& entries, int rows) {
  SparseMatrix matrix;
  matrix.rows = rows;
  for (const std::vector<double>& column : entries) {
    for (int i = 0; i < rows; ++i) {
      if (column[i] != 0.0) push_entry(matrix, i, column[i]);
    }
    close_vector(matrix);
  }
  return matrix;
}

class Mirror {
 public:
  Solver solver;

  Mirror(const Model& model, std::uint64_t seed)
      : solver(model),
        random_(Random::mix(seed + 1)),
        model_(model),
        matrix_(dense(model.matrix, model.rows(), model.columns())),
        hessian_(dense(model.hessian, model.columns(), model.columns())) {
    model_.kinds.resize(model.columns());
    model_.partial_limit.resize(model.columns());
    model_.priorities.clear();
    model_.column_names.clear();
    model_.row_names.clear();
  }

  [[nodiscard]] Model expected() const {
    Model model = model_;
    model.matrix = sparse(matrix_, model.rows());
    model.hessian = sparse(hessian_, model.columns());
    return model;
  }

  void change_bound_or_cost() {
    const int choice = random_.below(3);
    if (choice == 0 && model_.rows() > 0) {
      const int i = random_.below(model_.rows());
      move_sides(model_.row_lower[i], model_.row_upper[i]);
      solver.set_row_bounds(i, model_.row_lower[i], model_.row_upper[i]);
    } else if (model_.columns() > 0) {
      const int j = random_.below(model_.columns());
      if (choice == 1) return solver.set_cost(j, model_.cost[j] = random_.between(-4, 4));
      if (is_indicator(j)) return;
      double& lower = model_.column_lower[j];
      double& upper = model_.column_upper[j];
      const std::pair old(lower, upper);
      move_sides(lower, upper);
      // A search over an unbounded discrete column need not end.
      const bool is_open = std::max(std::abs(lower), std::abs(upper)) >= 1e20;
      if (is_open && !is_plain()) std::tie(lower, upper) = old;
      solver.set_column_bounds(j, lower, upper);
    }
  }

  void change_anything() {
    switch (random_.below(12)) {
      case 0:
        return add_column();
      case 1:
        return add_row();
      case 2:
        return delete_column();
      case 3:
        return delete_row();
      case 4:
        return change_coefficient();
      case 5:
        return turn_objective();
      default:
        return change_bound_or_cost();
    }
  }

  void expect_same_model() const {
    const Model& held = solver.model();
    ASSERT_EQ(held.cost, model_.cost);
    ASSERT_EQ(held.row_lower, model_.row_lower);
    EXPECT_EQ(held.row_upper, model_.row_upper);
    EXPECT_EQ(held.column_lower, model_.column_lower);
    EXPECT_EQ(held.column_upper, model_.column_upper);
    EXPECT_EQ(dense(held.matrix, held.rows(), held.columns()), matrix_);
    EXPECT_EQ(dense(held.hessian, held.columns(), held.columns()), hessian_);
    for (int j = 0; j < held.columns(); ++j) EXPECT_EQ(held.kind(j), model_.kind(j));
  }

 private:
  [[nodiscard]] bool is_indicator(int j) const {
    return std::ranges::count(model_.indicators, j, &Indicator::column) > 0;
  }
  [[nodiscard]] bool is_plain() const {
    return model_.sets.empty() && std::ranges::count(model_.kinds, ColumnKind::continuous) == model_.columns();
  }
  double entry() { return random_.chance(0.6) ? 0.0 : random_.between(-4, 4); }

  /// Mostly outward, so that many models stay feasible. Now and then the sides cross.
  void move_sides(double& lower, double& upper) {
    const double centre = std::abs(lower) < 1e20 ? lower : (std::abs(upper) < 1e20 ? upper : 0.0);
    const double infinity = random_.chance(0.5) ? kInfinity : 1e20;
    lower = random_.chance(0.15) ? -infinity : centre - random_.between(-1, 4);
    upper = random_.chance(0.15) ? infinity : centre + random_.between(0, 6);
  }

  void add_column() {
    Column column{.cost = 1.0 * random_.between(-3, 3), .lower = -1.0 * random_.below(2), .upper = 4};
    std::vector<double>& entries = matrix_.emplace_back();
    for (int i = 0; i < model_.rows(); ++i) {
      if (entries.emplace_back(entry()) == 0.0) continue;
      column.rows.push_back(i);
      column.values.push_back(entries.back());
    }
    EXPECT_EQ(solver.add_column(column), model_.columns());
    model_.cost.push_back(column.cost);
    model_.column_lower.push_back(column.lower);
    model_.column_upper.push_back(column.upper);
    model_.kinds.emplace_back();
    model_.partial_limit.emplace_back();
    hessian_.emplace_back();
    for (std::vector<double>& other : hessian_) other.resize(model_.columns());
  }

  void add_row() {
    LinearRow row;
    move_sides(row.lower, row.upper);
    for (int j = model_.columns() - 1; j >= 0; --j) {
      if (matrix_[j].emplace_back(entry()) == 0.0) continue;
      row.columns.push_back(j);
      row.values.push_back(matrix_[j].back());
    }
    EXPECT_EQ(solver.add_row(row), model_.rows());
    model_.row_lower.push_back(row.lower);
    model_.row_upper.push_back(row.upper);
  }

  void delete_column() {
    if (model_.columns() == 0) return;
    const int j = random_.below(model_.columns());
    if (is_indicator(j)) return;
    solver.delete_columns(std::vector{j, j});
    const auto drop = [j](auto&... vectors) { (vectors.erase(vectors.begin() + j), ...); };
    drop(model_.cost, model_.column_lower, model_.column_upper, model_.kinds, model_.partial_limit, matrix_, hessian_);
    for (std::vector<double>& column : hessian_) drop(column);
    for (Indicator& indicator : model_.indicators) indicator.column -= static_cast<int>(indicator.column > j);
    for (OrderedSet& set : model_.sets) {
      if (const auto at = std::ranges::find(set.columns, j); at != set.columns.end()) {
        set.weights.erase(set.weights.begin() + (at - set.columns.begin()));
        set.columns.erase(at);
      }
      for (int& member : set.columns) member -= static_cast<int>(member > j);
    }
  }

  void delete_row() {
    if (model_.rows() == 0) return;
    const int i = random_.below(model_.rows());
    solver.delete_rows(std::vector{i});
    const auto drop = [i](auto&... vectors) { (vectors.erase(vectors.begin() + i), ...); };
    drop(model_.row_lower, model_.row_upper);
    for (std::vector<double>& column : matrix_) drop(column);
    std::erase_if(model_.indicators, [i](const Indicator& indicator) { return indicator.row == i; });
    for (Indicator& indicator : model_.indicators) indicator.row -= static_cast<int>(indicator.row > i);
  }

  void change_coefficient() {
    if (model_.rows() == 0 || model_.columns() == 0) return;
    const int i = random_.below(model_.rows());
    const int j = random_.below(model_.columns());
    solver.set_coefficient(i, j, 7.0);
    solver.set_coefficient(i, j, matrix_[j][i] = entry());
  }

  /// The Hessian turns with the sense, and so stays convex.
  void turn_objective() {
    solver.set_offset(model_.offset = random_.between(-5, 5));
    solver.set_sense(model_.sense = model_.sense == Sense::minimize ? Sense::maximize : Sense::minimize);
    for (std::vector<double>& column : hessian_) {
      for (double& a : column) a = 0.0 - a;
    }
    solver.set_hessian(sparse(hessian_, model_.columns()));
  }

  Random random_;
  Model model_;
  Dense matrix_;
  Dense hessian_;
};

}  // namespace farkas::testing
