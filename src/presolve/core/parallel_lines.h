// Finds rows, or columns, that are multiples of each other, by hashing.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "base/huge_pages.h"
#include "base/random.h"
#include "presolve/core/problem.h"

namespace farkas::presolving {

/// A line that is `ratio` times the first one of its group.
template <typename Index>
struct Multiple {
  Index index;
  double ratio = 1.0;
};

/// A hash that depends neither on the order of the cells nor on their scale: the support, and the leading digits of the
/// quotient of two random combinations of the values.
template <typename Cells>
std::uint64_t direction_hash(const Cells& cells) {
  std::uint64_t support = 0;
  double numerator = 0.0;
  double denominator = 0.0;
  for (const auto& cell : cells) {
    const std::uint64_t random = Random::mix(static_cast<std::uint64_t>(cell.index) + 1);
    support += random;
    numerator += cell.value * static_cast<std::int32_t>(random);
    denominator += cell.value * static_cast<std::int32_t>(random >> 32U);
  }
  return Random::mix(support + (std::bit_cast<std::uint64_t>(numerator / denominator) >> 26U));
}

/// For each of the lines that `is_wanted`, the next one with the same hash; -1 for the last and for the others.
template <typename Index, typename Wanted>
std::vector<int> chain_equal_hashes(const Problem& problem, int count, Wanted is_wanted) {
  struct Slot {
    std::uint32_t tag = 0;
    int line = -1;
  };
  std::vector<std::pair<std::uint64_t, int>> hashes;
  reserve_in_huge_pages(hashes, count);
  for (int line = count - 1; line >= 0; --line) {
    if (is_wanted(Index{line})) hashes.emplace_back(direction_hash(problem.cells(Index{line})), line);
  }
  std::vector<int> next(count, -1);
  std::vector<Slot> table;
  assign_in_huge_pages(table, std::bit_ceil(2 * hashes.size() + 1), Slot());
  for (std::size_t k = 0; k < hashes.size(); ++k) {
    constexpr std::size_t kLead = 16;
    if (k + kLead < hashes.size()) prefetch(&table[hashes[k + kLead].first & (table.size() - 1)]);
    const auto [hash, line] = hashes[k];
    const auto tag = static_cast<std::uint32_t>(hash >> 32U);
    std::size_t slot = hash & (table.size() - 1);
    while (table[slot].line >= 0 && table[slot].tag != tag) slot = (slot + 1) & (table.size() - 1);
    next[line] = table[slot].line;
    table[slot] = {tag, line};
  }
  problem.charge(problem.nonzeros() + count);
  return next;
}

/// The factor by which `cells` is a multiple of the equally long line that is scattered in `dense`, or 0.
template <typename Cells>
double ratio_to(const Cells& cells, std::span<const double> dense) {
  if (dense[cells[0].index] == 0.0) return 0.0;
  const double ratio = cells[0].value / dense[cells[0].index];
  const auto matches = [&](const auto& cell) { return nearly_equal(cell.value, ratio * dense[cell.index]); };
  return std::all_of(cells.begin(), cells.end(), matches) ? ratio : 0.0;
}

/// Calls `handle` with each group of two or more parallel lines among the non-empty ones that `is_wanted`.
/// It may remove the lines of its group, and must leave the entries of the others alone.
template <typename Index, typename Wanted, typename Handler>
void for_each_parallel_group(Problem& problem, int count, Wanted is_wanted, Handler handle) {
  std::vector<int> next = chain_equal_hashes<Index>(problem, count, is_wanted);
  std::vector<double> dense;
  std::vector<Multiple<Index>> group;
  for (Index first{0}; first < count && !problem.must_stop(); ++first) {
    if (next[first] < 0) continue;
    dense.resize(std::max(problem.rows(), problem.columns()), 0.0);
    for (const auto& cell : problem.cells(first)) dense[cell.index] = cell.value;
    group.assign(1, {first, 1.0});
    for (int line = next[first]; line >= 0; line = std::exchange(next[line], -1)) {
      const Index other{line};
      const double ratio = problem.size(other) == problem.size(first) ? ratio_to(problem.cells(other), dense) : 0.0;
      if (ratio != 0.0) group.push_back({other, ratio});
      problem.charge(problem.size(other));
    }
    for (const auto& cell : problem.cells(first)) dense[cell.index] = 0.0;
    if (group.size() > 1) handle(group);
  }
}

}  // namespace farkas::presolving
