#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "base/index.h"
#include "farkas/analysis.h"

namespace farkas {

/// An infeasible set on its way to being irreducible. Invariant: the conditions that are not `dropped` are infeasible.
/// A condition that is `needed` stays so, because the point that shows it meets every smaller set too.
struct Suspects {
  enum class State : std::uint8_t {
    open,
    needed,  ///< A point meets all the others.
    dropped,
  };

  std::vector<Condition> conditions;
  std::vector<State> states;

  explicit Suspects(const std::vector<Condition>& infeasible)
      : conditions(infeasible), states(infeasible.size(), State::open) {}

  [[nodiscard]] int size() const { return size_of(conditions); }
  [[nodiscard]] bool is_settled() const { return std::ranges::count(states, State::open) == 0; }

  void forget_dropped() {
    int kept = 0;
    for (int k = 0; k < size(); ++k) {
      if (states[k] == State::dropped) continue;
      conditions[kept] = conditions[k];
      states[kept++] = states[k];
    }
    conditions.resize(kept);
    states.resize(kept);
  }
};

}  // namespace farkas
