#include "analysis/ray_support.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "base/compensated_sum.h"
#include "base/sparse.h"
#include "model/bounds.h"
#include "model/certificates.h"
#include "model/findings.h"

namespace farkas {
namespace {

/// A sum that is this small beside its terms is zero.
constexpr double kCancellation = 1e-11;

/// `ray` without the entries that lean on a missing side, or that are at most `noise` times the largest.
std::vector<double> cleaned(const Model& model, std::span<const double> ray, double noise) {
  double largest = 0.0;
  for (const double entry : ray) largest = std::max(largest, std::abs(entry));
  std::vector<double> y(ray.begin(), ray.end());
  for (int i = 0; i < model.rows(); ++i) {
    if (std::abs(y[i]) <= noise * largest || std::isinf(row_bounds(model, i).least_end(y[i]))) y[i] = 0.0;
  }
  return y;
}

/// `-A'y`.
std::vector<double> column_multipliers(const Model& model, std::span<const double> y) {
  std::vector<double> multipliers(model.columns());
  for (int j = 0; j < model.columns(); ++j) {
    CompensatedSum sum;
    double magnitude = 0.0;
    for (const auto [i, a] : slice(model.matrix, j)) {
      sum += -a * y[i];
      magnitude += std::abs(a * y[i]);
    }
    if (std::abs(sum.value()) > kCancellation * magnitude) multipliers[j] = sum.value();
  }
  return multipliers;
}

bool leans_on_a_missing_bound(const Model& model, std::span<const double> multipliers) {
  for (int j = 0; j < model.columns(); ++j) {
    if (multipliers[j] != 0.0 && std::isinf(column_bounds(model, j).least_end(multipliers[j]))) return true;
  }
  return false;
}

bool proves_infeasibility(const Model& model, std::span<const double> ray) {
  Findings findings(/*takes_notes=*/false);
  check_dual_ray<double>(model, ray, findings);
  return std::move(findings).verdict().passed();
}

}  // namespace

bool keep_support(Subsystem& part, std::span<const double> ray, Rigour rigour, Suspects& suspects) {
  if (ray.empty()) return false;
  for (const double noise : {1e-9, 1e-12, 1e-15, 0.0}) {
    const std::vector<double> y = cleaned(part.model, ray, noise);
    const std::vector<double> z = column_multipliers(part.model, y);
    if (rigour == Rigour::strict && leans_on_a_missing_bound(part.model, z)) continue;
    std::vector<std::pair<int, double>> unused;
    for (int k = 0; k < suspects.size(); ++k) {
      const Condition condition = part.conditions[k];
      const double weight = (is_side(condition) ? y : z)[condition.index];
      if (is_lower(condition) ? weight > 0.0 : weight < 0.0) continue;
      unused.emplace_back(k, std::exchange(limit_of(part.model, condition), no_limit(condition)));
    }
    if (proves_infeasibility(part.model, y)) {
      for (const auto& [k, limit] : unused) suspects.states[k] = Suspects::State::dropped;
      return true;
    }
    for (const auto& [k, limit] : unused) limit_of(part.model, part.conditions[k]) = limit;
  }
  return false;
}

}  // namespace farkas
