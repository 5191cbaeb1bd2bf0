// Passes of geometric-mean scaling, then equilibration (Tomlin, "On scaling linear programming problems", 1975).
#include "model/scaling.h"

#include <algorithm>
#include <cmath>

#include "base/sparse.h"

namespace farkas {
namespace {

constexpr std::int64_t kScaleRows = 1 | 4;
constexpr std::int64_t kScaleColumns = 2;
constexpr std::int64_t kByLargestOnly = 8 | 32;
constexpr std::int64_t kCurtisReid = 16;
constexpr int kGeometricPasses = 4;
constexpr double kLargestFactor = 0x1.0p20;

enum class Target : std::uint8_t { geometric_mean, largest };

struct Spread {
  double least = kInfinity;
  double greatest = 0.0;

  void include(double magnitude) {
    least = std::min(least, magnitude);
    greatest = std::max(greatest, magnitude);
  }
  [[nodiscard]] double factor(Target target) const {
    if (greatest == 0.0) return 1.0;
    const double size = target == Target::largest ? greatest : std::sqrt(least * greatest);
    return std::clamp(1.0 / size, 1.0 / kLargestFactor, kLargestFactor);
  }
};

void scale_rows(const SparseMatrix& matrix, Target target, ScaleFactors& factors) {
  std::vector<Spread> spreads(matrix.rows);
  for (int j = 0; j < matrix.columns(); ++j) {
    for (const auto [i, a] : slice(matrix, j)) spreads[i].include(std::abs(a) * factors.columns[j]);
  }
  for (int i = 0; i < matrix.rows; ++i) factors.rows[i] = spreads[i].factor(target);
}

void scale_columns(const SparseMatrix& matrix, Target target, ScaleFactors& factors) {
  for (int j = 0; j < matrix.columns(); ++j) {
    Spread spread;
    for (const auto [i, a] : slice(matrix, j)) spread.include(std::abs(a) * factors.rows[i]);
    factors.columns[j] = spread.factor(target);
  }
}

/// Minimises the sum of the squared logarithms of the scaled entries (Curtis and Reid, 1972), by solving for the rows'
/// and the columns' factors in turn.
void scale_by_least_squares(const SparseMatrix& matrix, bool rows, bool columns, ScaleFactors& factors) {
  constexpr int kMostPasses = 30;
  constexpr double kSettled = 0.01;  // In binary digits.
  const auto solve_for = [](const SparseMatrix& vectors, const std::vector<double>& others, std::vector<double>& own) {
    double change = 0.0;
    for (int k = 0; k < vectors.columns(); ++k) {
      double sum = 0.0;
      int count = 0;
      for (const auto [other, a] : slice(vectors, k)) {
        if (a == 0.0) continue;
        sum += std::log2(std::abs(a) * others[other]);
        ++count;
      }
      const double factor = std::clamp(std::exp2(-sum / std::max(count, 1)), 1.0 / kLargestFactor, kLargestFactor);
      change = std::max(change, std::abs(std::log2(factor / own[k])));
      own[k] = factor;
    }
    return change;
  };
  const SparseMatrix by_rows = transposed(matrix);
  for (int pass = 0; pass < kMostPasses; ++pass) {
    const double row_change = rows ? solve_for(by_rows, factors.columns, factors.rows) : 0.0;
    const double column_change = columns ? solve_for(matrix, factors.rows, factors.columns) : 0.0;
    if (std::max(row_change, column_change) < kSettled) break;
  }
}

bool is_well_scaled(const SparseMatrix& matrix) {
  return std::all_of(matrix.value.begin(), matrix.value.end(),
                     [](double a) { return std::abs(a) >= 0.2 && std::abs(a) <= 5.0; });
}

}  // namespace

double nearest_power_of_two(double value) {
  int exponent = 0;
  const double mantissa = std::frexp(value, &exponent);
  return std::ldexp(1.0, mantissa < M_SQRT1_2 ? exponent - 1 : exponent);
}

ScaleFactors scale_factors(const SparseMatrix& matrix, std::int64_t mode) {
  ScaleFactors factors{std::vector<double>(matrix.rows, 1.0), std::vector<double>(matrix.columns(), 1.0)};
  if (is_well_scaled(matrix)) return factors;
  const bool rows = (mode & kScaleRows) != 0;
  const bool columns = (mode & kScaleColumns) != 0;
  if ((mode & kCurtisReid) != 0) scale_by_least_squares(matrix, rows, columns, factors);
  const int passes = (mode & (kByLargestOnly | kCurtisReid)) != 0 ? 0 : kGeometricPasses;
  for (int pass = 0; pass < passes; ++pass) {
    if (rows) scale_rows(matrix, Target::geometric_mean, factors);
    if (columns) scale_columns(matrix, Target::geometric_mean, factors);
  }
  if (rows) scale_rows(matrix, Target::largest, factors);
  for (double& factor : factors.rows) factor = nearest_power_of_two(factor);
  if (columns) scale_columns(matrix, Target::largest, factors);
  for (double& factor : factors.columns) factor = nearest_power_of_two(factor);
  return factors;
}

}  // namespace farkas
