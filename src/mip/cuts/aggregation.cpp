#include "mip/cuts/aggregation.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace farkas {
namespace {

constexpr int kLongestPath = 8;
constexpr int kMostRowsTried = 20;
constexpr double kLargestMultiplier = 1e4;

}  // namespace

void AggregationSeparator::separate_rows(Allowance& allowance) {
  const int rows = point_.round().is_root ? point_.rows() : point_.problem.rows();
  for (int visited = 0; visited < rows && !allowance.is_spent(); ++visited) {
    const int i = next_row_ = (next_row_ + 1) % rows;
    const LpPoint::Variable& activity = point_.activity(i);
    // No cut comes from a row whose slack outweighs what its columns are away from their bounds.
    double reach = 0.0;
    bool is_unit = activity.is_integral;
    for (const auto [j, a] : point_.row(i)) {
      reach += std::abs(a) * point_[j].distance();
      is_unit = is_unit && std::abs(a) == 1.0 && point_[j].is_binary();
    }
    point_.work += 3 + 2 * Work{point_.row(i).size()};
    if (is_unit || reach <= kAtBound || activity.distance() >= 2.0 * reach) continue;
    sum_.reset(point_.variables());
    point_.add_equation(i, 1.0, sum_);
    pipeline_.set_base(sum_, 0.0);
    const unsigned families = point_.round().families;
    if (activity.upper - activity.value <= activity.distance() + kAtBound) {
      pipeline_.search_base(1.0, families, CutSource::mir);
    }
    if (activity.value - activity.lower <= activity.distance() + kAtBound) {
      pipeline_.search_base(-1.0, families, CutSource::mir);
    }
  }
}

void AggregationSeparator::separate_paths(Allowance& allowance) {
  index_tight_rows();
  tried_.assign(4 * inner_by_rows_.index.size() + 1, 0);
  const int rows = point_.round().is_root ? point_.rows() : point_.problem.rows();
  for (int visited = 0; visited < rows && !allowance.is_spent(); ++visited) {
    next_path_ = (next_path_ + 1) % rows;
    if (!slice(inner_by_rows_, next_path_).empty()) follow_path(next_path_);
  }
}

void AggregationSeparator::index_tight_rows() {
  distance_.assign(point_.columns(), 0.0);
  bool has_inner = false;
  for (int j = 0; j < point_.columns(); ++j) {
    const LpPoint::Variable& x = point_[j];
    if (x.is_binary() || x.distance() <= kAtBound) continue;
    const LpPoint::Nearest& nearest = point_.nearest(j);
    const double distance = std::min({x.distance(), nearest.lower.distance, nearest.upper.distance, 1e9});
    if (distance > kAtBound && point_.problem.is_integer[j] == 0) distance_[j] = distance;
    has_inner = has_inner || distance_[j] > 0.0;
  }
  clear(inner_by_rows_, point_.columns());
  for (int i = 0; i < point_.rows(); ++i) {
    if (has_inner && point_.activity(i).distance() <= kAtBound) {
      for (const auto [j, a] : point_.row(i)) {
        if (distance_[j] > 0.0) push_entry(inner_by_rows_, j, a);
      }
      point_.work += point_.row(i).size();
    }
    close_vector(inner_by_rows_);
  }
  transpose_into(inner_by_rows_, inner_by_columns_);
  point_.work += 4 * Work{point_.variables()} + 4 * Work{inner_by_rows_.nonzeros()};
}

void AggregationSeparator::follow_path(int first_row) {
  sum_.reset(point_.variables());
  point_.add_equation(first_row, 1.0, sum_);
  path_.assign(1, first_row);
  std::uint64_t hash = Random::mix(first_row + 1);
  while (size_of(path_) < kLongestPath) {
    const Step step = next_step();
    if (step.row < 0) return;
    path_.push_back(step.row);
    point_.add_equation(step.row, step.multiplier, sum_);
    hash += Random::mix(step.row + 1);
    if (std::exchange(tried_[hash % tried_.size()], hash) == hash) continue;
    pipeline_.set_base(sum_, 1.0);
    const bool found = pipeline_.search_base(1.0, point_.round().families, CutSource::mir);
    if (pipeline_.search_base(-1.0, point_.round().families, CutSource::mir) || found) return;
  }
}

// Eliminates the column that is furthest from its bounds, by the row that brings in the fewest others like it.
// A cut is taken only where no row of the problem will do.
AggregationSeparator::Step AggregationSeparator::next_step() {
  Step best;
  double best_distance = 0.0;
  point_.work += 2 * Work{sum_.size()};
  for (const int j : sum_.indices()) {
    if (j >= point_.columns() || distance_[j] == 0.0 || std::abs(sum_[j]) < 1e-9) continue;
    const double distance = distance_[j] * std::abs(sum_[j]) * (1.0 + random_.uniform());
    if (distance <= best_distance) continue;
    const SparseView rows = slice(inner_by_columns_, j);
    double least_cost = kInfinity;
    const int first = rows.size() > kMostRowsTried ? random_.below(rows.size() - kMostRowsTried + 1) : 0;
    for (int k = first; k < std::min(rows.size(), first + kMostRowsTried); ++k) {
      const auto [i, a] = rows[k];
      const double multiplier = -sum_[j] / a;
      point_.work += 8;
      if (std::abs(multiplier) > kLargestMultiplier || std::abs(multiplier) * kLargestMultiplier < 1.0) continue;
      if (std::find(path_.begin(), path_.end(), i) != path_.end()) continue;
      const double cost = (slice(inner_by_rows_, i).size() + 0.01 * point_.row(i).size()) * (1.0 + random_.uniform()) +
                          (i < point_.problem.rows() ? 0.0 : 1e3);
      if (cost >= least_cost) continue;
      least_cost = cost;
      best = {i, multiplier};
      best_distance = distance;
    }
  }
  return best;
}

}  // namespace farkas
