#include "active_set/scaled_qp.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/scaling.h"
#include "simplex/scaled_lp.h"

namespace farkas {
namespace {

/// The geometric mean of the positive entries, as a power of two.
double typical_size(std::span<const double> values) {
  int exponents = 0;
  int count = 0;
  for (const double value : values) {
    if (value <= 0.0) continue;
    exponents += std::ilogb(value);
    ++count;
  }
  return count == 0 ? 1.0 : std::ldexp(1.0, exponents / count);
}

bool has_few_linear_columns(const Model& model, std::span<const double> diagonal) {
  constexpr double kLeastCurvedShare = 0.7;
  int open = 0;
  int curved = 0;
  for (int j = 0; j < model.columns(); ++j) {
    if (model.column_lower[j] == model.column_upper[j]) continue;
    ++open;
    curved += static_cast<int>(diagonal[j] > 0.0);
  }
  return curved >= kLeastCurvedShare * open;
}

}  // namespace

ScaledQp::ScaledQp(const Model& model, std::int64_t scaling_mode)
    : columns(model.columns()), cost(model.cost), diagonal(columns, 0.0), offset(model.offset) {
  const ScaleFactors factors = scale_factors(model.matrix, scaling_mode);
  unit = factors.columns;
  for (const double factor : factors.rows) unit.push_back(1.0 / factor);
  for (int j = 0; j < model.hessian.columns(); ++j) {
    for (const auto [i, f] : slice(model.hessian, j)) {
      if (i == j) diagonal[j] = f * unit[j] * unit[j];
    }
  }
  objective_unit = typical_size(diagonal);
  is_mostly_curved = has_few_linear_columns(model, diagonal);

  for (int j = 0; j < columns; ++j) {
    diagonal[j] /= objective_unit;
    if (diagonal[j] <= 0.0 || !slice(model.matrix, j).empty()) continue;
    // A column in no row has only its square to be scaled by.
    const double factor = nearest_power_of_two(1.0 / std::sqrt(diagonal[j]));
    unit[j] *= factor;
    diagonal[j] *= factor * factor;
  }

  for (int j = 0; j < columns; ++j) {
    cost[j] *= unit[j] / objective_unit;
    lower.push_back(model.column_lower[j] / unit[j]);
    upper.push_back(model.column_upper[j] / unit[j]);
    if (j < model.hessian.columns()) {
      for (const auto [i, f] : slice(model.hessian, j)) push_entry(system, i, -f * unit[i] * unit[j] / objective_unit);
    }
    close_vector(system);
  }
  SparseMatrix by_row = transposed(model.matrix);
  for (int i = 0; i < model.rows(); ++i) {
    lower.push_back(model.row_lower[i] * factors.rows[i]);
    upper.push_back(model.row_upper[i] * factors.rows[i]);
    for (int k = by_row.start[i]; k < by_row.start[i + 1]; ++k) {
      by_row.value[k] *= factors.rows[i] * unit[by_row.index[k]];
    }
  }
  assemble(by_row);
}

// Keeps the entries of F that `system` has, and replaces those of A.
void ScaledQp::assemble(const SparseMatrix& by_row) {
  const SparseMatrix by_column = transposed(by_row);
  SparseMatrix fresh;
  fresh.rows = pairs();
  const int room = system.start[columns] + 2 * by_row.nonzeros();
  fresh.index.reserve(room);
  fresh.value.reserve(room);
  for (int j = 0; j < columns; ++j) {
    for (const auto [i, f] : slice(system, j)) {
      if (i < columns) push_entry(fresh, i, f);
    }
    for (const auto [i, a] : slice(by_column, j)) push_entry(fresh, columns + i, -a);
    close_vector(fresh);
  }
  for (int i = 0; i < by_row.columns(); ++i) append(fresh, slice(by_row, i));
  system = std::move(fresh);
}

SparseMatrix ScaledQp::stored_rows(std::span<const std::uint8_t> skip) const {
  SparseMatrix by_row;
  by_row.rows = columns;
  for (int i = 0; i < rows(); ++i) {
    if (skip.empty() || skip[i] == 0) append(by_row, slice(system, columns + i));
  }
  return by_row;
}

void ScaledQp::add_rows(const SparseMatrix& new_rows, std::span<const double> model_lower,
                        std::span<const double> model_upper) {
  SparseMatrix by_row = stored_rows({});
  for (int i = 0; i < new_rows.columns(); ++i) {
    double largest = 0.0;
    for (const auto [j, a] : slice(new_rows, i)) largest = std::max(largest, std::abs(a) * unit[j]);
    const double row_unit = largest > 0.0 ? nearest_power_of_two(largest) : 1.0;
    for (const auto [j, a] : slice(new_rows, i)) push_entry(by_row, j, a * unit[j] / row_unit);
    close_vector(by_row);
    unit.push_back(row_unit);
    lower.push_back(model_lower[i] / row_unit);
    upper.push_back(model_upper[i] / row_unit);
  }
  assemble(by_row);
}

void ScaledQp::remove_rows(std::span<const std::uint8_t> remove) {
  const SparseMatrix by_row = stored_rows(remove);
  for (std::vector<double>* by_pair : {&lower, &upper, &unit}) remove_logicals(*by_pair, remove);
  assemble(by_row);
}

Model ScaledQp::linear_part() const {
  Model model;
  model.matrix.rows = rows();
  for (int j = 0; j < columns; ++j) {
    model.cost.push_back(cost[j] * multiplier_unit(j));
    for (const auto [k, a] : slice(system, j)) {
      if (k >= columns) push_entry(model.matrix, k - columns, -a * unit[k] / unit[j]);
    }
    close_vector(model.matrix);
  }
  for (int k = 0; k < pairs(); ++k) {
    (k < columns ? model.column_lower : model.row_lower).push_back(lower[k] * unit[k]);
    (k < columns ? model.column_upper : model.row_upper).push_back(upper[k] * unit[k]);
  }
  return model;
}

}  // namespace farkas
