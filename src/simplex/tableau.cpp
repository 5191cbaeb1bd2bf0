#include "simplex/tableau.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

constexpr double kNoise = 1e-14;

}  // namespace

void Tableau::resize(int columns, int rows) {
  multipliers_.resize(rows);
  column_.resize(rows);
  cross_terms_.resize(rows);
  sums_.resize(columns);
  row_.index.resize(columns + rows + 1);
  row_.value.resize(columns + rows + 1);
}

void Tableau::compute_multipliers(SimplexState& state, int position) {
  multipliers_.clear();
  multipliers_.add(position, 1.0);
  state.factor.solve_transposed(multipliers_, SolvePurpose::pivot_row);
}

void Tableau::compute_column(SimplexState& state, int variable) {
  column_.clear();
  state.add_column(variable, 1.0, column_);
  state.factor.solve(column_, SolvePurpose::pivot_column);
}

void Tableau::compute_column_and_cross_terms(SimplexState& state, int variable) {
  column_.clear();
  state.add_column(variable, 1.0, column_);
  cross_terms_.copy_from(multipliers_);
  state.factor.solve_column_and_weights(column_, cross_terms_);
}

void Tableau::price(SimplexState& state, const ScatteredVector& multipliers, bool logicals_only) {
  const int n = state.n();
  int* index = row_.index.data();
  double* value = row_.value.data();
  int size = 0;
  Work entries = 0;
  for (const int i : multipliers.nonzeros()) {
    index[size] = n + i;
    value[size++] = multipliers[i];
    entries += state.rows.priced(i).size();
  }
  row_size_ = size;
  if (logicals_only) return;

  double* sum = sums_.value.data();
  const auto pack = [&](int j) {
    index[size] = j;
    value[size] = sum[j];
    size += static_cast<int>(std::abs(sum[j]) > kNoise);
    sum[j] = 0.0;
  };
  if (2 * entries > n) {
    for (const int i : multipliers.nonzeros()) {
      const double y = multipliers[i];
      for (const auto [j, a] : state.rows.priced(i)) sum[j] += a * y;
    }
    for (int j = 0; j < n; ++j) pack(j);
    state.work += entries + n;
  } else {
    // A sum that cancels to zero may be listed twice; packing clears it the first time.
    int* touched = sums_.index.data();
    int count = 0;
    for (const int i : multipliers.nonzeros()) {
      const double y = multipliers[i];
      for (const auto [j, a] : state.rows.priced(i)) {
        touched[count] = j;
        count += static_cast<int>(std::bit_cast<std::uint64_t>(sum[j]) == 0);
        sum[j] += a * y;
      }
    }
    for (int k = 0; k < count; ++k) pack(touched[k]);
    state.work += 3 * entries;
  }
  state.work += 8 * multipliers.count;
  row_size_ = size;
}

double Tableau::pivot_error(int position, double row_pivot) const {
  const double pivot = column_[position];
  return pivot == 0.0 ? kInfinity : std::abs(pivot - row_pivot) / std::abs(pivot);
}

bool Tableau::pivot_is_small(const SimplexState& state, int position) const {
  const double pivot = std::abs(column_[position]);
  if (pivot > 1e3 * state.options.relative_pivot_tolerance) return false;
  double largest = 0.0;
  for (const int at : column_.nonzeros()) largest = std::max(largest, std::abs(column_[at]));
  return pivot < state.options.relative_pivot_tolerance * std::min(largest, 1.0);
}

void Tableau::update_reduced_costs(SimplexState& state, double step) const {
  if (step == 0.0) return;
  double* d = state.reduced_cost.data();
  for (const auto [j, alpha] : row()) d[j] -= step * alpha;
  state.work += row_size_;
}

}  // namespace farkas
