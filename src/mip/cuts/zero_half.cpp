#include "mip/cuts/zero_half.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace farkas {
namespace {

constexpr double kLargestWeight = 0.9;
constexpr int kMostEquations = 4000;
constexpr int kMostColumns = 4000;

bool is_odd(double whole) { return std::abs(whole) < 1e15 && (static_cast<std::int64_t>(whole) & 1) != 0; }
bool has_odd_bound(const LpPoint::Variable& x) {
  return is_odd(x.value - x.lower <= x.upper - x.value ? x.lower : x.upper);
}

void add_modulo_two(BitRow to, BitRow from) {
  for (int word = 0; word < size_of(to); ++word) to[word] ^= from[word];
}

}  // namespace

void ZeroHalfSeparator::separate(Allowance& allowance) {
  collect_rows(allowance.left());
  if (equations_.empty() || size_of(columns_) > kMostColumns) return;
  fill_matrix();
  eliminate(allowance);
  violated_.clear();
  for (int k = 0; k < size_of(equations_); ++k) {
    if (!equations_[k].has_odd_side) continue;
    const double weight = weight_of(k);
    if (weight < kLargestWeight) violated_.emplace_back(weight + 1e-3 * equations_[k].length, k);
  }
  std::sort(violated_.begin(), violated_.end());
  violated_.resize(std::min(size_of(violated_), point_.round().most_cuts));
  for (const auto& [weight, k] : violated_) {
    if (allowance.is_spent()) break;
    offer(k);
  }
}

void ZeroHalfSeparator::collect_rows(Work effort) {
  equations_.clear();
  for (int i = 0; i < point_.rows(); ++i) {
    const LpPoint::Variable& activity = point_.activity(i);
    if (!activity.is_integral || activity.distance() >= kLargestWeight) continue;
    bool has_odd_side = has_odd_bound(activity);
    bool has_inner = false;
    for (const auto [j, a] : point_.row(i)) {
      if (!is_odd(a)) continue;
      has_odd_side = has_odd_side != has_odd_bound(point_[j]);
      has_inner = has_inner || point_[j].distance() > kAtBound;
    }
    point_.work += 4 * Work{point_.row(i).size()};
    // The noise varies the order of equals from round to round.
    const double slack = activity.distance() > kAtBound ? activity.distance() : 0.0;
    if (has_inner) equations_.push_back({slack, i, point_.row(i).size() + random_.below(3), has_odd_side, false});
  }
  std::sort(equations_.begin(), equations_.end(), [](const Equation& a, const Equation& b) {
    return std::tie(a.slack, a.length, a.row) < std::tie(b.slack, b.length, b.row);
  });
  point_.work += 2 * Work{point_.rows()} + 30 * Work{size_of(equations_)};
  const double affordable = std::min<double>(kMostEquations, std::sqrt(static_cast<double>(effort)));
  equations_.resize(std::min(size_of(equations_), static_cast<int>(affordable)));

  for (const int j : columns_) bit_of_[j] = -1;
  bit_of_.resize(point_.columns(), -1);
  columns_.clear();
  for (const Equation& equation : equations_) {
    for (const auto [j, a] : point_.row(equation.row)) {
      if (bit_of_[j] >= 0 || point_[j].distance() <= kAtBound || !is_odd(a)) continue;
      bit_of_[j] = 0;
      columns_.push_back(j);
    }
  }
}

void ZeroHalfSeparator::fill_matrix() {
  std::stable_sort(columns_.begin(), columns_.end(),
                   [&](int a, int b) { return point_[a].distance() > point_[b].distance(); });
  for (int bit = 0; bit < size_of(columns_); ++bit) bit_of_[columns_[bit]] = bit;
  const int count = size_of(equations_);
  parity_.reset(count, size_of(columns_));
  summands_.reset(count, count);
  for (int k = 0; k < count; ++k) {
    flip_bit(summands_[k], k);
    for (const auto [j, a] : point_.row(equations_[k].row)) {
      if (bit_of_[j] >= 0 && is_odd(a)) flip_bit(parity_[k], bit_of_[j]);
    }
    point_.work += 3 * Work{equations_[k].length} + parity_.words() + summands_.words();
  }
}

// A column is eliminated by the shortest of the tightest rows, unless that row's slack would cost more than the column.
void ZeroHalfSeparator::eliminate(Allowance& allowance) {
  const Work reserve = allowance.left() / 3;
  const int count = size_of(equations_);
  for (int bit = 0; bit < size_of(columns_) && allowance.left() > reserve && !allowance.is_spent(); ++bit) {
    int pivot = -1;
    for (int k = 0; k < count; ++k) {
      const Equation& equation = equations_[k];
      if (equation.is_pivot || !has_bit(parity_[k], bit)) continue;
      if (pivot < 0 ||
          std::tie(equation.slack, equation.length) < std::tie(equations_[pivot].slack, equations_[pivot].length)) {
        pivot = k;
      }
    }
    point_.work += 2 * Work{count};
    if (pivot < 0 || equations_[pivot].slack >= point_[columns_[bit]].distance()) continue;
    equations_[pivot].is_pivot = true;
    for (int k = 0; k < count; ++k) {
      if (k == pivot || !has_bit(parity_[k], bit)) continue;
      add_modulo_two(parity_[k], parity_[pivot]);
      add_modulo_two(summands_[k], summands_[pivot]);
      Equation& equation = equations_[k];
      equation.has_odd_side = equation.has_odd_side != equations_[pivot].has_odd_side;
      equation.slack += equations_[pivot].slack;
      equation.length = std::min(equation.length + equations_[pivot].length, point_.columns());
      point_.work += 6 + (parity_.words() + summands_.words()) / 2;
    }
  }
}

double ZeroHalfSeparator::weight_of(int equation) {
  double weight = 0.0;
  const BitRow odd = parity_[equation];
  for (int bit = next_bit(odd, 0); bit >= 0 && weight < 1.0; bit = next_bit(odd, bit + 1)) {
    weight += point_[columns_[bit]].distance();
  }
  const BitRow rows = summands_[equation];
  for (int k = next_bit(rows, 0); k >= 0 && weight < 1.0; k = next_bit(rows, k + 1)) {
    weight += point_.activity(equations_[k].row).distance();
    point_.work += 4;
  }
  point_.work += 20 + parity_.words();
  return weight;
}

// Each row is turned so that its slack is positive, and rounding then removes the slack.
void ZeroHalfSeparator::offer(int equation) {
  sum_.reset(point_.variables());
  const BitRow rows = summands_[equation];
  for (int k = next_bit(rows, 0); k >= 0; k = next_bit(rows, k + 1)) {
    const LpPoint::Variable& activity = point_.activity(equations_[k].row);
    const bool is_at_upper = activity.upper - activity.value < activity.value - activity.lower;
    point_.add_equation(equations_[k].row, is_at_upper ? 0.5 : -0.5, sum_);
  }
  pipeline_.set_base(sum_, 1.0);
  pipeline_.round_base(CutSource::zero_half);
}

}  // namespace farkas
