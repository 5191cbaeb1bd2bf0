#include "simplex/scaled_lp.h"

#include <algorithm>
#include <cmath>

#include "model/scaling.h"

namespace farkas {
namespace {

/// The dual tolerance is absolute, so it suits costs that are neither tiny nor huge.
double choose_cost_unit(const std::vector<double>& cost) {
  constexpr double kLargeCost = 1024.0;
  double exponents = 0.0;
  int count = 0;
  for (const double c : cost) {
    if (c == 0.0) continue;
    exponents += std::ilogb(c);
    ++count;
  }
  if (count == 0) return 1.0;
  const double typical = std::exp2(std::round(exponents / count));
  return std::clamp(typical / std::clamp(typical, 1.0, kLargeCost), 0x1.0p-20, 0x1.0p30);
}

double find_negligible_cost(const std::vector<double>& cost, const SparseMatrix& matrix) {
  double least = kInfinity;
  double largest = 0.0;
  for (const double c : cost) {
    if (c != 0.0) least = std::min(least, std::abs(c));
    largest = std::max(largest, std::abs(c));
  }
  double largest_entry = 1.0;
  for (const double a : matrix.value) largest_entry = std::max(largest_entry, std::abs(a));
  return std::max(1e-3 * least / largest_entry, 1e-13 * largest);  // The latter is rounding error.
}

}  // namespace

ScaledLp::ScaledLp(const Model& model, std::int64_t scaling_mode) : matrix(model.matrix), offset(model.offset) {
  const int n = model.columns();
  const int m = model.rows();
  matrix.rows = m;
  const ScaleFactors factors = scale_factors(matrix, scaling_mode);
  cost.assign(n + m, 0.0);
  lower.resize(n + m);
  upper.resize(n + m);
  unit.resize(n + m);
  for (int j = 0; j < n; ++j) {
    unit[j] = factors.columns[j];
    cost[j] = model.cost[j] * unit[j];
    set_bounds(j, model.column_lower[j], model.column_upper[j]);
    for (int k = matrix.start[j]; k < matrix.start[j + 1]; ++k)
      matrix.value[k] *= unit[j] * factors.rows[matrix.index[k]];
  }
  for (int i = 0; i < m; ++i) {
    unit[n + i] = -1.0 / factors.rows[i];
    set_bounds(n + i, model.row_lower[i], model.row_upper[i]);
  }
  if (scaling_mode != 0) cost_unit = choose_cost_unit(cost);
  for (double& c : cost) c /= cost_unit;
  negligible_cost = find_negligible_cost(cost, matrix);
}

void ScaledLp::add_rows(const SparseMatrix& new_rows, std::span<const double> model_lower,
                        std::span<const double> model_upper) {
  const int n = columns();
  // Each column moves up, from the last one down, to make room for its new entries.
  std::vector<int> place(n, 0);
  for (const int j : new_rows.index) ++place[j];
  int shift = new_rows.nonzeros();
  matrix.index.resize(matrix.nonzeros() + shift);
  matrix.value.resize(matrix.index.size());
  for (int j = n - 1; j >= 0 && shift > 0; --j) {
    const int end = matrix.start[j + 1];
    matrix.start[j + 1] += shift;
    shift -= place[j];
    place[j] = end + shift;
    for (int k = end - 1; k >= matrix.start[j]; --k) {
      matrix.index[k + shift] = matrix.index[k];
      matrix.value[k + shift] = matrix.value[k];
    }
  }
  for (int r = 0; r < new_rows.columns(); ++r) {
    double largest = 0.0;
    for (const auto [j, a] : slice(new_rows, r)) largest = std::max(largest, std::abs(a * unit[j]));
    const double size = largest > 0.0 ? nearest_power_of_two(largest) : 1.0;
    for (const auto [j, a] : slice(new_rows, r)) {
      matrix.index[place[j]] = matrix.rows;
      matrix.value[place[j]++] = a * unit[j] / size;
    }
    cost.push_back(0.0);
    lower.push_back(0.0);
    upper.push_back(0.0);
    unit.push_back(-size);
    set_bounds(n + matrix.rows++, model_lower[r], model_upper[r]);
  }
}

void ScaledLp::remove_rows(std::span<const std::uint8_t> remove) {
  std::vector<int> new_index(rows());
  int kept_rows = 0;
  for (int i = 0; i < rows(); ++i) new_index[i] = remove[i] != 0 ? -1 : kept_rows++;
  int kept = 0;
  int k = 0;
  for (int j = 0; j < columns(); ++j) {
    for (; k < matrix.start[j + 1]; ++k) {
      const int i = new_index[matrix.index[k]];
      matrix.index[kept] = i;
      matrix.value[kept] = matrix.value[k];
      kept += static_cast<int>(i >= 0);
    }
    matrix.start[j + 1] = kept;
  }
  truncate(matrix, columns());
  matrix.rows = kept_rows;
  for (std::vector<double>* values : {&cost, &lower, &upper, &unit}) remove_logicals(*values, remove);
}

}  // namespace farkas
