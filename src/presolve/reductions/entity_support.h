// What the simplification and the rewriting of entities share.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "presolve/core/problem.h"

namespace farkas::presolving {

/// The range of a row that is not in the matrix.
inline Interval activity_of(const Problem& problem, std::span<const Entry> entries) {
  ActivityBound least;
  ActivityBound greatest;
  for (const Entry& entry : entries) {
    const Interval term = problem.bounds(Col{entry.index}).times(entry.value);
    least.add(term.lower);
    greatest.add(term.upper);
  }
  return {least.value_or(-kInfinity), greatest.value_or(kInfinity)};
}

inline void release(Problem& problem, const ConditionalRow& row) {
  problem.unpin(row.binary);
  for (const Entry& entry : row.entries) problem.unpin(Col{entry.index});
}

/// Like `std::erase_if`, but `handle` may change the entities that stay.
template <typename Entity, typename Handler>
void retire_if(std::vector<Entity>& entities, Handler handle) {
  std::size_t kept = 0;
  for (Entity& entity : entities) {
    if (!handle(entity)) std::swap(entities[kept++], entity);
  }
  entities.resize(kept);
}

}  // namespace farkas::presolving
