#include "mip/cuts/knapsack_cover.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace farkas {

bool KnapsackCover::find(const Knapsack& knapsack, KnapsackCut& cut) {
  if (knapsack.has_free_integer) return false;
  items_.clear();
  CompensatedSum capacity(knapsack.side);
  bool is_mixed = !knapsack.continuous.empty();
  bool has_fraction = false;
  for (int k = 0; k < size_of(knapsack.integers); ++k) {
    const KnapsackTerm& term = knapsack.integers[k];
    if (term.range != 1.0) {
      is_mixed = is_mixed || term.a < 0.0;
      continue;
    }
    if (term.a < 0.0) capacity -= term.a;
    const double value = term.a < 0.0 ? 1.0 - term.value : term.value;
    if (value > kAtBound) items_.push_back({std::abs(term.a), value, k});
    has_fraction = has_fraction || term.value > kAtBound;
  }
  work_ += 2 * Work{size_of(knapsack.integers)};
  if (!has_fraction) return false;
  work_ += 35 * Work{size_of(items_)};
  const Cover cover = choose_cover(items_, capacity.value());
  if (cover.size == 0) return false;

  cut.integers.assign(knapsack.integers.size(), 0.0);
  work_ += 8 * Work{size_of(knapsack.integers)};
  if (!is_mixed) {
    lift_pure(knapsack, cover, capacity.value(), cut);
  } else if (!lift_mixed(knapsack, cover, cut)) {
    return false;
  }
  for (int k = 0; k < size_of(knapsack.integers); ++k) {
    const KnapsackTerm& term = knapsack.integers[k];
    if (term.range != 1.0) {
      cut.integers[k] = cut.continuous * std::min(term.a, 0.0);
    } else if (term.a < 0.0) {
      cut.side -= cut.integers[k];
      cut.integers[k] = -cut.integers[k];
    }
  }
  return true;
}

// The cover's weights are capped at the level at which they sum to the capacity. An item that is heavier than the h
// largest capped weights together gets the coefficient h.
void KnapsackCover::lift_pure(const Knapsack& knapsack, Cover cover, double capacity, KnapsackCut& cut) {
  weights_.clear();
  for (int k = 0; k < cover.size; ++k) weights_.push_back(items_[k].weight);
  std::sort(weights_.begin(), weights_.end(), std::greater<>());
  double level = 0.0;
  double capped = 0.0;
  for (int count = 1; count <= cover.size; ++count) {
    capped += weights_[count - 1];
    level = (capped - cover.excess) / count;
    if (count == cover.size || level >= weights_[count]) break;
  }
  double sum = 1e-6 * std::max(1.0, capacity);
  for (double& weight : weights_) weight = sum += std::min(weight, level);

  for (int k = 0; k < size_of(knapsack.integers); ++k) {
    const auto passed = std::lower_bound(weights_.begin(), weights_.end(), std::abs(knapsack.integers[k].a));
    cut.integers[k] = static_cast<double>(passed - weights_.begin());
  }
  for (int k = 0; k < cover.size; ++k) cut.integers[items_[k].source] = std::max(1.0, cut.integers[items_[k].source]);
  cut.continuous = 0.0;
  cut.side = cover.size - 1;
}

bool KnapsackCover::lift_mixed(const Knapsack& knapsack, Cover cover, KnapsackCut& cut) {
  weights_.clear();
  for (int k = 0; k < cover.size; ++k) {
    if (items_[k].weight > cover.excess) weights_.push_back(items_[k].weight);
  }
  if (weights_.empty()) return false;
  lifting_.reset(weights_, cover.excess);
  const double scale = 1.0 / cover.excess;
  for (int k = 0; k < size_of(knapsack.integers); ++k) {
    cut.integers[k] = scale * lifting_(std::abs(knapsack.integers[k].a));
  }
  cut.continuous = scale;
  cut.side = -1.0;
  for (int k = 0; k < cover.size; ++k) {
    cut.side += cut.integers[items_[k].source] = std::min(1.0, scale * items_[k].weight);
  }
  return true;
}

}  // namespace farkas
