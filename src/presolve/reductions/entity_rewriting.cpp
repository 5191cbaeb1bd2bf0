// States entities as rows where moderate bounds allow it, so that the relaxation, the cuts and the other reductions see
// them. Each `rewrite` returns whether its entity is gone.
#include <array>

#include "presolve/reductions/entity_support.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

/// A larger multiple of a binary would let too much through the integrality tolerance.
constexpr double kLargestBigM = 1e5;
constexpr double kSmallestBigM = 1e-4;

bool is_moderate(double value) { return std::abs(value) >= kSmallestBigM && std::abs(value) <= kLargestBigM; }

/// `lower * z <= x <= upper * z` with a new binary `z`.
bool rewrite(Problem& problem, const SemiContinuous& entity) {
  if (!is_moderate(entity.range.lower) || !is_moderate(entity.range.upper)) return false;
  const Col binary = problem.add_binary();
  problem.history().steps.emplace_back(AddedSwitch{binary, entity.column});
  problem.add_row(std::array<Entry, 2>{{{entity.column, 1.0}, {binary, -entity.range.lower}}}, {0.0, kInfinity});
  problem.add_row(std::array<Entry, 2>{{{entity.column, 1.0}, {binary, -entity.range.upper}}}, {-kInfinity, 0.0});
  problem.unpin(entity.column);
  return true;
}

/// Members between 0 and `u` satisfy `sum x / u <= 1`. For binaries, that is all the set says.
bool rewrite(Problem& problem, Set& set) {
  if (set.type != 1) return false;
  std::vector<Entry> entries;
  bool is_exact = true;
  for (const Entry& member : set.members) {
    const Col column{member.index};
    const Interval bounds = problem.bounds(column);
    if (bounds.lower < 0.0 || !is_moderate(bounds.upper)) return false;
    entries.push_back({column, 1.0 / bounds.upper});
    is_exact = is_exact && problem.is_binary(column);
  }
  if (!std::exchange(set.has_packing_row, true) || is_exact) problem.add_row(entries, {-kInfinity, 1.0});
  if (!is_exact) return false;
  for (const Entry& member : set.members) problem.unpin(Col{member.index});
  return true;
}

/// Each side that the activity can pass by `M` gets a row that the inactive binary relaxes by `M`.
bool rewrite(Problem& problem, const ConditionalRow& row) {
  const Interval activity = activity_of(problem, row.entries);
  const auto excess = [&](double sign) {
    return is_finite(row.sides.end(sign)) ? sign * (activity.end(sign) - row.sides.end(sign)) : 0.0;
  };
  if (std::max(excess(-1.0), excess(1.0)) > kLargestBigM) return false;
  int origin = row.origin;
  for (const double sign : {-1.0, 1.0}) {
    if (excess(sign) <= kEpsilon) continue;
    const double big_m = std::max(excess(sign), kSmallestBigM);
    std::vector<Entry> entries = row.entries;
    entries.push_back({row.binary, row.active_value ? sign * big_m : -sign * big_m});
    const double side = sign * row.sides.end(sign) + (row.active_value ? big_m : 0.0);
    problem.add_row(entries, Interval{-kInfinity, side}.times(sign), std::exchange(origin, -1));
  }
  release(problem, row);
  return true;
}

template <typename Entity>
void rewrite_all(Problem& problem, std::vector<Entity>& entities) {
  retire_if(entities, [&](Entity& entity) { return !problem.must_stop() && rewrite(problem, entity); });
}

}  // namespace

void rewrite_entities(Problem& problem) {
  if (!problem.policy().integer_reductions || !problem.policy().complete_model) return;
  simplify_entities(problem);
  Entities& entities = problem.entities();
  rewrite_all(problem, entities.conditional_rows);
  rewrite_all(problem, entities.sets);
  if (problem.policy().adds_columns) rewrite_all(problem, entities.semi_continuous);
}

}  // namespace farkas::presolving
