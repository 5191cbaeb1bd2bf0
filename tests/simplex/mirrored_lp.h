#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>
#include <vector>

#include "controls/settings.h"
#include "farkas/solve.h"
#include "model/normalize.h"
#include "simplex/simplex.h"

namespace farkas::testing {

/// A `Simplex` beside a `Model` that takes the same changes, so that `check` can judge each of its answers.
struct MirroredLp {
  Model model;
  Deadline deadline;
  std::unique_ptr<Simplex> simplex;

  explicit MirroredLp(const Model& source, const Settings& settings = {})
      : model(normalized(source, 0.0)), simplex(std::make_unique<Simplex>(model, settings, deadline)) {}

  void set_column_bounds(int j, double lower, double upper) {
    simplex->set_column_bounds(Col(j), model.column_lower[j] = lower, model.column_upper[j] = upper);
  }
  void set_row_bounds(int i, double lower, double upper) {
    simplex->set_row_bounds(Row(i), model.row_lower[i] = lower, model.row_upper[i] = upper);
  }
  void set_cost(int j, double cost) { simplex->set_cost(Col(j), model.cost[j] = cost); }

  void add_rows(const SparseMatrix& rows, const std::vector<double>& lower, const std::vector<double>& upper) {
    simplex->add_rows(rows, lower, upper);
    SparseMatrix all = transposed(model.matrix);
    for (int k = 0; k < rows.columns(); ++k) append(all, slice(rows, k));
    model.matrix = transposed(all);
    model.row_lower.insert(model.row_lower.end(), lower.begin(), lower.end());
    model.row_upper.insert(model.row_upper.end(), upper.begin(), upper.end());
  }

  void remove_rows(const std::vector<std::uint8_t>& remove) {
    simplex->remove_rows(remove);
    const SparseMatrix all = transposed(model.matrix);
    const std::vector<double> lower = std::exchange(model.row_lower, {});
    const std::vector<double> upper = std::exchange(model.row_upper, {});
    SparseMatrix kept;
    kept.rows = model.columns();
    for (int i = 0; i < all.columns(); ++i) {
      if (remove[i] != 0) continue;
      append(kept, slice(all, i));
      model.row_lower.push_back(lower[i]);
      model.row_upper.push_back(upper[i]);
    }
    model.matrix = transposed(kept);
  }

  /// Whether `status` is optimal, infeasible or unbounded, and comes with a proof.
  ::testing::AssertionResult is_proven(LpStatus status) {
    Result result;
    if (status == LpStatus::infeasible) {
      result.status = Status::infeasible;
      result.dual_ray = unit(simplex->dual_ray());
    } else if (status == LpStatus::unbounded) {
      result.status = Status::unbounded;
      result.x.assign(simplex->primal().begin(), simplex->primal().end());
      result.primal_ray = unit(simplex->primal_ray());
    } else if (status == LpStatus::optimal) {
      LpSolution solution = simplex->solution();
      result.status = Status::optimal;
      result.objective = simplex->objective();
      result.x = std::move(solution.x);
      result.duals = std::move(solution.duals);
      result.reduced_costs = std::move(solution.reduced_costs);
    } else {
      return ::testing::AssertionFailure() << "status " << static_cast<int>(status);
    }
    const Verdict verdict = check(model, result);
    if (verdict.passed()) return ::testing::AssertionSuccess();
    return ::testing::AssertionFailure() << "status " << static_cast<int>(status) << ": " << verdict.faults.front();
  }

  /// The lower bound on the optimum that `duals()` give by weak duality.
  double dual_bound() {
    const auto least = [](double multiplier, double lower, double upper) {
      const double side = multiplier > 0.0 ? lower : upper;
      return std::isinf(side) && std::abs(multiplier) <= Settings().optimalitytol ? 0.0 : multiplier * side;
    };
    const std::span<const double> y = simplex->duals();
    double bound = model.offset;
    for (int i = 0; i < model.rows(); ++i) bound += least(y[i], model.row_lower[i], model.row_upper[i]);
    for (int j = 0; j < model.columns(); ++j) {
      bound += least(model.cost[j] - dot(slice(model.matrix, j), y), model.column_lower[j], model.column_upper[j]);
    }
    return bound;
  }

  static std::vector<double> unit(std::span<const double> ray) {
    double largest = 1e-300;
    for (const double entry : ray) largest = std::max(largest, std::abs(entry));
    std::vector<double> scaled;
    for (const double entry : ray) scaled.push_back(entry / largest);
    return scaled;
  }
};

}  // namespace farkas::testing
