#include "simplex/candidates.h"

#include <algorithm>
#include <cmath>

#include "base/index.h"

namespace farkas {
namespace {

constexpr int kFewItems = 300;

}  // namespace

void Candidates::reset(int items) {
  drop_list();
  violation_.resize(items);
  is_listed_.resize(items, 0);
  list_length_ = 20 + static_cast<int>(0.5 * std::sqrt(items));
}

void Candidates::drop_list() {
  for (const int item : list_) is_listed_[item] = 0;
  list_.clear();
  has_list_ = false;
}

bool Candidates::keep_watching(int changes) {
  if (5 * changes > size_of(violation_)) {
    sparse_streak_ = 0;
    drop_list();
  }
  return has_list_;
}

int Candidates::best(std::span<const double> weights, Work& work) {
  const int items = size_of(violation_);
  if (has_list_) {
    work += 3 * size_of(list_);
    if (size_of(list_) > 3 * list_length_) shorten_list(weights);
    const int item = search_list(weights);
    if (item != kNone || threshold_ == 0.0) return item;
  }
  work += items;
  if (items < kFewItems || ++sparse_streak_ < 4) return search_all(weights);
  list_all();
  if (size_of(list_) > list_length_) shorten_list(weights);
  return search_list(weights);
}

int Candidates::search_all(std::span<const double> weights) const {
  int best = kNone;
  double best_merit = 0.0;
  for (int item = 0, end = size_of(violation_); item < end; ++item) {
    if (violation_[item] > best_merit * weights[item]) [[unlikely]] {
      best_merit = violation_[item] / weights[item];
      best = item;
    }
  }
  return best;
}

int Candidates::search_list(std::span<const double> weights) {
  int best = kNone;
  double best_merit = threshold_ * (1.0 - 1e-12);  // Listed items may tie with the threshold.
  int kept = 0;
  for (const int item : list_) {
    const bool is_violated = violation_[item] > 0.0;
    list_[kept] = item;
    kept += static_cast<int>(is_violated);
    is_listed_[item] = static_cast<std::uint8_t>(is_violated);
    if (violation_[item] > best_merit * weights[item]) [[unlikely]] {
      best_merit = violation_[item] / weights[item];
      best = item;
    }
  }
  list_.resize(kept);
  return best;
}

void Candidates::list_all() {
  drop_list();
  list_.resize(violation_.size() + 1);
  int count = 0;
  for (int item = 0, end = size_of(violation_); item < end; ++item) {
    list_[count] = item;
    count += static_cast<int>(violation_[item] > 0.0);
  }
  list_.resize(count);
  threshold_ = 0.0;
  has_list_ = true;
}

void Candidates::shorten_list(std::span<const double> weights) {
  ranked_.clear();
  for (const int item : list_) {
    ranked_.push_back({violation_[item] / weights[item], item});
    is_listed_[item] = 0;
  }
  const auto last = ranked_.begin() + list_length_;
  std::nth_element(ranked_.begin(), last, ranked_.end(), [](Ranked a, Ranked b) { return a.merit > b.merit; });
  threshold_ = std::max(threshold_, last->merit);
  list_.resize(list_length_);
  for (int k = 0; k < list_length_; ++k) {
    list_[k] = ranked_[k].item;
    is_listed_[list_[k]] = 1;
  }
}

}  // namespace farkas
