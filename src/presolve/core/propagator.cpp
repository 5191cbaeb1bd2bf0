#include "presolve/core/propagator.h"

#include <algorithm>
#include <limits>
#include <numeric>

#include "base/huge_pages.h"

namespace farkas::presolving {
namespace {

/// Bounds beyond this are ignored, and none is derived: slacks are plain sums.
constexpr double kLargestBound = 1e8;
/// A bound of a continuous or a wide integer column moves only by at least this share of its range.
constexpr double kLeastStep = 0.05;
constexpr double kNarrowRange = 1e3;
constexpr double kLeastContinuousStep = 1e-3;
constexpr double kLeastCoefficient = 1e-4;

}  // namespace

Propagator::Propagator(const Problem& problem) : problem_(problem), tolerance_(problem.policy().feasibility) {
  reserve_in_huge_pages(bounds_, problem.columns());
  for (Col column{0}; column < problem.columns(); ++column) {
    const Interval given = problem.bounds(column);
    bounds_.push_back({std::abs(given.lower) > kLargestBound ? -kInfinity : given.lower,
                       std::abs(given.upper) > kLargestBound ? kInfinity : given.upper});
  }
  reserve_in_huge_pages(settled_bounds_, bounds_.size());
  settled_bounds_ = bounds_;
  reserve_in_huge_pages(terms_, 2 * static_cast<std::size_t>(problem.nonzeros()));
  for (Row row{0}; row < problem.rows(); ++row) {
    for (const double sign : {-1.0, 1.0}) {
      if (problem.size(row) > 0 && problem.locks(row, sign)) add_inequality(row, sign);
    }
  }
  index_watches();
  problem.charge(4 * Work{size_of(terms_)});
}

void Propagator::add_inequality(Row row, double sign) {
  Inequality inequality;
  inequality.first = size_of(terms_);
  CompensatedSum slack(sign * problem_.sides(row).end(sign));
  double magnitude = std::abs(slack.value());
  problem_.look_ahead(row, bounds_);
  for (const Cell<Col>& cell : problem_.cells(row)) {
    const double value = sign * cell.value;
    const Interval term = bounds_[cell.index].times(value);
    if (is_finite(term.lower)) {
      slack -= term.lower;
      magnitude += std::abs(term.lower);
    } else {
      ++inequality.unbounded_terms;
    }
    // Rounding to float must not understate a swing, nor should it overstate an exact one.
    auto swing = term.width() > 1e30 ? std::numeric_limits<float>::infinity() : static_cast<float>(term.width());
    if (swing < term.width()) swing *= 1.000001F;
    terms_.push_back({cell.index, swing, value});
  }
  const auto by_swing = [](const Term& a, const Term& b) { return a.swing > b.swing; };
  const auto first = terms_.begin() + inequality.first;
  if (!std::is_sorted(first, terms_.end(), by_swing)) std::sort(first, terms_.end(), by_swing);
  inequality.last = size_of(terms_);
  inequality.largest_swing = first->swing;
  inequality.slack = slack.value() + (magnitude > kLargestBound ? 1e-14 * magnitude : 0.0);
  push_in_huge_pages(inequalities_, inequality);
}

void Propagator::index_watches() {
  assign_in_huge_pages(watch_start_, 2 * bounds_.size() + 1, 0);
  for (const Term& term : terms_) ++watch_start_[list_of(term.column, term.value)];
  std::partial_sum(watch_start_.begin(), watch_start_.end(), watch_start_.begin());
  assign_in_huge_pages(watches_, terms_.size());
  constexpr int kLead = 16;
  const auto start_of = [&](int k) -> int& { return watch_start_[list_of(terms_[k].column, terms_[k].value)]; };
  for (int index = size_of(inequalities_) - 1; index >= 0; --index) {
    for (int k = inequalities_[index].last - 1; k >= inequalities_[index].first; --k) {
      if (k >= 2 * kLead) {
        prefetch(&start_of(k - 2 * kLead));
        prefetch(&watches_[start_of(k - kLead) - 1]);
      }
      watches_[--start_of(k)] = {index, std::abs(terms_[k].value)};
    }
  }
}

bool Propagator::narrow(Col column, Interval range) {
  const Interval old = bounds_[column];
  if (range.lower > old.upper + tolerance_ || range.upper < old.lower - tolerance_) return false;
  bool feasible = range.lower <= old.lower || push_bound(column, 1.0, old.clamp(range.lower));
  feasible = feasible && (range.upper >= old.upper || push_bound(column, -1.0, old.clamp(range.upper)));

  const Work limit = problem_.work() + 1000 + 4 * Work{size_of(terms_)};
  for (std::size_t head = 0; head < queue_.size(); ++head) {
    Inequality& inequality = inequalities_[queue_[head]];
    if (feasible && problem_.work() < limit) feasible = scan(inequality);
    inequality.is_queued = false;
  }
  queue_.clear();
  return feasible;
}

bool Propagator::push_bound(Col column, double direction, double value) {
  Interval& range = bounds_[column];
  const Interval settled = settled_bounds_[column];
  if (range.lower == settled.lower && range.upper == settled.upper) changed_.push_back(column);
  const double old = std::exchange(direction > 0.0 ? range.lower : range.upper, value);
  const bool was_unbounded = !is_finite(old);
  const double step = direction * (was_unbounded ? value : value - old);

  const std::span<const Watch> watches = watches_of(column, direction);
  problem_.charge(2 + size_of(watches));
  for (const Watch& watch : watches) {
    Inequality& inequality = inequalities_[watch.inequality];
    if (!std::exchange(inequality.is_saved, true)) {
      saved_.push_back({watch.inequality, inequality.unbounded_terms, inequality.slack});
    }
    inequality.slack -= watch.weight * step;
    inequality.unbounded_terms -= static_cast<int>(was_unbounded);
    if (inequality.unbounded_terms > 1 || inequality.slack >= inequality.largest_swing) continue;
    if (inequality.unbounded_terms == 0 && inequality.slack < -tolerance_ * std::max(1.0, watch.weight)) return false;
    if (!std::exchange(inequality.is_queued, true)) queue_.push_back(watch.inequality);
  }
  return true;
}

/// The bounds that a scan moves do not enter this inequality's own slack.
bool Propagator::scan(const Inequality& inequality) {
  const double slack = inequality.slack;
  const Term* term = &terms_[inequality.first];
  const Term* const first = term;
  const Term* const last = first + (inequality.last - inequality.first);
  if (inequality.unbounded_terms > 0) {
    while (is_finite(bounds_[term->column].end(-term->value))) ++term;
    problem_.charge(1 + (term - first));
    return limit(*term, slack);
  }
  for (; term != last && term->swing > slack; ++term) {
    if (!bounds_[term->column].is_point() && !limit(*term, slack)) return false;
  }
  problem_.charge(1 + (term - first));
  return true;
}

bool Propagator::limit(const Term& term, double slack) {
  const double direction = sign_of(term.value);
  const double weight = std::abs(term.value);
  const Interval range = bounds_[term.column].times(direction);
  const bool is_anchored = is_finite(range.lower);
  const double room = is_anchored ? std::max(slack, 0.0) : slack;
  double value = is_anchored ? range.lower : 0.0;
  double least_step = is_finite(range.width()) ? kLeastStep * range.width() : 0.0;
  if (problem_.is_integer(term.column)) {
    value += room + tolerance_ < weight && is_anchored ? 0.0 : std::floor((room + tolerance_) / weight + kEpsilon);
    if (range.width() < kNarrowRange) least_step = 0.0;
  } else {
    if (weight < kLeastCoefficient) return true;
    value += room / weight;
    least_step = std::max(least_step, kLeastContinuousStep);
  }
  if (range.upper - value <= least_step || std::abs(value) > kLargestBound) return true;
  return push_bound(term.column, -direction, direction * value);
}

void Propagator::undo() {
  for (const Col column : changed_) bounds_[column] = settled_bounds_[column];
  for (const Saved& saved : saved_) {
    Inequality& inequality = inequalities_[saved.inequality];
    inequality.slack = saved.slack;
    inequality.unbounded_terms = saved.unbounded_terms;
    inequality.is_saved = false;
  }
  changed_.clear();
  saved_.clear();
}

void Propagator::commit() {
  for (const Col column : changed_) settled_bounds_[column] = bounds_[column];
  for (const Saved& saved : saved_) inequalities_[saved.inequality].is_saved = false;
  changed_.clear();
  saved_.clear();
}

}  // namespace farkas::presolving
