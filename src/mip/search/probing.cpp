#include "mip/search/probing.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace farkas {

bool Probing::probe_fractional(std::span<const double> x, Work budget) {
  const MipProblem& problem = worker_.problem;
  if (!worker_.shared.probes()) return true;
  std::vector<int> columns;
  for (const int j : problem.integers) {
    if (is_probed_[j] == 0 && problem.is_binary(j) && std::abs(x[j] - 0.5) < 0.499) columns.push_back(j);
  }
  std::stable_sort(columns.begin(), columns.end(),
                   [&](int a, int b) { return std::abs(x[a] - 0.5) < std::abs(x[b] - 0.5); });
  const Work limit = worker_.work() + budget;
  for (const int j : columns) {
    if (worker_.work() > limit || worker_.shared.environment.deadline.expired()) break;
    is_probed_[j] = 1;
    if (!worker_.domain.is_fixed(j) && !probe(j)) return false;
  }
  return true;
}

bool Probing::probe(int column) {
  Domain& domain = worker_.domain;
  const Trail& trail = domain.trail();
  under_zero_.clear();
  for (const bool value : {false, true}) {
    const Literal literal = Literal::of(column, value);
    if (!worker_.descend(literal.as_bound())) {
      domain.impose_globally(literal.negated().as_bound());
      break;
    }
    record(literal);
    for (int at = trail.level_start(1) + 1; at < trail.size() && !value; ++at) under_zero_.push_back(trail[at].change);
    // The weaker of the two bounds holds in any case.
    for (int k = 0; k < size_of(under_zero_) && value; ++k) {
      BoundChange bound = under_zero_[k];
      if (!trail.holds(bound)) bound.value = trail.bound(bound.column, bound.is_upper);
      domain.impose_globally(bound);
    }
    domain.backtrack(0);
  }
  domain.backtrack(0);
  return !domain.has_business_at_root() || worker_.return_to_root();
}

void Probing::record(Literal cause) {
  SharedSearch& shared = worker_.shared;
  const MipProblem& problem = worker_.problem;
  const Trail& trail = worker_.domain.trail();
  const int most_entries = 20000 + 2 * problem.model.matrix.nonzeros();
  int new_cliques = 0;
  for (int at = trail.level_start(1) + 1; at < trail.size() && new_cliques < 200; ++at) {
    const BoundChange effect = trail[at].change;
    if (trail.position(effect.column, effect.is_upper) != at) continue;
    if (!problem.is_binary(effect.column)) {
      if (shared.implications.size() < most_entries) shared.implications.add(cause, effect);
      continue;
    }
    const Literal excluded = Literal::of(effect.column, effect.is_upper);
    worker_.spend(10 + 4 * size_of(shared.cliques.cliques_of(excluded)));
    if (shared.cliques.entries() > most_entries || shared.cliques.are_adjacent(cause, excluded)) continue;
    shared.cliques.add(std::array{cause, excluded});
    ++new_cliques;
  }
}

}  // namespace farkas
