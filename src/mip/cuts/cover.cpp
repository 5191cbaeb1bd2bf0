#include "mip/cuts/cover.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <tuple>

#include "base/index.h"

namespace farkas {

Cover choose_cover(std::vector<CoverItem>& items, double capacity) {
  if (capacity < 0.0) return {};
  const double needed = capacity + 1e-5 * std::max(1.0, capacity);
  double total = 0.0;
  for (const CoverItem& item : items) total += item.weight;
  if (total <= needed) return {};

  std::sort(items.begin(), items.end(), [](const CoverItem& a, const CoverItem& b) {
    return std::tie(a.value, a.weight, a.source) > std::tie(b.value, b.weight, b.source);
  });
  int size = 0;
  double weight = 0.0;
  while (size < size_of(items) && weight <= needed) weight += items[size++].weight;
  for (int k = size - 2; k >= 0 && items[k].value < 1.0 - 1e-6; --k) {
    if (weight - items[k].weight <= needed) continue;
    weight -= items[k].weight;
    std::swap(items[k], items[--size]);
  }
  return {size, weight - capacity};
}

void CoverLifting::reset(std::vector<double>& weights, double excess) {
  std::sort(weights.begin(), weights.end(), std::greater<>());
  sums_.resize(weights.size());
  std::partial_sum(weights.begin(), weights.end(), sums_.begin());
  excess_ = excess;
}

CoverLifting::Piece CoverLifting::piece_at(double weight) const {
  const auto passed = static_cast<int>(std::lower_bound(sums_.begin(), sums_.end() - 1, weight) - sums_.begin());
  if (weight <= sums_[passed] - excess_) return {false, passed * excess_};
  return {true, (passed + 1) * excess_ - sums_[passed]};
}

}  // namespace farkas
