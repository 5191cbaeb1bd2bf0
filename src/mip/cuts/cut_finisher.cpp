#include "mip/cuts/cut_finisher.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

/// Entries below this share of the largest are moved to the side at a bound.
constexpr double kSmallEntry = 1e-6;
/// Entries below this share of the largest are what rounding left of a cancellation.
constexpr double kNoise = 1e-12;
constexpr double kLargestSide = 1e8;
constexpr double kLargestWholeEntry = 1000.0;

/// The least factor up to `most` that makes `a` whole, by continued fractions; 0 if there is none.
double denominator_of(double a, double most) {
  double previous = 0.0;
  double current = 1.0;
  double rest = a - std::floor(a);
  while (std::abs(a * current - std::round(a * current)) > 1e-8) {
    rest = 1.0 / rest;
    const double next = std::floor(rest) * current + previous;
    if (!(next <= most)) return 0.0;
    rest -= std::floor(rest);
    previous = current;
    current = next;
  }
  return current;
}

}  // namespace

int CutFinisher::longest_cut() const {
  return point_.round().is_root ? 500 + point_.columns() / 5 : 100 + point_.columns() / 20;
}

bool CutFinisher::offer(const RowSum& row, double upper, CutSource source) {
  point_.work += 30 + 6 * Work{row.size()};
  upper_ = CompensatedSum(upper);
  if (!remove_small_entries(row)) return false;
  if (cut_.size() > longest_cut() && source != CutSource::clique) return false;
  point_.work += 10 * Work{cut_.size()};
  tighten_coefficients();
  if (!scale_to_integers()) scale_to_unit();
  if (!is_violated()) return false;
  known_optimum_.check_row(kCutSourceNames[static_cast<int>(source)], cut_.view(), upper_.value());
  pool_.add(cut_.view(), upper_.value(), source);
  return true;
}

bool CutFinisher::remove_small_entries(const RowSum& row) {
  double largest = 0.0;
  for (const int j : row.indices()) {
    if (point_[j].lower < point_[j].upper) largest = std::max(largest, std::abs(row[j]));
  }
  // A cut that has cancelled altogether consists of rounding errors.
  if (!(largest > 1e-7 && largest < 1e12)) return false;
  cut_.clear();
  for (const int j : row.indices()) {
    const double a = row[j];
    const LpPoint::Variable& x = point_[j];
    if (std::abs(a) >= kSmallEntry * largest && x.lower < x.upper) {
      cut_.add(j, a);
      continue;
    }
    const double bound = a > 0.0 ? x.lower : x.upper;
    if (std::isfinite(bound)) {
      upper_ -= a * bound;
    } else if (std::abs(a) * std::max(1.0, 1e-3 * std::abs(x.value)) > kNoise * largest) {
      // Measured from the opposite bound, the entry can be made larger instead.
      const double other = a > 0.0 ? x.upper : x.lower;
      if (std::isinf(other)) return false;
      const double raised = std::copysign(kSmallEntry * largest, a);
      upper_ += (raised - a) * other;
      cut_.add(j, raised);
    }
  }
  return true;
}

// If the row can exceed its side by at most `excess`, one step of an integer away from its worst bound need not gain
// more than that.
void CutFinisher::tighten_coefficients() {
  CompensatedSum most(-upper_.value());
  double size = 0.0;
  for (const auto [j, a] : cut_.view()) {
    const double term = a * (a > 0.0 ? point_[j].upper : point_[j].lower);
    if (std::isinf(term)) return;
    most += term;
    size = std::max({size, std::abs(term), std::abs(a)});
  }
  const double excess = most.value();
  if (excess < 1e-5 * size) return;
  for (int k = 0; k < cut_.size(); ++k) {
    const LpPoint::Variable& x = point_[cut_.index[k]];
    double& a = cut_.value[k];
    if (!x.is_integral || std::abs(a) <= excess * (1.0 + 1e-9)) continue;
    upper_ -= (a - std::copysign(excess, a)) * (a > 0.0 ? x.upper : x.lower);
    a = std::copysign(excess, a);
  }
}

/// A cut with small whole coefficients on integers has its side rounded down, and an integral slack in later rounds.
bool CutFinisher::scale_to_integers() {
  double least = kInfinity;
  double largest = 0.0;
  for (const auto [j, a] : cut_.view()) {
    if (!point_[j].is_integral) return false;
    least = std::min(least, std::abs(a));
    largest = std::max(largest, std::abs(a));
  }
  double scale = 1.0 / least;
  if (scale * largest > kLargestWholeEntry) return false;
  for (const double a : cut_.value) {
    scale *= denominator_of(std::abs(a) * scale, kLargestWholeEntry / (scale * largest));
    if (scale == 0.0) return false;
  }
  CompensatedSum upper(scale * upper_.value());
  for (const auto [j, a] : cut_.view()) {
    const double change = std::round(a * scale) - a * scale;
    const double bound = change > 0.0 ? point_[j].upper : point_[j].lower;
    if (std::isfinite(bound)) {
      upper += change * bound;
    } else if (std::abs(change) > kNoise * scale * largest) {
      return false;
    }
  }
  for (double& a : cut_.value) a = std::round(a * scale);
  upper_ = CompensatedSum(std::floor(upper.value() + 1e-3));
  return true;
}

/// Scales by a power of two, and relaxes the side by more than the rounding errors of the derivation.
void CutFinisher::scale_to_unit() {
  double largest = 0.0;
  for (const double a : cut_.value) largest = std::max(largest, std::abs(a));
  const double scale = std::ldexp(1.0, -std::ilogb(largest));
  for (double& a : cut_.value) a *= scale;
  const double upper = scale * upper_.value();
  upper_ = CompensatedSum(upper + 1e-10 + 1e-12 * std::abs(upper));
}

bool CutFinisher::is_violated() const {
  const double upper = upper_.value();
  double violation = -upper;
  double squared_norm = 0.0;
  for (const auto [j, a] : cut_.view()) {
    violation += a * point_[j].value;
    squared_norm += a * a;
  }
  return std::abs(upper) < kLargestSide &&
         violation > std::max(kLeastEfficacy * std::sqrt(squared_norm), 1e-9 * std::abs(upper));
}

}  // namespace farkas
