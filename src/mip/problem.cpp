#include "mip/problem.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace farkas {
namespace {

/// The greatest common divisor of the objective's coefficients, if they are simple fractions and all on integral
/// columns.
double find_objective_step(const MipProblem& problem) {
  const SparseMatrix& hessian = problem.model.hessian;
  std::vector<double> costs;
  for (int j = 0; j < problem.columns(); ++j) {
    // With x (x - 1) / 2 whole, c x + f x^2 / 2 is a whole combination of c + f / 2 and f.
    double cost = problem.model.cost[j];
    const SparseView products = hessian.nonzeros() > 0 ? slice(hessian, j) : SparseView();
    if (problem.is_integral[j] == 0 && (cost != 0.0 || !products.empty())) return 0.0;
    for (const auto [i, f] : products) {
      if (i == j) cost += 0.5 * f;
      if (f != 0.0 && (i < j || (i == j && !problem.is_binary(j)))) costs.push_back(std::abs(f));
    }
    if (cost != 0.0) costs.push_back(std::abs(cost));
  }
  if (costs.empty()) return 0.0;
  const double least = *std::min_element(costs.begin(), costs.end());
  for (const double scale : {1.0, 360.0, 360000.0, 1e6, 360.0 / least}) {
    std::int64_t divisor = 0;
    const bool is_integral = std::all_of(costs.begin(), costs.end(), [&](double cost) {
      const double scaled = cost * scale;
      if (scaled > 1e13 || scaled < 0.5 || std::abs(scaled - std::round(scaled)) > 1e-14 * scaled) return false;
      divisor = std::gcd(divisor, static_cast<std::int64_t>(std::round(scaled)));
      return true;
    });
    if (is_integral) return static_cast<double>(divisor) / scale;
  }
  return 0.0;
}

}  // namespace

MipProblem::MipProblem(Model source, std::span<const std::uint8_t> implied_integer)
    : model(std::move(source)),
      by_rows(transposed(model.matrix)),
      lower(model.column_lower),
      upper(model.column_upper),
      row_lower(model.row_lower),
      row_upper(model.row_upper),
      is_integer(columns(), 0),
      is_integral(columns(), 0),
      down_locks(columns(), 0),
      up_locks(columns(), 0),
      has_other_entities(!model.sets.empty() || !model.indicators.empty()) {
  for (const Indicator& indicator : model.indicators) {
    row_lower[indicator.row] = -kInfinity;
    row_upper[indicator.row] = kInfinity;
  }
  for (int j = 0; j < columns(); ++j) {
    const ColumnKind kind = model.kind(j);
    if (kind == ColumnKind::semi_continuous || kind == ColumnKind::semi_integer) {
      const bool only_zero = lower[j] > upper[j];
      lower[j] = only_zero ? 0.0 : std::min(lower[j], 0.0);
      upper[j] = only_zero ? 0.0 : std::max(upper[j], 0.0);
    }
    has_other_entities = has_other_entities || (kind != ColumnKind::continuous && kind != ColumnKind::integer);
    if (kind == ColumnKind::integer || kind == ColumnKind::semi_integer) {
      integers.push_back(j);
      is_integer[j] = is_integral[j] = 1;
    } else if (!implied_integer.empty() && implied_integer[j] != 0) {
      is_integral[j] = static_cast<std::uint8_t>(lower[j] == std::floor(lower[j]) && upper[j] == std::floor(upper[j]));
    }
    for (const auto [i, a] : column(j)) {
      (a > 0.0 ? down_locks : up_locks)[j] += static_cast<int>(row_lower[i] > -kInfinity);
      (a > 0.0 ? up_locks : down_locks)[j] += static_cast<int>(row_upper[i] < kInfinity);
    }
  }
  objective_step = find_objective_step(*this);
}

Model MipProblem::relaxation() const {
  Model relaxed;
  relaxed.offset = model.offset;
  relaxed.cost = model.cost;
  relaxed.column_lower = lower;
  relaxed.column_upper = upper;
  relaxed.row_lower = row_lower;
  relaxed.row_upper = row_upper;
  relaxed.matrix = model.matrix;
  relaxed.hessian = model.hessian;
  return relaxed;
}

}  // namespace farkas
