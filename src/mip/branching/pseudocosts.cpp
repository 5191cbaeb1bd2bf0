#include "mip/branching/pseudocosts.h"

#include <algorithm>

namespace farkas {
namespace {

/// Maps the product of two sides, measured against the square of their mean, into [0, 1).
double product_score(double down, double up, double mean) {
  const double floor = std::max(1e-4 * mean, 1e-9);
  const double product = std::max(down, floor) * std::max(up, floor);
  return product / (product + std::max(mean * mean, 1e-12));
}

}  // namespace

void Pseudocosts::inherit(const Pseudocosts& other, std::span<const int> origin) {
  const auto discounted = [](Side side) {
    for (Mean* mean : {&side.gain, &side.inferences, &side.infeasibility}) mean->count = std::min(mean->count, 1.0);
    side.conflicts = 0.0;
    return side;
  };
  for (int j = 0; j < size_of(origin); ++j) {
    if (origin[j] >= 0)
      history_[j] = {discounted(other.history_[origin[j]][0]), discounted(other.history_[origin[j]][1])};
  }
  all_ = discounted(other.all_);
  child_gain_ = {other.child_gain_.value, std::min(other.child_gain_.count, 1.0)};
}

void Pseudocosts::record_gain(int subject, bool up, double distance, double gain) {
  if (journal_) journal_->gains.push_back({subject, up, distance, gain});
  const double unit_gain = std::max(gain, 0.0) / std::max(distance, 1e-3);
  history_[subject][up ? 1 : 0].gain.add(unit_gain);
  all_.gain.add(unit_gain);
  child_gain_.add(std::max(gain, 0.0));
}

void Pseudocosts::record_child(int subject, bool up, int inferences, bool is_infeasible) {
  if (journal_) journal_->children.push_back({subject, up, inferences, is_infeasible});
  for (Side* side : {&history_[subject][up ? 1 : 0], &all_}) {
    side->inferences.add(inferences);
    side->infeasibility.add(is_infeasible ? 1.0 : 0.0);
  }
}

void Pseudocosts::repeat(const Journal& journal) {
  std::optional<Journal> own = std::exchange(journal_, std::nullopt);
  for (const auto& [subject, up, distance, gain] : journal.gains) record_gain(subject, up, distance, gain);
  for (const auto& [subject, up, count, has_failed] : journal.children) record_child(subject, up, count, has_failed);
  journal_ = std::move(own);
}

void Pseudocosts::record_conflict(std::span<const BoundChange> bounds) {
  for (const BoundChange bound : bounds) history_[bound.column][bound.is_upper ? 0 : 1].conflicts += conflict_weight_;
  all_.conflicts += conflict_weight_ * size_of(bounds);
  conflict_weight_ *= 1.02;
  if (conflict_weight_ < 1e50) return;
  for (std::array<Side, 2>& sides : history_) {
    for (Side& side : sides) side.conflicts /= conflict_weight_;
  }
  all_.conflicts /= conflict_weight_;
  conflict_weight_ = 1.0;
}

double Pseudocosts::reliability(int subject) const {
  return std::min(history_[subject][0].gain.count, history_[subject][1].gain.count);
}

double Pseudocosts::score(int subject, double down_gain, double up_gain) const {
  const auto& [down, up] = history_[subject];
  const double mean_conflicts = all_.conflicts / size_of(history_);
  return product_score(down_gain, up_gain, child_gain_.value) +
         1e-2 * product_score(down.conflicts, up.conflicts, mean_conflicts) +
         1e-4 * product_score(down.inferences.value, up.inferences.value, all_.inferences.value) +
         1e-4 * product_score(down.infeasibility.value, up.infeasibility.value, all_.infeasibility.value);
}

}  // namespace farkas
