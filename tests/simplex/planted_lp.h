#pragma once

#include "base/random.h"
#include "support/model_builder.h"

namespace farkas::testing {

/// A feasible, bounded and degenerate LP that takes some tens of iterations.
inline Model planted_lp(std::uint64_t seed) {
  Random random(seed);
  ModelBuilder builder;
  std::vector<double> point;
  for (int count = random.between(20, 60); count > 0; --count) {
    point.push_back(random.below(3));
    const int cost = random.between(-9, 9);
    builder.column(cost, 0.0, cost > 0 && random.chance(0.5) ? kInfinity : random.between(2, 5));
  }
  for (int count = random.between(15, 45); count > 0; --count) {
    Terms terms;
    double level = 0.0;
    for (int size = random.between(2, 8); size > 0; --size) {
      const int j = random.below(builder.columns());
      terms.emplace_back(j, random.between(-4, 6));
      level += terms.back().second * point[j];
    }
    const int shape = random.below(5);
    builder.row(shape < 2 ? level : -kInfinity, terms, shape == 0 ? kInfinity : level + random.below(3));
  }
  return builder.build();
}

}  // namespace farkas::testing
