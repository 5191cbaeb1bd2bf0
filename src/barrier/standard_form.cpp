#include "barrier/standard_form.h"

#include <algorithm>
#include <cmath>

#include "model/bounds.h"
#include "model/scaling.h"

namespace farkas {
namespace {

constexpr int kLeftOut = -1;

Interval bounds_of(const Model& model, int variable) {
  const int n = model.columns();
  if (variable < n) return {model.column_lower[variable], model.column_upper[variable]};
  return {model.row_lower[variable - n], model.row_upper[variable - n]};
}

int finite_bounds(Interval bounds) {
  return static_cast<int>(bounds.lower > -kInfinity) + static_cast<int>(bounds.upper < kInfinity);
}

/// The geometric mean of the nonzero magnitudes, as a power of two; 1 if there are none.
class TypicalSize {
 public:
  void include(std::span<const double> values) {
    for (const double value : values) {
      if (std::abs(value) < 1e-9) continue;
      exponents_ += std::ilogb(value);
      ++count_;
    }
  }
  [[nodiscard]] double value() const { return count_ == 0 ? 1.0 : std::exp2(std::round(exponents_ / count_)); }

 private:
  double exponents_ = 0.0;
  int count_ = 0;
};

/// Scaling by geometric means would blow a column up for the sake of an entry that hardly counts.
ScaleFactors robust_scale_factors(const SparseMatrix& matrix, std::int64_t mode) {
  constexpr double kTiny = 1e-9;
  if (std::none_of(matrix.value.begin(), matrix.value.end(), [](double a) { return std::abs(a) <= kTiny; })) {
    return scale_factors(matrix, mode);
  }
  SparseMatrix significant;
  significant.rows = matrix.rows;
  for (int j = 0; j < matrix.columns(); ++j) {
    for (const auto [i, a] : slice(matrix, j)) {
      if (std::abs(a) > kTiny) push_entry(significant, i, a);
    }
    close_vector(significant);
  }
  return scale_factors(significant, mode);
}

}  // namespace

StandardForm::StandardForm(const Model& model, std::int64_t scaling_mode) : offset(model.offset) {
  const ScaleFactors factors = robust_scale_factors(model.matrix, scaling_mode);
  choose_rows(model, factors.rows);
  choose_columns(model, factors.columns);
  copy_matrix(model);
  copy_objective(model);
  if (scaling_mode != 0) normalize_magnitudes();
}

void StandardForm::choose_rows(const Model& model, std::span<const double> factors) {
  for (int i = 0; i < model.rows(); ++i) {
    const Interval sides = bounds_of(model, model.columns() + i);
    if (finite_bounds(sides) == 0) continue;
    row_origin.push_back(i);
    row_unit.push_back(1.0 / factors[i]);
    rhs.push_back(sides.lower == sides.upper ? sides.lower * factors[i] : 0.0);
  }
}

void StandardForm::choose_columns(const Model& model, std::span<const double> factors) {
  const int n = model.columns();
  for (const int wanted : {2, 1, 0}) {
    const auto offer = [&](int variable, double scale) {
      const Interval bounds = bounds_of(model, variable);
      if (bounds.lower == bounds.upper || finite_bounds(bounds) != wanted) return;
      const bool is_negated = wanted == 1 && bounds.lower == -kInfinity;
      origin.push_back(variable);
      unit.push_back(is_negated ? -scale : scale);
      if (wanted > 0) bound.push_back((is_negated ? bounds.upper : bounds.lower) / unit.back());
    };
    for (int j = 0; j < n; ++j) offer(j, factors[j]);
    for (int i = 0; i < rows(); ++i) offer(n + row_origin[i], row_unit[i]);
    if (wanted == 2) boxed = size_of(origin);
  }
  bounded = size_of(bound);
  for (int j = 0; j < boxed; ++j) bound.push_back(-bounds_of(model, origin[j]).upper / unit[j]);
}

void StandardForm::copy_matrix(const Model& model) {
  const int n = model.columns();
  std::vector<int> row_of(model.rows(), kLeftOut);
  for (int i = 0; i < rows(); ++i) row_of[row_origin[i]] = i;
  matrix.rows = rows();
  matrix.index.reserve(model.matrix.nonzeros() + rows());
  matrix.value.reserve(model.matrix.nonzeros() + rows());
  for (int j = 0; j < size_of(origin); ++j) {
    if (origin[j] >= n) {
      push_entry(matrix, row_of[origin[j] - n], unit[j] > 0.0 ? -1.0 : 1.0);
    } else {
      for (const auto [i, a] : slice(model.matrix, origin[j])) {
        if (row_of[i] != kLeftOut) push_entry(matrix, row_of[i], a * unit[j] / row_unit[row_of[i]]);
      }
    }
    close_vector(matrix);
  }
  for (int j = 0; j < n; ++j) {
    if (model.column_lower[j] != model.column_upper[j]) continue;
    for (const auto [i, a] : slice(model.matrix, j)) {
      if (row_of[i] != kLeftOut) rhs[row_of[i]] -= a * model.column_lower[j] / row_unit[row_of[i]];
    }
  }
}

void StandardForm::copy_objective(const Model& model) {
  const int n = model.columns();
  std::vector<int> column_of(n, kLeftOut);
  for (int j = 0; j < size_of(origin); ++j) {
    if (origin[j] < n) column_of[origin[j]] = j;
  }
  const auto hessian_column = [&](int variable) {
    return variable < model.hessian.columns() ? slice(model.hessian, variable) : SparseView();
  };
  cost.assign(origin.size(), 0.0);
  curvature.assign(origin.size(), 0.0);
  coupling.rows = columns();
  for (int j = 0; j < columns(); ++j) {
    if (origin[j] < n) cost[j] = model.cost[origin[j]] * unit[j];
    for (const auto [i, q] : hessian_column(origin[j])) {
      const int other = column_of[i];
      if (other == kLeftOut) {
        cost[j] += q * model.column_lower[i] * unit[j];
        continue;
      }
      is_quadratic = true;
      if (other == j) curvature[j] = q * unit[j] * unit[j];
      if (other != j) push_entry(coupling, other, q * unit[j] * unit[other]);
    }
    close_vector(coupling);
  }
  for (int j = 0; j < n; ++j) {
    if (column_of[j] != kLeftOut) continue;
    offset += model.cost[j] * model.column_lower[j];
    for (const auto [i, q] : hessian_column(j)) {
      if (column_of[i] == kLeftOut) offset += 0.5 * q * model.column_lower[i] * model.column_lower[j];
    }
  }
}

// The regularisation is absolute, so it needs values and multipliers that are not far from 1.
void StandardForm::normalize_magnitudes() {
  TypicalSize sides;
  sides.include(rhs);
  sides.include(bound);
  const double length = std::clamp(sides.value(), 0x1.0p-10, 0x1.0p20);
  for (std::vector<double>* values : {&rhs, &bound}) {
    for (double& value : *values) value /= length;
  }
  for (std::vector<double>* values : {&unit, &row_unit, &curvature, &coupling.value}) {
    for (double& value : *values) value *= length;
  }

  TypicalSize gradient;
  gradient.include(cost);
  gradient.include(curvature);
  const double slope = gradient.value();
  for (std::vector<double>* values : {&cost, &curvature, &coupling.value}) {
    for (double& value : *values) value /= slope;
  }
  objective_unit = length * slope;
}

}  // namespace farkas
