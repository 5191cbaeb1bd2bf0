#include "mip/cuts/mir.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace farkas {
namespace {

constexpr double kLeastFraction = 0.005;
constexpr double kLargestQuotient = 1e7;
constexpr int kMostDivisors = 8;
constexpr int kMostComplementations = 12;

/// `std::floor` for moderate numbers, which the baseline instruction set would make a call.
double whole_part(double a) {
  const auto truncated = static_cast<double>(static_cast<std::int64_t>(a));
  return truncated - static_cast<double>(truncated > a);
}

struct Rounding {
  explicit Rounding(double side) : whole(whole_part(side)), fraction(side - whole), stretch(1.0 / (1.0 - fraction)) {}

  [[nodiscard]] double operator()(double a) const {
    const double down = whole_part(a);
    return down + std::max(0.0, a - down - fraction) * stretch;
  }

  double whole;
  double fraction;
  double stretch;
};

}  // namespace

void MirRounding::load(const Knapsack& knapsack) {
  knapsack_ = &knapsack;
  side_ = knapsack.side;
  largest_ = 0.0;
  inner_.clear();
  for (int k = 0; k < size_of(knapsack.integers); ++k) {
    const KnapsackTerm& term = knapsack.integers[k];
    largest_ = std::max(largest_, std::abs(term.a));
    if (std::abs(term.value) > kAtBound) inner_.push_back({term.a, term.value, term.range, k, false});
  }
  work_ += 2 * Work{size_of(knapsack.integers)};
}

void MirRounding::collect_divisors() {
  divisors_.assign(1, 1.0);
  double largest = 0.0;
  for (const Inner& inner : inner_) {
    const double size = std::abs(inner.a);
    largest = std::max(largest, size);
    const auto is_same = [&](double known) { return std::abs(known - size) <= 1e-9 * size; };
    if (size_of(divisors_) < kMostDivisors && std::none_of(divisors_.begin(), divisors_.end(), is_same)) {
      divisors_.push_back(size);
    }
  }
  if (size_of(divisors_) == kMostDivisors) divisors_.push_back(largest);
  if (largest_ > largest) divisors_.push_back(largest_);
}

void MirRounding::complement(Inner& inner) {
  side_ -= inner.a * inner.range;
  inner.a = -inner.a;
  inner.value = inner.range - inner.value;
  inner.is_complemented = !inner.is_complemented;
}

double MirRounding::efficacy(double divisor, double to_beat) {
  work_ += 20;
  if (!(std::max(largest_, std::abs(side_)) < kLargestQuotient * divisor) || divisor < 1e-7) return 0.0;
  const double scale = 1.0 / divisor;
  const Rounding rounding(side_ * scale);
  if (rounding.fraction < kLeastFraction || rounding.fraction > 1.0 - kLeastFraction) return 0.0;

  const double continuous = scale * rounding.stretch;
  double violation = continuous * knapsack_->continuous_activity - rounding.whole;
  double squared_norm = continuous * continuous * knapsack_->continuous_squared_norm + 1e-30;
  for (const Inner& inner : inner_) {
    const double a = rounding(inner.a * scale);
    violation += a * inner.value;
    squared_norm += a * a;
  }
  work_ += 4 * Work{size_of(inner_)};
  if (violation < 1e-4) return 0.0;
  const double result = violation / std::sqrt(squared_norm);
  return result > to_beat * (1.0 + 1e-6) ? result : 0.0;
}

bool MirRounding::find_best(const Knapsack& knapsack, KnapsackCut& cut) {
  if (knapsack.has_free_integer) return round_as_is(knapsack, cut);
  load(knapsack);
  collect_divisors();
  double best = 0.0;
  double best_divisor = 0.0;
  const auto improves = [&](double divisor) {
    const double found = efficacy(divisor, best);
    if (found == 0.0) return false;
    best = found;
    best_divisor = divisor;
    return true;
  };
  for (const double divisor : divisors_) improves(divisor);
  if (best == 0.0) return false;
  const double first_choice = best_divisor;
  for (const double factor : {0.5, 0.25, 0.125}) improves(first_choice * factor);

  int tries = 0;
  for (Inner& inner : inner_) {
    if (inner.range > 1e4) continue;
    if (++tries > kMostComplementations) break;
    const double side = side_;
    complement(inner);
    if (improves(best_divisor)) continue;
    complement(inner);
    side_ = side;
  }
  write(best_divisor, cut);
  return true;
}

bool MirRounding::round_as_is(const Knapsack& knapsack, KnapsackCut& cut) {
  load(knapsack);
  if (efficacy(1.0, 0.0) == 0.0) return false;
  write(1.0, cut);
  return true;
}

void MirRounding::write(double divisor, KnapsackCut& cut) const {
  const double scale = 1.0 / divisor;
  const Rounding rounding(side_ * scale);
  cut.continuous = scale * rounding.stretch;
  cut.side = rounding.whole;
  cut.integers.clear();
  for (const KnapsackTerm& term : knapsack_->integers) cut.integers.push_back(rounding(term.a * scale));
  for (const Inner& inner : inner_) {
    if (!inner.is_complemented) continue;
    const double a = rounding(inner.a * scale);
    cut.integers[inner.term] = -a;
    cut.side -= a * inner.range;
  }
  work_ += 3 * Work{size_of(cut.integers)};
}

}  // namespace farkas
