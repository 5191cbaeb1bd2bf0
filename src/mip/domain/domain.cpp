#include "mip/domain/domain.h"

#include <algorithm>

namespace farkas {

Domain::Domain(const MipProblem& problem, const CliqueTable& cliques, double tolerance)
    : problem_(&problem),
      cliques_(&cliques),
      first_derived_clique_(cliques.size()),
      trail_(problem, tolerance),
      rows_(problem, trail_),
      conflicts_(problem.columns()),
      entities_(problem),
      most_learned_entries_(2000 + std::min(problem.model.matrix.nonzeros(), 50000)),
      most_conflicts_(1000 + std::min(2 * size_of(problem.integers), 9000)) {
  for (int j = 0; j < problem.columns(); ++j) {
    if (lower(j) > upper(j)) fail({});
    if (problem.has_other_entities && !entities_.propagate(trail_, j, Trail::kAtRoot)) fail({});
  }
}

bool Domain::fail(Reason reason) {
  failed_level_ = level();
  failure_ = reason;
  return false;
}

void Domain::backtrack(int level) {
  if (level >= trail_.level()) return;
  const int position = trail_.level_start(level + 1);
  rows_.rewind(trail_, position);
  trail_.backtrack(level);
  head_ = std::min(head_, position);
  if (failed_level_ > level) failed_level_ = kFeasible;
}

void Domain::impose(BoundChange change) {
  if (!is_infeasible() && !trail_.tighten(change, {})) fail({});
}

void Domain::impose_globally(BoundChange change) {
  const double old_value = trail_.root_bound(change.column, change.is_upper);
  if (change.is_upper ? change.value < old_value : change.value > old_value) pending_global_.push_back(change);
}

void Domain::learn_conflict(std::span<const BoundChange> bounds) {
  if (bounds.empty()) {
    is_globally_infeasible_ = true;
  } else if (bounds.size() == 1) {
    impose_globally(trail_.opposite(bounds[0]));
  } else {
    conflicts_.add(bounds);
  }
}

bool Domain::has_business_at_root() const {
  return is_globally_infeasible_ || !pending_global_.empty() || conflicts_.size() > most_conflicts_ ||
         rows_.learned_entries() > most_learned_entries_;
}

bool Domain::return_to_root() {
  backtrack(0);
  if (is_globally_infeasible_) return fail({});
  for (const BoundChange change : pending_global_) impose(change);
  pending_global_.clear();
  if (!propagate()) return false;
  if (conflicts_.size() > most_conflicts_) conflicts_.reduce(trail_, most_conflicts_ / 2);
  if (rows_.learned_entries() > most_learned_entries_) rows_.reduce(trail_, most_learned_entries_ / 2);
  return propagate();
}

bool Domain::propagate() {
  if (is_infeasible()) return false;
  if (const int conflict = conflicts_.propagate_recent(trail_); conflict != ConflictPool::kNone) {
    return fail({Reason::Kind::conflict, conflict});
  }
  // Wide integer ranges can shrink one unit at a time; stopping early is always sound.
  const int most_entries = trail_.size() + 2000 + 10 * problem_->columns();
  while (trail_.size() < most_entries) {
    while (head_ < trail_.size()) {
      if (!follow(head_++)) return false;
    }
    const std::optional<int> row = rows_.propagate_next(trail_);
    if (!row) break;
    if (*row != RowPropagator::kNoRow) {
      row_yield_.failures += static_cast<int>(rows_.is_learned(*row));
      return fail({Reason::Kind::row, *row});
    }
  }
  if (level() == 0) {
    rows_.restart_at_root(trail_);
    trail_.forget_root_entries();
    head_ = 0;
  }
  return true;
}

bool Domain::follow(int position) {
  const BoundChange change = trail_[position].change;
  const Reason reason = trail_[position].reason;
  conflict_yield_.bounds += static_cast<int>(reason.kind == Reason::Kind::conflict);
  row_yield_.bounds += static_cast<int>(reason.kind == Reason::Kind::row && rows_.is_learned(reason.index));
  work_ += 20;
  if (const int conflict = conflicts_.propagate(trail_, change); conflict != ConflictPool::kNone) {
    ++conflict_yield_.failures;
    return fail({Reason::Kind::conflict, conflict});
  }
  if (problem_->has_other_entities && !entities_.propagate(trail_, change.column, position)) return fail({});
  return cliques_->size() == first_derived_clique_ || propagate_cliques(change, position);
}

bool Domain::propagate_cliques(BoundChange change, int position) {
  if (!problem_->is_binary(change.column)) return true;
  const Literal literal = Literal::of(change.column, !change.is_upper);
  const std::span<const int> cliques = cliques_->cliques_of(literal);
  for (auto clique = cliques.rbegin(); clique != cliques.rend() && *clique >= first_derived_clique_; ++clique) {
    for (const Literal other : cliques_->members(*clique)) {
      work_ += 4;
      if (other == literal || trail_.tighten(other.negated().as_bound(), {Reason::Kind::bound, position})) continue;
      clashing_position_ = trail_.first_position(other.as_bound());
      return fail({Reason::Kind::bound, position});
    }
  }
  return true;
}

bool Domain::explain_failure(std::vector<int>& causes) {
  switch (failure_.kind) {
    case Reason::Kind::row:
      return rows_.explain(trail_, failure_.index, trail_.size(), causes);
    case Reason::Kind::conflict:
      conflicts_.explain(trail_, failure_.index, trail_.size(), causes);
      return true;
    case Reason::Kind::bound:
      causes.push_back(failure_.index);
      causes.push_back(clashing_position_);
      return true;
    case Reason::Kind::decision:
      break;
  }
  return false;
}

bool Domain::explain(int position, std::vector<int>& causes) {
  const Reason reason = trail_[position].reason;
  switch (reason.kind) {
    case Reason::Kind::row:
      return rows_.explain(trail_, reason.index, position, causes);
    case Reason::Kind::conflict:
      conflicts_.explain(trail_, reason.index, position, causes);
      return true;
    case Reason::Kind::bound:
      causes.push_back(reason.index);
      return true;
    case Reason::Kind::decision:
      break;
  }
  return false;
}

}  // namespace farkas
