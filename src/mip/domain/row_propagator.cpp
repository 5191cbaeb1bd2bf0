// Storing rows and following their activities. Deductions and their explanations are in row_deductions.cpp.
#include "mip/domain/row_propagator.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "mip/domain/contribution.h"

namespace farkas {

RowPropagator::RowPropagator(const MipProblem& problem, const Trail& trail) : problem_(&problem) {
  std::vector<int> room(2 * static_cast<std::size_t>(problem.columns()));
  for (int j = 0; j < problem.columns(); ++j) {
    room[2 * j] = problem.up_locks[j];
    room[2 * j + 1] = problem.down_locks[j];
  }
  watchers_.lay_out(room, 1);
  const Model& model = problem.model;
  const auto add_sides = [&](int i, double lower, double upper, std::optional<Literal> guard) {
    if (upper < kInfinity) add(trail, problem.row(i), 1.0, upper, guard);
    if (lower > -kInfinity) add(trail, problem.row(i), -1.0, -lower, guard);
  };
  for (int i = 0; i < problem.rows(); ++i) add_sides(i, problem.row_lower[i], problem.row_upper[i], {});
  for (const Indicator& on : model.indicators) {
    add_sides(on.row, model.row_lower[on.row], model.row_upper[on.row], Literal::of(on.column, on.active_value));
  }
  SparseVector objective;
  for (int j = 0; j < problem.columns(); ++j) {
    if (model.cost[j] != 0.0) objective.add(j, model.cost[j]);
  }
  objective_row_ = size_of(rows_);
  add(trail, objective.view(), 1.0, kInfinity);
  permanent_rows_ = size_of(rows_);
  permanent_terms_ = size_of(terms_);
}

void RowPropagator::add(const Trail& trail, SparseView row, double sign, double upper, std::optional<Literal> guard) {
  const int start = size_of(terms_);
  for (const auto [j, a] : row) {
    const double span = std::abs(a) * (trail.root_bound(j, true) - trail.root_bound(j, false));
    terms_.push_back({j, span < 1e30 ? static_cast<float>(span) : HUGE_VALF, sign * a});
  }
  const auto is_wider = [](const Term& a, const Term& b) { return a.span > b.span; };
  if (!std::is_sorted(terms_.begin() + start, terms_.end(), is_wider)) {
    std::sort(terms_.begin() + start, terms_.end(), is_wider);
  }
  rows_.push_back({start, size_of(terms_), upper, guard, work_});
  activities_.emplace_back();
  watch(trail, size_of(rows_) - 1);
}

void RowPropagator::watch(const Trail& trail, int row) {
  for (const Term& term : terms(row)) {
    watchers_.push(2 * term.column + static_cast<int>(term.coefficient < 0.0), row, term.coefficient);
  }
  if (const std::optional<Literal> guard = rows_[row].guard) {
    watchers_.push(2 * guard->column() + static_cast<int>(!guard->value()), row, 0.0);
  }
  activities_[row].widest_span = terms(row).empty() ? 0.0F : terms(row).front().span;
  sum_afresh(trail, row);
  enqueue(row);
  work_ += 20 + 15 * size_of(terms(row));
}

void RowPropagator::limit_objective(const Trail& trail, double limit) {
  if (limit >= rows_[objective_row_].upper) return;
  catch_up(trail);
  rows_[objective_row_].upper = limit;
  sum_afresh(trail, objective_row_);
  enqueue(objective_row_);
  recent_.push_back(objective_row_);
}

void RowPropagator::learn(const Trail& trail, SparseView row, double upper) {
  catch_up(trail);
  recent_.push_back(size_of(rows_));
  add(trail, row, 1.0, upper);
}

void RowPropagator::reduce(const Trail& trail, int entries) {
  catch_up(trail);
  std::vector<RowData> learned(rows_.begin() + permanent_rows_, rows_.end());
  const std::vector<Term> old_terms(terms_.begin() + permanent_terms_, terms_.end());
  std::stable_sort(learned.begin(), learned.end(),
                   [](const RowData& a, const RowData& b) { return a.last_useful > b.last_useful; });
  for (const Term& term : old_terms) {
    const int list = 2 * term.column + static_cast<int>(term.coefficient < 0.0);
    while (watchers_.size(list) > 0 && is_learned(watchers_.indices(list)[watchers_.size(list) - 1])) {
      --watchers_.extent[list].size;
    }
  }
  queue_.erase(queue_.begin(), queue_.begin() + queue_head_);
  queue_head_ = 0;
  std::erase_if(queue_, [&](int row) { return is_learned(row); });
  recent_.clear();
  rows_.resize(permanent_rows_);
  activities_.resize(permanent_rows_);
  terms_.resize(permanent_terms_);
  for (RowData row : learned) {
    if (learned_entries() + row.end - row.start > entries) break;
    const auto first = old_terms.begin() + (row.start - permanent_terms_);
    const int start = size_of(terms_);
    terms_.insert(terms_.end(), first, first + (row.end - row.start));
    row.start = start;
    row.end = size_of(terms_);
    rows_.push_back(row);
    activities_.emplace_back();
    watch(trail, size_of(rows_) - 1);
  }
}

double RowPropagator::sum_afresh(const Trail& trail, int row) {
  double slack = rows_[row].upper;
  double size = 0.0;
  int infinite = 0;
  for (const Term& term : terms(row)) {
    const double least = term.coefficient * trail.bound(term.column, term.coefficient < 0.0);
    if (is_usable(least)) {
      slack -= least;
      size = std::max(size, std::abs(least));
    } else {
      ++infinite;
    }
  }
  activities_[row].slack = slack;
  activities_[row].infinite = infinite;
  work_ += 2 * size_of(terms(row));
  return trail.tolerance() + kRelativeRowTolerance * size;
}

inline void RowPropagator::enqueue(int row) {
  Activity& activity = activities_[row];
  if (activity.is_queued != 0 || activity.infinite > 1) return;
  if (activity.infinite == 0 ? activity.slack >= activity.widest_span : activity.slack == kInfinity) return;
  activity.is_queued = 1;
  queue_.push_back(row);
}

template <bool kForward>
void RowPropagator::follow(const Trail::Entry& entry) {
  const double from = kForward ? entry.old_value : entry.change.value;
  const double to = kForward ? entry.change.value : entry.old_value;
  const double largest = std::max(std::abs(from), std::abs(to));
  const SparseView watchers = watchers_.view(2 * entry.change.column + static_cast<int>(entry.change.is_upper));
  for (const auto [row, a] : watchers) {
    Activity& activity = activities_[row];
    if (is_usable(a * largest)) [[likely]] {
      activity.slack -= a * (to - from);
    } else {
      is_usable(a * from) ? void(activity.slack += a * from) : void(--activity.infinite);
      is_usable(a * to) ? void(activity.slack -= a * to) : void(++activity.infinite);
    }
    if constexpr (kForward) enqueue(row);
  }
  work_ += 8 + 2 * watchers.size();
}

void RowPropagator::catch_up(const Trail& trail) {
  for (; trail_head_ < trail.size(); ++trail_head_) follow<true>(trail[trail_head_]);
}

void RowPropagator::rewind(const Trail& trail, int position) {
  while (trail_head_ > position) follow<false>(trail[--trail_head_]);
  for (; queue_head_ < size_of(queue_); ++queue_head_) activities_[queue_[queue_head_]].is_queued = 0;
  for (const int row : recent_) enqueue(row);
  recent_.clear();
}

void RowPropagator::restart_at_root(const Trail& trail) {
  catch_up(trail);
  trail_head_ = 0;
}

std::optional<int> RowPropagator::propagate_next(Trail& trail) {
  catch_up(trail);
  if (queue_head_ == size_of(queue_)) {
    queue_.clear();
    queue_head_ = 0;
    return std::nullopt;
  }
  const int row = queue_[queue_head_++];
  activities_[row].is_queued = 0;
  const int before = trail.size();
  const bool is_feasible = propagate(trail, row);
  if (!is_feasible || trail.size() > before) rows_[row].last_useful = work_;
  return is_feasible ? kNoRow : row;
}

}  // namespace farkas
