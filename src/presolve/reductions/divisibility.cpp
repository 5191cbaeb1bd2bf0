// Reasoning with greatest common divisors (Achterberg et al., 2020):
//  - A row over integers takes only multiples of the divisor of its entries, so its sides round inward.
//  - In such an equation, a column lies in one residue class of the divisor of the other entries.
//  - Terms too small to carry the rest of an inequality to its next multiple can be dropped.
#include <algorithm>
#include <numeric>
#include <vector>

#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

constexpr double kLargestMultiple = 1e9;
constexpr double kLargestDenominator = 1e4;
constexpr std::int64_t kLargestModulus = 1000;
/// A row is scaled up to integers only while they stay this small.
constexpr double kSmallMultiple = 1e3;

/// The least `d` for which `d * value` is an integer, from the continued fraction; 0 if there is no small one.
double denominator_of(double value) {
  double previous = 0.0;
  double current = 1.0;
  for (double rest = value - std::floor(value); !is_integral(current * value); rest -= std::floor(rest)) {
    rest = 1.0 / rest;
    previous = std::exchange(current, std::floor(rest) * current + previous);
    if (current > kLargestDenominator) return 0.0;
  }
  return current;
}

/// The values that a row over integers can take.
struct Lattice {
  double unit = 0.0;  ///< The greatest number of which all entries are moderate multiples, or 0.
  double largest_multiple = 0.0;
};

Lattice lattice_of(const Problem& problem, Row row) {
  std::int64_t divisor = 0;
  double smallest = kInfinity;
  double largest = 0.0;
  bool all_integral = true;
  for (const Cell<Col>& cell : problem.cells(row)) {
    const double magnitude = std::abs(cell.value);
    if (!problem.is_integer(cell.index) || magnitude > kLargestMultiple) return {};
    smallest = std::min(smallest, magnitude);
    largest = std::max(largest, magnitude);
    all_integral = all_integral && static_cast<double>(static_cast<std::int64_t>(magnitude)) == magnitude;
    if (all_integral && divisor != 1) divisor = std::gcd(divisor, static_cast<std::int64_t>(magnitude));
  }
  if (all_integral) return {static_cast<double>(divisor), largest / static_cast<double>(divisor)};
  double parts = 1.0;
  for (const Cell<Col>& cell : problem.cells(row)) {
    parts *= denominator_of(std::abs(cell.value) * parts / smallest);
    if (parts == 0.0 || parts > kLargestDenominator) return {};
  }
  const double largest_multiple = largest * parts / smallest;
  return largest_multiple <= kSmallMultiple * kSmallMultiple ? Lattice{smallest / parts, largest_multiple} : Lattice{};
}

/// `x` with `a x = 1` modulo `modulus`, for a small modulus that is prime to `a`.
std::int64_t inverse_modulo(std::int64_t a, std::int64_t modulus) {
  std::int64_t x = 1;
  while (x < modulus && (a % modulus * x - 1) % modulus != 0) ++x;
  return x;
}

class Divisibility {
 public:
  explicit Divisibility(Problem& problem) : problem_(problem) {}

  void reduce(Row row) {
    problem_.charge(problem_.size(row));
    problem_.look_ahead(row);
    if (one_sided_sign(problem_, row) != 0.0) drop_small_terms(row);
    Lattice lattice = lattice_of(problem_, row);
    if (lattice.unit < 1e2 * problem_.policy().feasibility) return;
    if (lattice.unit > 1.0 || (lattice.unit < 1.0 && lattice.largest_multiple <= kSmallMultiple)) {
      if (!round_sides(row, lattice.unit)) return;
      problem_.scale_row(row, 1.0 / std::exchange(lattice.unit, 1.0));
    }
    if (!round_sides(row, lattice.unit)) return;
    if (problem_.is_equation(row) && problem_.policy().eliminations && lattice.largest_multiple > 1.5) {
      restrict_to_residue(row, lattice.unit);
    }
  }

 private:
  /// Returns whether the sides are now multiples of `unit`.
  bool round_sides(Row row, double unit) {
    const Interval old = problem_.sides(row);
    for (const double side : {old.lower, old.upper}) {
      if (is_finite(side) && std::abs(side) > kLargestMultiple * std::min(unit, 1.0)) return false;
    }
    const auto round_down = [&](double side) { return unit * std::floor((side + problem_.tolerance_at(side)) / unit); };
    const Interval rounded{is_finite(old.lower) ? -round_down(-old.lower) : old.lower,
                           is_finite(old.upper) ? round_down(old.upper) : old.upper};
    if (rounded.lower > rounded.upper) {
      problem_.declare_infeasible("no multiple of the divisor of its entries lies between its sides", row);
      return false;
    }
    if (rounded.lower != old.lower || rounded.upper != old.upper) problem_.set_sides(row, rounded);
    return true;
  }

  void restrict_to_residue(Row row, double unit) {
    const RowCells cells = problem_.cells(row);
    const auto multiple = [&](int k) { return static_cast<std::int64_t>(std::rint(cells[k].value / unit)); };
    divisors_.assign(cells.size() + 1, 0);
    for (int k = size_of(cells) - 1; k >= 0; --k) divisors_[k] = std::gcd(divisors_[k + 1], multiple(k));
    std::int64_t before = 0;
    for (int k = 0; k < size_of(cells) && before != 1; before = std::gcd(before, multiple(k++))) {
      const std::int64_t modulus = std::gcd(before, divisors_[k + 1]);
      if (modulus <= 1 || modulus > kLargestModulus || !can_rescale(cells[k].index)) continue;
      const auto side = static_cast<std::int64_t>(std::rint(problem_.sides(row).lower / unit));
      const std::int64_t residue = (side % modulus + modulus) * inverse_modulo(multiple(k), modulus) % modulus;
      problem_.change_variable(cells[k].index, static_cast<double>(modulus), static_cast<double>(residue));
      return;
    }
  }

  [[nodiscard]] bool can_rescale(Col column) const {
    const ColumnCells cells = problem_.cells(column);
    const auto is_small = [](const Cell<Row>& cell) { return std::abs(cell.value) <= kSmallMultiple; };
    return problem_.is_plain(column) && std::all_of(cells.begin(), cells.end(), is_small);
  }

  /// The magnitude of an integral entry of an integer column, else 0.
  [[nodiscard]] double step_of(const Cell<Col>& cell) const {
    const double magnitude = std::abs(cell.value);
    if (!problem_.is_integer(cell.index) || magnitude > kLargestMultiple) return 0.0;
    return static_cast<double>(static_cast<std::int64_t>(magnitude)) == magnitude ? magnitude : 0.0;
  }

  void drop_small_terms(Row row) {
    double largest_step = 0.0;
    double least_swing = kInfinity;
    for (const Cell<Col>& cell : problem_.cells(row)) {
      largest_step = std::max(largest_step, step_of(cell));
      least_swing = std::min(least_swing, std::abs(cell.value) * problem_.bounds(cell.index).width());
    }
    if (least_swing >= largest_step) return;

    terms_.assign(problem_.cells(row).begin(), problem_.cells(row).end());
    problem_.charge(8 * Work{size_of(terms_)});
    std::sort(terms_.begin(), terms_.end(), [&](const Cell<Col>& a, const Cell<Col>& b) {
      return std::pair<double, int>(step_of(a), a.index) > std::pair<double, int>(step_of(b), b.index);
    });
    const double sign = one_sided_sign(problem_, row);
    tails_.assign(terms_.size() + 1, {0.0, 0.0});
    for (int k = size_of(terms_) - 1; k >= 0; --k) {
      const Interval term = problem_.bounds(terms_[k].index).times(sign * terms_[k].value);
      tails_[k] = {tails_[k + 1].lower + term.lower, tails_[k + 1].upper + term.upper};
    }
    const double side = sign * problem_.sides(row).end(sign);
    std::int64_t divisor = 0;
    for (int kept = 1; kept < size_of(terms_) && step_of(terms_[kept - 1]) > 0.0; ++kept) {
      divisor = std::gcd(divisor, static_cast<std::int64_t>(step_of(terms_[kept - 1])));
      const auto step = static_cast<double>(divisor);
      const Interval tail = tails_[kept];
      if (tail.width() >= step || std::abs(tail.lower) + std::abs(side) > kLargeValue) continue;
      const double new_side = step * std::floor((side - tail.lower + problem_.policy().feasibility) / step);
      if (new_side + tail.upper > side + kEpsilon) continue;
      for (int k = kept; k < size_of(terms_); ++k) problem_.set_coefficient(row, terms_[k].index, 0.0);
      problem_.set_sides(row, Interval{-kInfinity, new_side}.times(sign));
      return;
    }
  }

  Problem& problem_;
  std::vector<std::int64_t> divisors_;  ///< Of each tail of the row.
  std::vector<Cell<Col>> terms_;
  std::vector<Interval> tails_;  ///< The range of each tail of `terms_`.
};

}  // namespace

void reduce_by_divisibility(Problem& problem) {
  if (!problem.policy().integer_reductions) return;
  Divisibility divisibility(problem);
  for (Row row{0}; row < problem.rows() && !problem.must_stop(); ++row) {
    if (problem.size(row) > 1) divisibility.reduce(row);
  }
}

}  // namespace farkas::presolving
