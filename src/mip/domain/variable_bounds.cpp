#include "mip/domain/variable_bounds.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace farkas {
namespace {

/// Larger terms are taken for infinite, since sums with them lose the digits that matter.
constexpr double kLargestTerm = 1e8;
constexpr int kPairsPerEntry = 4;

class Collector {
 public:
  struct Found {
    int list;
    VariableBound bound;
  };

  Collector(const MipProblem& problem, std::span<const double> lower, std::span<const double> upper)
      : problem_(problem), lower_(lower), upper_(upper) {}

  [[nodiscard]] bool is_binary(int j) const {
    return problem_.is_integral[j] != 0 && lower_[j] == 0.0 && upper_[j] == 1.0;
  }

  /// Keeps a bound that beats the column's own for some value of the binary.
  void add(int j, bool is_upper, VariableBound bound) {
    if (is_binary(j) || lower_[j] == upper_[j]) return;
    if (problem_.is_integral[j] != 0) {
      for (double* end : {&bound.at_zero, &bound.at_one}) {
        *end = is_upper ? std::floor(*end + 1e-5) : std::ceil(*end - 1e-5);
      }
    }
    const double gain = is_upper ? upper_[j] - std::min(bound.at_zero, bound.at_one)
                                 : std::max(bound.at_zero, bound.at_one) - lower_[j];
    if (gain > 1e-6) found.push_back({2 * j + static_cast<int>(is_upper), bound});
  }

  /// For the row `sign * row'x <= side`.
  void add_row(SparseView row, double sign, double side) {
    double room = side;
    int unbounded = -1;
    binaries_.clear();
    others_.clear();
    for (const auto [j, entry] : row) {
      const double a = sign * entry;
      if (std::abs(least(j, a)) <= kLargestTerm) {
        room -= least(j, a);
      } else if (unbounded >= 0 || is_binary(j)) {
        return;
      } else {
        unbounded = j;
      }
      (is_binary(j) ? binaries_ : others_).push_back({j, a});
    }
    if (unbounded >= 0) std::erase_if(others_, [&](Entry other) { return other.index != unbounded; });
    // Bounds from a row with many binaries are weak unless a single one decides the matter.
    int pairs_left = kPairsPerEntry * row.size();
    for (const auto [y, c] : binaries_) {
      if (size_of(binaries_) > 2 && unbounded < 0 && std::abs(c) < 0.5 * room) continue;
      if (size_of(binaries_) > 2 && unbounded >= 0) break;
      for (const auto [j, a] : others_) {
        const double rest = room + least(y, c) + (j == unbounded ? 0.0 : least(j, a));
        add(j, a > 0.0, {y, rest / a, (rest - c) / a});
      }
      pairs_left -= size_of(others_);
      if (pairs_left <= 0) break;
    }
  }

  std::vector<Found> found;

 private:
  [[nodiscard]] double least(int j, double a) const { return a * (a > 0.0 ? lower_[j] : upper_[j]); }

  const MipProblem& problem_;
  std::span<const double> lower_;
  std::span<const double> upper_;
  std::vector<Entry> binaries_;
  std::vector<Entry> others_;
};

}  // namespace

Work VariableBounds::rebuild(const MipProblem& problem, const Implications& implications, std::span<const double> lower,
                             std::span<const double> upper) {
  Collector collector(problem, lower, upper);
  for (int i = 0; i < problem.rows(); ++i) {
    if (problem.row_upper[i] < kLargestTerm) collector.add_row(problem.row(i), 1.0, problem.row_upper[i]);
    if (problem.row_lower[i] > -kLargestTerm) collector.add_row(problem.row(i), -1.0, -problem.row_lower[i]);
  }
  for (int y = 0; y < problem.columns(); ++y) {
    if (!collector.is_binary(y)) continue;
    for (const bool value : {false, true}) {
      for (const BoundChange effect : implications.of(Literal::of(y, value))) {
        const double none = effect.is_upper ? kInfinity : -kInfinity;
        collector.add(effect.column, effect.is_upper, {y, value ? none : effect.value, value ? effect.value : none});
      }
    }
  }

  std::vector<Collector::Found>& found = collector.found;
  std::sort(found.begin(), found.end(), [](const auto& a, const auto& b) {
    return std::tie(a.list, a.bound.binary) < std::tie(b.list, b.bound.binary);
  });
  start_.assign(2 * static_cast<std::size_t>(problem.columns()) + 1, 0);
  bounds_.clear();
  for (const auto& [list, bound] : found) {
    if (start_[list + 1] == 0 || bounds_.back().binary != bound.binary) {
      bounds_.push_back(bound);
      ++start_[list + 1];
      continue;
    }
    VariableBound& kept = bounds_.back();
    const bool is_upper = list % 2 == 1;
    kept.at_zero = is_upper ? std::min(kept.at_zero, bound.at_zero) : std::max(kept.at_zero, bound.at_zero);
    kept.at_one = is_upper ? std::min(kept.at_one, bound.at_one) : std::max(kept.at_one, bound.at_one);
  }
  std::partial_sum(start_.begin(), start_.end(), start_.begin());
  return 4 * Work{problem.by_rows.nonzeros()} + 4 * Work{problem.columns()} + 40 * Work{size_of(found)};
}

}  // namespace farkas
