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
  const int passes = (mode & kByLargestOnly) != 0 ? 0 : kGeometricPasses;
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
