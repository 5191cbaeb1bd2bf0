// Columns that are multiples of each other can trade their activity. With costs in the same proportion they merge
// into one; otherwise the dearer one is fixed if the cheaper one can take all of its share.
#include "presolve/core/parallel_lines.h"
#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

constexpr double kLargestRatio = 1e4;
constexpr int kSurvivorsTried = 4;

bool is_moderate(Interval bounds) {
  const auto fits = [](double bound) { return !is_finite(bound) || std::abs(bound) <= kLargeValue; };
  return fits(bounds.lower) && fits(bounds.upper);
}

/// Whether `taker` can make up for every feasible move of `giver`, which is `ratio` times as large.
bool can_follow(const Problem& problem, Col taker, Col giver, double ratio) {
  return !problem.is_integer(taker) || (problem.is_integer(giver) && is_integral(ratio));
}

/// Merges if `kept + ratio * removed` takes every value between its extremes that the kind of `kept` allows.
bool merge(Problem& problem, Col kept, Col removed, double ratio) {
  const Interval kept_bounds = problem.bounds(kept);
  const Interval removed_bounds = problem.bounds(removed);
  if (!can_follow(problem, kept, removed, ratio) || !is_moderate(kept_bounds) || !is_moderate(removed_bounds)) {
    return false;
  }
  if (problem.is_integer(kept)) ratio = std::rint(ratio);
  const double reach = kept_bounds.width() + (problem.is_integer(kept) ? 1.0 : 0.0);
  if (problem.is_integer(removed) && reach < std::abs(ratio)) return false;

  problem.history().steps.emplace_back(
      MergedColumns{kept, removed, problem.is_integer(removed), ratio, kept_bounds, removed_bounds});
  problem.remove(removed);
  const Interval added = removed_bounds.times(ratio);
  problem.set_bounds(kept, {kept_bounds.lower + added.lower, kept_bounds.upper + added.upper});
  return true;
}

/// Fixes `giver` where the trade with `taker` leads, if no bound of `taker` can end the trade sooner.
bool dominate(Problem& problem, Col taker, Col giver, double ratio) {
  if (!problem.policy().dual || !can_follow(problem, taker, giver, ratio)) return false;
  const double direction = -sign_of(problem.cost(giver) - ratio * problem.cost(taker));
  const double taker_direction = -direction * sign_of(ratio);
  const double target = problem.bounds(giver).end(direction);
  if (!can_fix_at(problem, giver, target)) return false;
  // The limit must hold with `giver` at its target, and it does: activities cover all values of `giver`.
  const Implied how = problem.policy().discrete ? Implied::weakly : Implied::strictly;
  if (!is_implied(problem, taker, taker_direction, how)) return false;
  problem.fix(giver, target);
  return true;
}

void reduce_pair(Problem& problem, const Multiple<Col>& first, const Multiple<Col>& second) {
  const double ratio = second.ratio / first.ratio;
  if (std::abs(ratio) > kLargestRatio || std::abs(ratio) < 1.0 / kLargestRatio) return;
  const bool costs_match = nearly_equal(problem.cost(second.index), ratio * problem.cost(first.index));
  const auto reduce = costs_match ? merge : dominate;
  if (!reduce(problem, first.index, second.index, ratio)) reduce(problem, second.index, first.index, 1.0 / ratio);
}

/// Sorting by cost per unit of activity brings together the columns that can merge.
void reduce_group(Problem& problem, std::vector<Multiple<Col>>& group) {
  const auto key = [&](const Multiple<Col>& line) {
    return std::pair<double, int>(problem.cost(line.index) / line.ratio, line.index);
  };
  std::sort(group.begin(), group.end(), [&](const auto& a, const auto& b) { return key(a) < key(b); });
  int survivors = 0;
  for (const Multiple<Col> line : group) {
    for (int tried = 0; tried < kSurvivorsTried && survivors > tried && problem.is_live(line.index);) {
      const int k = survivors - 1 - tried;
      reduce_pair(problem, group[k], line);
      if (problem.is_live(group[k].index)) {
        ++tried;
      } else {
        std::copy(group.begin() + k + 1, group.begin() + survivors--, group.begin() + k);
      }
    }
    if (problem.is_live(line.index)) group[survivors++] = line;
  }
}

}  // namespace

void merge_parallel_columns(Problem& problem) {
  if (!problem.policy().duplicate_columns) return;
  const auto is_wanted = [&](Col column) {
    return problem.size(column) > 0 && problem.is_plain(column) && !problem.bounds(column).is_point();
  };
  for_each_parallel_group<Col>(problem, problem.columns(), is_wanted,
                               [&](std::vector<Multiple<Col>>& group) { reduce_group(problem, group); });
}

}  // namespace farkas::presolving
